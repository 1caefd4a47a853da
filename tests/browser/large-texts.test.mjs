import assert from "node:assert/strict";
import test from "node:test";
import { MARKED_THEME, openEditor, THUMB } from "./support/tab.mjs";

/** The host has about 11 rows. These leave room for a few screens a step, and none for the document. */
const ROWS_PER_KEY = 40;
/** A long line is laid out from the start of a piece of it, and a piece fills some 200 rows of this narrow host. */
const ROWS_PER_KEY_IN_LONG_LINE = 600;

/** Gives the editor the text that `make` returns in the page, and keeps it as `scene.original`. */
async function openText(t, make, options) {
  const tab = await openEditor(t, "", options);
  // In an object, or the protocol would carry the whole string to Node and back.
  const made = await tab.page.evaluateHandle(`(async () => ({ text: await (${make})() }))()`);
  await tab.run((scene, { text }) => {
    scene.editor.value = scene.original = text;
    scene.view.point = 0;
    scene.view.scrollIntoView(0);
    return scene.editor.whenIdle();
  }, made);
  return tab;
}

const endIsShown = (tab) => tab.run(({ buffer, view }) => view.coordsAtPos(buffer.length) !== null);

async function dragThumb(tab, to) {
  const { left, top, right, bottom } = (await tab.picture()).findColour(THUMB);
  const grip = { x: (left + right) / 2, y: (top + bottom) / 2 };
  await tab.drag(grip, { ...grip, ...to });
  await tab.mouse.up();
}

function hundredMegabyteLog() {
  const line = (index) => `12:00:${String(index % 60).padStart(2, "0")} INFO request ${index} served\r\n`;
  const block = Array.from({ length: 1000 }, (_, index) => line(index)).join("");
  return block.repeat(Math.ceil(100e6 / block.length));
}

const FILES = {
  "Unicode's emoji-test.txt": async () => (await fetch("/unicode/emoji/emoji-test.txt")).text(),
  "a Rust file": async () => (await fetch("/src/text/position.rs")).text(),
  "a 100 MB log": hundredMegabyteLog,
};

for (const [name, make] of Object.entries(FILES)) {
  test(`${name} opens, scrolls, takes edits and comes back exactly`, async (t) => {
    const tab = await openText(t, make, { displayLineNumbers: true });
    assert.ok(await tab.run(({ editor, original }) => original.length > 1000 && editor.value === original));
    const first = await tab.picture();
    await tab.type("first");
    await tab.mouse.move(100, 100);
    await tab.mouse.wheel(0, 300);
    await tab.until(({ view }) => view.start > 0);
    const middle = await tab.run(({ buffer, view }) => view.point = buffer.lineStart(buffer.lineCount >> 1));
    await tab.type("middle!");
    await tab.press("Backspace");
    await tab.commit("😀");
    const picture = await tab.picture();
    assert.ok(picture.findInk().count > 100 && picture.differenceFrom(first).count > 100);
    await tab.press("Control+End");
    await tab.type("last");
    assert.ok(await endIsShown(tab));
    assert.ok(await tab.run(({ editor, original }, at) => {
      return editor.value === `first${original.slice(0, at)}middle😀${original.slice(at)}last`;
    }, middle - "first".length));
  });
}

const TYPING = [
  ["a 100 MB log", hundredMegabyteLog, ROWS_PER_KEY],
  ["a wrapped 5 MB line", () => "lorem ipsum dolor sit amet ".repeat(5e6 / 27), ROWS_PER_KEY_IN_LONG_LINE],
];

for (const [name, make, limit] of TYPING) {
  test(`typing in ${name} lays out only rows near the screen`, async (t) => {
    const tab = await openText(t, make);
    await tab.run(({ buffer, view }) => view.scrollIntoView(view.point = (buffer.length >> 1) + 5));
    for (const key of ["a", "Space", "b", "Backspace"]) {
      const { rowsLaidOut } = await tab.workOf(() => tab.press(key));
      assert.ok(rowsLaidOut > 0 && rowsLaidOut <= limit, `${key} laid out ${rowsLaidOut} rows`);
    }
    assert.ok(await tab.run(({ view }) => view.coordsAtPos(view.point) !== null));
  });
}

test("all of an unwrapped 5 MB line can be reached, at the cost of a screen", async (t) => {
  const tab = await openText(t, () => "0123456789".repeat(5e5), { truncateLines: true, theme: MARKED_THEME });
  const posInMiddle = () => tab.run(({ view }) => view.posAtCoords({ x: 200, y: 8 }));
  const { rowsLaidOut } = await tab.workOf(() => dragThumb(tab, { x: 200 }));
  assert.ok(rowsLaidOut < 100, `${rowsLaidOut} rows`);
  const middle = await posInMiddle();
  assert.ok(middle > 2e6 && middle < 3e6, `${middle}`);
  await tab.mouse.move(100, 100);
  await tab.mouse.wheel(840, 0);
  await tab.page.waitForFunction(([{ view }, from]) => view.posAtCoords({ x: 200, y: 8 }) > from, [tab.scene, middle]);
  assert.ok(await posInMiddle() < middle + 110);
  await dragThumb(tab, { x: 700 });
  assert.ok(await endIsShown(tab));
  await tab.press("End", "Home");
  assert.ok(await posInMiddle() < 50);
});

test("the last of two million lines is reached by the thumb and by Ctrl+End", async (t) => {
  const tab = await openText(t, () => "a\n".repeat(2_000_000), { theme: MARKED_THEME });
  await dragThumb(tab, { y: 400 });
  assert.ok(await endIsShown(tab));
  await tab.press("ArrowRight");
  assert.ok(!await endIsShown(tab));
  await tab.press("Control+End");
  assert.ok(await endIsShown(tab));
});
