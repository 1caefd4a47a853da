// What browsers are allowed to do, though Chromium under test does not: each case is staged.

import assert from "node:assert/strict";
import test from "node:test";
import { png } from "./support/image-files.mjs";
import { assertSamePicture } from "./support/picture.mjs";
import { numberedLines, openEditor, openTab } from "./support/tab.mjs";

/** How a composition of "に" is committed as "日本". A step is an event, with what the field holds by then. */
const ENDINGS = {
  "Input Events": [["compositionupdate", "に"], ["insertCompositionText", "日本"], ["compositionend", "日本"]],
  "WebKit": [["deleteCompositionText", ""], ["insertFromComposition", "日本"], ["compositionend", "日本"]],
  "Gecko": [["compositionupdate", "に"], ["compositionend", "日本"], ["insertCompositionText", "日本"]],
};

test("a composition gives its text once and is one undo step, in each order of its last events", async (t) => {
  const tab = await openEditor(t, "");
  for (const [order, ending] of Object.entries(ENDINGS)) {
    await tab.set("a^bc|d");
    await tab.run(async ({ editor: { inputElement: field }, frames }, ending) => {
      const send = async (type, held, data) => {
        if (field.value !== `a${held}d`) field.setRangeText(held, 1, field.value.length - 1, "end");
        if (type.startsWith("composition")) field.dispatchEvent(new CompositionEvent(type, { data }));
        else field.dispatchEvent(new InputEvent("input", { inputType: type }));
        await frames(1);
      };
      await send("compositionstart", "bc", "bc");
      await send("compositionupdate", "bc", "に");
      await send("insertCompositionText", "に");
      for (const [type, held] of ending) await send(type, held, "日本");
    }, ending);
    await tab.expect("a日本|d", order);
    await tab.press("Control+z");
    await tab.expect("a^bc|d", order);
  }
});

test("in a hidden tab, which gets no frames, calls and events go on, and the first frame catches up", async (t) => {
  const text = numberedLines(100);
  const tab = await openEditor(t, "", { cursorType: null });
  const seen = await tab.run(async ({ editor, buffer, view }, text) => {
    const { requestAnimationFrame: request, cancelAnimationFrame: cancel } = window;
    const [held, seen] = [[], { changes: 0 }];
    window.requestAnimationFrame = (callback) => held.push(callback);
    window.cancelAnimationFrame = (id) => delete held[id - 1];
    editor.on("change", () => seen.changes++);
    editor.setFaceAttribute("default", { weight: "bold" });
    buffer.insert(0, "first\n");
    await editor.whenIdle();
    const work = () => new Promise((resume) => setTimeout(resume, 20));
    await editor.messages.progress("Working", { max: 3 }).each(3, work);
    editor.message(null);
    seen.rows = view.glyphRows().length;
    editor.value = "";
    for (const line of text.split(/(?<=\n)/)) buffer.insert(buffer.length, line);
    Object.assign(window, { requestAnimationFrame: request, cancelAnimationFrame: cancel });
    seen.waiting = held.filter(Boolean).length;
    held.forEach((callback) => requestAnimationFrame(callback));
    return seen;
  }, text);
  assert.deepEqual(seen, { changes: 102, rows: 2, waiting: 1 });
  const returned = await tab.picture();
  await tab.run(async ({ editor, host, mount }, value) => {
    editor.destroy();
    const fresh = await mount({ value, cursorType: null }, host);
    fresh.setFaceAttribute("default", { weight: "bold" });
    await fresh.whenIdle();
  }, text);
  assertSamePicture(returned, await tab.picture());
});

test("when every canvas is lost, those that are not in the page too, text and images come back", async (t) => {
  const tab = await openTab(t);
  await tab.run(async (scene, bytes) => {
    const { getContext } = HTMLCanvasElement.prototype;
    scene.contexts = new Set();
    HTMLCanvasElement.prototype.getContext = function (...args) {
      const context = getContext.apply(this, args);
      scene.contexts.add(context);
      return context;
    };
    const editor = await scene.mount({ value: "_ text 漢字" });
    editor.buffer.putTextProperty(0, 1, "display", { image: { data: new Uint8Array(bytes), width: 40 } });
    await editor.whenIdle();
  }, [...png(2, 2)]);
  const before = await tab.picture();
  await tab.run(({ contexts, buffer }) => {
    for (const context of contexts) context.reset();
    for (const type of ["contextlost", "contextrestored"]) {
      for (const { canvas } of [...contexts]) canvas.dispatchEvent(new Event(type));
    }
    buffer.insert(buffer.length, " ");
  });
  assertSamePicture(await tab.picture(), before);
});

test("no canvas is larger than iOS allows, however wide or tall the host", async (t) => {
  const tab = await openTab(t, { deviceScaleFactor: 2 });
  for (const [width, height] of [[40_000, 100], [100, 40_000]]) {
    const sizes = await tab.run(async ({ editor, host, mount, addHost }, [style, value]) => {
      editor?.destroy();
      host?.remove();
      const next = addHost(style);
      await (await mount({ value }, next)).whenIdle();
      return [...next.querySelectorAll("canvas")].map((canvas) => [canvas.width, canvas.height]);
    }, [`width: ${width}px; height: ${height}px`, numberedLines(3000)]);
    assert.ok(sizes.length > 0);
    assert.deepEqual(sizes.filter(([x, y]) => Math.max(x, y) > 16_384 || x * y > 4096 * 4096), []);
  }
});

test("memory that grows between any two calls of the core spoils no text and no pixel", async (t) => {
  const text = `${"aé漢😀\r\n".repeat(20_000)}end`;
  const pictures = [];
  for (const grows of [false, true]) {
    const tab = await openEditor(t, "");
    await tab.run(({ wasm, editor }, [grows, text]) => {
      for (const [name, call] of grows ? Object.entries(wasm) : []) {
        if (typeof call !== "function") continue;
        wasm[name] = (...args) => {
          const result = call(...args);
          wasm.memory.grow(0); // Even this detaches every view.
          return result;
        };
      }
      editor.value = text;
    }, [grows, text]);
    await tab.press("Control+End");
    await tab.type("!");
    assert.ok(await tab.value() === `${text}!`);
    pictures.push(await tab.picture());
  }
  assertSamePicture(...pictures);
});
