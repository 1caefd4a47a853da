import assert from "node:assert/strict";
import test from "node:test";
import { numberedLines, openEditor } from "./support/tab.mjs";

test("change events say what changed and who changed it", async (t) => {
  const tab = await openEditor(t, "ab|");
  await tab.run((scene) => {
    scene.seen = [];
    scene.stop = scene.editor.on("change", ({ buffer, changes, origin }) => {
      const edits = changes.map(({ start, end, text }) => `${start}-${end}:${text}`);
      scene.seen.push(buffer === scene.buffer && [origin, ...edits]);
    });
  });
  await tab.press("c", "Control+z", "Control+y", "Backspace");
  assert.deepEqual(await tab.run(({ editor, buffer, seen, stop }) => {
    editor.value = "axb";
    editor.value = "axb";
    buffer.transact(() => {
      buffer.delete(0, 1);
      buffer.transact(() => buffer.insert(2, "!"), { origin: "inner" });
    }, { origin: { from: "outer" } });
    stop();
    buffer.insert(0, "unseen");
    return seen;
  }), [
    ["user", "2-2:c"], ["undo", "2-3:"], ["redo", "2-2:c"], ["user", "2-3:"], ["api", "1-1:x"],
    [{ from: "outer" }, "0-1:", "2-2:!"],
  ]);
});

test("when one listener edits, the others still see the changes in order", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run((scene) => {
    const { editor, buffer } = scene;
    editor.on("change", ({ origin }) => origin === "user" && buffer.insert(0, "<"));
    scene.copy = "";
    editor.on("change", ({ changes }) => {
      for (const { start, end, text } of changes) {
        scene.copy = scene.copy.slice(0, start) + text + scene.copy.slice(end);
      }
    });
  });
  await tab.type("abc");
  assert.deepEqual(await tab.run(({ editor, copy }) => [editor.value, copy]), ["<<<abc", "<<<abc"]);
});

test("selection, scroll and focus events come when, and only when, those change", async (t) => {
  const tab = await openEditor(t, numberedLines(100));
  await tab.run((scene) => {
    scene.seen = [];
    for (const name of ["selectionChange", "scroll", "focus", "blur"]) {
      scene.editor.on(name, ({ window }) => scene.seen.push(window === scene.view && name));
    }
  });
  const eventsOf = async (action) => {
    await action();
    await tab.frames();
    return tab.run(({ seen }) => seen.splice(0));
  };
  assert.deepEqual(await eventsOf(() => tab.press("ArrowLeft")), []);
  assert.deepEqual(await eventsOf(() => tab.press("ArrowRight")), ["selectionChange"]);
  assert.deepEqual(await eventsOf(() => tab.type("a")), ["selectionChange"]);
  assert.deepEqual(await eventsOf(() => tab.run(({ view }) => view.scrollBy(30))), ["scroll"]);
  assert.deepEqual(await eventsOf(() => tab.press("Control+End")), ["selectionChange", "scroll"]);
  assert.deepEqual(await eventsOf(() => tab.mouse.click(600, 500)), ["blur"]);
  assert.deepEqual(await eventsOf(() => tab.run(({ editor }) => editor.focus())), ["focus"]);
});

test("a listener that throws stops nothing, and its error goes to the error listeners or else the page", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run((scene) => {
    scene.calls = 0;
    scene.editor.on("change", () => { throw new Error("broken"); });
    scene.editor.on("change", () => scene.calls++);
  });
  await tab.type("a");
  await tab.run(({ catchErrors }) => catchErrors());
  await tab.type("b");
  await tab.expect("ab|");
  assert.deepEqual(await tab.run(({ calls, errors }) => [calls, errors.map((each) => each.message)]), [2, ["broken"]]);
  assert.deepEqual(tab.uncaught.splice(0), ["broken"]);
});

test("a listener that edits without end is stopped with an error", async (t) => {
  const tab = await openEditor(t, "|");
  assert.deepEqual(await tab.run(({ editor, buffer, errors, catchErrors }) => {
    catchErrors();
    editor.on("change", () => buffer.insert(0, "a"));
    buffer.insert(0, "a");
    return errors.map(({ code }) => code);
  }), ["limit"]);
});
