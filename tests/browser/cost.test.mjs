// What an editor asks of the browser and of the core. These count; they time nothing.

import assert from "node:assert/strict";
import test from "node:test";
import { openEditor } from "./support/tab.mjs";

test("editors that are made together cost the page one layout", async (t) => {
  const tab = await openEditor(t, "");
  await tab.cdp.send("Performance.enable");
  const layouts = async () => {
    const { metrics } = await tab.cdp.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "LayoutCount").value;
  };
  const before = await layouts();
  await tab.run(async (scene) => {
    await Promise.all(Array.from({ length: 20 }, () => scene.mount({ value: "text" })));
  });
  // The frame that paints them may have come too.
  const count = await layouts() - before;
  assert.ok(count >= 1 && count <= 4, `${count} layouts`);
});

test("a new editor probes for no installed font, and reads no colour that the page has not set", async (t) => {
  const tab = await openEditor(t, "");
  const asked = await tab.run(async (scene) => {
    const asked = { measureText: [], getPropertyValue: [] };
    const owners = { measureText: CanvasRenderingContext2D, getPropertyValue: CSSStyleDeclaration };
    for (const [name, { prototype }] of Object.entries(owners)) {
      const original = prototype[name];
      prototype[name] = function (argument) {
        asked[name].push(argument);
        return original.call(this, argument);
      };
    }
    await (await scene.mount({ value: "text" })).whenIdle();
    return asked;
  });
  // A space and a digit give the size of the browser's font, which is every face's last resort.
  assert.deepEqual(asked.measureText.filter((text) => text !== " " && text !== "0"), []);
  // This one property tells whether the page has set any.
  assert.deepEqual([...new Set(asked.getPropertyValue)], ["--glyphrow-all"]);
});

test("a key and a page of scrolling each cross into the core a few times, however much is on screen", async (t) => {
  const tab = await openEditor(t, "a line of some words\n".repeat(1000), { displayLineNumbers: true });
  // So that the caret does not blink.
  await tab.page.emulateMedia({ reducedMotion: "reduce" });
  await tab.run((scene) => {
    scene.host.style.height = "600px";
    scene.editor.focus();
    for (const [name, original] of Object.entries(scene.wasm).filter(([name]) => name.startsWith("editorcore_"))) {
      scene.wasm[name] = (...args) => {
        scene.calls?.push(name);
        return original(...args);
      };
    }
  });
  const callsOf = async (action) => {
    await tab.run((scene) => scene.frames().then(() => scene.calls = []));
    await action();
    return tab.run((scene) => scene.frames().then(() => scene.calls));
  };
  for (const action of [() => tab.type("x"), () => tab.run(({ view }) => view.scrollBy(600))]) {
    const calls = await callsOf(action);
    assert.ok(calls.includes("editorcore_redisplay") && calls.length <= 12, calls.join());
  }
});

test("only the editor with the focus hears of the page's selection", async (t) => {
  const tab = await openEditor(t, "");
  const listeners = async () => {
    const { result: { objectId } } = await tab.cdp.send("Runtime.evaluate", { expression: "document" });
    const { listeners } = await tab.cdp.send("DOMDebugger.getEventListeners", { objectId });
    return listeners.filter(({ type }) => type === "selectionchange").length;
  };
  await tab.run(async ({ mount }) => {
    for (let made = 0; made < 5; made++) (await mount({ value: "text" })).focus();
  });
  assert.equal(await listeners(), 1);
  await tab.run(() => document.activeElement.blur());
  assert.equal(await listeners(), 0);
});

test("the browser is asked about a font family once, and about 1,024 at most", async (t) => {
  const tab = await openEditor(t, "x".repeat(1100));
  const [first, again] = await tab.run(({ editor, buffer }) => {
    const { prototype } = CanvasRenderingContext2D;
    const asked = new Set();
    // Answering is slow, and the answers do not matter here.
    const metrics = document.createElement("canvas").getContext("2d").measureText("0");
    Object.defineProperty(prototype, "font", {
      set(font) {
        asked.add(/Missing \d+/.exec(font)?.[0]);
      },
    });
    prototype.measureText = () => metrics;
    const faceOf = (start) => ({ start, end: start + 1, props: { face: { family: `Missing ${start}` } } });
    buffer.addOverlays(Array.from({ length: buffer.length }, (_, start) => faceOf(start)));
    return [14, 15].map((fontSize) => {
      asked.clear();
      editor.fontSize = fontSize;
      editor.redisplay();
      return [...asked].filter(Boolean).length;
    });
  });
  assert.ok(first > 1000 && first <= 1024, `${first} families`);
  assert.equal(again, 0);
});
