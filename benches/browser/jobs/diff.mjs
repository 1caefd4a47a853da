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
/** By default CodeMirror gives up on this text and shows one chunk. So it also gets the time that Monaco allows. */
const ROWS = {
  "CodeMirror": ["codemirror"],
  "CodeMirror, given 5 s": ["codemirror", { diffConfig: { timeout: 5000 } }],
  "Monaco": ["monaco"],
  "glyphrow": ["glyphrow"],
};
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

async function measure(name, options) {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT }, reducedMotion: "reduce" });
  await page.goto(server.origin);
  if (name === "monaco") await page.addStyleTag({ url: "/bundles/monaco.css" });
  const bench = await page.evaluateHandle(async ([name, options]) => {
    document.body.style.margin = "0";
    const { prepare, painted } = await import("/page/diff.mjs");
    return { ...await prepare(name, options), painted };
  }, [name, options]);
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

const names = Object.keys(ROWS);
const runs = names.map(() => []);
for (let run = 0; run < RUNS; run++) {
  for (const [index, name] of names.entries()) runs[index].push(await measure(...ROWS[name]));
}
const medians = runs.map((own) => [0, 1, 2, 3].map((column) => {
  return own.map((figures) => figures[column]).sort((a, b) => a - b)[RUNS >> 1];
}));
const print = (...cells) => console.log(`| ${cells.join(" | ")} |`);
print("Editor", "Until shown, ms", "Its CPU time, ms", "A key, CPU ms", "Chunks found");
print(...Array(5).fill("---"));
names.forEach((name, index) => print(name, ...medians[index].map((value, at) => value.toFixed(Number(at === 2)))));
const [ours, peers] = [medians.at(-1), medians.slice(0, -1)];
const thorough = peers.filter((figures) => figures[3] >= 0.9 * ours[3]);
for (const [name, some] of [["the best of these", peers], ["the best that shows the changes", thorough]]) {
  const ratios = [0, 1, 2].map((column) => ours[column] / Math.min(...some.map((figures) => figures[column])));
  if (some.length > 0) print(`glyphrow over ${name}`, ...ratios.map((ratio) => ratio.toFixed(2)), "");
}
await browser.close();
server.close();
rmSync(bundles, { recursive: true });
