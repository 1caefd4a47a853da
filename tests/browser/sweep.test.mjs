// The calls come from the declarations, so a new one is tried with no change here.

import assert from "node:assert/strict";
import test from "node:test";
import { declaredCalls, ENTRIES } from "./support/declared-calls.mjs";
import { addToScene } from "./support/extras.mjs";
import { openEditor, openTab } from "./support/tab.mjs";

/** The page implements the first two, and the package makes the others. */
const NOT_CALLED = ["Awareness", "Transport", "GlyphrowError", "EncodingError"];
const HARMLESS_AFTER_DESTROY = [
  "Editor.bell", "Editor.destroy", "Editor.getBuffer", "Editor.reportError", "Editor.whenIdle", "EditorFrame.delete",
  "EditorFrame.raise", "EditorWindow.getParameter", "Marker.delete", "Overlay.delete", "TextBuffer.kill",
];

test("every public call refuses bad arguments by name before it changes anything, and survives odd ones", async (t) => {
  const tab = await openTab(t);
  await addToScene(tab, `
    ${Object.keys(ENTRIES).map((entry) => `export * from "${entry}";`).join("\n")}
    export * as Y from "yjs";
    export { parser } from "@lezer/javascript";
    export { sweep } from "./tests/browser/support/sweep.mjs";
  `);
  const calls = declaredCalls().filter(({ owner, name }) => !NOT_CALLED.includes(owner ?? name));
  const results = [];
  for (const call of calls) {
    // As text, since Playwright is slow with many small objects.
    results.push(await tab.run((scene, call) => scene.sweep(scene, JSON.parse(call)), JSON.stringify(call)));
  }
  assert.deepEqual(results.flatMap(({ faults }) => faults).slice(0, 100), []);
  // With no editor left to hear of it, it goes to the page.
  assert.deepEqual(tab.uncaught.splice(0), ["reported"]);
  const refusals = results.reduce((sum, { refusals }) => sum + refusals, 0);
  assert.ok(calls.length >= 400 && refusals >= 30_000, `only ${calls.length} calls and ${refusals} refusals`);

  const outliving = calls.filter(({ how, owner }, index) => {
    return how !== "get" && /^(Editor\w*|TextBuffer|Marker|Overlay)$/.test(owner) && results[index].outlivesEditor;
  });
  assert.deepEqual(outliving.map(({ owner, name }) => `${owner}.${name}`).sort(), HARMLESS_AFTER_DESTROY);
});

test("a marker outlives its buffer, and an overlay its window", async (t) => {
  const tab = await openEditor(t, "text");
  assert.deepEqual(await tab.run(async ({ editor, buffer, view, failureOf }) => {
    const other = editor.createBuffer("other", "text");
    const window = view.split("right");
    const overlay = buffer.makeOverlay(0, 2, { window, display: "X" });
    window.delete();
    const copy = overlay.copy();
    overlay.move(1, 3, other);
    const [moved, marker] = [[overlay.buffer.name, overlay.start], other.makeMarker(1)];
    other.kill();
    const { code } = await failureOf(() => marker.pos);
    marker.delete();
    return [moved, code, copy.get("window") === window, view.glyphRows()[0].glyphs[0].text];
  }), [["other", 1], "dead", true, "t"]);
});

test("a transaction that meets a bad argument leaves no text, property, overlay, event or undo step", async (t) => {
  const tab = await openEditor(t, "on|e two");
  assert.deepEqual(await tab.run(async ({ editor, buffer, view, failureOf }) => {
    const [overlay, marker, events] = [buffer.makeOverlay(1, 5, { evaporate: true }), buffer.makeMarker(4), []];
    for (const name of ["change", "selectionChange"]) editor.on(name, () => events.push(name));
    const { code } = await failureOf(() => buffer.transact(() => {
      buffer.putTextProperty(0, 7, "face", "error");
      buffer.delete(1, 6);
      buffer.makeOverlay(0, 1);
      view.point = 0;
      buffer.insert(99, "x");
    }));
    const overlays = buffer.overlaysIn(0, 7).map((each) => [each === overlay, each.start, each.end]);
    return [code, overlays, marker.pos, buffer.textPropertiesAt(0), events, buffer.undo()];
  }), ["range", [[true, 1, 5]], 4, {}, [], false]);
  await tab.expect("on|e two");
});
