// Showing 1,000 changes in 100,000 lines, and typing there, beside Monaco and @codemirror/merge. See docs/diff.md.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { build } from "esbuild";
import { DIST } from "../../../scripts/lib/paths.mjs";
import { launch, serve } from "../../../tests/support/browser.mjs";
import { install, modules } from "../build.mjs";
import { cpuClock, untilQuiet } from "../cpu.mjs";
import { HEIGHT, WIDTH } from "../page/look.mjs";

const EDITORS = ["codemirror", "monaco", "glyphrow"];
const RUNS = Number(process.env.RUNS ?? 3);
const KEYS = [..."the quick brown fox jumps over", "Enter", ..."the lazy dog"];

install();
const bundles = mkdtempSync(join(tmpdir(), "glyphrow-diff-"));
await build({
  entryPoints: {
    ...Object.fromEntries(EDITORS.map((name) => [name, join(import.meta.dirname, `../diff/${name}.mjs`)])),
    "monaco-worker": "monaco-editor/editor/editor.worker.js",
  },
  outdir: bundles, nodePaths: [modules], absWorkingDir: bundles, bundle: true, minify: true, format: "esm",
  loader: { ".ttf": "file" }, alias: { "glyphrow/diff": "/dist/diff.js" }, external: ["/dist/*"],
});
const browser = await launch();
const server = await serve({ dist: DIST, bundles, page: join(import.meta.dirname, "../page") });
const session = await browser.newBrowserCDPSession();

async function measure(name) {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT }, reducedMotion: "reduce" });
  await page.goto(server.origin);
  if (name === "monaco") await page.addStyleTag({ url: "/bundles/monaco.css" });
  const bench = await page.evaluateHandle(async (name) => {
    document.body.style.margin = "0";
    const { prepare, painted } = await import("/page/diff.mjs");
    return { ...await prepare(name), painted };
  }, name);
  const clock = await cpuClock(session);
  /** With the work that it leaves for later. Monaco compares again 200 ms after an edit. */
  async function cpuOf(action) {
    const quiet = () => sleep(300).then(() => untilQuiet(clock, 10_000));
    await quiet();
    const before = await clock();
    await action();
    await quiet();
    return await clock() - before;
  }
  let shown;
  const shownCpu = await cpuOf(async () => shown = await bench.evaluate((bench) => bench.open()));
  const chunks = await bench.evaluate(({ editor }) => editor.count());
  await bench.evaluate(({ editor, caret }) => editor.focusAt(caret));
  const keys = await cpuOf(async () => {
    for (const key of KEYS) {
      await page.keyboard.press(key);
      await bench.evaluate(({ painted }) => painted());
    }
  });
  const typed = await bench.evaluate(({ editor, length }) => editor.length() - length);
  if (typed < KEYS.length) throw new Error(`${name} took only ${typed} keys`);
  await page.close();
  return [shown, shownCpu, keys / KEYS.length, chunks];
}

const runs = Object.fromEntries(EDITORS.map((name) => [name, []]));
for (let run = 0; run < RUNS; run++) for (const name of EDITORS) runs[name].push(await measure(name));
const medians = EDITORS.map((name) => [0, 1, 2, 3].map((column) => {
  return runs[name].map((figures) => figures[column]).sort((a, b) => a - b)[RUNS >> 1];
}));
console.log("| Editor | Until shown, ms | Its CPU time, ms | A key, CPU ms | Chunks found |");
console.log("| --- | --- | --- | --- | --- |");
for (const [index, name] of EDITORS.entries()) {
  console.log(`| ${name} | ${medians[index].map((value, column) => value.toFixed(Number(column === 2))).join(" | ")} |`);
}
const ratios = [0, 1, 2].map((column) => medians[2][column] / Math.min(medians[0][column], medians[1][column]));
console.log(`| glyphrow over the better peer | ${ratios.map((ratio) => ratio.toFixed(2)).join(" | ")} | |`);
await browser.close();
server.close();
rmSync(bundles, { recursive: true });
