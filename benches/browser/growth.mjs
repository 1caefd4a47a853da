// How glyphrow's costs grow. Each scenario runs for a small and a large case, which `run` is given.
import { memoryGrowth } from "./cpu.mjs";
import { HEIGHT } from "./page/look.mjs";
import { CPU, MB, open, typeInto, WALL } from "./scenarios.mjs";

const PAGE_DOWN = { step: ["scroll", HEIGHT, 1], pages: 1 };

/** A key, a page of scrolling and a jump. `setUp` opens a case, and returns its length. */
function keyPageAndJump(name, cases, setUp, { scroll = PAGE_DOWN, jump = "jumpFar" } = {}) {
  const figures = { [`${name}-key`]: CPU, [`${name}-page`]: CPU, [`${name}-jump`]: WALL };
  async function run(tab, size) {
    const key = await typeInto(tab, await setUp(tab, size));
    const page = await tab.cpuPerOperation(100 / scroll.pages, () => tab.call(...scroll.step), scroll.pages);
    const before = await tab.screenshot();
    const jumps = await tab.wallTime(jump, [], 40);
    await tab.expectScreen(jump === "jumpFar" ? { before } : {});
    return [key, page, jumps];
  }
  return { figures, cases, run, limitMs: 120_000 };
}

async function withOverlays(tab, count) {
  const length = await open(tab, "code", 100 * MB);
  await tab.call("makeRanges", "highlights", count);
  await tab.call("decorate");
  return length;
}

async function withHiddenText(tab, hidden) {
  const length = await open(tab, "code", 30 * MB);
  await tab.call("hideBeforeMiddle", hidden);
  return length;
}

/** How much the renderer has grown since the text was opened, after `count` of something. */
function memoryAfter(name, cases, work) {
  async function run(tab, count) {
    await open(tab, "code", 30 * MB);
    const before = await tab.memoryAfterCollection();
    const screen = await tab.screenshot();
    await tab.call(work, count);
    const after = await tab.memoryAfterCollection();
    await tab.expectScreen({ before: screen });
    return [{ samples: [memoryGrowth(before, after)] }];
  }
  return { figures: { [name]: "MB" }, cases, run, limitMs: 240_000 };
}

export const growth = [
  keyPageAndJump("text", { small: MB, large: 100 * MB }, (tab, size) => open(tab, "code", size)),
  keyPageAndJump("overlays", { small: 1000, large: 1_000_000 }, withOverlays),
  keyPageAndJump("line", { small: 5 * MB, large: 50 * MB }, (tab, size) => open(tab, "oneLine", size, { wrap: true })),
  keyPageAndJump("hidden", { small: 10_000, large: 10 * MB }, withHiddenText, {
    scroll: { step: ["scrollAndReturn"], pages: 2 }, jump: "jumpToMiddle",
  }),
  memoryAfter("memory-pages", { small: 5000, large: 10_000 }, "scrollPages"),
  memoryAfter("memory-edits", { small: 50_000, large: 100_000 }, "editOften"),
];
