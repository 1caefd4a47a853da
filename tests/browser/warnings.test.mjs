import assert from "node:assert/strict";
import test from "node:test";
import { openEditor } from "./support/tab.mjs";

async function openWarnings(t) {
  const tab = await openEditor(t, "ab|", { fontSize: 8 });
  await tab.run(async (scene) => {
    const { getWarnings } = await import("/dist/warnings.js");
    scene.getWarnings = getWarnings;
    scene.warnings = getWarnings(scene.editor);
    /** The buffer's text and whether it is shown. Then it is gone. */
    scene.take = (name = "*Warnings*") => {
      const buffer = scene.editor.getBuffer(name);
      const taken = buffer && [buffer.text, buffer.windows.length > 0];
      scene.view.deleteOthers();
      buffer?.kill();
      return taken;
    };
  });
  return tab;
}

test("a warning opens a window below without taking the keyboard, and Q closes it", async (t) => {
  const tab = await openWarnings(t);
  const shown = await tab.run(({ editor, view, warnings, getWarnings }) => {
    for (let count = 1; count <= 20; count++) warnings.warn(`number ${count}`, { type: ["lint", "unused"] });
    const [, window] = editor.windows;
    const rows = window.glyphRows().map(({ glyphs }) => glyphs.map(({ text }) => text).join(""));
    return {
      isSame: getWarnings(editor) === warnings,
      count: editor.windows.length,
      isBelow: window.edges().top >= view.edges().bottom,
      showsLast: rows.includes("Warning (lint): number 20"),
      rows: Math.round((200 - window.edges().top) / window.glyphRows()[0].height),
      line: window.buffer.lineAt(window.point),
      top: window.edges().top,
    };
  });
  const { top, ...rest } = shown;
  assert.deepEqual(rest, { isSame: true, count: 2, isBelow: true, showsLast: true, rows: 6, line: 20 });
  assert.equal(await tab.page.locator("[aria-live=polite]").textContent(), "Warning (lint): number 20");
  await tab.type("q");
  await tab.mouse.click(200, top + 20);
  await tab.type("xq");
  assert.deepEqual(await tab.run(({ editor }) => {
    return [editor.value, editor.windows.length, editor.getBuffer("*Warnings*").text.includes("x")];
  }), ["abq", 1, false]);
});

test("levels and types decide what is logged and shown, and options how it is written", async (t) => {
  const tab = await openWarnings(t);
  const warned = (settings, ...calls) => tab.run(({ warnings, take }, [settings, calls]) => {
    const before = { ...warnings };
    Object.assign(warnings, settings);
    for (const call of calls) warnings.warn(...call);
    Object.assign(warnings, before);
    return take(calls[0][1]?.bufferName);
  }, [settings, calls]);
  const [debug, unused] = [["d", { level: "debug" }], ["u", { type: ["lint", "unused"] }]];
  assert.deepEqual(await warned({}, ["e", { level: "error", type: "$&", bufferName: "B" }]), ["Error ($&): e\n", true]);
  assert.deepEqual(await warned({}, debug), null);
  assert.deepEqual(await warned({ minimumLogLevel: "debug" }, debug), ["Debug: d\n", false]);
  assert.deepEqual(await warned({ minimumLevel: "error" }, ["w"]), ["Warning: w\n", false]);
  assert.deepEqual(await warned({ suppressTypes: ["lint"] }, unused), ["Warning (lint): u\n", false]);
  assert.deepEqual(await warned({ suppressLogTypes: [["lint", "unused"]] }, unused), null);
  const others = { suppressLogTypes: ["unused", ["lint", "unused", "x"]], typeFormat: " [%s]" };
  assert.deepEqual(await warned(others, unused), ["Warning [lint]: u\n", true]);
  assert.deepEqual(await warned({ levels: [{ name: "warning", label: "! " }] }, unused), ["! u\n", true]);
  const long = ["the quick brown fox jumps over the lazy dog again and again", { type: "a" }];
  assert.deepEqual(await warned({ fillPrefix: "    ", fillColumn: 30 }, long), [
    "Warning (a): the quick brown\n    fox jumps over the lazy\n    dog again and again\n", true,
  ]);

  assert.deepEqual(await tab.run(async ({ editor, warnings, take, failureOf }) => {
    let rings = 0;
    editor.bell = () => rings++;
    warnings.warn("now", { level: "emergency" });
    const failures = await Promise.all([
      () => warnings.warn("a", { level: "loud" }), () => warnings.warn(3), () => warnings.delay("a", { type: [1] }),
      () => warnings.warn({ text: 3 }), () => warnings.minimumLevel = "none",
    ].map(failureOf));
    const first = take();
    warnings.prefixFunction = (level, buffer) => {
      buffer.insert(buffer.length, `a.js ${level.name} `);
      return warnings.levels.at(-1);
    };
    warnings.warn("lowered", { level: "emergency" });
    return [rings, failures.map(({ message }) => /^\w+/.exec(message)[0]), first, take()];
  }), [
    1, ["level", "message", "type", "message", "minimumLevel"],
    ["Emergency: now\n", true], ["a.js emergency Debug: lowered\n", false],
  ]);
});

test("a series keeps the window at its start, and delayed warnings wait for the command to end", async (t) => {
  const tab = await openWarnings(t);
  assert.deepEqual(await tab.run(async ({ editor, warnings, take }) => {
    const line = () => editor.windows[1].buffer.lineAt(editor.windows[1].point);
    warnings.warn("old");
    const within = await warnings.series(async () => {
      warnings.warn("one");
      await null;
      warnings.series(() => warnings.warn("two"), "Inner");
      warnings.warn("three");
      return line();
    }, "Header");
    warnings.warn("new");
    return [within, line(), take()[0].replaceAll("Warning: ", "")];
  }), [2, 6, "old\nHeader\none\ntwo\nthree\nnew\n"]);

  await tab.run((scene) => void scene.editor.addKeymap({
    F2: () => {
      for (const message of ["x", "x", "y", "x"]) scene.warnings.delay(message);
      scene.during = [scene.warnings.delayed.length, scene.take()];
    },
  }));
  await tab.press("F2");
  assert.deepEqual(await tab.run(({ during, take, warnings }) => [during, take(), warnings.delayed]), [
    [4, null], ["Warning: x [2 times]\nWarning: y\nWarning: x\n", true], [],
  ]);
  await tab.run(({ warnings }) => {
    warnings.delayedFunctions = [(list) => list.reverse(), ...warnings.delayedFunctions];
    warnings.delayed = [{ message: "a" }, { message: "b", level: "error" }];
  });
  assert.deepEqual(await tab.run(({ take }) => take()), ["Error: b\nWarning: a\n", true]);
  await tab.run(({ editor, warnings }) => {
    warnings.delay("too late");
    editor.destroy();
  });
});
