import assert from "node:assert/strict";
import test from "node:test";
import { coreWithFuse, useCore } from "./support/patched-core.mjs";
import { numberedLines, openTab } from "./support/tab.mjs";

const TRAPS_PER_ACTION = 4;
const LINES = `é😀\r\n${numberedLines(1500)}`;
const BEFORE = `${LINES}!`;

test("wherever the core traps, there is one error event, and value is the text before or after the edit", async (t) => {
  const tab = await openTab(t);
  await useCore(tab, coreWithFuse());
  await tab.run((scene, value) => {
    const actions = {
      typing: () => document.execCommand("insertText", false, "x"),
      replacing: ({ buffer }) => buffer.replace(100, 9000, "long ".repeat(3000)),
      undoing: ({ buffer }) => buffer.undo(),
      transaction: ({ buffer }) => buffer.transact(() => [buffer.delete(5, 5000), buffer.insert(5, "new")]),
      painting: ({ editor, view }) => [view.scrollBy(500), editor.redisplay()],
    };
    // With a fuse of 0 nothing traps, and the calls are counted.
    scene.attempt = async (name, fuse) => {
      const { editor, buffer, errors, wasm } = await scene.mountAfresh({ value });
      buffer.makeOverlay(50, 6000, { face: "error" });
      buffer.insert(buffer.length, "!");
      editor.focus();
      await editor.whenIdle();
      wasm.fuse.value = fuse;
      try {
        actions[name](scene);
      } catch (error) {
        if (error.code !== "dead") throw error;
      }
      return { calls: -wasm.fuse.value, text: editor.value, codes: errors.map(({ code }) => code) };
    };
  }, LINES);
  const attempt = (name, fuse) => tab.run(({ attempt }, given) => attempt(...given), [name, fuse]);

  for (const name of ["typing", "replacing", "undoing", "transaction", "painting"]) {
    const { calls, text: after } = await attempt(name, 0);
    assert.equal(after === BEFORE, name === "painting", name);
    for (let step = 0; step < TRAPS_PER_ACTION; step++) {
      const fuse = 1 + Math.floor(calls * step / TRAPS_PER_ACTION);
      const { text, codes } = await attempt(name, fuse);
      assert.deepEqual(codes, ["dead"], `${name}, call ${fuse} of ${calls}`);
      assert.ok(text === BEFORE || text === after, `${name}, call ${fuse} of ${calls}: the text is another`);
    }
  }
});
