// Formatting, renaming, code actions and suggestions, from a scripted language server that may answer late.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openLspTab } from "./support/lsp.mjs";

const valueOf = ({ editor }) => editor.value;

test("edits", async (t) => {
  const tab = await openLspTab(t);

  await tab.step("late formatting is mapped through edits elsewhere, and dropped after one in its way", async () => {
    const seen = await tab.run(async (scene) => {
      const { LATER, range } = scene;
      const server = await scene.start("a  =1\r\nb", { documentFormattingProvider: true }, { formatting: LATER });
      const { editor, buffer } = scene;
      editor.runCommand("formatDocument");
      editor.runCommand("formatDocument");
      buffer.insert(0, "😀\r\n");
      const [stale, fresh] = server.all("formatting");
      await server.answer(stale, [{ range: range(0, 0, 1), newText: "stale" }]);
      await server.answer(fresh, [
        { range: range(0, 4), newText: " " },
        { range: range(0, 4), newText: "\n" },
        { range: range(0, 1, 3), newText: " " },
      ]);
      const seen = [server.isCancelled(stale), fresh.params.options, editor.value];
      buffer.undo();
      seen.push(editor.value);
      editor.runCommand("formatDocument");
      buffer.insert(6, "!");
      await server.answer(server.all("formatting")[2], [
        { range: range(0, 0), newText: "x" }, { range: range(1, 1, 3), newText: " " },
      ]);
      return [...seen, editor.value];
    });
    assert.deepEqual(seen, [
      true, { tabSize: 4, insertSpaces: true }, "😀\r\na = \r\n1\r\nb", "😀\r\na  =1\r\nb", "😀\r\na ! =1\r\nb",
    ]);
    await tab.says(/Nothing was changed, as main.x has been edited/);
  });

  await tab.step("a formatter that answers with the whole file leaves the caret on its text", async () => {
    const lines = Array.from({ length: 30 }, (_, index) => `value${index}=${index}`).join("\n");
    await tab.run(async (scene, lines) => {
      const formatting = [{ range: scene.range(0, 0, 0, 999), newText: lines.replaceAll("=", " = ") }];
      await scene.start(lines, { documentFormattingProvider: true }, { formatting });
    }, lines);
    await tab.caretAt("value20", 3);
    await tab.press("Shift+Alt+F");
    await tab.becomes(valueOf, lines.replaceAll("=", " = "));
    assert.equal(await tab.run(({ buffer, view }) => buffer.slice(view.point, view.point + 4)), "ue20");
  });

  await tab.step("an edit over several buffers is made in all or in none", async () => {
    const outcomes = await tab.run(async (scene) => {
      const opened = [];
      const readFile = async (uri) => uri.endsWith("disk.x") ? "disk" : null;
      const server = await scene.start("main", {}, {}, { readFile, onOpen: ({ buffer }) => opened.push(buffer) });
      const { editor, buffer, range, URI } = scene;
      const other = editor.createBuffer("other", "other");
      scene.client.attach(editor, { uri: "file:///repo/other.x", languageId: "x", buffer: other });
      let events = 0;
      editor.on("change", () => events++);
      const edit = (name, version = null, edits = [{ range: range(0, 1, 2), newText: "_" }]) => {
        return { textDocument: { uri: `file:///repo/${name}.x`, version }, edits };
      };
      const outcomes = {};
      async function attempt(name, ...more) {
        const documentChanges = [edit("main", server.documents[URI].version), ...more];
        const { result } = await server.ask("workspace/applyEdit", { edit: { documentChanges } });
        outcomes[name] = [result.applied, events, buffer.text, other.text, ...opened.map(({ text }) => text)].join(" ");
      }
      await attempt("version", edit("other", 0));
      await attempt("missing", edit("disk"), edit("missing"));
      await attempt("overlap", edit("other", null, [0, 1].map((at) => ({ range: range(0, at, 3), newText: "" }))));
      await attempt("beyond", edit("other", null, [{ range: range(9, 0), newText: "x" }]));
      await attempt("file", { kind: "delete", uri: URI });
      other.set({ readOnly: true });
      await attempt("readOnly", edit("other"));
      other.set({ readOnly: false });
      const lock = other.makeOverlay(1, 3, { readOnly: true });
      await attempt("locked", edit("other"));
      lock.delete();
      editor.displayBuffer(other);
      const stop = editor.addEditFilter((each) => each.buffer !== other && undefined);
      await attempt("filter", edit("other"));
      stop();
      await attempt("good", edit("other"), edit("disk"));
      return { ...outcomes, onServer: Object.values(server.documents).map(({ text }) => text).join(" ") };
    });
    const { good, onServer, ...refused } = outcomes;
    for (const [name, outcome] of Object.entries(refused)) assert.equal(outcome, "false 0 main other", name);
    assert.deepEqual([good, onServer], ["true 3 m_in o_her d_sk", "m_in o_her d_sk"]);
  });

  await tab.step("so is one over 300 files, which are asked about only once they are shown", async () => {
    const seen = await tab.run(async (scene) => {
      const opened = [];
      const options = { readFile: () => "text", onOpen: ({ buffer }) => opened.push(buffer) };
      const server = await scene.start("main", { foldingRangeProvider: true }, {}, options);
      const edits = [{ range: scene.range(0, 0), newText: "new " }];
      const changes = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`file:///repo/${at}.x`, edits]));
      const last = scene.editor.createBuffer("last", "text");
      scene.client.attach(scene.editor, { uri: "file:///repo/299.x", languageId: "x", buffer: last });
      const seen = [];
      for (const readOnly of [true, false]) {
        last.set({ readOnly });
        await server.ask("workspace/applyEdit", { edit: { changes } });
        seen.push([...new Set([...opened, last].map(({ text }) => text))]);
      }
      await server.next("foldingRange");
      scene.view.buffer = opened[7];
      await server.next("foldingRange", 2);
      const asked = new Set(server.all("foldingRange").map(({ params }) => params.textDocument.uri));
      return [...seen, opened.length, [...asked]];
    });
    assert.deepEqual(seen, [["text"], ["new text"], 299, ["file:///repo/main.x", "file:///repo/7.x"]]);
  });

  await tab.step("renaming asks for the name in a field, while a peer edits", async () => {
    await tab.run(async (scene) => {
      const { range, URI } = scene;
      const rename = ({ newName: newText, position: { line } }) => {
        return { changes: { [URI]: [range(line, 0, 3), range(line, 6, 9)].map((range) => ({ range, newText })) } };
      };
      const prepareRename = { range: range(0, 6, 9), placeholder: "old" };
      await scene.start("old = old", { renameProvider: { prepareProvider: true } }, { rename, prepareRename });
      scene.view.point = 7;
    });
    const field = tab.page.getByRole("textbox", { name: "New name" });
    await tab.press("F2");
    assert.equal(await field.inputValue(), "old");
    await tab.assertAccessible();
    await tab.press("Escape", "F2");
    await field.waitFor();
    await tab.run(({ buffer }) => buffer.insert(0, "peer\n"));
    await tab.type("fresh\n");
    await tab.becomes(valueOf, "peer\nfresh = fresh");
    await tab.press("Control+z");
    await tab.becomes(valueOf, "peer\nold = old");
  });

  await tab.step("code actions get the server's diagnostics, are resolved, and run commands", async () => {
    await tab.run(async (scene) => {
      const { range, URI, LATER } = scene;
      const editOf = (newText) => ({ changes: { [URI]: [{ range: range(0, 0), newText }] } });
      const server = await scene.start("one two", { codeActionProvider: { resolveProvider: true } }, {
        "codeAction": [
          { title: "Run", command: "run", arguments: ["ran "] },
          { title: "Off", disabled: { reason: "no" } },
          { title: "Lazy", kind: "quickfix", data: "lazy " },
        ],
        "codeAction/resolve": (action) => ({ ...action, edit: editOf(action.data) }),
        "workspace/executeCommand": (params) => {
          queueMicrotask(() => server.ask("workspace/applyEdit", { edit: editOf(params.arguments[0]) }));
          return LATER;
        },
      });
      await server.publish(URI, [{ range: range(0, 4, 7), message: "bad", data: 5 }]);
      scene.buffer.insert(0, ">");
      scene.view.point = 6;
    });
    const options = tab.page.getByRole("option");
    await tab.press("Control+.");
    await options.first().waitFor();
    assert.deepEqual(await options.allInnerTexts(), ["Lazy", "Run"]);
    assert.deepEqual(await tab.run(({ server }) => server.all("codeAction")[0].params.context.diagnostics), [
      { range: { start: { line: 0, character: 5 }, end: { line: 0, character: 8 } }, message: "bad", data: 5 },
    ]);
    await tab.press("Enter");
    await tab.becomes(valueOf, "lazy >one two");
    await tab.press("Control+.");
    await options.nth(1).click();
    await tab.becomes(valueOf, "ran lazy >one two");
  });

  await tab.step("a suggestion has its defaults, range, snippet and import, and is one undo step", async () => {
    await tab.run(async (scene) => {
      const { range } = scene;
      const completionProvider = { triggerCharacters: ["."], resolveProvider: true };
      await scene.start("\r\na", { completionProvider }, {
        "completion": {
          itemDefaults: {
            editRange: { insert: range(1, 1, 2), replace: range(1, 1, 2) }, insertTextFormat: 2, data: "d",
          },
          items: [
            { label: "zeta", filterText: ".zeta" },
            { label: "call", filterText: ".call", textEditText: "?.call(${1:x})" },
          ],
        },
        "completionItem/resolve": (item) => ({
          ...item,
          documentation: { kind: "markdown", value: `**About** ${item.label} ${item.data}` },
          additionalTextEdits: [{ range: range(0, 0), newText: "import\n" }],
        }),
      });
      scene.view.point = 3;
    });
    await tab.type(".");
    await tab.page.getByText("About call d").waitFor();
    await tab.type("c");
    await tab.press("Enter");
    await tab.expect("import\r\n\r\na?.call(^x|)");
    await tab.press("Control+z");
    assert.equal(await tab.value(), "\r\na.c");
    const contexts = await tab.run(({ server }) => server.all("completion").map(({ params }) => params.context));
    assert.deepEqual(contexts, [{ triggerKind: 2, triggerCharacter: "." }]);
  });

  await tab.step("a list that is only a part is asked for again, and choosing on cancels what was asked", async () => {
    await tab.run(async (scene) => {
      const completion = { isIncomplete: true, items: [{ label: "name1" }, { label: "name2" }] };
      const answers = { completion, "completionItem/resolve": scene.LATER };
      await scene.start("", { completionProvider: { resolveProvider: true } }, answers);
    });
    await tab.type("n");
    await tab.run(({ server }) => server.next("resolve"));
    await tab.press("ArrowDown");
    await tab.becomes(({ server }) => server.all("resolve").map((each) => server.isCancelled(each)), [true, false]);
    await tab.type("a");
    await tab.becomes(({ server }) => server.all("completion").map(({ params }) => params.context.triggerKind), [1, 3]);
  });

  await tab.step("an import that is resolved late still comes, and the suggestion does not wait for it", async () => {
    await tab.run(async (scene) => {
      const answers = { "completion": [{ label: "name" }], "completionItem/resolve": scene.LATER };
      await scene.start("", { completionProvider: { resolveProvider: true } }, answers);
    });
    await tab.type("n");
    await tab.page.getByRole("option").waitFor();
    await tab.type("\n!");
    await tab.expect("name!|");
    await tab.run(async ({ server, range }) => server.answer(await server.next("resolve"), {
      label: "name", additionalTextEdits: [{ range: range(0, 0), newText: "import\n" }],
    }));
    await tab.expect("import\nname!|");

    // With no edit in between, one undo takes back both.
    await tab.type("n");
    await tab.page.getByRole("option").waitFor();
    await tab.press("Enter");
    await tab.run(async ({ server, range }) => server.answer(await server.next("resolve", 2), {
      label: "name", additionalTextEdits: [{ range: range(0, 0), newText: "again\n" }],
    }));
    await tab.expect("again\nimport\nname!name|");
    await tab.press("Control+z");
    await tab.expect("import\nname!n|");
  });
});
