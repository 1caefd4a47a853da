// What a code editor has on by default, and the options that turn each off.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { openCodeEditor } from "./support/code-editor.mjs";
import { numberedLines } from "./support/tab.mjs";

const AIDS = [
  "lineNumbers", "currentLine", "matchBrackets", "closeBrackets", "folding", "indentGuides", "selectionMatches",
  "wordCompletion", "goToLine", "stickyScroll", "scrollBarMarks", "detectIndent",
];

/** Classes of 83 lines, each with two methods whose parameters take several. */
function classes(count) {
  const method = (name) => `  ${name}(\n    a,\n  ) {\n${"    call(a);\n".repeat(34)}\n// Out.\n  }\n`;
  return Array.from({ length: count }, (_, at) => `class C${at} {\n${method("one")}${method("two")}}\n\n`).join("");
}

/** `pinned` holds what was last asked for. */
const watchPins = (tab) => tab.run((scene) => {
  const { view, view: { pinLines } } = scene;
  scene.pinned = [];
  view.pinLines = (lines) => pinLines.call(view, scene.pinned = lines);
  scene.pinsAt = (line) => {
    view.start = scene.buffer.lineStart(line);
    scene.editor.redisplay();
    return scene.pinned;
  };
});

const painted = (tab, name) => tab.run(({ view, buffer }, name) => {
  const { background } = buffer.mergedFace(name);
  const glyphs = view.glyphRows().flatMap((row) => row.glyphs);
  return glyphs.filter(({ face }) => face.background === background).map(({ pos }) => pos);
}, name);

test("each aid is on by default, and its option turns off that one alone", async (t) => {
  const tab = await openCodeEditor(t, {});
  for (const off of [null, ...AIDS]) {
    await tab.open({ value: `a (\n   ab ab)\n${"   b\n".repeat(60)}`, ...off && { [off]: false } });
    await watchPins(tab);
    const found = await tab.run(({ editor, view, buffer, pinsAt }) => {
      const shows = (face) => view.glyphRows().some(({ glyphs }) => {
        return glyphs.some((glyph) => glyph.face.background === buffer.mergedFace(face).background);
      });
      view.point = 2;
      const [currentLine, matchBrackets] = [shows("currentLine"), shows("matchingParen")];
      view.selections = [{ anchor: 7, head: 9 }];
      const selectionMatches = editor.faceAttributes("selectionMatch") !== null && shows("selectionMatch");
      const stickyScroll = pinsAt(20).length > 0;
      view.point = 0;
      const takes = (key) => {
        return !editor.inputElement.dispatchEvent(new KeyboardEvent("keydown", { ...key, cancelable: true }));
      };
      return {
        currentLine, matchBrackets, selectionMatches, stickyScroll, lineNumbers: buffer.get("displayLineNumbers"),
        closeBrackets: buffer.get("closeBrackets"), indentGuides: buffer.get("indentGuides"),
        detectIndent: buffer.get("tabWidth") === 3, scrollBarMarks: editor.faceAttributes("matchScrollMark") !== null,
        wordCompletion: takes({ key: " ", code: "Space", ctrlKey: true }),
        folding: takes({ key: "[", code: "BracketLeft", ctrlKey: true, altKey: true }),
        goToLine: takes({ key: "g", code: "KeyG", ctrlKey: true }),
      };
    });
    assert.deepEqual(AIDS.filter((name) => !found[name]), off ? [off] : []);
  }
  const failure = await tab.run(({ failureOf, open }) => failureOf(() => open({ minimap: "yes" })));
  assert.match(failure.message, /options\.minimap/);
});

test("the first lines of the enclosing blocks are held, however the view got there", async (t) => {
  const tab = await openCodeEditor(t, { value: classes(5), language: "typescript" });
  await watchPins(tab);
  const pinsAt = (...lines) => tab.run(({ pinsAt }, lines) => lines.map(pinsAt), lines);
  assert.deepEqual(await pinsAt(1, 2, 20, 36, 60, 82, 83 * 3 + 50, 100, 10), [
    [], [1, 2], [1, 2], [1, 2], [1, 42], [], [250, 291], [84, 85], [1, 2],
  ]);
  const lines = Array.from({ length: 170 }, (_, at) => at + 1);
  assert.deepEqual((await pinsAt(...lines.toReversed())).toReversed(), await pinsAt(...lines));

  // The caret is kept clear of them, and they follow an edit above.
  await tab.run(({ view, buffer }) => void (view.point = buffer.lineStart(66)));
  await pinsAt(60);
  await tab.press(...Array(8).fill("ArrowUp"));
  await tab.frames();
  const row = await tab.run(({ view }) => view.glyphRows()[0].height);
  assert.equal(await tab.run(({ view }) => view.coordsAtPos(view.point).top), 2 * row);
  await tab.run(({ buffer }) => buffer.insert(0, "\n\n"));
  await tab.frames();
  assert.deepEqual(await tab.run(({ pinned }) => pinned), [3, 44]);

  await tab.mouse.click(200, 1.5 * row);
  await tab.frames();
  assert.deepEqual(await tab.run(({ view, buffer, pinned }) => {
    return [buffer.slice(view.point, view.point + 3), view.coordsAtPos(view.point).top, pinned];
  }), ["two", row, [3]]);
});

test("other occurrences of the selection are marked, those of a word as whole words", async (t) => {
  const tab = await openCodeEditor(t, {});
  for (const [text, places] of [["^ab| abc ab", [7, 8]], ["^ab|c 😀ab", [6, 7]], ["a^ |b c", []], ["ab| ab", []]]) {
    await tab.set(text);
    assert.deepEqual(await painted(tab, "selectionMatch"), places, text);
  }
});

test("words are suggested, the nearest first, but not in comments and not in the way of Enter", async (t) => {
  const tab = await openCodeEditor(t, {});
  const options = tab.page.getByRole("option");
  await tab.use("ruby", "entire ENVY x_enter endless énorme item items\n|");
  await tab.type("en");
  await options.first().waitFor();
  assert.deepEqual(await options.allTextContents(), ["endless", "entire", "ENVY"]);
  await tab.type("d\nite");
  await options.first().waitFor();
  await tab.type("m\n");
  await tab.run(async (scene) => {
    const { addCompletion } = await import("/dist/completion.js");
    scene.asked = 0;
    addCompletion(scene.editor, () => (scene.asked++, null));
  });
  await tab.typeAtOnce("# ent", { waits: true });
  assert.equal(await tab.run(({ asked }) => asked), 0);
  await tab.type("\nenti");
  await options.first().waitFor();
  await tab.press("Tab");
  assert.deepEqual((await tab.value()).split("\n").slice(1), ["end", "item", "# ent", "entire"]);
});

test("the scroll bar marks matches and diagnostics, and the minimap scrolls", async (t) => {
  const tab = await openCodeEditor(t, { value: numberedLines(1000), minimap: true });
  const [match, error] = await tab.run(async ({ editor, buffer }) => {
    const { setDiagnostics } = await import("/dist/diagnostics.js");
    setDiagnostics(editor, [{ start: buffer.lineStart(251), end: buffer.lineStart(251) + 2, message: "No" }]);
    return ["matchScrollMark", "diagnosticErrorFringe"].map((face) => buffer.mergedFace(face).foreground);
  });
  const height = 400 - await tab.run(({ view }) => view.scrollBars.bottom);
  const markOf = async (colour) => (await tab.picture()).findColour(colour, { left: 768 });
  assert.equal((await markOf(error)).top, height / 4);
  await tab.press("Control+f");
  await tab.page.getByRole("textbox", { name: "Find" }).waitFor();
  await tab.type("line 751");
  await tab.page.getByText("1 of 1", { exact: true }).waitFor();
  assert.equal((await markOf(match)).top, height * 3 / 4);
  await tab.page.evaluate(axe.source);
  assert.deepEqual(await tab.run(async ({ host }) => (await window.axe.run(host)).violations.map(({ id }) => id)), []);
  await tab.press("Escape", "Control+Home");
  assert.equal((await markOf(match)).count, 0);

  const firstLine = () => tab.run(({ view, buffer }) => buffer.lineAt(view.start));
  const map = { left: 680, right: 760, top: 100 };
  assert.ok((await tab.picture()).find((colour) => colour !== "#ffffff", map).count > 500);
  await tab.mouse.click(720, 200);
  assert.ok(Math.abs(await firstLine() - 90) <= 2);
  await tab.drag({ x: 720, y: 50 }, { x: 720, y: 500 });
  await tab.mouse.up();
  assert.ok(await firstLine() > 975);
});

test("in 100,000 lines, a key reads and lays out only its own line, and leaves the DOM alone", async (t) => {
  const tab = await openCodeEditor(t, { value: classes(1200), mode: "typescript", wordCompletion: false });
  await tab.run(async (scene) => {
    const { view, buffer, editor, host } = scene;
    view.point = buffer.lineStart(83 * 600 + 20) + 9;
    view.scrollIntoView(view.point, { align: "center" });
    await editor.whenIdle();
    Object.assign(scene, { read: 0, mutations: 0 });
    new MutationObserver((all) => scene.mutations += all.filter(({ target }) => target !== editor.inputElement).length)
      .observe(host, { subtree: true, childList: true, attributes: true });
    for (const name of ["slice", "commentsAndStrings"]) {
      const read = buffer[name];
      buffer[name] = (start, end) => (scene.read += end - start, read.call(buffer, start, end));
    }
  });
  const work = await tab.workOf(() => tab.type("x"));
  assert.ok(work.rowsLaidOut <= 2 && work.picturesComposed <= 4, JSON.stringify(work));
  const { read, mutations } = await tab.run(({ read, mutations }) => ({ read, mutations }));
  assert.ok(read < 500 && mutations === 0, `${read} read, ${mutations} mutations`);
  await tab.run((scene) => void (scene.read = 0));
  await tab.press("Enter");
  const page = await tab.workOf(() => tab.press("PageDown"));
  assert.ok(page.rowsLaidOut <= 30, JSON.stringify(page));
  assert.ok(await tab.run(({ read }) => read) < 50_000);
});
