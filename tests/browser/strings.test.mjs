// Widths in columns, and the helpers for text of both directions.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor } from "./support/tab.mjs";

test("widths count columns, by the buffer's settings", async (t) => {
  const tab = await openEditor(t, "");
  const widthsOf = (texts) => tab.run(({ buffer }, texts) => texts.map((text) => buffer.stringWidth(text)), texts);
  assert.deepEqual(await widthsOf(["", "abc", "日本語", "e\u0301", "ｱ"]), [0, 3, 6, 1, 1]);
  assert.deepEqual(await widthsOf(["한", "\u1112\u1161\u11ab"]), [2, 2]);
  assert.deepEqual(await widthsOf(["😀", "👨‍👩‍👧", "🇯🇵", "👋🏽", "❤️", "1️⃣"]), [2, 2, 2, 2, 2, 2]);
  assert.deepEqual(await widthsOf(["a\tb", "\x01", "\x80", "a\r\nb", "\r"]), [6, 2, 4, 2, 2]);
  await tab.run(({ buffer }) => buffer.set({ tabWidth: 8, ctlArrow: false, displayTable: { chars: { x: "<日>" } } }));
  assert.deepEqual(await widthsOf(["a\tb", "\x01", "ax"]), [10, 4, 5]);
  assert.deepEqual(await tab.run(({ buffer }) => [..."a日x"].map((each) => buffer.charWidth(each))), [1, 2, 4]);
});

test("truncating keeps whole clusters and never passes the width", async (t) => {
  const tab = await openEditor(t, "", { tabWidth: 8 });
  const cases = [
    ["\tab\t", 12, { startColumn: 4 }, "ab"],
    ["\tab\t", 12, { startColumn: 4, padding: " " }, "    ab  "],
    ["abcdefgh", 5, { ellipsis: ".." }, "abc.."],
    ["abcde", 5, { ellipsis: true }, "abcde"],
    ["abcdef", 5, { ellipsis: true }, "abcd…"],
    ["ab", 1, { ellipsis: "..." }, "a"],
    ["abcdefgh", 6, { startColumn: 2, ellipsis: ".." }, "cd.."],
    ["あいうえお", 5, { startColumn: 1, padding: "_" }, "_い_"],
    ["あいうえお", 6, { startColumn: 1, padding: "_", ellipsis: "." }, "_い_."],
    ["ab", 6, { padding: "_", ellipsis: "." }, "ab____"],
    ["ab", 6, { startColumn: 4, padding: "_" }, "__"],
    ["abcdef", 2, { startColumn: 4, padding: "_" }, ""],
    ["a\u0301b\u0301c", 2, { startColumn: 1 }, "b\u0301"],
    ["👨‍👩‍👧👨‍👩‍👧", 3, {}, "👨‍👩‍👧"],
  ];
  const results = await tab.run(({ buffer }, all) => all.map((each) => buffer.truncateStringToWidth(...each)), cases);
  assert.deepEqual(results, cases.map((each) => each[3]));
});

test("a marked string stays to the left of the number after it", async (t) => {
  const tab = await openEditor(t, "", { mode: "c", glyphlessCharDisplay: { "\u200e": "zeroWidth" } });
  const [plain, unmarked, marked] = await tab.run(({ editor, buffer, view }) => {
    const shown = (text) => {
      editor.value = text;
      return view.glyphRows()[0].glyphs.map((glyph) => glyph.text).join("").replace(/[\u200e\n]/g, "").trim();
    };
    const mark = (text) => buffer.bidiStringMarkLeftToRight(text);
    return [mark("abc"), shown("אב 12"), shown(`${mark("אב")} 12`)];
  });
  assert.deepEqual([plain, unmarked, marked], ["abc", "12 בא", "בא 12"]);
});

test("overridden letters are found, also when the override is before the range", async (t) => {
  const tab = await openEditor(t, "a\u202ebcd\u202ce\nf");
  const found = await tab.run(({ buffer }) => {
    return [[0, 9], [3, 9], [5, 9], [0, 2]].map((range) => buffer.bidiFindOverriddenDirectionality(...range));
  });
  assert.deepEqual(found, [2, 3, null, null]);
});

test("a substring takes along the direction of each line and the controls in force", async (t) => {
  const tab = await openEditor(t, "a\u202ebcd\u202c\r\n\r\nאב גד");
  assert.equal(
    await tab.run(({ buffer }) => buffer.substringWithBidiContext(3, 12)),
    // U+200F stands for the overridden "b", which text after the override would have had as its neighbour.
    "\u2066\u200f\u202ecd\u202c\u2069\r\n\r\n\u2067אב\u2069",
  );
});

test("bad arguments are named", async (t) => {
  const tab = await openEditor(t, "abc");
  const failures = await tab.run(({ buffer, failureOf }) => Promise.all([
    () => buffer.stringWidth(5),
    () => buffer.charWidth(""),
    () => buffer.truncateStringToWidth("a", -1),
    () => buffer.truncateStringToWidth("a", 4, { padding: "日" }),
    () => buffer.truncateStringToWidth("a", 4, { elipsis: true }),
    () => buffer.substringWithBidiContext(0, 9),
  ].map(failureOf)));
  assert.deepEqual(failures.map(({ code, message }) => `${code} ${message.split(" ")[0]}`), [
    "argument text",
    "argument character",
    "argument width",
    "argument options.padding",
    "argument options.elipsis",
    "range end",
  ]);
});
