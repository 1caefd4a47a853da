// glyphrow/diagnostics.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addToScene } from "./support/extras.mjs";
import { openEditor } from "./support/tab.mjs";

async function open(t, marked) {
  const tab = await openEditor(t, marked, { theme: "light" });
  await addToScene(tab, 'export * from "glyphrow/diagnostics";');
  tab.ranges = () => tab.run(({ getDiagnostics, editor }) => {
    return getDiagnostics(editor).map(({ start, end, message }) => `${message} ${start}-${end}`);
  });
  return tab;
}

test("diagnostics are underlined, marked, explained and visited, and follow their text", async (t) => {
  const tab = await open(t, "|one two\r\n😀 three\r\n\r\nfour");
  await tab.run(({ setDiagnostics, editor }) => setDiagnostics(editor, [
    { start: 0, end: 3, severity: "info", message: "first" },
    { start: 0, end: 7, message: "<both>" },
    { start: 4, end: 7, severity: "warning", message: "second" },
    { start: 10, end: 10, severity: "warning", message: "point" },
    { start: 19, end: 21, severity: "info", message: "blank" },
  ]));
  assert.deepEqual(await tab.ranges(), ["<both> 0-7", "first 0-3", "second 4-7", "point 9-11", "blank 19-19"]);
  assert.deepEqual(await tab.run(({ view }) => view.glyphRows().map((row) => row.leftFringe)), [
    "largeCircle", "exclamationMark", "hollowSquare", null,
  ], "the gravest of each line");
  assert.deepEqual(await tab.run(({ buffer }) => buffer.mergedFace(buffer.getCharProperty(5, "face")).underline), {
    style: "wave", color: "#d1242f",
  });

  const { x, y } = await tab.pointAt(5);
  await tab.mouse.move(x + 2, y);
  assert.equal(await tab.page.getByRole("tooltip").textContent(), "Error: <both>\nWarning: second");

  const visit = async (key) => {
    await tab.press(key);
    return [await tab.run(({ view }) => view.point), await tab.page.locator("[aria-live]").textContent()];
  };
  assert.deepEqual(await visit("F8"), [4, "Warning: second"]);
  assert.deepEqual(await visit("Shift+F8"), [0, "Error: <both>\nInfo: first"]);
  assert.deepEqual(await visit("Shift+F8"), [19, "Info: blank"]);
  assert.equal((await visit("F8"))[0], 0);

  await tab.type("a");
  await tab.press("Delete", "Delete", "Delete");
  const left = ["<both> 1-5", "second 2-5", "point 7-9", "blank 17-17"];
  assert.deepEqual(await tab.ranges(), left);

  const failure = await tab.run(({ setDiagnostics, editor, failureOf }) => {
    return failureOf(() => setDiagnostics(editor, [1, 99].map((end) => ({ start: 0, end, message: "" }))));
  });
  assert.deepEqual(failure, { code: "range", message: "diagnostics[1] must be a range from 0 to 23, but is 0 to 99" });
  assert.deepEqual(await tab.ranges(), left);
  await tab.run(({ setDiagnostics, editor }) => setDiagnostics(editor, []));
  assert.deepEqual(await visit("F8"), [1, "No problems"]);
});

test("the mark in the fringe has a tooltip for what starts in its row", async (t) => {
  const tab = await open(t, "|one two\nthree\n\nfour");
  await tab.run(({ setDiagnostics, editor }) => {
    editor.tooltips.delay = 0;
    setDiagnostics(editor, [
      { start: 4, end: 10, message: "two lines" },
      { start: 0, end: 3, severity: "info", message: "first" },
      { start: 14, end: 14, severity: "warning", message: "blank" },
      { start: 19, end: 19, message: "end" },
    ]);
  });
  const tip = tab.page.getByRole("tooltip");
  for (const [pos, expected] of [[15, "Error: end"], [14, "Warning: blank"], [0, "Info: first\nError: two lines"]]) {
    const { x, y } = await tab.pointAt(pos);
    await tab.press("Escape");
    await tip.waitFor({ state: "detached" });
    await tab.mouse.move(x - 4, y);
    assert.equal(await tip.textContent(), expected);
  }
  const { x, y } = await tab.pointAt(8);
  await tab.mouse.move(x - 4, y);
  await tip.waitFor({ state: "detached" });
});

test("a linter runs after edits, its stale answers are dropped, and it keeps to its own diagnostics", async (t) => {
  const tab = await open(t, "abc|");
  await tab.run((scene) => {
    scene.catchErrors();
    scene.asked = [];
    scene.setDiagnostics(scene.editor, [{ start: 0, end: 1, message: "page" }]);
    scene.remove = scene.addLinter(scene.editor, ({ signal }) => new Promise((resolve, reject) => {
      scene.asked.push({ signal, resolve, reject });
    }), { delay: 0 });
  });
  await tab.until(({ asked }) => asked.length === 1);
  await tab.type("d");
  await tab.until(({ asked }) => asked.length === 2);
  await tab.run(({ asked }) => asked[1].resolve([{ start: 1, end: 4, message: "new" }]));
  await tab.run(({ asked }) => asked[0].resolve([{ start: 1, end: 3, message: "old" }]));
  assert.deepEqual(await tab.ranges(), ["page 0-1", "new 1-4"]);

  await tab.type("e");
  await tab.until(({ asked }) => asked.length === 3);
  await tab.run(({ asked }) => asked[2].reject(new Error("offline")));
  assert.deepEqual(await tab.run(({ errors }) => errors.map(({ message }) => message)), ["offline"]);
  await tab.run(({ remove }) => remove());
  assert.deepEqual(await tab.ranges(), ["page 0-1"]);
});

test("a diagnostic tells its source and code, owners keep their own, and a hint is quiet", async (t) => {
  const tab = await open(t, "|one two\nthree");
  await tab.run((scene) => {
    const { setDiagnostics, editor } = scene;
    scene.heard = 0;
    scene.onDiagnosticsChange(editor, () => scene.heard++);
    setDiagnostics(editor, [{ start: 4, end: 7, message: "bad", source: "lint", code: 7, data: [1] }], { owner: "a" });
    setDiagnostics(editor, [
      { start: 8, end: 13, message: "unused", severity: "info", isHint: true, isUnnecessary: true, code: { value: 1 } },
    ]);
  });
  assert.deepEqual(await tab.run(({ getDiagnostics, editor }) => getDiagnostics(editor, { start: 0, end: 5 })), [
    { start: 4, end: 7, severity: "error", message: "bad", source: "lint", code: 7, data: [1] },
  ]);
  await tab.press("F8", "F8");
  assert.equal(await tab.page.locator("[aria-live]").textContent(), "Error: bad (lint 7)");
  assert.deepEqual(await tab.run(({ view, buffer }) => {
    return [view.glyphRows().map((row) => row.leftFringe), buffer.getCharProperty(9, "face")];
  }), [["largeCircle", null], "diagnosticUnnecessary"]);
  await tab.run(({ setDiagnostics, editor }) => setDiagnostics(editor, [], { owner: "a" }));
  assert.deepEqual([await tab.ranges(), await tab.run(({ heard }) => heard)], [["unused 8-13"], 3]);
});

test("quick fixes are listed at the caret, and get their range as it is then", async (t) => {
  const tab = await open(t, "one t|eh");
  await tab.run((scene) => {
    const { editor } = scene;
    const fix = (text) => ({ title: text, apply: ({ window, start, end }) => window.edit([{ start, end, text }]) });
    scene.catchErrors();
    scene.setDiagnostics(editor, [{ start: 4, end: 7, message: "spelling", fixes: [fix("the"), fix("ten")] }]);
    scene.addQuickFixes(editor, async ({ diagnostics }) => diagnostics.map(({ message }) => fix(message)));
    scene.stop = scene.addQuickFixes(editor, () => Promise.reject(new Error("offline")));
  });
  await tab.press("Control+.");
  await tab.page.getByRole("listbox", { name: "Quick fixes" }).waitFor();
  assert.deepEqual(await tab.page.getByRole("option").allTextContents(), ["the", "ten", "spelling"]);
  assert.deepEqual(await tab.run(({ errors }) => errors.map(({ message }) => message)), ["offline"]);
  await tab.run(({ buffer }) => buffer.insert(0, "peer "));
  await tab.press("ArrowDown", "Enter");
  assert.equal(await tab.value(), "peer one ten");

  await tab.run(({ stop }) => stop());
  await tab.press("Home", "Control+.");
  await tab.until(({ editor }) => editor.messages.current === "No quick fixes here");

  await tab.run((scene) => void scene.addQuickFixes(scene.editor, ({ signal }) => new Promise((resolve) => {
    Object.assign(scene, { signal, resolve });
  })));
  await tab.press("Control+.", "End");
  await tab.run(({ resolve }) => resolve([{ title: "late", apply() {} }]));
  assert.ok(await tab.run(({ signal }) => signal.aborted));
  assert.equal(await tab.page.getByRole("option").count(), 0);
});
