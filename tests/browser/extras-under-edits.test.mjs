// The extras beside each other, beside the page's own work, and under edits that are many or do not pause.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addToScene } from "./support/extras.mjs";
import { openEditor } from "./support/tab.mjs";

const MODULE = `
  export * from "glyphrow/completion";
  export * from "glyphrow/diagnostics";
  export * from "glyphrow/folding";
  export * from "glyphrow/lezer";
  export * from "glyphrow/yjs";
  export * as Y from "yjs";
  export { TreeFragment } from "@lezer/common";
  export { parser } from "@lezer/javascript";
`;

async function open(t, marked) {
  const tab = await openEditor(t, marked);
  await addToScene(tab, MODULE);
  tab.options = () => tab.page.getByRole("option").allTextContents();
  tab.rows = () => tab.run(({ view }) => view.glyphRows().map(({ glyphs }) => glyphs.map(({ text }) => text).join("")));
  return tab;
}

test("a slow completion source and a slow linter work under steady edits elsewhere, at mapped places", async (t) => {
  for (const inserted of ["x", " "]) {
    const tab = await open(t, inserted === "x" ? "\nbad |" : "| bad");
    await tab.page.clock.install();
    await tab.page.clock.pauseAt(Date.now() + 60_000);
    await tab.run((scene, inserted) => {
      const { editor, buffer } = scene;
      const slowly = (answer) => new Promise((resolve) => setTimeout(resolve, 150, answer));
      scene.questions = 0;
      scene.addCompletion(editor, () => (scene.questions++, slowly({ items: ["apple"] })));
      scene.lint = () => scene.addLinter(editor, ({ snapshot }) => {
        const start = snapshot.text.lastIndexOf("bad");
        return slowly([{ start, end: start + 3, message: `${snapshot.text.split("bad").length - 1}` }]);
      });
      scene.lint();
      setInterval(() => buffer.insert(0, inserted), 60);
    }, inserted);
    const marked = () => tab.run(({ getDiagnostics, editor, buffer }) => {
      return getDiagnostics(editor).map(({ start, end, message }) => `${buffer.slice(start, end)} ${message}`);
    });
    await tab.type("ap");
    await tab.page.clock.runFor(400);
    assert.deepEqual([await tab.options(), await tab.run(({ questions }) => questions)], [["apple"], 2]);
    assert.deepEqual(await marked(), ["bad 1"]);
    await tab.press("Enter");
    assert.match(await tab.value(), /^(x+\nbad apple| +apple bad)$/);
    await tab.run(({ buffer }) => buffer.insert(buffer.length, " bad"));
    await tab.page.clock.runFor(1200);
    assert.deepEqual(await marked(), ["bad 2"]);
  }
});

test("a completion is a person's edit: read-only text and filters refuse it", async (t) => {
  const tab = await open(t, "");
  await tab.run((scene) => {
    scene.addCompletion(scene.editor, () => ({ items: ["apple"] }));
    scene.editor.on("change", ({ origin, action }) => scene.last = [origin, action]);
  });
  for (const lock of [
    ({ buffer }) => buffer.putTextProperty(0, 2, "readOnly", true),
    ({ buffer }) => buffer.createLayer().set([{ start: 0, end: 2, props: { readOnly: true } }]),
    (scene) => void (scene.unlock = scene.editor.addEditFilter(({ action }) => action !== "complete" && undefined)),
    ({ buffer }) => buffer.set({ readOnly: true }),
  ]) {
    await tab.set("");
    await tab.set("ap|");
    await tab.press("Control+Space");
    assert.deepEqual(await tab.options(), ["apple"]);
    await tab.run(lock);
    await tab.press("Enter");
    await tab.expect("ap|", String(lock));
    await tab.run(({ unlock, buffer }) => (unlock?.(), buffer.set({ readOnly: false })));
  }
  await tab.press("Control+Space", "Enter");
  await tab.expect("apple|");
  assert.deepEqual(await tab.run(({ last }) => last), ["completion", "complete"]);
});

test("folding that is enabled twice acts once, and stays on until both have stopped, in either order", async (t) => {
  const tab = await open(t, "|a\n  b\n  c\nd");
  for (const order of [[1, 0], [0, 1]]) {
    await tab.run((scene) => void (scene.stops = [0, 1].map(() => scene.enableFolding(scene.editor))));
    await tab.mouse.click(4, (await tab.pointAt(0)).y);
    assert.deepEqual(await tab.rows(), ["a … ", "d"]);
    await tab.run(({ stops }, at) => (stops[at](), stops[at]()), order[0]);
    await tab.press("Control+Shift+]");
    assert.equal((await tab.rows()).length, 4);
    assert.ok(await tab.run(({ editor }) => editor.runCommand("fold")));
    await tab.run(({ stops }, at) => stops[at](), order[1]);
    assert.deepEqual(await tab.run(({ view }) => view.glyphRows().filter((row) => row.leftFringe)), []);
  }
});

test("a fold opens for an edit of its text, and for no other", async (t) => {
  const tab = await open(t, "");
  await tab.run(({ enableFolding, editor }) => void enableFolding(editor));
  // The fold hides 1 to 9.
  const edits = [
    [[0, 1, "A"], true], [[1, 1, "x"], true], [[9, 9, "x"], true], [[9, 10, ""], true],
    [[1, 2, ""], false], [[8, 9, ""], false], [[4, 5, "B"], false], [[8, 9, "C"], false], [[5, 5, "x"], false],
  ];
  for (const [edit, stays] of edits) {
    await tab.set("");
    await tab.set("|a\n  b\n  c\nd");
    await tab.run(({ editor, buffer }, edit) => (editor.runCommand("fold"), buffer.replace(...edit)), edit);
    assert.equal((await tab.rows())[0].includes("…"), stays, String(edit));
  }
  await tab.run(({ editor, buffer }) => buffer.transact(() => {
    editor.value = "e\n  f\n  g\nh";
    editor.selectedWindow.point = 0;
    editor.runCommand("fold");
  }));
  assert.deepEqual(await tab.rows(), ["e … ", "h"], "a fold that is newer than the edit");
});

test("two highlighters and a page's own faces never erase each other", async (t) => {
  const tab = await open(t, "let one = 1; // two|");
  await tab.run((scene) => {
    const { editor, buffer } = scene;
    const layer = buffer.createLayer({ priority: -1 });
    buffer.putTextProperty(4, 7, "face", "bold");
    buffer.set({
      fontificationFunctions: [(_, start, end) => {
        const blanks = buffer.search(/ 1/, { start, end }).map((it) => ({ start: it.start, end: it.start + 1 }));
        layer.set(blanks.map((range) => ({ ...range, props: { face: "match" } })), { start, end });
      }],
    });
    scene.highlighter = scene.highlight(editor, scene.parser);
  });
  const faces = () => tab.run(async ({ editor, buffer, highlighter }) => {
    await highlighter.syntaxTree();
    await editor.whenIdle();
    return [0, 4, 9, 14].map((pos) => buffer.getTextProperty(pos, "face"));
  });
  await tab.type("!");
  assert.deepEqual(await faces(), ["keyword", "bold", "match", "comment"]);
  await tab.run(({ highlighter }) => highlighter.stop());
  assert.deepEqual(await faces(), [null, "bold", "match", null]);
});

const BULK = {
  "Lezer": async ({ editor, highlight, parser, TreeFragment, count }) => {
    await highlight(editor, parser).syntaxTree();
    count(TreeFragment, "applyChanges");
  },
  "a fold": ({ editor, enableFolding }) => {
    enableFolding(editor);
    editor.runCommand("fold");
  },
  "diagnostics": ({ editor, buffer, setDiagnostics, addLinter }) => {
    const starts = Array.from({ length: buffer.lineCount - 1 }, (_, line) => buffer.lineStart(line + 1));
    setDiagnostics(editor, starts.map((start) => ({ start: start + 1, end: start + 3, message: "" })));
    addLinter(editor, () => []);
  },
  "Yjs": ({ editor, bindText, Y, count }) => {
    const [doc, peer] = [new Y.Doc(), new Y.Doc()];
    doc.on("update", (update) => Y.applyUpdate(peer, update));
    doc.getText().insert(0, editor.value);
    bindText(editor, doc.getText());
    bindText(editor, peer.getText(), { buffer: editor.createBuffer("peer") });
    for (const name of ["insert", "delete", "applyDelta", "toDelta"]) count(doc.getText(), name);
  },
};

for (const [name, enable] of Object.entries(BULK)) {
  test(`with ${name}, indenting all and undoing it take as many calls for ten times the lines`, async (t) => {
    const counts = [];
    for (const lines of [500, 5000]) {
      const tab = await open(t, `|f({\n${"  a: 1,\n".repeat(lines)}`);
      await tab.run((scene) => {
        scene.calls = {};
        scene.count = (owner, method, label = method) => {
          const original = owner[method];
          owner[method] = function (...args) {
            scene.calls[label] = (scene.calls[label] ?? 0) + 1;
            return original.apply(this, args);
          };
        };
      });
      await tab.run(enable);
      counts.push(await tab.run(async (scene) => {
        const { editor, wasm } = scene;
        await editor.whenIdle();
        const before = editor.value;
        editor.runCommand("selectAll");
        // Memory is asked for by the piece of text.
        const exported = Object.keys(wasm).filter((key) => typeof wasm[key] === "function" && !key.startsWith("__"));
        for (const key of exported) scene.count(wasm, key, "wasm");
        const applied = ["indent", "undo"].map((command) => editor.runCommand(command));
        const calls = { ...scene.calls };
        return { ...calls, isRestored: applied.every(Boolean) && editor.buffers.every(({ text }) => text === before) };
      }));
    }
    const [{ wasm: few, ...small }, { wasm: many, ...large }] = counts;
    assert.ok(few > 0 && few < 200 && many <= few + 10, `${few} calls into the core, and then ${many}`);
    const own = { Lezer: { applyChanges: 2 }, Yjs: { applyDelta: 4 } }[name];
    assert.deepEqual([small, large], Array(2).fill({ ...own, isRestored: true }));
  });
}
