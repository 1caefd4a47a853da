// Each scenario runs in `pages` fresh pages and returns its figures by name.
import { promisify } from "node:util";
import { brotliCompress } from "node:zlib";
import { minify } from "./build.mjs";
import { memoryGrowth } from "./cpu.mjs";
import { HEIGHT, LINE_HEIGHT, WIDTH } from "./page/look.mjs";

export const MB = 1e6;
const KEYS = "the quick brown fox jumps over a lazy dog ";
export const CPU = "ms CPU";
export const WALL = "ms wall";

export async function open(tab, kind, size, options) {
  const length = await tab.call("generate", kind, size);
  await tab.call("open", options);
  return length;
}

async function timeOpening(tab, kind, size) {
  const length = await tab.call("generate", kind, size);
  const figure = await tab.wallTime("open");
  await tab.expect("the document has the wrong length", async () => await tab.call("length") === length);
  return figure;
}

async function compressedSize(url) {
  const response = await fetch(url);
  const isScript = response.headers.get("content-type") === "text/javascript";
  const body = isScript ? await minify(await response.text()) : await response.arrayBuffer();
  return (await promisify(brotliCompress)(body)).length;
}

/** All that the page fetches for `opening`, with brotli. */
export async function download(tab, opening, looks) {
  const urls = new Set();
  tab.page.on("request", (request) => urls.add(request.url()));
  await opening();
  await tab.settle();
  await tab.expectScreen(looks);
  const fetched = [...urls].filter((url) => url.startsWith("http"));
  await tab.expect("it fetched from another host", () => fetched.every((url) => url.startsWith(`${tab.origin}/`)));
  const sizes = await Promise.all(fetched.map(compressedSize));
  return { samples: [sizes.reduce((sum, bytes) => sum + bytes, 0)] };
}

const size = async (tab) => [await download(tab, () => open(tab, "lines", 1000))];

async function start(tab) {
  const figure = await timeOpening(tab, "lines", 1000);
  await tab.expectScreen();
  return [figure];
}

async function open10(tab) {
  await tab.call("warmUp");
  const figure = await timeOpening(tab, "code", 10 * MB);
  await tab.expectScreen();
  return [figure];
}

async function open100(tab) {
  await tab.call("warmUp");
  const before = await tab.memoryAfterCollection();
  const figure = await timeOpening(tab, "code", 100 * MB);
  await tab.call("dropSource");
  const after = await tab.memoryAfterCollection();
  await tab.expectScreen();
  return [figure, { samples: [memoryGrowth(before, after)] }];
}

export async function typeInto(tab, length, looks = {}, after = undefined) {
  const pos = await tab.call("focusMiddle", after);
  const before = await tab.screenshot();
  const figure = await tab.cpuPerOperation(100, (i) => tab.press(KEYS[i % KEYS.length]));
  await tab.expect("keys were lost", async () => await tab.call("length") === length + figure.operations);
  await tab.expect("the caret is out of view", () => tab.call("shows", pos + figure.operations));
  await tab.expectScreen({ before, ...looks });
  return figure;
}

async function expectWrapping(tab) {
  await tab.expect("lines are not wrapped", async () => await tab.call("top", 180) > await tab.call("top", 0));
}

const type = (kind, size, { wrap, highlighted } = {}) => async (tab) => {
  const length = await open(tab, kind, size, { wrap });
  if (wrap) await expectWrapping(tab);
  return [await typeInto(tab, length, { highlighted })];
};

async function typeDecorated(tab) {
  const length = await open(tab, "code", 10 * MB);
  await tab.call("makeRanges", "highlights");
  const adding = await tab.wallTime("decorate");
  const typing = await typeInto(tab, length, { styled: true });
  await tab.expect("the ranges did not follow the edits", async () =>
    await tab.call("lastRangeShift") === typing.operations);
  return [adding, typing];
}

const scroll = ({ pixels, count, frames = 1, styled }) => async (tab) => {
  await open(tab, "code", 10 * MB);
  if (styled) {
    await tab.call("makeRanges", "colouredWords");
    await tab.call("decorate");
  }
  const before = await tab.screenshot();
  const figure = await tab.cpuPerOperation(count, () => tab.call("scroll", pixels, frames), frames);
  const middleLine = Math.round((figure.operations * pixels + HEIGHT / 2) / LINE_HEIGHT);
  await tab.expect(`line ${middleLine} is out of view`, async () =>
    tab.call("shows", await tab.call("lineStart", middleLine)));
  await tab.expectScreen({ before, styled });
  return [figure];
};

async function jump(tab) {
  await open(tab, "prose", 10 * MB, { wrap: true });
  await expectWrapping(tab);
  const before = await tab.screenshot();
  const figure = await tab.wallTime("jumpFar", [], 40);
  await tab.expectScreen({ before });
  return [figure];
}

async function resize(tab) {
  await open(tab, "prose", 10 * MB, { wrap: true });
  const pos = await tab.call("lineStart", 6);
  const top = await tab.call("top", pos);
  const before = await tab.screenshot();
  const figure = await tab.cpuPerOperation(40, (i) => tab.call("resize", WIDTH - 200 - i * 70 % 410));
  await tab.expect("lines were not wrapped again", async () => await tab.call("top", pos) > top);
  await tab.expectScreen({ before });
  return [figure];
}

async function many(tab) {
  const grid = { columns: 5, rows: 10 };
  await tab.call("warmUp");
  await tab.call("generate", "lines", 20);
  const figure = await tab.wallTime("openMany", [grid.columns, grid.rows]);
  await tab.expectScreen(grid);
  return [figure];
}

export const scenarios = [
  { figures: { "size": "bytes" }, run: size, fonts: "own", limitMs: 60_000 },
  { figures: { "start": WALL }, run: start, pages: 5 },
  { figures: { "open-10mb": WALL }, run: open10, pages: 3 },
  { figures: { "open-100mb": WALL, "memory-100mb": "MB" }, run: open100, pages: 2 },
  { figures: { "type": CPU }, run: type("code", 10 * MB) },
  { figures: { "type-long-line": CPU }, run: type("oneLine", 5 * MB, { wrap: true }) },
  { figures: { "decorate": WALL, "type-decorated": CPU }, run: typeDecorated },
  { figures: { "type-bidi": CPU }, run: type("bidi", 100_000, { wrap: true }), fonts: "arabic" },
  { figures: { "scroll": CPU }, run: scroll({ pixels: HEIGHT, count: 100 }) },
  // A sample is a whole page, because an editor may render ahead in one frame and coast through the next twenty.
  { figures: { "scroll-smooth": CPU }, run: scroll({ pixels: 40, frames: 20, count: 15 }) },
  { figures: { "scroll-decorated": CPU }, run: scroll({ pixels: HEIGHT, count: 100, styled: true }) },
  { figures: { "jump": WALL }, run: jump },
  { figures: { "resize": CPU }, run: resize },
  { figures: { "many": WALL }, run: many, pages: 3 },
  {
    figures: { "type-highlighted": CPU }, run: type("script", 100_000, { highlighted: true }), adapters: "highlighting",
  },
  { figures: { "type-2x": CPU }, run: type("code", 10 * MB), pixelRatio: 2 },
  { figures: { "scroll-2x": CPU }, run: scroll({ pixels: HEIGHT, count: 100 }), pixelRatio: 2 },
];
