// A page's own columns beside the text, and the numbers of lines.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { assertSamePicture } from "./support/picture.mjs";
import { MARKED_THEME, numberedLines, openEditor } from "./support/tab.mjs";

const [PINK, CYAN] = ["#ff00ff", "#00ffff"];

async function open(t, text, setUp) {
  const tab = await openEditor(t, text, { theme: MARKED_THEME, label: "Code" });
  tab.plain = await tab.picture();
  tab.row = await tab.run(({ view }) => view.glyphRows()[0].height);
  await tab.run(setUp);
  await tab.run(({ editor }) => editor.whenIdle());
  return tab;
}

async function boxOf(tab, colour) {
  const { left, top, right, bottom } = (await tab.picture()).findColour(colour);
  return [left, top, right, bottom];
}

/** All that each row shows, from left to right. */
const rowsOf = (tab) => tab.run(({ view }) => {
  return view.glyphRows().map((row) => row.glyphs.map(({ text }) => text).join(""));
});
const markedLines = (tab) => tab.run(({ gutter }) => {
  return gutter.get().map(({ line, mark }) => `${line}${mark.text}`).join(" ");
});
const focusedName = (tab) => tab.run(() => document.activeElement.ariaLabel);

test("gutters stand in their order left of all else, and go without a trace", async (t) => {
  const tab = await open(t, `one\n${"two ".repeat(12)}\nthree`, (scene) => {
    const { buffer } = scene;
    buffer.set({ displayLineNumbers: true, leftMarginWidth: 1 });
    buffer.makeOverlay(4, 4, { beforeString: { text: " ", props: { display: { margin: "left", content: "M" } } } });
    scene.gutter = buffer.addGutter({ width: 20, defaultMark: { text: "-" } });
    scene.first = buffer.addGutter({ width: 10, order: -1, face: { background: "#0ff" } });
    scene.gutter.set([{ line: 2, mark: { text: "B", face: { background: "#f0f" } } }]);
  });
  const { row } = tab;
  assert.deepEqual([await boxOf(tab, CYAN), await boxOf(tab, PINK)], [[0, 0, 10, 200], [10, row, 30, 3 * row]]);
  const starts = (await rowsOf(tab)).map((text) => text.slice(0, 9));
  assert.deepEqual(starts, ["-  1 one", "BM  2 two", "    two t", "-  3 thre"]);
  await tab.run(({ first }) => first.width = 25);
  assert.deepEqual(await boxOf(tab, PINK), [25, row, 45, 3 * row]);

  await tab.run(({ buffer, gutter, first }) => {
    buffer.set({ displayLineNumbers: false, leftMarginWidth: 0 });
    for (const each of [gutter, first, gutter]) each.delete();
  });
  assertSamePicture(await tab.picture(), tab.plain);
  assert.equal((await tab.run(({ gutter, failureOf }) => failureOf(() => gutter.set([])))).code, "dead");
});

test("marks follow their lines, go with them, and are replaced by lines", async (t) => {
  const tab = await open(t, "|one\ntwo\n\nfour\n", (scene) => {
    scene.gutter = scene.buffer.addGutter({ width: 20 });
    scene.gutter.set([..."abcde"].map((text, index) => ({ line: index + 1, mark: { text } })));
    scene.buffer.removeOverlays();
  });
  await tab.press("Enter", "ArrowRight", "Enter");
  assert.equal(await markedLines(tab), "2a 4b 5c 6d 7e");
  await tab.press("ArrowDown", "Control+Shift+K", "x", "Enter");
  assert.equal(await markedLines(tab), "2a 4c 6d 7e");
  assert.deepEqual(await rowsOf(tab), ["", "ao", "ne", "cx", "", "dfour", "e"]);
  await tab.run(({ gutter }) => gutter.set([{ line: 3, mark: { text: "N" } }], { first: 3, last: 4 }));
  assert.equal(await markedLines(tab), "2a 3N 6d 7e");
  await tab.run(({ gutter }) => gutter.set([], { first: 2, last: 2 }));

  const failure = await tab.run(({ gutter, failureOf }) => failureOf(() => gutter.set([{ line: 8, mark: {} }])));
  assert.equal(failure.message, "marks[0].line must be an integer from 1 to 7");
  assert.equal(await markedLines(tab), "3N 6d 7e");
});

test("100,000 marks cost a key no more than the screen's", async (t) => {
  const tab = await open(t, numberedLines(100_000), ({ buffer }) => {
    const mark = { text: "+", label: "Add", onClick() {} };
    buffer.addGutter({ width: 20 }).set(Array.from({ length: 100_000 }, (_, index) => ({ line: index + 1, mark })));
  });
  assert.equal((await tab.workOf(() => tab.type("x"))).rowsLaidOut, 1);
  assert.equal(await tab.page.getByRole("button").count(), Math.ceil(200 / tab.row));
});

test("buttons work by mouse, by keyboard and for screen readers", async (t) => {
  const tab = await open(t, numberedLines(100), (scene) => {
    const { buffer } = scene;
    const toggle = (isOn) => ({ line }) => stops.set(isOn ? [{ line, mark: on }] : [], { first: line, last: line });
    const on = { text: "o", label: (line) => `Clear stop ${line}`, onClick: toggle(false) };
    const stops = scene.gutter = buffer.addGutter({
      width: 24, defaultMark: { label: (line) => `Set stop ${line}`, onClick: toggle(true) },
    });
    scene.clicks = [];
    const element = Object.assign(document.createElement("b"), { textContent: "c" });
    buffer.addGutter({ width: 24 }).set([
      { line: 2, mark: { element, label: "Comment", onClick: ({ line }) => scene.clicks.push(line) } },
      { line: 3, mark: { text: "!", label: "Error" } },
    ]);
  });
  await tab.page.getByRole("button", { name: "Set stop 4" }).click();
  await tab.page.getByRole("button", { name: "Comment" }).getByText("c").click();
  assert.deepEqual([await markedLines(tab), await focusedName(tab)], ["4o", "Code"]);
  assert.equal(await tab.page.getByRole("img", { name: "Error" }).count(), 1);
  await tab.page.evaluate(axe.source);
  assert.deepEqual(await tab.run(async ({ host }) => (await window.axe.run(host)).violations.map(({ id }) => id)), []);

  await tab.press("ArrowDown", "Escape", "Tab");
  assert.equal(await focusedName(tab), "Set stop 2");
  await tab.press("Space");
  await tab.frames();
  assert.deepEqual([await markedLines(tab), await focusedName(tab)], ["2o 4o", "Clear stop 2"]);
  await tab.press("Tab", "Enter", "ArrowLeft", ...Array(20).fill("ArrowDown"));
  assert.deepEqual([await tab.run(({ clicks }) => clicks), await focusedName(tab)], [[2, 2], "Set stop 22"]);

  await tab.press("Escape", "Alt+F10");
  assert.equal(await focusedName(tab), "Clear stop 2", "the caret's line is scrolled back to");
  await tab.run(({ gutter }) => gutter.delete());
  await tab.frames();
  assert.deepEqual([await focusedName(tab), await tab.value()], ["Code", numberedLines(100)]);
});

test("a press beside a line is an event, which can stop the selecting", async (t) => {
  const tab = await open(t, "|one\ntwo\nthree", (scene) => {
    const { editor, buffer } = scene;
    buffer.set({ displayLineNumbers: true });
    const own = buffer.addGutter({ width: 20 });
    own.set([{ line: 1, mark: { label: "Run", onClick() {} } }]);
    scene.presses = [];
    editor.on("gutterMouseDown", ({ area, gutter, line, event }) => {
      scene.presses.push(`${area} ${line} ${gutter === own}`);
      if (line === 3) event.preventDefault();
    });
  });
  const press = (x, line) => tab.mouse.click(x, (line - 0.5) * tab.row);
  for (const [x, line] of [[10, 1], [10, 3], [24, 3], [45, 3]]) await press(x, line);
  await tab.expect("|one\ntwo\nthree");
  await press(45, 6);
  await press(45, 2);
  await tab.expect("one\n^two\n|three");
  assert.deepEqual(await tab.run(({ presses }) => presses), [
    "gutter 1 true", "gutter 3 true", "leftFringe 3 false", "lineNumber 3 false", "lineNumber 2 false",
  ]);
});

test("numbers start anywhere, are mapped, and can have a face of their own", async (t) => {
  const tab = await open(t, "a\nb\nc\n", ({ buffer }) => {
    buffer.set({ displayLineNumbers: true, firstLineNumber: 2 ** 53 - 3 });
  });
  assert.deepEqual((await rowsOf(tab)).slice(2), [" 9007199254740991 c", " 9007199254740992 "]);
  await tab.run(({ buffer }) => buffer.set({ firstLineNumber: 0 }));
  assert.deepEqual(await rowsOf(tab), ["  0 a", "  1 b", "  2 c", "  3 "]);
  await tab.run(({ buffer }) => buffer.set({ lineNumberFunction: (line) => [7, null, 12_345][line - 1] ?? null }));
  assert.deepEqual(await rowsOf(tab), ["     7 a", "       b", " 12345 c", "       "]);
  await tab.run(({ buffer }) => buffer.set({ lineNumberFunction: (line) => 2 * line }));
  assert.deepEqual(await rowsOf(tab), ["  2 a", "  4 b", "  6 c", "  8 "]);

  await tab.run(({ buffer }) => {
    buffer.putTextProperty(2, 3, "lineNumberFace", { background: "#f0f" });
    buffer.makeOverlay(6, 6, { lineNumberFace: { background: "#0ff" } });
  });
  const [{ row }, right] = [tab, Math.round((await tab.pointAt(0)).x)];
  assert.deepEqual(await boxOf(tab, PINK), [8, row, right, 2 * row]);
  assert.deepEqual(await boxOf(tab, CYAN), [8, 3 * row, right, 4 * row]);

  assert.deepEqual(await tab.run(({ editor, buffer, catchErrors, errors }) => {
    catchErrors();
    buffer.set({ lineNumberFunction: () => -1 });
    editor.redisplay();
    return errors;
  }), [{ code: "argument", message: "lineNumberFunction() must be an integer from 0 to 2 ** 53" }]);
});
