// The properties that have a say in edits and keys: hooks, keymaps, fields and read-only text.

import assert from "node:assert/strict";
import test from "node:test";
import { openEditor } from "./support/tab.mjs";

/** `scene.hooks` then has all three kinds, and `take` gives their calls since it was last used. */
async function logHooks(tab) {
  await tab.run((scene) => {
    const kinds = { modificationHooks: "modify", insertInFrontHooks: "front", insertBehindHooks: "behind" };
    scene.log = [];
    scene.hooks = Object.fromEntries(Object.entries(kinds).map(([name, kind]) => [name, [(edit) => {
      const { buffer, overlay, after, start, end, oldLength } = edit;
      const owner = overlay?.get("id") ?? "text";
      scene.log.push(`${owner} ${kind} ${after ? "after" : "before"} ${start}-${end}/${oldLength} ${buffer.text}`);
    }]]));
  });
  return () => tab.run(({ log }) => log.splice(0));
}

test("an overlay's hooks are called around the edits of a person and of the page, and after undo", async (t) => {
  const tab = await openEditor(t, "a|bcd");
  const take = await logHooks(tab);
  await tab.run(({ buffer, hooks }) => void buffer.makeOverlay(1, 3, { id: "o", ...hooks }));
  await tab.type("x");
  assert.deepEqual(await take(), ["o front before 1-1/0 abcd", "o front after 1-2/0 axbcd"]);
  await tab.press("Delete");
  assert.deepEqual(await take(), ["o modify before 2-3/1 axbcd", "o modify after 2-2/1 axcd"]);
  await tab.run(({ buffer }) => buffer.undo());
  assert.deepEqual(await take(), ["o modify after 2-3/0 axbcd"]);
  await tab.run(({ buffer }) => [buffer.insert(4, "!"), buffer.delete(0, 1)]);
  assert.deepEqual(await take(), ["o behind before 4-4/0 axbcd", "o behind after 4-5/0 axbc!d"]);
});

test("the hooks of text are called, and so are those of an overlay that the edit deletes", async (t) => {
  const tab = await openEditor(t, "abcd");
  const take = await logHooks(tab);
  await tab.run(({ editor, buffer, hooks }) => {
    buffer.addTextProperties(1, 3, hooks);
    buffer.makeOverlay(1, 2, { id: "o", evaporate: true, ...hooks });
    editor.value = "acd";
  });
  assert.deepEqual(await take(), [
    "text modify before 1-2/1 abcd", "o modify before 1-2/1 abcd",
    "text modify after 1-1/1 acd", "o modify after 1-1/1 acd",
  ]);
});

test("a hook may edit afterwards without calling hooks, and one that fails does not stop the edit", async (t) => {
  const tab = await openEditor(t, "a|b");
  await tab.run((scene) => {
    scene.catchErrors();
    scene.origins = [];
    scene.editor.on("change", ({ origin }) => scene.origins.push(origin));
    scene.buffer.makeOverlay(0, 2, { modificationHooks: [({ buffer, start }) => buffer.insert(start, "_")] });
  });
  await tab.type("xy");
  await tab.expect("a_x_y|b");
  const { errors, origins } = await tab.run(({ errors, origins }) => ({ errors, origins }));
  assert.deepEqual(errors.map(({ code }) => code), ["argument", "argument"]);
  assert.deepEqual(origins, ["user", "api", "user", "api"]);
});

test("hooks leave typing and a composition as undo steps of their own, and may destroy the editor", async (t) => {
  const tab = await openEditor(t, "a|b");
  await tab.run(({ buffer }) => void buffer.makeOverlay(0, 2, { modificationHooks: [() => {}] }));
  await tab.run(({ buffer, view }) => [buffer.insert(1, "-"), view.point = 2]);
  for (const step of ["k", "ka"]) await tab.compose(step);
  await tab.commit("か");
  await tab.expect("a-か|b");
  await tab.press("Control+z");
  await tab.expect("a-|b");
  await tab.run(({ buffer, editor }) => void buffer.makeOverlay(0, 3, { modificationHooks: [() => editor.destroy()] }));
  await tab.type("x");
  assert.equal(await tab.run(({ view }) => view.isLive), false);
});

test("the keymap of the text at the caret comes first, and passes on what it does not take", async (t) => {
  const tab = await openEditor(t, "|ab cd");
  await tab.run((scene) => {
    const note = (name, applies = true) => () => (scene.log.push(name), applies);
    scene.log = [];
    scene.buffer.set({ keymap: { F2: note("buffer"), F4: note("buffer") } });
    scene.buffer.putTextProperty(0, 2, "keymap", { F2: note("text"), F4: note("idle", false) });
    scene.buffer.makeOverlay(4, 5, { keymap: { "F2 F2": note("overlay") } });
  });
  await tab.press("F2", "F4", "ArrowRight", "ArrowRight", "ArrowRight", "F2", "ArrowRight", "F2", "F2");
  assert.deepEqual(await tab.run(({ log }) => log), ["text", "idle", "buffer", "buffer", "overlay"]);
});

test("Home, End and deleting to the edge of a row stop at the edges of a field", async (t) => {
  const tab = await openEditor(t, "name: Ad|a (required)");
  await tab.run(({ buffer }) => void buffer.makeOverlay(6, 9, { field: "name" }, { rearAdvance: true }));
  assert.deepEqual(await tab.run(({ buffer }) => [buffer.fieldAt(7), buffer.fieldAt(2)]),
    [{ start: 6, end: 9 }, { start: 0, end: 6 }]);
  await tab.press("Home", "Home");
  await tab.expect("name: |Ada (required)");
  await tab.press("Shift+End");
  await tab.expect("name: ^Ada| (required)");
  await tab.press("ArrowRight", "ArrowLeft");
  await tab.run(({ editor }) => editor.runCommand("deleteToRowStart"));
  await tab.expect("name: |a (required)");
  await tab.run(({ editor }) => editor.runCommand("deleteToLineEnd"));
  await tab.expect("name: | (required)");
});

test("read-only text stops a person, and not the page", async (t) => {
  const tab = await openEditor(t, ">|> ");
  await tab.run(({ buffer }) => {
    buffer.putTextProperty(0, 3, "readOnly", true);
    buffer.putTextProperty(2, 3, "rearNonsticky", true);
  });
  await tab.type("x");
  await tab.press("Enter", "Delete", "Backspace");
  await tab.compose("k");
  await tab.expect(">|> ");
  await tab.press("End");
  await tab.type("ok");
  await tab.expect(">> ok|");
  await tab.press("Backspace", "Backspace", "Backspace");
  await tab.expect(">> |");
  await tab.run(({ buffer }) => buffer.delete(0, 1));
  await tab.expect("> |");
});
