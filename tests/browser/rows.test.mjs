// What the cases recorded from Emacs do not cover: line heights, padding, unseen characters, fringes and measuring.

import assert from "node:assert/strict";
import test from "node:test";
import { assertNear } from "./support/picture.mjs";
import { CARET, MARKED_THEME, openEditor, REGION } from "./support/tab.mjs";

/** 20 columns of 12 px and rows of 23 px, between fringes of 8 px. */
async function open(t, text, settings = {}) {
  const fonts = [{ family: "Mono", source: "/fonts/liberation2/LiberationMono-Regular.ttf" }];
  const tab = await openEditor(t, text, {
    fonts, fontSize: 20, theme: MARKED_THEME, verticalScrollBar: null, horizontalScrollBar: false, ...settings,
  });
  await tab.run(({ host, editor }) => {
    Object.assign(host.style, { width: "256px", height: "400px" });
    return editor.whenIdle();
  });
  return tab;
}

const rowsOf = (tab) => tab.run(({ view }) => view.glyphRows());
const textsOf = async (tab) => (await rowsOf(tab)).map(({ glyphs }) => glyphs.map(({ text }) => text).join(""));
const xOf = async (tab, letter) => (await rowsOf(tab)).flatMap((row) => row.glyphs).find((g) => g.text === letter).x;
const put = (tab, ...args) => tab.run(({ buffer }, args) => buffer.addTextProperties(...args), args);
const set = (tab, settings) => tab.run(({ buffer }, settings) => buffer.set(settings), settings);

test("a large heading grows its row alone, and caret, selection and clicks are right on both rows", async (t) => {
  const tab = await open(t, "|# Title\nbody");
  await put(tab, 0, 7, { face: { height: 2 } });
  assert.deepEqual((await rowsOf(tab)).map(({ y, height }) => [y, height]), [[0, 47], [47, 23]]);
  const ink = (await tab.picture()).findInk({ bottom: 47 });
  assert.ok(ink.top > 0 && ink.bottom < 47 && ink.bottom - ink.top > 25, JSON.stringify(ink));
  for (const [pos, left, top, bottom] of [[3, 80, 0, 47], [10, 32, 47, 70]]) {
    await tab.mouse.click(left + 2, (top + bottom) / 2);
    assert.equal(await tab.run(({ view }) => view.point), pos);
    const caret = (await tab.picture()).findColour(CARET);
    assert.deepEqual([caret.left + 1, caret.top, caret.bottom], [left, top, bottom]);
  }
  await tab.press("Shift+ArrowUp");
  await tab.expect("#| Title\nbo^dy");
  const picture = await tab.picture();
  const [first, second] = [picture.findColour(REGION, { bottom: 47 }), picture.findColour(REGION, { top: 47 })];
  assert.deepEqual([first.top, first.bottom, first.right, second.bottom, second.right], [0, 47, 188, 70, 32]);
});

test("a wrap prefix gives a hanging indent, and leaves the text alone", async (t) => {
  const text = `    ${"word ".repeat(40)}`;
  const tab = await open(t, text, { wrapPrefix: { space: { width: 4 } } });
  const starts = (await rowsOf(tab)).map(({ glyphs }) => glyphs.find(({ text }) => text === "w").x);
  assert.ok(starts.length > 10);
  assert.deepEqual(new Set(starts), new Set([48]));
  assert.equal(await tab.value(), text);
});

test("minus negates, minWidth pads, and alignTo counts from the row and past the line numbers", async (t) => {
  const tab = await open(t, "a_b\ncd!\n01234567890123456789e_f\ng_h");
  await put(tab, 1, 2, { display: { space: { width: ["+", 5, ["-", 2]] } } });
  await put(tab, 4, 6, { display: { minWidth: 6 } });
  await put(tab, 29, 30, { display: { space: { alignTo: 5 } } });
  await put(tab, 33, 34, { display: { space: { alignTo: "center" } } });
  assert.deepEqual(await Promise.all([..."b!fh"].map((letter) => xOf(tab, letter))), [48, 72, 60, 120]);
  await set(tab, { displayLineNumbers: true });
  assert.equal(await xOf(tab, "h"), 48 + (240 - 48) / 2);
});

test("a variable drives a space, and one that is unset or circular gives a column", async (t) => {
  const tab = await open(t, "a_b");
  await put(tab, 1, 2, { display: { space: { width: { var: "gap" } } } });
  for (const [value, x] of [[undefined, 24], [{ px: 50 }, 62], [["+", 1, { var: "gap" }], 24], [3, 48]]) {
    if (value) await tab.run(({ buffer }, value) => buffer.setVariable("gap", value), value);
    assert.equal(await xOf(tab, "b"), x);
  }
});

test("line heights and font heights in all their forms", async (t) => {
  const tab = await open(t, "a\nb\nc\nd\ne\nf\ng");
  await put(tab, 1, 2, { lineHeight: [{ px: 30 }, { px: 50 }] });
  await put(tab, 3, 4, { lineHeight: { face: { height: 2 } } });
  await put(tab, 5, 6, { lineHeight: { ratio: 3 } });
  await put(tab, 7, 8, { lineSpacing: { face: true, ratio: 0.5 } });
  await put(tab, 8, 9, { display: { height: { steps: 2 } } });
  await put(tab, 10, 11, { display: { height: { px: 10 } } });
  const rows = await rowsOf(tab);
  assert.deepEqual(rows.slice(0, 4).map(({ y, height, baseline }) => [height, baseline - y]), [
    [50, 24], [47, 41], [69, 63], [34, 17],
  ]);
  assertNear(rows[4].glyphs[0].face.fontSize, 28.8, 0.02);
  assert.equal(rows[5].glyphs[0].face.fontSize, 10);
});

test("a row that is taller than the window scrolls by pixels, as do the rows of one string", async (t) => {
  const tab = await open(t, "_a\nb");
  await put(tab, 0, 1, { display: { space: { height: { px: 1000 } } } });
  await tab.run(({ buffer }) => buffer.makeOverlay(3, 4, { beforeString: "note\n".repeat(40) }));
  const scrolled = (pixels) => tab.run(({ view }, pixels) => (view.scrollBy(pixels), view.scrollPosition), pixels);
  assert.deepEqual(await scrolled(130), { pos: 0, x: 0, y: -130 });
  const within = await scrolled(870 + 5 * 23 + 7);
  assert.deepEqual(within, { pos: 3, x: 0, y: -122 });
  await tab.run(({ view }, within) => void Object.assign(view, { start: 0, scrollPosition: within }), within);
  assert.equal((await rowsOf(tab))[0].y, -7);
});

test("a row shows the number of its first visible line, and visual numbers count rows", async (t) => {
  const tab = await open(t, "one\ntwo\nthree\n0123456789abcdefghij", { displayLineNumbers: true });
  await put(tab, 4, 8, { invisible: true });
  assert.deepEqual(await textsOf(tab), ["  1 one", "  3 three", "  4 0123456789abcdef", "    ghij"]);
  await set(tab, { displayLineNumbers: "visual" });
  assert.deepEqual((await textsOf(tab)).map((row) => row.slice(0, 3)), ["  1", "  1", "  2", "  3"]);
});

test("word wrap breaks between ideographs, but not before their punctuation nor inside a cluster", async (t) => {
  const family = "👨‍👩‍👧";
  const tab = await open(t, `a${"漢字。".repeat(12)}\n${family.repeat(30)}`);
  const rows = await textsOf(tab);
  assert.ok(rows.length > 5 && rows[0].startsWith("a漢"));
  assert.ok(rows.every((row) => !row.startsWith("。")));
  assert.ok(rows.filter((row) => !/[漢字]/.test(row)).every((row) => row.replaceAll(family, "") === ""));
});

test("mixed text is broken into rows first, so that it reads downwards", async (t) => {
  const tab = await open(t, "start אבגד הוזח טיכל מנסע פצקר");
  const [first, second] = (await rowsOf(tab)).map(({ glyphs }) => glyphs.map(({ pos }) => pos));
  assert.ok(Math.max(...first) < Math.min(...second));
  assert.deepEqual(second, second.toSorted((a, b) => b - a));
});

test("characters that can disguise code are boxed, and honest ones are not", async (t) => {
  const tab = await open(t, "\ufeffa\u202eb\nc\u200bd e\u200df\n👨‍👩‍👧 ❤\ufe0f می\u200cرود", { mode: "c" });
  const boxed = async () => (await rowsOf(tab)).flatMap(({ glyphs }) => glyphs)
    .filter(({ kind, width }) => kind === "glyphless" && width > 0);
  assert.deepEqual((await boxed()).map(({ text }) => text), ["\u202e", "\u200b", "\u200d"]);
  const { x, width } = (await boxed())[1];
  const area = { left: 8 + x, right: 8 + x + width, top: 23, bottom: 46 };
  assert.ok((await tab.picture()).findColour("#9a5b00", area).count > 2 * width);

  const widthWith = async (method) => {
    await set(tab, { glyphlessCharDisplay: { "\u200b": method } });
    return await xOf(tab, "d") - 12;
  };
  assert.deepEqual([await widthWith("zeroWidth"), await widthWith("thinSpace")], [0, 1]);
  assert.deepEqual([await widthWith(null), await widthWith("emptyBox")], [0, 12]);
  assert.equal(await widthWith("hexCode"), await widthWith({ text: "ABCD" }));
  await set(tab, { glyphlessCharDisplay: { bidiControl: null, formatControl: "zeroWidth", noFont: "hexCode" } });
  assert.ok((await boxed()).some(({ text }) => text === "❤"));
  assert.ok((await boxed()).every(({ text }) => !"\u202e\u200b".includes(text)));
});

test("a window's display table wins over its buffer's, and that over the editor's", async (t) => {
  const tab = await open(t, "a\u0001", { displayTable: { chars: { a: "1" } } });
  assert.deepEqual(await textsOf(tab), ["1^A"]);
  await set(tab, { displayTable: { chars: { a: "2" }, control: "%" } });
  assert.deepEqual(await textsOf(tab), ["2%A"]);
  const own = { displayTable: { chars: { a: "3" } }, leftMarginWidth: 2 };
  assert.deepEqual(await tab.run(({ view }, own) => (view.settings = own, view.settings), own), own);
  assert.deepEqual(await textsOf(tab), ["3^A"]);
  assert.equal(await tab.run(({ view }) => view.edges({ body: true }).left), 32);
  await assert.rejects(tab.run(({ view }) => void (view.settings = { tabWidth: 2 })), /settings.tabWidth is not/);
  await tab.run(({ view }) => void (view.settings = {}));
  assert.deepEqual(await textsOf(tab), ["2%A"]);
});

test("fringe indicators follow their table, and an overlay arrow marks its row", async (t) => {
  const tab = await open(t, `${"x".repeat(25)}\nsecond`, { indicateBufferBoundaries: { top: "left" } });
  const fringes = async () => (await rowsOf(tab)).map(({ leftFringe, rightFringe }) => `${leftFringe} ${rightFringe}`);
  await set(tab, { fringeIndicators: { continuation: [null, "filledSquare"] } });
  await tab.run(({ buffer }) => buffer.makeOverlay(26, 26, { overlayArrow: true }));
  assert.deepEqual(await fringes(), ["topLeftAngle filledSquare", "null null", "rightTriangle null"]);
  assert.ok((await tab.picture()).find((colour) => colour !== "#ffffff", { right: 8, top: 46, bottom: 69 }).count > 10);
  await set(tab, { leftFringeWidth: 0 });
  assert.equal((await textsOf(tab))[2], "=>cond");
});

test("the caret after a full row is in the fringe, and each type has its shape", async (t) => {
  const tab = await open(t, `${"x".repeat(20)}|\ny`);
  assert.ok((await tab.picture()).findColour(CARET).left >= 248);
  await set(tab, { fringeCursors: { bar: null } });
  assert.equal((await tab.picture()).findColour(CARET).count, 0);
  await tab.press("Control+End");
  for (const [cursorType, count] of [["bar", 46], ["hbar", 24], ["box", 276], ["hollow", 66], [null, 0]]) {
    await set(tab, { cursorType });
    assert.equal((await tab.picture()).findColour(CARET).count, count, String(cursorType));
  }
});

test("the bars stay while the text scrolls, and a heading follows the line numbers", async (t) => {
  const gap = { text: " ", props: { display: { space: { alignTo: ["+", { var: "headerLineIndentWidth" }, 2] } } } };
  const tab = await open(t, "abc\n".repeat(200), { headerLineFormat: { text: [gap, "H"] }, modeLineFormat: "M" });
  assert.equal(await xOf(tab, "H"), await xOf(tab, "c"));
  await set(tab, { displayLineNumbers: true });
  assert.equal(await xOf(tab, "H"), await xOf(tab, "c"));
  assert.deepEqual(await tab.run(({ view }) => [view.lineNumberDisplayWidth, view.headerLineIndent]), [60, "     "]);
  const before = await tab.picture();
  await tab.run(({ view }) => view.scrollBy(57));
  const { top, bottom } = (await tab.picture()).differenceFrom(before);
  const body = await tab.run(({ view }) => view.edges({ body: true }));
  assert.ok(body.top > 0 && body.bottom < 400 && top >= body.top && bottom <= body.bottom, `${top} to ${bottom}`);
});

test("a paragraph's direction follows the mode and the patterns", async (t) => {
  const tab = await open(t, "אבג\nabc");
  const directions = () => tab.run(({ view }) => [0, 4].map((pos) => view.bidiParagraphDirectionAt(pos)));
  assert.deepEqual(await directions(), ["rtl", "rtl"]);
  await tab.run(({ buffer }) => buffer.set({ bidiParagraphStartRe: /^/, bidiParagraphSeparateRe: "^" }));
  assert.deepEqual(await directions(), ["rtl", "ltr"]);
  await set(tab, { mode: "python" });
  assert.deepEqual(await directions(), ["ltr", "ltr"]);
  await assert.rejects(set(tab, { bidiParagraphStartRe: "(?=a" }), /bidiParagraphStartRe is not a usable pattern/);
});

test("text is measured as it is shown, off screen too", async (t) => {
  const tab = await open(t, `${"ab\n".repeat(100)}${"x".repeat(30)}`);
  await put(tab, 297, 298, { display: "wide" });
  const size = (...args) => tab.run(({ view }, args) => view.textPixelSize(...args), args);
  assert.deepEqual(await size(294, 300), { width: 60, height: 46 });
  assert.deepEqual(await size(300, 330), { width: 240, height: 46 });
  assert.deepEqual(await size(300, 330, { maxWidth: 1000 }), { width: 360, height: 23 });
  assert.deepEqual(await size(0, 330, { maxHeight: 100 }), { width: 24, height: 100 });
});

test("a malformed spec throws when it is set, and names the part at fault", async (t) => {
  const tab = await open(t, "abc");
  for (const [props, message] of [
    [{ display: ["x", { space: { width: ["*", "in", 2] } }] }, /display\[1\]\.space\.width\[1\] must be a finite/],
    [{ display: { rise: 1 } }, /display\.rise is not a known display spec/],
    [{ display: { margin: "top", content: "x" } }, /display\.margin must be one of "left", "right"/],
    [{ lineHeight: [1, 2, 3] }, /lineHeight must be \[height, total\]/],
    [{ wrapPrefix: { text: [{ text: 5 }] } }, /wrapPrefix\.text\[0\]\.text must be a string or an array/],
  ]) await assert.rejects(put(tab, 0, 1, props), message);
  assert.deepEqual(await textsOf(tab), ["abc"]);
});
