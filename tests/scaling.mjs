// Prints the time and wasm memory of some jobs at two sizes, ten times apart: node tests/scaling.mjs, after a build.
// The time is that of the page's thread, which other work on the machine hardly changes. It needs 3 GB of memory.

import { DIST, ROOT } from "../scripts/lib/paths.mjs";
import { launch, serve } from "./support/browser.mjs";

const lines = (units) => "a line of a log, with fifty characters in it all.\n".repeat(units / 50);
const repeat = (count, work) => Array.from({ length: count }, (_, index) => work(index));

/** The smaller size, and what to do. */
const JOBS = {
  "Open a text and read it back, characters": [50e6, ({ editor }, size) => [editor.value = lines(size), editor.value]],
  "Search, characters": [5e6, ({ editor }, size) => editor.createBuffer("a", lines(size)).search(/fif+y \d/)],
  "Add overlays at once": [100_000, ({ editor, buffer }, size) => {
    editor.value = lines(50 * size);
    const props = { face: "error" };
    buffer.addOverlays(repeat(size, (index) => ({ start: 50 * index, end: 50 * index + 5, props })));
  }],
  "Make overlays one by one": [10_000, ({ editor, buffer }, size) => {
    editor.value = lines(50 * size);
    repeat(size, (index) => buffer.makeOverlay(50 * index, 50 * index + 5, { face: "error" }));
  }],
  "Put text properties": [10_000, ({ editor, buffer }, size) => {
    editor.value = lines(50 * size);
    repeat(size, (index) => buffer.putTextProperty(50 * index, 50 * index + 5, "face", "error"));
  }],
  "Make markers": [100_000, ({ editor, buffer }, size) => {
    editor.value = lines(size);
    repeat(size, (index) => buffer.makeMarker(index));
  }],
  "Edit in one transaction and undo it, edits": [10_000, ({ buffer }, size) => {
    buffer.transact(() => repeat(size, (index) => buffer.insert(index, "a\n")));
    buffer.undo();
  }],
  "Edit, each an undo step": [10_000, ({ buffer }, size) => repeat(size, (index) => buffer.insert(index, "a\n"))],
  "Log messages": [1000, ({ editor }, size) => repeat(size, (index) => editor.message(`Message ${index}`))],
};

const [browser, server] = [await launch(), await serve({ dist: DIST, support: `${ROOT}/tests/browser/support` })];

async function measure(job, size) {
  const page = await browser.newPage();
  const cdp = await page.context().newCDPSession(page);
  await page.goto(server.origin);
  await cdp.send("Performance.enable");
  await page.evaluate(`lines = ${lines}; repeat = ${repeat}; import("/support/scene.mjs").then(async (module) => {
    await (await (scene = module.scene).mount({})).whenIdle();
  })`);
  const sample = async () => [
    1000 * (await cdp.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime").value,
    await page.evaluate("scene.wasm.memory.buffer.byteLength / 2 ** 20"),
  ];
  const before = await sample();
  await page.evaluate(`(${job})(scene, ${size}), scene.editor.whenIdle()`);
  const after = await sample();
  await page.close();
  return after.map((amount, index) => Math.round(amount - before[index]));
}

console.log("| Job | Sizes | Milliseconds | Megabytes |\n| --- | --- | --- | --- |");
for (const [name, [size, job]] of Object.entries(JOBS)) {
  const [small, large] = [await measure(job, size), await measure(job, 10 * size)];
  const columns = [[size, 10 * size], [small[0], large[0]], [small[1], large[1]]];
  console.log(
    `| ${name} | ${columns.map((pair) => pair.map((each) => each.toLocaleString("en")).join(" → ")).join(" | ")} |`,
  );
}
await browser.close();
server.close();
