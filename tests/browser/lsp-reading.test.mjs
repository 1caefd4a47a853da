// Hovers, signatures, navigation and marks in the text, from a scripted language server that may answer late.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openLspTab } from "./support/lsp.mjs";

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
        { targetUri: "file:///repo/lib/a%20b.x", targetRange: range(0, 0, 7), targetSelectionRange: range(0, 4, 7) },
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
      const references = [["file:///repo/b.x", 1, 2], [URI, 1, 0], [URI, 0, 4]]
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
