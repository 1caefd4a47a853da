// What a million rows cost as a table, beside the same text without it. See docs/table.md.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { DIST } from "../../../scripts/lib/paths.mjs";
import { launch, serve } from "../../../tests/support/browser.mjs";
import { cpuClock, untilQuiet } from "../cpu.mjs";
import { HEIGHT, WIDTH } from "../page/look.mjs";

const RUNS = Number(process.env.RUNS ?? 3);
const BAR = 1.5;
/** Each has a name, how many frames it takes, and what the page is to do. */
const STEPS = [
  ["Open", 1, (isTable) => `open(${isTable})`],
  ["Scroll 40 px a frame", 100, () => "scroll(100, 40)"],
  ["Scroll 800 px a frame", 60, () => "scroll(60, 800)"],
  ["Jump", 100, () => "jump(100)"],
];

const bundles = mkdtempSync(join(tmpdir(), "glyphrow-table-"));
const external = {
  name: "glyphrow",
  setup({ onResolve }) {
    onResolve({ filter: /^glyphrow(\/|$)/ }, ({ path }) => {
      return { path: `/dist/${path.split("/").at(-1)}.js`, external: true };
    });
  },
};
await build({
  entryPoints: [join(import.meta.dirname, "../page/table.mjs")], outdir: bundles, plugins: [external], bundle: true,
  format: "esm",
});
const [browser, server] = [await launch(), await serve({ dist: DIST, bundles })];
const session = await browser.newBrowserCDPSession();

/** Milliseconds of CPU for a frame of each step, with all that it leaves to be done afterwards. */
async function measure(hasQuotes, isTable) {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
  await page.goto(server.origin);
  const call = (code) => page.evaluate(`import("/bundles/table.js").then((module) => module.${code})`);
  await call(`prepare(${hasQuotes}, ${isTable})`);
  await (await page.context().newCDPSession(page)).send("HeapProfiler.collectGarbage");
  const clock = await cpuClock(session);
  const times = [];
  await untilQuiet(clock, 2000);
  for (const [index, [, frames, code]] of STEPS.entries()) {
    const before = await clock();
    await call(code(isTable));
    await untilQuiet(clock, 2000);
    times.push((await clock() - before) / frames);
    if (index > 0) await call("verify()");
  }
  await page.close();
  return times;
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
console.log(`| A million rows | Step | Text, ms CPU | Table, ms CPU | Ratio (at most ${BAR}) |`);
console.log("| --- | --- | --- | --- | --- |");
for (const hasQuotes of [false, true]) {
  const runs = [];
  while (runs.length < RUNS) runs.push([await measure(hasQuotes, false), await measure(hasQuotes, true)]);
  for (const [index, [name]] of STEPS.entries()) {
    const [plain, table] = [0, 1].map((side) => median(runs.map((run) => run[side][index])));
    const ratio = (table / plain).toFixed(2);
    const cells = [plain.toFixed(1), table.toFixed(1), table > BAR * plain ? `**${ratio}**` : ratio];
    console.log(`| ${hasQuotes ? "With quotes and line breaks" : "With no quotes"} | ${name} | ${cells.join(" | ")} |`);
  }
}
await browser.close();
server.close();
rmSync(bundles, { recursive: true });
