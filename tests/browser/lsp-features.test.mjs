// The language client's features, used by key and mouse against a scripted server that may answer late.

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
      scene.client.attach(editor, { uri: "file:///work/other.x", languageId: "x", buffer: other });
      let events = 0;
      editor.on("change", () => events++);
      const edit = (name, version = null, edits = [{ range: range(0, 1, 2), newText: "_" }]) => {
        return { textDocument: { uri: `file:///work/${name}.x`, version }, edits };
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

test("reading", async (t) => {
  const tab = await openLspTab(t);
  const tooltip = tab.page.getByRole("tooltip");
  const place = ({ editor: { selectedWindow: { buffer, point } } }) => {
    return `${buffer.name}:${buffer.slice(point, point + 3)}`;
  };

  await tab.step("a hover shares its box with a diagnostic, and stays while the pointer is on it", async () => {
    await tab.run(async (scene) => {
      const hover = { contents: [{ language: "x", value: "let two" }, "It is *two*"] };
      const server = await scene.start("one two three", { hoverProvider: true }, { hover });
      await server.publish(scene.URI, [{ range: scene.range(0, 4, 7), message: "bad" }]);
      scene.editor.tooltips.delay = 0;
    });
    await tab.hoverOver("two");
    await tooltip.getByText("let two").waitFor();
    assert.deepEqual((await tooltip.innerText()).split(/\n+/), ["Error: bad", "let two", "It is two"]);
    await tab.assertAccessible();
    await tooltip.hover();
    await tab.frames(2);
    assert.equal(await tooltip.count(), 1);
    await tab.mouse.move(600, 400);
    await tooltip.waitFor({ state: "detached" });

    for (const keys of [["Control+k", "Control+i"], ["F1"]]) {
      await tab.caretAt("two", 1);
      await tab.press(...keys);
      await tooltip.getByText("let two").waitFor();
      await tooltip.getByText("Error: bad").waitFor();
      await tab.press("Escape");
      assert.equal(await tooltip.count(), 0);
    }
  });

  await tab.step("a hover or a definition that comes after typing is cancelled and dropped", async () => {
    await tab.run(async (scene) => {
      const offers = { hoverProvider: true, definitionProvider: true };
      await scene.start("one two", offers, { hover: scene.LATER, definition: scene.LATER });
    });
    await tab.press("Control+k", "Control+i", "F12", "x");
    assert.deepEqual(await tab.run(async ({ server, range, URI }) => {
      const requests = [await server.next("hover"), await server.next("definition")];
      await server.answer(requests[0], { contents: "late" });
      await server.answer(requests[1], { uri: URI, range: range(0, 4, 7) });
      return requests.map((each) => server.isCancelled(each));
    }), [true, true]);
    await tab.expect("x|one two");
    assert.equal(await tooltip.count(), 0);
  });

  await tab.step("Markdown is formatted, loads nothing, and links only to the web", async () => {
    const requests = [];
    tab.page.on("request", (request) => request.url().includes("stray") && requests.push(request.url()));
    await tab.run(async (scene) => {
      const value = [
        "# Title", "a\\_b&nbsp;&#x41; list[int] `x<y` ~~old~~ ![picture](/stray) <img src=/stray onerror=alert(1)>",
        "[web](https://example.com/a) [script](javascript:alert(1)) [file](file:///stray) [named][n]",
        "3. three\n4. four", "| h |\n| - |\n| c |", "```x\nif (a) {\n  b\n}\n```", "<script>alert(1)</script>",
        "[n]: https://example.com/n",
      ].join("\n\n");
      await scene.start("one", { hoverProvider: true }, { hover: { contents: { kind: "markdown", value } } });
      scene.editor.runCommand("showHover");
    });
    await tooltip.waitFor();
    assert.deepEqual((await tooltip.innerText()).split(/\n+/), [
      "Title", "a_b\u00a0A list[int] x<y old picture <img src=/stray onerror=alert(1)>", "web script file named",
      "three", "four", "h", "c", "if (a) {", "  b", "}", "<script>alert(1)</script>",
    ]);
    assert.deepEqual(await tooltip.evaluate((box) => ({
      tags: [...new Set([...box.querySelectorAll("*")].map(({ localName }) => localName))].sort().join(" "),
      links: [...box.querySelectorAll("a")].map(({ href }) => href),
      start: box.querySelector("ol").start,
    })), {
      tags: "a code div li ol p s table td tr", links: ["https://example.com/a", "https://example.com/n"], start: 3,
    });
    assert.deepEqual(requests, []);

    for (const piece of [">", "[", "*a ", "- ", "[a](", "`` `"]) {
      await tab.press("Escape");
      await tab.run(({ server, editor }, piece) => {
        server.answers.hover = { contents: `start\n\n${piece.repeat(200_000)}` };
        editor.runCommand("showHover");
      }, piece);
      await tooltip.getByText("start").waitFor();
    }
  });

  await tab.step("signature help follows the caret, turns through overloads, and goes with the call", async () => {
    await tab.run(async (scene) => {
      const signatures = [
        { label: "max(a: max, x)", parameters: [{ label: "a: max" }, { label: "x" }] },
        { label: "max(all)", parameters: [{ label: [4, 7] }], activeParameter: 0 },
      ];
      const signatureHelp = ({ context }) => scene.editor.value.endsWith(")") ? null : {
        signatures,
        activeSignature: context.activeSignatureHelp?.activeSignature,
        activeParameter: scene.editor.value.split(",").length - 1,
      };
      await scene.start("", { signatureHelpProvider: { triggerCharacters: ["("] } }, { signatureHelp });
    });
    const parts = ({ host }) => {
      return [...host.querySelector("[role=tooltip] div")?.childNodes ?? []].map((each) => each.textContent);
    };
    await tab.type("max(1");
    await tab.becomes(parts, ["1/2 ", "max(", "a: max", ", x)"]);
    await tab.type(",");
    await tab.becomes(parts, ["1/2 ", "max(a: max, ", "x", ")"]);
    await tab.press("Alt+ArrowDown");
    await tab.becomes(parts, ["2/2 ", "max(", "all", ")"]);
    await tab.press("Escape");
    await tab.becomes(parts, []);
    await tab.press("Control+Shift+Space");
    await tooltip.waitFor();
    await tab.type(")");
    await tab.becomes(parts, []);
  });

  await tab.step("a definition in another file opens by the page's rules, and the way back is kept", async () => {
    await tab.run(async (scene) => {
      const { range } = scene;
      const definition = [
        { targetUri: "file:///work/lib/a%20b.x", targetRange: range(0, 0, 7), targetSelectionRange: range(0, 4, 7) },
      ];
      const readFile = (uri) => uri.includes("lib") ? "def two" : Promise.reject(new Error("404"));
      await scene.start("one two", { definitionProvider: true }, { definition }, { readFile });
    });
    const { x, y } = await tab.pointAt(4);
    await tab.page.keyboard.down("Control");
    await tab.mouse.click(x + 2, y);
    await tab.page.keyboard.up("Control");
    await tab.becomes(place, "lib/a b.x:two");
    await tab.press("Alt+ArrowLeft");
    await tab.expect("one |two");
    await tab.run(({ editor }) => {
      editor.displayBufferAlist = [{ condition: /lib/, actions: ["belowSelected"] }];
    });
    await tab.press("F12");
    await tab.becomes(({ editor }) => editor.windows.map(({ buffer }) => buffer.name), ["main", "lib/a b.x"]);
    await tab.run(({ server, range }) => {
      server.answers.definition = { uri: "file:///gone.x", range: range(0, 0) };
    });
    await tab.press("F12");
    await tab.says("Cannot open gone.x");
  });

  await tab.step("references are listed by file, and lead to their text after edits", async () => {
    await tab.run(async (scene) => {
      const { range, URI } = scene;
      const references = [["file:///work/b.x", 1, 2], [URI, 1, 0], [URI, 0, 4]]
        .map(([uri, line, at]) => ({ uri, range: range(line, at, at + 3) }));
      const readFile = () => "\r\n  two()";
      await scene.start("one two\ntwo", { referencesProvider: true }, { references }, { readFile });
    });
    await tab.press("Shift+F12");
    await tab.becomes(({ editor }) => editor.selectedWindow.buffer.text.split("\n").map((line) => line.trim()), [
      "main.x", "1  one two", "2  two", "b.x", "2  two()",
    ]);
    await tab.run(({ buffer }) => buffer.insert(0, "new\n"));
    await tab.press("Enter");
    await tab.expect("new\none |two\ntwo");
    await tab.press("F6", "Control+End", "Enter");
    await tab.becomes(place, "b.x:two");
    await tab.run(({ client }) => client.stop());
    assert.equal(await tab.run(({ editor }) => editor.windows.length), 1);
  });

  await tab.step("symbols are picked by typing, in the file and in the project", async () => {
    await tab.run(async (scene) => {
      const { range, URI } = scene;
      const symbol = (name, at, children) => {
        return { name, kind: 5, range: range(0, 0, 13), selectionRange: range(0, at), children };
      };
      await scene.start("one two three", { documentSymbolProvider: true, workspaceSymbolProvider: true }, {
        "documentSymbol": [symbol("one", 0, [symbol("three", 8), symbol("two", 4)])],
        "workspace/symbol": ({ query }) => [{ name: query, kind: 12, location: { uri: URI, range: range(0, 4) } }],
      });
    });
    const rows = ({ host }) => [...host.querySelectorAll("[role=option]")].map(({ textContent }) => textContent);
    await tab.press("Control+Shift+O");
    await tab.becomes(rows, ["one  class", "two one class", "three one class"]);
    await tab.assertAccessible();
    await tab.type("t");
    await tab.becomes(rows, ["two one class", "three one class"]);
    await tab.press("ArrowDown", "Enter");
    await tab.becomes(place, "main:thr");
    await tab.press("Control+k", "Control+t");
    await tab.type("tw\n");
    await tab.becomes(place, "main:two");
  });

  await tab.step("late hints, colours, highlights and folds land on their text", async () => {
    const seen = await tab.run(async (scene) => {
      const { range, LATER, marked } = scene;
      const legend = { tokenTypes: ["unknown", "class"], tokenModifiers: [] };
      const server = await scene.start("😀 one(two)\nBody\nend\nlast", {
        inlayHintProvider: true, documentHighlightProvider: true, foldingRangeProvider: true,
        semanticTokensProvider: { legend, full: { delta: true } },
      }, {
        "inlayHint": LATER, "semanticTokens/full": LATER, "semanticTokens/full/delta": LATER,
        "documentHighlight": LATER,
        "foldingRange": LATER,
      });
      const { editor, view, buffer } = scene;
      view.point = 4;
      const names = ["inlayHint", "full", "documentHighlight", "foldingRange"];
      const asked = await Promise.all(names.map((name) => server.next(name)));
      buffer.insert(0, "new\n");
      await server.answer(asked[0], [
        { position: { line: 0, character: 7 }, label: [{ value: "of" }, { value: ":" }], kind: 2, paddingRight: true },
        { position: { line: 0, character: 11 }, label: ": T" },
      ]);
      await server.answer(asked[2], [{ range: range(0, 3, 6) }, { range: range(2, 0, 3), kind: 3 }]);
      await server.answer(asked[1], { resultId: "r", data: [0, 7, 3, 0, 0, 1, 0, 4, 1, 0] });
      await server.answer(asked[3], [{ startLine: 0, endLine: 2 }]);
      const seen = [marked("typeName"), marked("symbolRead"), marked("symbolWrite")];
      await server.answer(await server.next("delta"), { edits: [{ start: 0, deleteCount: 4, data: [1, 7, 3, 1] }] });
      editor.runCommand("fold");
      return [...seen, marked("typeName"), scene.shown()];
    });
    assert.deepEqual(seen.slice(0, 4), [["Body"], ["one"], ["end"], ["two", "Body"]]);
    assert.match(seen[4].join("|"), /^new\|😀 one\(of: two\): T[^|B]*\|last$/);
  });

  await tab.step("in a large text only what is near the window is asked about, and again after a jump", async () => {
    await tab.run(async (scene) => {
      const legend = { tokenTypes: ["class"], tokenModifiers: [] };
      const linesOf = ({ start, end }) => Array.from({ length: end.line - start.line }, (_, at) => start.line + at);
      await scene.start("Name\n".repeat(100_000), {
        inlayHintProvider: true, semanticTokensProvider: { legend, range: true, full: true },
      }, {
        "inlayHint": ({ range }) => linesOf(range)
          .map((line) => ({ position: { line, character: 4 }, label: ` ${line}` })),
        "semanticTokens/range": ({ range }) => ({
          data: linesOf(range).flatMap((line, at) => [at ? 1 : line, 0, 4, 0, 0]),
        }),
      });
    });
    const top = ({ shown, buffer, view }) => [shown()[0], buffer.getCharProperty(view.start, "face")];
    await tab.becomes(top, ["Name 0", "typeName"]);
    await tab.run(({ view, buffer }) => void (view.start = buffer.lineStart(70_001)));
    await tab.becomes(top, ["Name 70000", "typeName"]);
    const spans = await tab.run(({ server }) => [...server.all("inlayHint"), ...server.all("range")]
      .map(({ params: { range } }) => range.end.line - range.start.line));
    assert.ok(Math.max(...spans) < 2100, String(spans));
  });
});
