// A tab with `glyphrow/code`, and its colours beside Shiki's.

import assert from "node:assert/strict";
import { createHighlighter } from "shiki";
import { openTab } from "./tab.mjs";

/** The scene gets `code`, the module, and `open`, which replaces its editor by a code editor. */
export async function openCodeTab(test, settings) {
  const tab = await openTab(test, settings);
  tab.requests = [];
  tab.page.on("request", (request) => tab.requests.push(request.url().replace(tab.origin, "")));
  await tab.run(async (scene) => {
    scene.code = await import("/dist/code.js");
    scene.open = async (options) => {
      scene.editor?.destroy();
      scene.host ??= scene.addHost("width: 780px; height: 400px");
      const editor = await scene.code.createCodeEditor(scene.host, options);
      Object.assign(scene, { editor, buffer: editor.buffer, view: editor.selectedWindow });
      scene.catchErrors();
      return editor;
    };
    scene.colourAt = (pos, buffer = scene.buffer) => {
      return buffer.mergedFace(buffer.getTextProperty(pos, "face") ?? "default").foreground;
    };
    /** Counts what the worker is asked to read. */
    scene.sent = { jobs: 0, characters: 0 };
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      scene.sent.jobs++;
      for (const { text } of message.pieces ?? []) scene.sent.characters += text.length;
      postMessage.call(this, message);
    };
  });
  return tab;
}

function describe(colour, bits) {
  const digits = colour.length > 5 ? colour.slice(1) : colour.slice(1).replace(/./g, "$&$&");
  return `#${digits.toLowerCase().padEnd(8, "f")}/${bits}`;
}

/** One of Shiki's own, which has no other language than these and those that they need. */
export async function shikiWith(langs, theme) {
  const highlighter = await createHighlighter({ langs, themes: [theme], warnings: false });
  const [lang] = langs.map((each) => each.name ?? each);
  return (text) => highlighter.codeToTokens(text, { lang, theme: theme.name ?? theme, tokenizeTimeLimit: 0 }).tokens;
}

/** Compares the colour and font style of each character of a range, or of all the text. */
export async function assertSameAsShiki(tab, shiki, message, range) {
  const { text, start, end, runs } = await tab.run(async ({ editor, buffer }, range) => {
    await editor.whenIdle();
    const [{ start = 0, end = buffer.length }, runs] = [range ?? {}, []];
    for (let pos = start; pos < end;) {
      const face = buffer.mergedFace(buffer.getTextProperty(pos, "face") ?? "default");
      const isBold = face.weight === "bold" || face.weight > 500;
      const flags = [face.slant === "italic", isBold, face.underline, face.strikeThrough];
      const next = Math.min(end, buffer.nextSinglePropertyChange(pos, "face") ?? end);
      runs.push([pos, next, face.foreground, flags.reduce((bits, isOn, bit) => bits | !!isOn << bit, 0)]);
      pos = next;
    }
    return { text: buffer.text, start, end, runs };
  }, range);
  const found = new Array(text.length);
  for (const [from, to, colour, bits] of runs) found.fill(describe(colour, bits), from, to);
  for (const { offset, content, color, fontStyle } of shiki(text).flat()) {
    const expected = describe(color, fontStyle);
    for (let pos = Math.max(start, offset); pos < Math.min(end, offset + content.length); pos++) {
      if (found[pos] === expected) continue;
      assert.equal(found[pos], expected, `${message}: ${JSON.stringify(content)} at ${pos}`);
    }
  }
}
