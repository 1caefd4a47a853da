// A tab for many cases of the language client, each with a new editor and a new server.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../../scripts/lib/paths.mjs";
import { openTab } from "./tab.mjs";

export async function openLspTab(t, settings) {
  const tab = await openTab(t, settings);
  await tab.run(async (scene) => {
    for (const name of ["lsp", "diagnostics", "folding"]) Object.assign(scene, await import(`/dist/${name}.js`));
    Object.assign(scene, await import("/support/fake-server.mjs"), {
      URI: "file:///repo/main.x",
      clients: [],
      async newEditor(value) {
        await scene.mount({ value }, scene.addHost("width: 700px; height: 360px; margin-top: 120px"));
        scene.catchErrors();
        scene.editor.focus();
        await scene.editor.whenIdle();
      },
      /** The editor's buffer is attached as `URI`. */
      async serve(capabilities, answers, options) {
        const server = scene.server = new scene.FakeServer(capabilities, answers);
        scene.clients.push(scene.client = await scene.connect(server, { rootUri: "file:///repo", ...options }));
        scene.detach = scene.client.attach(scene.editor, { uri: scene.URI, languageId: "x" });
        return server;
      },
      async start(value, ...rest) {
        await scene.newEditor(value);
        return scene.serve(...rest);
      },
      /** The rows on screen. */
      shown: (window = scene.view) => window.glyphRows().filter(({ kind }) => kind === "text")
        .map(({ glyphs }) => glyphs.map(({ text }) => text).join("").trimEnd()),
      problems: (buffer = scene.buffer) => scene.getDiagnostics(scene.editor, { buffer })
        .map(({ start, end, message }) => `${buffer.slice(start, end)}: ${message}`),
      /** The stretches of text that have a face from a layer. */
      marked(face) {
        const { buffer } = scene;
        const found = [];
        for (let pos = 0, next; pos < buffer.length; pos = next) {
          next = buffer.nextSingleCharPropertyChange(pos, "face") ?? buffer.length;
          if (buffer.getCharProperty(pos, "face") === face) found.push(buffer.slice(pos, next));
        }
        return found;
      },
    });
  });

  return Object.assign(tab, {
    /** A subtest, after which the editor is gone and must have raised no error. */
    step: (name, action) => t.test(name, async () => {
      try {
        await action();
      } finally {
        const errors = await tab.run(({ editor, host, clients, errors }) => {
          for (const client of clients.splice(0)) void client.stop();
          editor?.destroy();
          host?.remove();
          return errors.splice(0);
        });
        await tab.mouse.move(0, 0);
        assert.deepEqual([...errors, ...tab.uncaught.splice(0)], []);
      }
    }),
    /** Waits until `read(scene)` gives this, and fails with the difference if it never does. */
    async becomes(read, expected, argument) {
      for (const deadline = Date.now() + 90_000; ;) {
        try {
          const found = await tab.run(read, argument);
          return expected instanceof RegExp ? assert.match(String(found), expected) : assert.deepEqual(found, expected);
        } catch (error) {
          if (Date.now() > deadline || !(error instanceof assert.AssertionError)) throw error;
          await new Promise((resolve) => setTimeout(resolve, 20));
        }
      }
    },
    says: (pattern) => tab.becomes(({ editor }) => editor.messages.current, pattern),
    /** Puts the caret before some text, or so far into it. */
    caretAt: (text, offset = 0) => tab.run(({ editor }, [text, offset]) => {
      editor.selectedWindow.point = editor.selectedWindow.buffer.text.indexOf(text) + offset;
    }, [text, offset]),
    async hoverOver(text) {
      const { x, y } = await tab.pointAt(await tab.run(({ buffer }, text) => buffer.text.indexOf(text), text));
      await tab.mouse.move(x + 2, y + 1);
      await tab.mouse.move(x + 4, y);
    },
    async assertAccessible() {
      await tab.page.evaluate(readFileSync(join(ROOT, "node_modules/axe-core/axe.min.js"), "utf8"));
      const { violations } = await tab.run(({ host }) => window.axe.run(host));
      assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`), []);
    },
  });
}
