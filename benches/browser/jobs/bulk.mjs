// What an edit in every line costs with each feature that has to follow it. See docs/performance.md.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { DIST, NODE_MODULES } from "../../../scripts/lib/paths.mjs";
import { launch, serve } from "../../../tests/support/browser.mjs";
import { install, modules } from "../build.mjs";

const SIZES = [10_000, 100_000];
const RUNS = 3;
const BARE = "glyphrow";

install();
const bundles = mkdtempSync(join(tmpdir(), "glyphrow-bulk-"));
const external = {
  name: "glyphrow",
  setup({ onResolve }) {
    onResolve({ filter: /^(glyphrow|\.\/glyphrow\.js)$/ }, () => ({ path: "/dist/glyphrow.js", external: true }));
    onResolve({ filter: /^glyphrow\// }, ({ path }) => ({ path: join(DIST, `${path.split("/")[1]}.js`) }));
  },
};
await build({
  entryPoints: [join(import.meta.dirname, "../page/bulk.mjs")], outdir: bundles, nodePaths: [NODE_MODULES, modules],
  plugins: [external], bundle: true, format: "esm",
});
const [browser, server] = [await launch(), await serve({ dist: DIST, bundles })];

async function inFreshPage(work) {
  const page = await browser.newPage();
  await page.goto(server.origin);
  await page.evaluate(`import("/bundles/bulk.js").then((module) => void (globalThis.bulk = module))`);
  return work(page).finally(() => page.close());
}

/** Milliseconds of the page's thread for each step, until the screen shows its result. */
const measure = (name, lines) => inFreshPage(async (page) => {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send("Performance.enable");
  const now = async () => {
    return 1000 * (await cdp.send("Performance.getMetrics")).metrics.find((each) => each.name === "ThreadTime").value;
  };
  const steps = await page.evaluateHandle(([name, lines]) => globalThis.bulk.prepare(name, lines), [name, lines]);
  const times = [];
  for (const index of [0, 1]) {
    const before = await now();
    await steps.evaluate((steps, index) => steps[index](), index);
    times.push(await now() - before);
  }
  return times;
});

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
const results = {};
console.log(`| With | Tab, ms | Undo, ms | Over bare, at ${SIZES[1].toLocaleString("en")} | Growth |`);
console.log("| --- | --- | --- | --- | --- |");
for (const name of await inFreshPage((page) => page.evaluate(() => Object.keys(globalThis.bulk.CASES)))) {
  const [small, large] = results[name] = [[], []];
  for (const [index, lines] of SIZES.entries()) {
    const runs = [];
    while (runs.length < RUNS) runs.push(await measure(name, lines));
    results[name][index].push(...[0, 1].map((step) => median(runs.map((times) => times[step]))));
  }
  const each = (cell) => [0, 1].map(cell);
  console.log(`| ${[
    name,
    ...each((step) => [small, large].map((times) => Math.round(times[step]).toLocaleString("en")).join(" → ")),
    each((step) => (large[step] / results[BARE][1][step]).toFixed(1)).join(", "),
    each((step) => (large[step] / small[step]).toFixed(1)).join(", "),
  ].join(" | ")} |`);
}
await browser.close();
server.close();
rmSync(bundles, { recursive: true });
