// The half of the benchmark that runs in the page.
import { documents, random, rangeSets } from "./documents.mjs";
import { HEIGHT, LINE_HEIGHT, STYLES, WIDTH } from "./look.mjs";

const MAX_FRAMES = 120;
const host = document.body.appendChild(document.createElement("div"));
host.style.cssText = `width: ${WIDTH}px; height: ${HEIGHT}px; overflow: hidden`;
document.documentElement.style.overflow = "hidden";
const rules = STYLES.map(({ className, background, foreground }) => background
  ? `.${className} { background: ${background} }`
  : `#host .${className}, .ace_${className} { color: ${foreground} }`);
document.head.appendChild(document.createElement("style")).textContent = rules.join("");
host.id = "host";

let files, adapter, fonts, text, editor, ranges, rangeStart;

const animationFrame = () => new Promise(requestAnimationFrame);
const nextTask = () => scheduler.postTask(() => {}, { priority: "user-blocking" });
const frame = () => animationFrame().then(nextTask);

/** The compositor is not pipelined (see run.mjs), so a second frame starts only after the first was drawn. */
export const drawn = () => frame().then(frame);

/** Resolves with the time at which the frame now being built is presented. */
function presentation() {
  const probe = document.body.appendChild(document.createElement("div"));
  probe.style.cssText = "position: fixed; left: 0; top: 0; font: 4px sans-serif";
  probe.setAttribute("elementtiming", "probe");
  probe.textContent = ".";
  return new Promise((resolve) => new PerformanceObserver((list, observer) => {
    observer.disconnect();
    probe.remove();
    resolve(list.getEntries()[0].renderTime);
  }).observe({ type: "element" }));
}

/** Wall time from the start of `act` to the presentation of the first frame in which `done` holds. */
async function timeUntil(act, done) {
  const start = performance.now();
  await act();
  for (let frames = 0; frames < MAX_FRAMES; frames++) {
    await animationFrame();
    if (done()) return await presentation() - start;
  }
  throw new Error("the expected text never came into view");
}

function isInView(pos, each = editor) {
  const top = each.top(pos);
  return top === undefined || (top !== null && top > -LINE_HEIGHT && top < HEIGHT);
}

export async function prepare(editorFiles, fontFiles) {
  files = editorFiles;
  fonts = fontFiles && await Promise.all(Object.entries(fontFiles).map(async ([family, url]) => {
    const source = await (await fetch(url)).arrayBuffer();
    document.fonts.add(await new FontFace(family, source).load());
    return { family, source };
  }));
}

function loadStyleSheet(href) {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href, onload, onerror })));
}

async function load() {
  [adapter] = await Promise.all(files.map((url) => url.endsWith(".css") ? loadStyleSheet(url) : import(url)));
}

export async function warmUp() {
  generate("lines", 100);
  await open();
  editor.destroy();
  host.replaceChildren();
  await drawn();
}

export function generate(kind, size) {
  text = documents[kind](size);
  return text.length;
}

export function repeat(source, size) {
  text = Array(Math.ceil(size / source.length)).fill(source).join("").slice(0, size);
  return text.length;
}

/** The longest wait between two turns of a timer, for `duration` ms, which start with a jump to `pos`. */
export async function longestTask(duration, pos) {
  if (pos) setTimeout(() => editor.reveal(pos));
  let longest = 0;
  for (let last = performance.now(), end = last + duration; last < end;) {
    await new Promise((resume) => setTimeout(resume));
    const now = performance.now();
    [longest, last] = [Math.max(longest, now - last), now];
  }
  return longest;
}

export const focusAt = (pos) => editor.focusAt(pos);

export function open({ wrap = false } = {}) {
  return timeUntil(async () => {
    if (!adapter) await load();
    editor = await adapter.create(host, { text, wrap, fonts });
  }, () => isInView(0));
}

export function openMany(columns, rows) {
  host.style.display = "grid";
  host.style.gridTemplate = `repeat(${rows}, ${HEIGHT / rows}px) / repeat(${columns}, ${WIDTH / columns}px)`;
  const cells = Array.from({ length: columns * rows }, () => host.appendChild(document.createElement("div")));
  for (const cell of cells) {
    cell.style.cssText = `width: ${WIDTH / columns}px; height: ${HEIGHT / rows}px; overflow: hidden`;
  }
  let editors;
  return timeUntil(async () => {
    editors = await Promise.all(cells.map((cell) => adapter.create(cell, { text, wrap: false, fonts })));
  }, () => editors.every((each) => isInView(0, each)));
}

export function dropSource() {
  text = null;
  /^/.test(""); // The last string that a pattern matched stays reachable.
}

export const length = () => editor.length();
export const top = (pos) => editor.top(pos);
export const shows = (pos) => isInView(pos);
export const lineStart = (line) => text.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, 0);

/** Puts the caret at the start of the middle line, or in the middle of the only one, halfway down the view. */
export async function focusMiddle(after = "\n") {
  const middle = text.length >> 1;
  const found = text.indexOf(after, middle);
  const pos = found < 0 ? middle : found + after.length;
  editor.focusAt(pos);
  await jump(pos);
  await scroll(Math.round(editor.top(pos) - HEIGHT / 2), 1);
  return pos;
}

export function makeRanges(kind, count) {
  ranges = rangeSets[kind](text, count);
}

export function decorate() {
  return timeUntil(() => { rangeStart = editor.decorate(ranges); }, () => true);
}

export const lastRangeShift = () => rangeStart(ranges.length - 1) - ranges.at(-1).start;

export async function scroll(pixels, frames) {
  for (let i = 0; i < frames; i++) {
    editor.scrollBy(pixels);
    await frame();
  }
  await frame();
}

const jump = (pos) => timeUntil(() => editor.reveal(pos), () => isInView(pos));
const nextRandom = random(4);
let half = 0;

/** Lands in the first and last two fifths of the document in turn. */
export function jumpFar() {
  half ^= 1;
  return jump(Math.floor(text.length * 0.6 * half) + nextRandom(text.length * 0.4));
}

/** Hides about `length` units that end in the middle line, so that the caret of `focusMiddle` is beside them. */
export function hideBeforeMiddle(length) {
  const end = text.indexOf("\n", text.length >> 1) + 1;
  editor.hide(end - length, end);
}

export function jumpToMiddle() {
  return jumpFar().then(() => jump(text.indexOf("\n", text.length >> 1) + 1));
}

/** A page down and a page up. */
export const scrollAndReturn = () => scroll(HEIGHT, 1).then(() => scroll(-HEIGHT, 1));

/** Does `step` and paints, `count` times, with a frame for every `perFrame` of them. */
async function repeatPainted(count, perFrame, step) {
  for (let i = 1; i <= count; i++) {
    step();
    editor.paint();
    if (i % perFrame === 0) await frame();
  }
}

export const scrollPages = (count) => repeatPainted(count, 10, () => editor.scrollBy(HEIGHT));

/** Each edit puts a thousand units from elsewhere in place of as many, at one of a few places in view. */
export function editOften(count) {
  return repeatPainted(count / 100, 1, () => {
    for (let i = 0; i < 100; i++) {
      const [to, from] = [nextRandom(2000), nextRandom(text.length - 1000)];
      editor.replace(to, to + 1000, text.slice(from, from + 1000));
    }
  });
}

export async function resize(width) {
  host.style.width = `${width}px`;
  editor.resized();
  await drawn();
}

async function pixelsOf(png) {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
  const context = new OffscreenCanvas(WIDTH, HEIGHT).getContext("2d");
  context.drawImage(image, 0, 0, WIDTH, HEIGHT);
  return context.getImageData(0, 0, WIDTH, HEIGHT).data;
}

/**
 * Counts pixels of text (in the emptiest cell of a grid, past the line numbers), in STYLES, in any colour but grey, and
 * unlike `before`.
 */
export async function inspect(png, { before, columns = 1, rows = 1 }) {
  const now = await pixelsOf(png);
  const then = before ? await pixelsOf(before) : now;
  const ink = Array(columns * rows).fill(0);
  let styled = 0;
  let coloured = 0;
  let changed = 0;
  for (let i = 0; i < now.length; i += 4) {
    const x = i / 4 % WIDTH;
    const y = Math.floor(i / 4 / WIDTH);
    if (now[i + 2] < 128 && x % (WIDTH / columns) > 80) {
      ink[Math.floor(y / HEIGHT * rows) * columns + Math.floor(x / WIDTH * columns)]++;
    }
    if (now[i] > 160 && now[i + 2] < 40) styled++;
    if (x > 80 && Math.abs(now[i + 1] - now[i + 2]) > 48) coloured++;
    if (Math.abs(now[i + 2] - then[i + 2]) > 64) changed++;
  }
  return { ink: Math.min(...ink), styled, coloured, changed };
}
