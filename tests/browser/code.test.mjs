import assert from "node:assert/strict";
import test from "node:test";
import { openEditor } from "./support/tab.mjs";

const rows = (tab) => tab.run(({ view }) => {
  return view.glyphRows().map(({ glyphs }) => glyphs.map(({ text }) => text).join(""));
});

async function holding(tab, key, action) {
  await tab.page.keyboard.down(key);
  await action();
  await tab.page.keyboard.up(key);
}

async function dragBetween(tab, from, to) {
  await tab.drag(await tab.pointAt(from), await tab.pointAt(to));
  await tab.mouse.up();
}

test("carets are added by key, click and rectangle, and typing, pasting and undo work at all of them", async (t) => {
  const tab = await openEditor(t, "a|b cd\nab ef\nab gh");
  await tab.press("Control+d", "Control+d", "Control+d");
  await tab.type("xy");
  assert.equal(await tab.value(), "xy cd\nxy ef\nxy gh");
  await tab.press("Control+z");
  await tab.compose("に");
  await tab.commit("日");
  assert.equal(await tab.value(), "日 cd\n日 ef\n日 gh");
  await tab.press("Control+z", "Escape");

  await holding(tab, "Alt", () => dragBetween(tab, 3, 17));
  await tab.press("Control+x", "Home", "Control+v");
  assert.equal(await tab.value(), "cdab \nefab \nghab ");

  await tab.set("|ab\ncd\nef");
  await holding(tab, "Alt", () => tab.clickAt(4));
  await holding(tab, "Control", () => tab.clickAt(8));
  await holding(tab, "Alt", () => tab.clickAt(0));
  await tab.press("1", "Escape", "Home", "Control+Alt+ArrowDown", "2");
  assert.equal(await tab.value(), "ab\n2c1d\n2ef1");
});

test("code is indented, closed, commented and moved as it is typed", async (t) => {
  const tab = await openEditor(t, "|", { mode: "javascript", closeBrackets: true, tabWidth: 2 });
  await tab.type('if (a["b"]) {\nf(');
  await tab.expect('if (a["b"]) {\n  f(|)\n}');
  assert.equal(await tab.run(() => document.activeElement.value), 'if (a["b"]) {\n  f()\n}');
  await tab.press("Backspace", ";", "Control+/", "Shift+Alt+ArrowDown", "Control+/", "Alt+ArrowUp", "Control+]");
  await tab.expect('if (a["b"]) {\n    f;|\n  // f;\n}');
  await tab.press("Control+a", "Control+Alt+\\", "Control+Home", "ArrowDown", "Control+Shift+K");
  await tab.expect('if (a["b"]) {\n|  // f;\n}');

  await tab.set("a\nb|");
  await tab.run(({ buffer }) => buffer.set({ indentFunction: (_, line) => line === 3 ? 7 : null }));
  await tab.press("Enter");
  await tab.expect("a\nb\n       |");
  await tab.press("Control+z");
  await tab.expect("a\nb|");
  await tab.set("|{\na\nb\n\n c");
  const failures = await tab.run(async ({ buffer, failureOf }) => {
    buffer.indentRegion(0, buffer.length - 2);
    buffer.set({ indentFunction: (_, line) => line === 1 ? 3 : -1 });
    const actions = [
      () => buffer.indentRegion(0, 9), () => buffer.indentRegion(0, 99), () => buffer.set({ indentFunction: {} }),
    ];
    return Promise.all(actions.map(async (action) => (await failureOf(action)).code));
  });
  assert.deepEqual(failures, ["argument", "range", "argument"]);
  assert.equal(await tab.value(), "{\n  a\n       b\n\n c");
});

test("selected text is dragged to move or copy it, and text is dropped in from the page", async (t) => {
  const tab = await openEditor(t, "^one |two three");
  await dragBetween(tab, 2, 8);
  await tab.expect("two ^one |three");
  await tab.drag(await tab.pointAt(6), await tab.pointAt(0));
  await holding(tab, "Control", () => tab.mouse.up());
  await tab.expect("^one |two one three");
  await tab.press("Control+z", "Control+z");
  await tab.expect("^one |two three");
  await tab.clickAt(2);
  await tab.expect("on|e two three");

  await tab.run(() => {
    const source = Object.assign(document.body.appendChild(document.createElement("p")), { draggable: true });
    source.textContent = "drag me";
    source.ondragstart = ({ dataTransfer }) => dataTransfer.setData("text/plain", "new ");
  });
  const { x, y } = await tab.page.getByText("drag me").boundingBox();
  await tab.drag({ x: x + 5, y: y + 5 }, await tab.pointAt(4));
  await tab.mouse.up();
  await tab.until(({ buffer }) => buffer.length > 13);
  await tab.expect("one ^new |two three");
});

test("a placeholder shows while there is no text, and the current line has its face", async (t) => {
  const tab = await openEditor(t, "|", { placeholder: "Type here" });
  assert.deepEqual(await rows(tab), ["Type here"]);
  assert.equal(await tab.run(() => document.activeElement.ariaPlaceholder), "Type here");
  const { x } = await tab.pointAt(0);
  await tab.type("a\nb");
  assert.deepEqual(await rows(tab), ["a", "b"]);
  assert.equal((await tab.pointAt(0)).x, x, "the caret was before the placeholder");

  await tab.run(async (scene) => {
    scene.stop = (await import("/dist/current-line.js")).highlightCurrentLine(scene.editor);
  });
  const lit = () => tab.run(({ view, buffer }) => view.glyphRows().map(({ glyphs }) => {
    const { background } = buffer.mergedFace("currentLine");
    return glyphs.some(({ x, width, face }) => x + width > 300 && face.background === background);
  }));
  assert.deepEqual(await lit(), [false, true]);
  assert.ok((await tab.pointAt(3)).x < 30, "the caret is at the end of the text, not of the highlight");
  await tab.press("ArrowUp");
  assert.deepEqual(await lit(), [true, false]);
  await tab.press("Shift+Home");
  assert.deepEqual(await lit(), [false, false]);
  await tab.press("Control+a", "Delete");
  await tab.run(({ stop }) => stop());
  assert.deepEqual(await rows(tab), ["Type here"]);
});

test("blocks fold from the fringe and by key, and open for a click, an edit and a search", async (t) => {
  const tab = await openEditor(t, "|f {\n  if {\n    needle\n  }\n}\ng:\n  b");
  const open = await rows(tab);
  await tab.run(async (scene) => {
    scene.stop = (await import("/dist/folding.js")).enableFolding(scene.editor);
  });
  const arrows = () => tab.run(({ view }) => view.glyphRows().map(({ leftFringe }) => leftFringe));
  assert.deepEqual(await arrows(), ["foldOpen", "foldOpen", null, null, null, "foldOpen", null]);
  await tab.mouse.click(4, (await tab.pointAt(4)).y);
  assert.deepEqual(await rows(tab), ["f {", "  if { … }", "}", "g:", "  b"]);
  await tab.press("Control+Shift+[");
  assert.deepEqual(await rows(tab), ["f { … }", "g:", "  b"]);
  assert.deepEqual(await arrows(), ["foldClosed", "foldOpen", null]);
  const { x, y } = await tab.pointAt(3);
  await tab.mouse.click(x + 10, y);
  assert.equal((await rows(tab))[1], "  if { … }");
  await tab.press("Control+Alt+[", "Control+f");
  assert.deepEqual(await rows(tab), ["f { … }", "g: … "]);
  await tab.type("needle");
  await tab.until(({ view }) => view.point === 21);
  assert.deepEqual(await rows(tab), [...open.slice(0, 5), "g: … "]);
  await tab.press("Escape", "Control+End", "Backspace", "b");
  assert.deepEqual(await rows(tab), open);
  await tab.press("Control+Alt+[");
  await tab.run(({ stop }) => stop());
  assert.equal(await tab.run(({ buffer }) => buffer.overlaysIn(0, buffer.length).length), 0);
});
