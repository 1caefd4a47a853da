// The standard fringe bitmaps, and those that a page defines.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor } from "./support/tab.mjs";

const INK = "#0000ff";
const WHITE = "#ffffff";
const ROW = 24;
const theme = { default: { foreground: "#000000", background: WHITE }, fringe: { foreground: INK } };

const STANDARD = `leftArrow rightArrow upArrow downArrow leftCurlyArrow rightCurlyArrow leftTriangle rightTriangle
  topLeftAngle topRightAngle bottomLeftAngle bottomRightAngle leftBracket rightBracket emptyLine filledRectangle
  hollowRectangle filledSquare hollowSquare largeCircle verticalBar horizontalBar exclamationMark questionMark`
  .split(/\s+/);

/** An editor with one row of `ROW` pixels for each bitmap. */
async function openWith(t, names, ratio = 1) {
  const tab = await openEditor(t, "", { theme, cursorType: null }, { deviceScaleFactor: ratio });
  await tab.run(({ buffer, host }, [names, px]) => {
    host.style.height = `${names.length * px}px`;
    const line = (leftFringe) => [{ text: "x", props: { display: { leftFringe } } }, "\n"];
    buffer.insert(0, { text: names.flatMap(line), props: { lineHeight: { px } } });
    buffer.set({ verticalScrollBar: null });
  }, [names, ROW]);
  return tab;
}

/** Each row's fringe as lines of text: "#" for the ink, "." for the background, and "~" for what is between. */
async function fringesOf(tab, ratio = 1, ink = INK) {
  const picture = await tab.picture();
  const list = (length, make) => Array.from({ length }, (_, index) => make(index));
  const line = (y) => list(8 * ratio, (x) => ({ [ink]: "#", [WHITE]: "." })[picture.at(x, y)] ?? "~").join("");
  return list(picture.height / ratio / ROW, (row) => list(ROW * ratio, (y) => line(row * ROW * ratio + y)));
}

const marked = (lines) => lines.filter((line) => /[^.]/.test(line));

for (const ratio of [1, 1.5, 2]) {
  test(`the standard bitmaps all differ, and their straight lines are sharp, at ratio ${ratio}`, async (t) => {
    const fringes = [];
    for (const screenful of [STANDARD.slice(0, 12), STANDARD.slice(12)]) {
      fringes.push(...await fringesOf(await openWith(t, screenful, ratio), ratio));
    }
    assert.equal(new Set(fringes.map(String)).size, STANDARD.length);
    for (const [index, lines] of fringes.entries()) assert.match(String(lines), /#/, STANDARD[index]);
    const side = fringes[STANDARD.indexOf("hollowRectangle")][ROW * ratio / 2];
    assert.match(side, /^\.*(#+)\.+\1\.*$/);
  });
}

test("a defined bitmap has its bits, width, height, alignment and period", async (t) => {
  const tab = await openWith(t, ["top", "bottom", "padded", "cut", "bar", "dashes", "unknown"]);
  await tab.run(({ editor }) => {
    editor.defineFringeBitmap("top", { bits: [0b11000001, 0b00000110], align: "top" });
    editor.defineFringeBitmap("bottom", { bits: [0b1001], width: 4, align: "bottom" });
    editor.defineFringeBitmap("padded", { bits: [255], height: 5, align: "top" });
    editor.defineFringeBitmap("cut", { bits: [1, 2, 4], height: 2 });
    editor.defineFringeBitmap("bar", { bits: [3], width: 2, periodic: true });
    editor.defineFringeBitmap("dashes", { bits: [1, 0], height: 6, periodic: true });
  });
  const [top, bottom, padded, cut, bar, dashes, unknown] = await fringesOf(tab);
  assert.deepEqual(top.slice(0, 3), ["##.....#", ".....##.", "........"]);
  assert.equal(bottom.at(-1), "..#..#..");
  assert.equal(padded.indexOf("########"), 2);
  assert.deepEqual([cut.indexOf(".......#"), marked(cut).length], [ROW / 2 - 1, 2]);
  assert.deepEqual(bar, Array(ROW).fill("...##..."));
  assert.equal(marked(dashes).length, 3);
  assert.deepEqual(marked(unknown), []);
});

test("a defined bitmap keeps hard edges at a fractional ratio", async (t) => {
  const tab = await openWith(t, ["checks"], 1.5);
  await tab.run(({ editor }) => editor.defineFringeBitmap("checks", { bits: [0xcc, 0xcc, 0x33, 0x33] }));
  const [checks] = await fringesOf(tab, 1.5);
  assert.deepEqual(marked(checks), [...Array(3).fill("###...###..."), ...Array(3).fill("...###...###")]);
});

test("a bitmap can have a face, and destroying a standard one restores it", async (t) => {
  const tab = await openWith(t, ["rightArrow"]);
  const standard = await fringesOf(tab);
  await tab.run(({ editor }) => {
    editor.defineFace("red", { foreground: "#ff0000" });
    editor.defineFringeBitmap("rightArrow", { bits: [255] });
    editor.setFringeBitmapFace("rightArrow", "red");
  });
  assert.deepEqual(marked((await fringesOf(tab, 1, "#ff0000"))[0]), ["########"]);
  await tab.run(({ editor }) => editor.destroyFringeBitmap("rightArrow"));
  assert.deepEqual(await fringesOf(tab), standard);
});

test("a malformed bitmap is refused by the name of its part", async (t) => {
  const tab = await openEditor(t, "");
  const failures = await tab.run(({ editor, failureOf }) => Promise.all([
    ...[{ bits: [] }, { bits: [256] }, { bits: [1], width: 17 }, { bits: [1], align: "left" }]
      .map((bitmap) => failureOf(() => editor.defineFringeBitmap("bad", bitmap))),
    failureOf(() => editor.setFringeBitmapFace("bad", "error")),
  ]));
  const parts = failures.map(({ message }) => message.split(" ")[0]);
  assert.deepEqual(parts, ["bitmap.bits", "bitmap.bits[0]", "bitmap.width", "bitmap.align", "name"]);
});
