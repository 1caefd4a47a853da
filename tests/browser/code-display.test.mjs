// What the core and the kit show for a code editor: indent guides, pinned lines, inner gutters and scroll marks.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertSamePicture } from "./support/picture.mjs";
import { MARKED_THEME, numberedLines, openEditor } from "./support/tab.mjs";

const PINK = "#ff00ff";
const theme = { ...MARKED_THEME, indentGuide: { background: PINK } };

async function open(t, text, options) {
  const tab = await openEditor(t, text, { theme, ...options });
  [tab.row, tab.column] = await tab.run(({ view, buffer }) => {
    return [view.glyphRows()[0].height, buffer.faceFont("default").spaceWidth];
  });
  return tab;
}

/** The columns at which a guide crosses each of the first rows. */
async function guidesOf(tab, rows) {
  const picture = await tab.picture();
  return Array.from({ length: rows }, (_, row) => {
    const xs = Array.from({ length: 300 }, (_, x) => x).filter((x) => picture.at(x, row * tab.row + 1) === PINK);
    return xs.map((x) => Math.round((x - 8) / tab.column)).join(" ");
  });
}

test("indent guides cross indentation and the blank lines of a block, and follow edits beside those", async (t) => {
  const tab = await open(t, "a\r\n\r\n  b\r\n\t\t c\r\n\r\n    d\r\n\r\ne|", { tabWidth: 2, indentGuides: true });
  assert.deepEqual(await guidesOf(tab, 8), ["", "0", "0", "0 2 4", "0 2", "0 2", "", ""]);
  await tab.run(({ buffer }) => buffer.insert(buffer.length - 1, "  "));
  assert.deepEqual((await guidesOf(tab, 8)).slice(5), ["0 2", "0", "0"]);
  await tab.run(({ buffer }) => buffer.set({ indentGuides: false }));
  assert.equal((await tab.picture()).findColour(PINK).count, 0);
});

test("pinned lines look as they do in place, stay while the text scrolls, and go without a trace", async (t) => {
  const tab = await open(t, numberedLines(200), { displayLineNumbers: true, cursorType: null });
  const top = await tab.picture();
  const failures = await tab.run(async ({ view, failureOf }) => {
    view.pinLines([1, 2]);
    view.scrollBy(505);
    const codeOf = async (lines) => (await failureOf(() => view.pinLines(lines))).code;
    return Promise.all([[0], [201], [1.5], "1"].map(codeOf));
  });
  assert.deepEqual(failures, Array(4).fill("argument"));
  for (const pixels of [0, 7, -30]) {
    await tab.run(({ view }, pixels) => view.scrollBy(pixels), pixels);
    const picture = await tab.picture();
    const area = { right: 380, bottom: 2 * tab.row - 1 };
    assert.equal(picture.find((colour, x, y) => colour !== top.at(x, y), area).count, 0);
    assert.equal(picture.at(200, 2 * tab.row - 1), PINK);
  }
  const [before, after] = await tab.run(({ view, editor, buffer }) => {
    const below = view.glyphRows().at(-1).start;
    editor.runCommand("scrollPageDown");
    return [buffer.lineAt(below), buffer.lineAt(view.start)];
  });
  assert.ok(after + 2 <= before, "a page leaves no line unseen");
  await tab.run(({ view }) => {
    view.pinLines([]);
    view.start = 0;
  });
  assertSamePicture(await tab.picture(), top);
  // Lines that have gone are left out.
  await tab.run(({ view, editor }) => {
    view.pinLines([150]);
    editor.value = "";
  });
  assert.equal((await tab.picture()).findColour(PINK).count, 0);
});

test("fold arrows in a gutter leave the fringe to a diagnostic, and most keys do not look for them", async (t) => {
  const tab = await open(t, "if a|:\n  b\nc", { displayLineNumbers: true });
  await tab.run(async (scene) => {
    const { enableFolding } = await import("/dist/folding.js");
    const { setDiagnostics } = await import("/dist/diagnostics.js");
    scene.editor.setFaceAttribute("fringe", { foreground: "#f0f" });
    scene.stop = enableFolding(scene.editor, { arrows: "gutter" });
    setDiagnostics(scene.editor, [{ start: 0, end: 2, message: "No" }]);
    scene.enableFolding = enableFolding;
  });
  const arrow = (await tab.picture()).findColour(PINK);
  const rows = () => tab.run(({ view }) => view.glyphRows().map(({ leftFringe }) => leftFringe));
  assert.ok(arrow.left > 30 && arrow.right <= (await tab.pointAt(0)).x && arrow.bottom <= tab.row);
  await tab.mouse.click(4, 8);
  assert.deepEqual(await rows(), ["largeCircle", null, null]);
  await tab.mouse.click(arrow.left + 2, 8);
  assert.deepEqual(await rows(), ["largeCircle", null]);
  assert.notDeepEqual((await tab.picture()).findColour(PINK), arrow);
  await tab.mouse.click(arrow.left + 2, 8);
  assert.deepEqual((await tab.picture()).findColour(PINK), arrow);

  await tab.run((scene) => {
    const { commentsAndStrings } = scene.buffer;
    [scene.view.point, scene.reads] = [4, 0];
    scene.buffer.commentsAndStrings = (...range) => (scene.reads++, commentsAndStrings.apply(scene.buffer, range));
  });
  await tab.type("bc (d)");
  await tab.frames();
  assert.equal(await tab.run(({ reads }) => reads), 0);
  await tab.press("ArrowDown", "Shift+Tab");
  assert.equal((await tab.picture()).findColour(PINK).count, 0);

  // A rule for one buffer comes first there, and can leave a line to the next.
  const folded = await tab.run(({ editor, view, buffer, enableFolding, stop }) => {
    const other = editor.createBuffer("other", "a\nb\nc\n  d");
    enableFolding(editor, { buffer: other, foldRange: (_, line) => line === 1 ? { start: 1, end: 3 } : undefined });
    stop();
    editor.value = "a\n  b";
    return [buffer, other].map((each) => {
      view.buffer = each;
      editor.runCommand("foldAll");
      return each.overlaysIn(0, each.length).map(({ start, end }) => [start, end]);
    });
  });
  assert.deepEqual(folded, [[], [[1, 3], [5, 9]]]);
});

test("scroll marks stand where their lines are, follow edits and go with their lifetime", async (t) => {
  const tab = await open(t, numberedLines(1000));
  const plain = await tab.picture();
  await tab.run(async (scene) => {
    const { addScrollMarks, Lifetime } = await import("/dist/kit.js");
    const { buffer, editor } = scene;
    scene.lifetime = new Lifetime(editor);
    scene.marks = addScrollMarks(scene.lifetime, { face: { foreground: "#f0f" }, lane: "right" });
    scene.marks.set([{ start: buffer.lineStart(501), end: buffer.lineStart(601) }]);
  });
  const box = async () => {
    const { left, top, right, bottom } = (await tab.picture()).findColour(PINK);
    return [left, top, right, bottom];
  };
  assert.deepEqual(await box(), [394, 100, 400, 120]);
  await tab.run(({ buffer }) => buffer.insert(0, "\n".repeat(1000)));
  while ((await box())[1] === 100);
  assert.deepEqual(await box(), [394, 150, 400, 160]);
  await tab.run(({ buffer, lifetime }) => {
    buffer.undo();
    lifetime.end();
  });
  assertSamePicture(await tab.picture(), plain);
});

test("closingQuotes says which quotes pair, and an edit can join the undo step of a key", async (t) => {
  const tab = await open(t, "|", { closeBrackets: true, closingQuotes: "'" });
  await tab.type(`" '`);
  await tab.expect(`" '|'`);
  await tab.set("a|");
  await tab.type("b");
  await tab.run(({ view }) => void view.edit([{ start: 0, end: 0, text: "-" }], { joinUndo: true }));
  await tab.press("Control+z");
  await tab.expect("a|");
});
