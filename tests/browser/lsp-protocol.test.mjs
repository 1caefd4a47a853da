// The language client and a scripted server: sync, what is offered, the server's requests, and servers that misbehave.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openLspTab } from "./support/lsp.mjs";

test("documents", async (t) => {
  const tab = await openLspTab(t);

  for (const kind of [1, 2]) {
    await tab.step(`the server's copy follows edits that part and join CR LF, with sync kind ${kind}`, async () => {
      const outcome = await tab.run(async (scene, kind) => {
        const { seeded, randomRange } = await import("/support/random.mjs");
        const server = await scene.start("a😀\r\nb\rc\n\r\nd", { textDocumentSync: { openClose: true, change: kind } });
        const { buffer, client, URI } = scene;
        const random = seeded(kind);
        const pieces = ["\r", "\n", "\r\n", "😀", "x", "אב", ""];
        for (let step = 0; step < 1500; step++) {
          const [start, end] = randomRange(random, buffer.text, 5);
          if (random(10) === 0) buffer.undo();
          else buffer.replace(start, end, pieces[random(7)] + pieces[random(7)]);
          if (random(3) > 0) continue;
          client.notify("test/flush");
          if (server.documents[URI].text !== buffer.text) return `differs at step ${step}`;
        }
        const changes = server.all("didChange").map(({ params }) => params);
        const versions = changes.map(({ textDocument }) => textDocument.version);
        return {
          areRising: versions.every((version, at) => at === 0 || version > versions[at - 1]),
          haveRanges: [...new Set(changes.flatMap(({ contentChanges }) => contentChanges.map(({ range }) => !!range)))],
        };
      }, kind);
      assert.deepEqual(outcome, { areRising: true, haveRanges: [kind === 2] });
    });
  }

  await tab.step("a key in a large text sends that key, and thousands of changes go as one", async () => {
    await tab.run(async (scene) => void await scene.start("line\n".repeat(50_000), {}));
    await tab.type("x");
    const sent = await tab.run(async ({ server, buffer, URI }) => {
      const first = (await server.next("didChange")).params.contentChanges;
      buffer.applyChanges(Array.from({ length: 3000 }, (_, at) => ({ start: at * 5, end: at * 5, text: "\n" })));
      const second = (await server.next("didChange", 2)).params.contentChanges;
      return [first, second.length, server.documents[URI].text === buffer.text];
    });
    const start = { line: 0, character: 0 };
    assert.deepEqual(sent, [[{ range: { start, end: start }, text: "x" }], 1, true]);
  });

  await tab.step("a server that takes no edits is asked in the text that it has", async () => {
    const outcome = await tab.run(async (scene) => {
      const capabilities = { textDocumentSync: { openClose: true, change: 0 }, definitionProvider: true };
      const definition = { uri: scene.URI, range: scene.range(0, 0, 3) };
      const server = await scene.start("one\ntwo", capabilities, { definition });
      scene.buffer.insert(0, "new\n");
      scene.view.point = 9;
      scene.editor.runCommand("goToDefinition");
      return [(await server.next("definition")).params.position, server.all("didChange").length];
    });
    assert.deepEqual(outcome, [{ line: 1, character: 1 }, 0]);
    await tab.becomes(({ view }) => view.point, 4);
  });

  await tab.step("positions are in the encoding that the server names", async () => {
    for (const [positionEncoding, from] of [["utf-8", 7], ["utf-32", 3], ["utf-16", 4]]) {
      assert.deepEqual(await tab.run(async (scene, [positionEncoding, from]) => {
        scene.editor?.destroy();
        scene.host?.remove();
        const server = await scene.start("é😀 name", { positionEncoding });
        await server.publish(scene.URI, [{ range: scene.range(0, from, from + 4), message: "bad" }]);
        scene.buffer.insert(4, "_");
        return [scene.problems(), (await server.next("didChange")).params.contentChanges[0].range.start.character];
      }, [positionEncoding, from]), [["name: bad"], from]);
    }
  });

  await tab.step("published diagnostics land on the version that they name, however the URI is spelled", async () => {
    const seen = await tab.run(async (scene) => {
      scene.URI = "file:///C:/my work/a@b.x";
      const server = await scene.start("one two\nthree", {});
      const { buffer, range, problems, URI } = scene;
      scene.URI = "file:///repo/main.x";
      const { version } = server.documents[URI];
      buffer.applyChanges([{ start: 0, end: 0, text: "new\n" }, { start: 8, end: 13, text: "other" }]);
      await server.next("didChange");
      await server.publish("file:///c%3A/my%20work/a%40b.x", [
        { range: range(0, 4, 99), message: "kept", severity: 2, source: "x", code: 7 },
        { range: range(1, 0, 5), message: "its text is gone" },
        { range: range(0, -1, 2), message: "no range" },
      ], version);
      const [first, { severity, source, code }] = [problems(), scene.getDiagnostics(scene.editor)[0]];
      await server.publish(URI, [{ range: range(0, 0, 3), message: "never sent" }], 999);
      const second = problems();
      await server.publish(URI, [{ range: range(0, 0, 3), message: "newer" }], server.documents[URI].version);
      await server.publish(URI, [{ range: range(0, 0, 3), message: "overtaken" }], version);
      const third = problems();
      scene.detach();
      return [first, { severity, source, code }, second, third, problems(), server.documents];
    });
    assert.deepEqual(seen, [
      ["two: kept"], { severity: "warning", source: "x", code: 7 }, ["two: kept"], ["new: newer"], [], {},
    ]);
  });

  await tab.step("diagnostics are pulled, again if the server is busy or asks, and may be unchanged", async () => {
    const seen = await tab.run(async (scene) => {
      const { LATER, range, problems } = scene;
      const server = await scene.start("one two", { diagnosticProvider: { identifier: "x" } }, { diagnostic: LATER });
      server.say({ id: (await server.next("diagnostic")).id, error: { code: -32802, message: "busy" } });
      const second = await server.next("diagnostic", 2);
      scene.buffer.insert(0, "zero ");
      await server.answer(second, { kind: "full", resultId: "r", items: [{ range: range(0, 4, 7), message: "bad" }] });
      await server.answer(await server.next("diagnostic", 3), { kind: "unchanged", resultId: "s" });
      await server.ask("workspace/diagnostic/refresh");
      const { previousResultId, identifier } = (await server.next("diagnostic", 4)).params;
      return [problems(), previousResultId, identifier];
    });
    assert.deepEqual(seen, [["two: bad"], "s", "x"]);
  });

  await tab.step("only what is offered is asked for, and registrations come and go by their selectors", async () => {
    const seen = await tab.run(async (scene) => {
      const server = await scene.start("one", { textDocumentSync: 0 });
      const formats = () => scene.editor.runCommand("formatDocument");
      const register = (id, method, registerOptions) => server.ask("client/registerCapability", {
        registrations: [{ id, method: `textDocument/${method}`, registerOptions }],
      });
      const seen = [formats(), server.heard.map(({ method }) => method)];
      const elsewhere = [{ language: "y" }, { pattern: "**/*.y" }, { scheme: "git" }];
      await register("a", "formatting", { documentSelector: elsewhere });
      seen.push(formats());
      await register("b", "formatting", { documentSelector: [{ language: "x", pattern: "**/m[a-c]?n.{y,x}" }] });
      seen.push(formats());
      const unregisterations = [{ id: "b", method: "textDocument/formatting" }];
      await server.ask("client/unregisterCapability", { unregisterations });
      seen.push(formats());
      await register("c", "didOpen", { documentSelector: null });
      await register("d", "didChange", { syncKind: 1 });
      await register("e", "inlayHint");
      scene.buffer.insert(3, "!");
      await server.next("inlayHint");
      return [...seen, server.documents[scene.URI].text];
    });
    const start = ["initialize", "initialized", "workspace/didChangeConfiguration"];
    assert.deepEqual(seen, [false, start, false, true, false, "one!"]);
  });

  await tab.step("one client serves two editors, two serve one buffer, and each takes its own away", async () => {
    const seen = await tab.run(async (scene) => {
      const { range, URI, problems } = scene;
      const first = await scene.start("one two", { documentFormattingProvider: true });
      const { client, editor } = scene;
      const second = await scene.serve({});
      const other = await scene.glyphrow.createEditor(scene.addHost(), { value: "three" });
      client.attach(other, { uri: "file:///repo/other.x", languageId: "x" });
      await first.publish(URI, [{ range: range(0, 0, 3), message: "first" }]);
      await second.publish(URI, [{ range: range(0, 4, 7), message: "second" }]);
      await first.publish("file:///repo/other.x", [{ range: range(0, 0, 3), message: "other" }]);
      const seen = [problems(), scene.getDiagnostics(other).length, editor.runCommand("formatDocument")];
      other.inputElement.closest("body > div").remove();
      other.destroy();
      seen.push(Object.keys(first.documents));
      await client.stop();
      return [...seen, problems(), first.heard.slice(-2).map(({ method }) => method), first.listenerCount];
    });
    assert.deepEqual(seen, [
      ["one: first", "two: second"], 1, true, ["file:///repo/main.x"], ["two: second"], ["shutdown", "exit"], 0,
    ]);
  });

  await tab.step("every request of the server's gets an answer", async () => {
    const answers = await tab.run(async (scene) => {
      const settings = { "a": { b: { c: 1 } }, "d.e": 2 };
      const server = await scene.start("one", {}, {}, { settings, handlers: { "own/twice": ({ n }) => 2 * n } });
      const items = ["a.b", "d.e", "a.x", "constructor", undefined].map((section) => ({ section }));
      const answers = await Promise.all([
        ["workspace/configuration", { items }],
        ["workspace/workspaceFolders"],
        ["window/workDoneProgress/create", { token: 1 }],
        ["window/showMessageRequest", { type: 1, message: "Hello" }],
        ["own/twice", { n: 4 }],
        ["own/unknown", {}],
        ["workspace/configuration", {}],
      ].map((request) => server.ask(...request)));
      scene.chosen = server.ask("window/showMessageRequest", { type: 3, message: "Go?", actions: [{ title: "Yes" }] });
      return answers.map(({ result, error }) => error?.code ?? result);
    });
    assert.deepEqual(answers, [
      [{ c: 1 }, 2, null, null, { "a": { b: { c: 1 } }, "d.e": 2 }],
      [{ uri: "file:///repo", name: "repo" }], null, null, 8, -32601, -32603,
    ]);
    await tab.page.getByRole("option", { name: "Yes" }).click();
    assert.deepEqual(await tab.run(async ({ chosen }) => (await chosen).result), { title: "Yes" });
  });

  await tab.step("saving and new settings reach the server, and a bad argument is refused by name", async () => {
    const seen = await tab.run(async (scene) => {
      const server = await scene.start("one", { textDocumentSync: { change: 2, save: { includeText: true } } });
      const { client, editor, buffer, failureOf, connect, URI } = scene;
      buffer.insert(0, "!");
      client.didSave(buffer);
      client.configure({ a: 1 });
      const failures = await Promise.all([
        () => connect({}),
        () => connect(server, { features: { hovers: false } }),
        () => client.attach(editor, { uri: "main.x", languageId: "x" }),
        () => client.attach(editor, { uri: URI, languageId: "x", buffer: editor.createBuffer("second") }),
        () => client.request("own/big", { n: 1n }),
      ].map(failureOf));
      const [change, save, configure] = server.heard.slice(-3);
      const names = failures.map(({ message }) => message.split(/ must| is/)[0]);
      return [change.method, save.params.text, configure.params, ...names];
    });
    assert.deepEqual(seen, [
      "textDocument/didChange", "!one", { settings: { a: 1 } },
      "server", "a name in options.features", "document.uri", "document.uri", "params",
    ]);
  });
});

test("servers that misbehave", async (t) => {
  const tab = await openLspTab(t);
  const OFFERS = {
    hoverProvider: true, definitionProvider: true, referencesProvider: true, documentSymbolProvider: true,
    documentFormattingProvider: true, completionProvider: {}, signatureHelpProvider: {}, codeActionProvider: true,
    documentHighlightProvider: true, inlayHintProvider: true, foldingRangeProvider: true, diagnosticProvider: {},
    renameProvider: { prepareProvider: true },
    semanticTokensProvider: { full: true, legend: { tokenTypes: ["class"], tokenModifiers: [] } },
  };

  await tab.step("what is no message gets a message, and the connection goes on", async () => {
    await tab.run(async (scene) => {
      const server = await scene.start("one", {});
      const method = "textDocument/publishDiagnostics";
      for (const text of ["{", "null", "7", "[]", "[1]", "{}", '{"id":999,"result":1}', undefined]) server.sayRaw(text);
      for (const params of [undefined, [], { uri: 1 }, { uri: scene.URI }]) server.say({ method, params });
      server.say({ method: "$/cancelRequest" });
      await server.publish(scene.URI, [null, { range: scene.range(0, 0, 3), message: "bad" }]);
    });
    await tab.says(/makes no sense/);
    await tab.type("x");
    assert.deepEqual(await tab.run(({ editor, problems }) => [editor.value, problems()]), ["xone", ["one: bad"]]);
  });

  await tab.step("answers of any shape change nothing and raise no error", async () => {
    const value = await tab.run(async (scene, offers) => {
      const server = await scene.start("one two", offers);
      const { editor, range } = scene;
      const bad = { start: { line: 0.5, character: "x" }, end: null };
      const parts = (range) => ({
        range, uri: 5, label: 5, newText: 5, title: 5, name: 5, message: 5, position: range.start, startLine: "x",
      });
      const shapes = [7, "text", true, {}, [null], [7], [{}], [[]], [parts(bad)], [parts(range(0, 0, 3))], parts(bad)];
      const all = shapes.flatMap((shape) => {
        return [shape, { items: shape, contents: shape, signatures: shape, data: shape, changes: shape, kind: "full" }];
      });
      const commands = [
        "showHover", "goToDefinition", "findReferences", "goToSymbol", "formatDocument", "startCompletion",
        "showSignatureHelp", "showQuickFixes", "organizeImports", "renameSymbol",
      ];
      for (const shape of all) {
        server.answers = new Proxy({}, { get: (_, name) => name === "shutdown" ? null : shape });
        // Registering anew has each feature ask at once.
        const registrations = ["inlayHint", "foldingRange", "diagnostic", "semanticTokens"].map((name) => ({
          id: name, method: `textDocument/${name}`, registerOptions: { ...offers.semanticTokensProvider, shape },
        }));
        await server.ask("client/registerCapability", { registrations });
        for (const command of commands) editor.runCommand(command);
        for (let round = 0; round < 3; round++) await server.settle();
      }
      return editor.value;
    }, OFFERS);
    assert.equal(value, "one two");
  });

  await tab.step("a slow server gets a message, and is told when the time is up", async () => {
    await tab.run(async (scene) => {
      await scene.start("one", { documentFormattingProvider: true }, { formatting: scene.LATER });
    });
    await tab.press("Shift+Alt+F");
    await tab.says(/Waiting for the language server/);
    await tab.run(async ({ server }) => server.answer(await server.next("formatting"), []));
    await tab.says(null);

    await tab.run(async (scene) => {
      scene.detach();
      const server = new scene.FakeServer({}, { initialize: scene.LATER, formatting: scene.LATER });
      const connecting = scene.connect(server, { timeout: 0 });
      server.say({ id: server.heard[0].id, result: { capabilities: { documentFormattingProvider: true } } });
      (await connecting).attach(scene.editor, { uri: scene.URI, languageId: "x" });
      scene.server = server;
    });
    await tab.press("Shift+Alt+F");
    await tab.says(/did not answer in time/);
    assert.ok(await tab.run(({ server }) => server.isCancelled(server.all("formatting")[0])));
  });

  await tab.step("an error of the server's is shown by its first line", async () => {
    await tab.run(async (scene) => {
      const server = await scene.start("one", { definitionProvider: true }, { definition: scene.LATER });
      scene.editor.runCommand("goToDefinition");
      const error = { code: -32603, message: "No project\n at a.js:1" };
      server.say({ id: (await server.next("definition")).id, error });
    });
    await tab.says("Language server: No project");
  });

  await tab.step("when the server dies its marks go, waiting requests fail, and typing goes on", async () => {
    await tab.run(async (scene, offers) => {
      const server = await scene.start("one", offers, { "own/slow": scene.LATER });
      await server.publish(scene.URI, [{ range: scene.range(0, 0, 3), message: "bad" }]);
      scene.failure = scene.failureOf(() => scene.client.request("own/slow"));
      server.isDead = true;
    }, OFFERS);
    await tab.type("a");
    await tab.says(/has stopped/);
    await tab.type("b");
    await tab.press("F12");
    await tab.says(/has stopped/);
    assert.deepEqual(await tab.run(async ({ client, failure, editor, problems }) => {
      await client.closed;
      return [editor.value, problems(), (await failure).message];
    }), ["abone", [], "The language server has stopped"]);
  });

  await tab.step("connecting fails clearly if the server does not start", async () => {
    const failures = await tab.run(({ connect, FakeServer, LATER, failureOf }) => Promise.all([
      () => connect(new FakeServer({}, { initialize: LATER }), { timeout: 1 }),
      () => connect(new FakeServer({}, { initialize: 7 })),
      () => connect(Object.assign(new FakeServer({}), { isDead: true })),
      () => connect(new Worker("/support/no-such-worker.js")),
      () => connect(new WebSocket(location.origin.replace("http", "ws"))),
    ].map(failureOf)));
    assert.deepEqual(failures.map(({ code, message }) => `${code}: ${message.replace("The language server ", "")}`), [
      "load: did not answer in time", "load: sent something that makes no sense", ...Array(3).fill("load: has stopped"),
    ]);
  });

  await tab.step("a MessagePort carries objects", async () => {
    assert.deepEqual(await tab.run(async ({ connect }) => {
      const { port1, port2 } = new MessageChannel();
      port2.onmessage = ({ data: { id, method } }) => id !== undefined && port2.postMessage({
        jsonrpc: "2.0", id, result: { capabilities: { method } },
      });
      const client = await connect(port1);
      await client.stop();
      return client.capabilities;
    }), { method: "initialize" });
  });
});
