// Live Markdown in a small and a large note, beside the plain editor and CodeMirror. See docs/markdown.md.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { DIST, NODE_MODULES } from "../../../scripts/lib/paths.mjs";
import { launch, serve } from "../../../tests/support/browser.mjs";
import { install, modules } from "../build.mjs";

const SIZES = { "50 KB": 50_000, "5 MB": 5_000_000 };
const EDITORS = ["glyphrow, plain", "glyphrow/markdown", "CodeMirror, highlighted"];
const [KEYS, SCREENS] = [60, 20];
/** For what an editor does after it has shown a text. */
const SETTLE_MS = 4000;

// CodeMirror is given no parsers for code, so no fence names a language.
const readmes = ["markdown-it/README.md", "entities/readme.md", "eslint/README.md"]
  .map((path) => readFileSync(join(NODE_MODULES, path), "utf8").replace(/^(\s*```)\w+/gm, "$1")).join("\n\n");

install();
const bundles = mkdtempSync(join(tmpdir(), "glyphrow-markdown-"));
await build({
  entryPoints: [join(import.meta.dirname, "../page/markdown.mjs")], outdir: bundles, nodePaths: [modules],
  // Two copies of Lezer would not know each other's tags.
  alias: { "@lezer/common": "./@lezer/common", "@lezer/highlight": "./@lezer/highlight" }, absWorkingDir: NODE_MODULES,
  external: ["/dist/*"], bundle: true, format: "esm",
});
const [browser, server] = [await launch(), await serve({ dist: DIST, bundles })];

async function measure(name, size) {
  const page = await browser.newPage();
  await page.goto(server.origin);
  const cdp = await page.context().newCDPSession(page);
  await cdp.send("Performance.enable");
  const now = async () => (await cdp.send("Performance.getMetrics")).metrics.find((each) => each.name === "ThreadTime");
  const cpuOf = async (count, step) => {
    const before = await now();
    for (let index = 0; index < count; index++) await step(index);
    return (1000 * ((await now()).value - before.value) / count).toFixed(1);
  };
  const editor = await page.evaluateHandle(async (args) => {
    return (await import("/bundles/markdown.js")).prepare(...args);
  }, [name, readmes, size]);
  const call = (step) => editor.evaluate((editor, step) => editor.call(step), step);

  const opening = await cpuOf(1, () => call("open"));
  const background = await cpuOf(1, () => page.waitForTimeout(SETTLE_MS));
  const length = await call("goToMiddle");
  await page.waitForTimeout(SETTLE_MS / 2);
  const key = await cpuOf(KEYS, (index) => page.keyboard.type("a word "[index % 7]).then(() => call("length")));
  if (await call("length") !== length + KEYS) throw new Error(`${name} lost keys`);
  const screen = await cpuOf(SCREENS, () => call("scroll"));
  await page.close();
  return [opening, background, key, screen];
}

console.log("| Note | Editor | First screen, ms | Afterwards, ms | Key, ms | Screen of scrolling, ms |");
console.log("| --- | --- | --- | --- | --- | --- |");
for (const [label, size] of Object.entries(SIZES)) {
  for (const name of EDITORS) console.log(`| ${[label, name, ...await measure(name, size)].join(" | ")} |`);
}
await browser.close();
server.close();
rmSync(bundles, { recursive: true });
