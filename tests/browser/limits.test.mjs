import assert from "node:assert/strict";
import test from "node:test";
import { coreWithMemoryOf, useCore } from "./support/patched-core.mjs";
import { openEditor, openTab } from "./support/tab.mjs";

const MEGABYTES = 12;
/** Only a hang comes near it. */
const WITH_TIMEOUT = { timeout: 300_000 };
const KEPT = "The only copy.\n";

/** Each is called with a rising count, until it is refused. */
const GREEDY = {
  "text": ({ buffer }) => buffer.insert(buffer.length, "a line of a log é\n".repeat(5000)),
  "short lines": ({ buffer }) => buffer.insert(buffer.length, "a line of a log é\n".repeat(50)),
  "ever longer texts": ({ editor }, count) => editor.value = "The only copy.\n" + "日本語\n".repeat(2 ** count),
  "undo steps": ({ buffer }, count) => buffer.replace(15, buffer.length, `${count}\n`.repeat(20_000)),
  "overlays": ({ buffer }, count) => buffer.makeOverlay(900, 901, { priority: count }),
  "overlays in bulk": ({ buffer }) => buffer.addOverlays(Array(5000).fill({ start: 900, end: 901 })),
  "markers": ({ buffer }) => buffer.makeMarker(900),
  "styled text": ({ buffer }, count) => buffer.insert(buffer.length, { text: "word\n", props: { count } }),
  "property names": ({ buffer }, count) => buffer.makeOverlay(900, 901, { [`${count}`.padEnd(500)]: 1 }).delete(),
  "overlay strings": ({ buffer }, count) => buffer.makeOverlay(900, 901, { afterString: `${count}`.padEnd(50_000) }),
  "buffers": ({ editor }, count) => editor.createBuffer(`${count}`, "text\n".repeat(10_000)),
  "faces": ({ editor }, count) => editor.defineFace(`${count}`.padEnd(5000), { weight: "bold" }),
  "variables": ({ buffer }, count) => buffer.setVariable(`${count}`.padEnd(5000), 1),
  "queries": ({ buffer }, count) => buffer.search("q".repeat(2 ** count)),
  "matches": ({ buffer }, count) => {
    return count % 2 ? buffer.search(/(a)(b)/, { limit: 1e7 }) : buffer.insert(15, "ab\n".repeat(buffer.length));
  },
  "one transaction": ({ buffer }) => buffer.transact(() => {
    for (;;) buffer.replace(900, 901, "x");
  }),
};

test(`in ${MEGABYTES} MB, whatever fills the memory is refused, and the editor goes on`, WITH_TIMEOUT, async (t) => {
  const tab = await openTab(t);
  await useCore(tab, coreWithMemoryOf(MEGABYTES));
  for (const [name, take] of Object.entries(GREEDY)) {
    await t.test(name, async () => {
      await tab.run(async ({ mountAfresh }, value) => (await mountAfresh({ value })).editor.focus(), KEPT.repeat(100));
      const outcome = await tab.run(async (scene, take) => {
        const { editor, buffer, errors } = scene;
        const outcome = {};
        for (let count = 0; !outcome.code; count++) {
          const { length } = buffer;
          try {
            take(scene, count);
          } catch ({ code, message }) {
            const isIntact = code === "limit" && editor.value.length === length;
            Object.assign(outcome, { code, isIntact, blamesMemory: /memory/.test(message) });
          }
        }
        await editor.whenIdle();
        return { ...outcome, errors };
      }, await tab.page.evaluateHandle(`(${take})`));
      assert.deepEqual(outcome, { code: "limit", isIntact: true, blamesMemory: true, errors: [] });
      await tab.press("Delete");
      await tab.run(({ editor }) => editor.whenIdle());
      assert.deepEqual(await tab.run(({ buffer, errors }) => [buffer.slice(0, 14), errors]), [KEPT.slice(1), []]);
    });
  }
});

test("a text or a font that does not fit is refused at the start, and a smaller one opens", WITH_TIMEOUT, async (t) => {
  const tab = await openTab(t);
  await useCore(tab, coreWithMemoryOf(MEGABYTES));
  assert.deepEqual(await tab.run(async ({ mountAfresh, addHost }, bytes) => {
    const { glyphrow, editor } = await mountAfresh({ value: "first" });
    const open = (options) => glyphrow.createEditor(addHost(), options).then(({ value }) => value, ({ code }) => code);
    const fonts = [{ family: "Large", source: new Uint8Array(bytes) }];
    const refusals = [await open({ value: "x".repeat(bytes) }), await open({ fonts })];
    return [...refusals, await open({ value: "small" }), editor.value];
  }, MEGABYTES << 20), ["limit", "font", "small", "first"]);
});

test("past each stated limit comes a refusal that says so, and nothing changes", WITH_TIMEOUT, async (t) => {
  const tab = await openEditor(t, "text|");
  const wrong = await tab.run(async ({ editor, buffer, view, mount, addHost, failureOf }) => {
    const wrapped = (depth) => Array.from({ length: depth }).reduce((text) => ({ text: [text] }), "x");
    const transact = (depth) => depth > 0 ? buffer.transact(() => transact(depth - 1)) : buffer.insert(0, "");
    transact(200);
    buffer.makeOverlay(0, 1, { afterString: wrapped(15) }).delete();
    const cases = [
      ["limit", /10000000 overlays/, () => buffer.addOverlays(Array(10_000_001))],
      ["limit", /200 calls deep/, () => transact(201)],
      ["argument", /nested too deeply/, () => buffer.insert(0, wrapped(100))],
      ["limit", /too many parts/, () => buffer.insert(0, { text: Array(1_000_001).fill("x") })],
      ["limit", /too many parts/, () => {
        buffer.mergedFace(Array.from({ length: 30 }).reduce((face) => [face, face], "error"));
      }],
      ["limit", /10000 characters/, () => buffer.putTextProperty(0, 1, "n".repeat(10_001), 1)],
      ["pattern", /query/, () => buffer.search(/((a{100}){100}){100}/)],
      ["pattern", /query/, () => buffer.search(new RegExp(`${"(".repeat(500)}a${")".repeat(500)}`))],
      ["argument", /1000/, () => editor.fontSize = 1001],
      ["font", /256 MB/, () => mount({ fonts: [{ family: "A", source: new Uint8Array(257 << 20) }] }, addHost())],
      ["image", /maxImageSize/, () => {
        return editor.images.size({ data: '<svg xmlns="http://www.w3.org/2000/svg" width="16385" height="1"/>' });
      }],
    ];
    const wrong = [];
    for (const [code, pattern, call] of cases) {
      const failure = await failureOf(call);
      if (failure?.code !== code || !pattern.test(failure.message)) wrong.push({ call: String(call), failure });
    }
    return [...wrong, ...view.buffer.overlaysIn(0, 4)];
  });
  assert.deepEqual(wrong, []);
  await tab.type("s");
  await tab.expect("texts|");
});

test("a pattern that a backtracking engine would never finish is searched for", WITH_TIMEOUT, async (t) => {
  const tab = await openEditor(t, "");
  assert.deepEqual(await tab.run(({ editor }) => {
    return editor.createBuffer("a", "a".repeat(100_000)).search(/(a+)+b/);
  }), []);
});

test("a pattern whose every match looks far ahead is given up", WITH_TIMEOUT, async (t) => {
  const tab = await openEditor(t, "");
  assert.deepEqual(await tab.run(({ editor, failureOf }) => {
    // The clock runs a thousand times too fast, to spare the wait.
    for (const clock of [performance, Date]) {
      const now = clock.now.bind(clock);
      clock.now = () => 1000 * now();
    }
    const spaces = editor.createBuffer("a", " ".repeat(100_000));
    return Promise.all([
      failureOf(() => spaces.search(/\s*\d+|/)),
      failureOf(() => spaces.alignRegexp(0, spaces.length, /\s*\d+|()/, { repeat: true })),
    ]);
  }), ["query", "pattern"].map((name) => ({ code: "limit", message: `${name} takes too long to match this text` })));
});

test("asking for properties by ever new names takes no memory", async (t) => {
  const tab = await openEditor(t, "text");
  const growth = await tab.run(({ buffer, wasm }) => {
    const ask = (name) => [buffer.getTextProperty(0, name), buffer.nextSingleCharPropertyChange(0, name)];
    ask("first");
    const before = wasm.memory.buffer.byteLength;
    for (let count = 0; count < 2000; count++) ask(`${count}`.padEnd(5000));
    return wasm.memory.buffer.byteLength - before;
  });
  assert.ok(growth < 1 << 20, `${growth} bytes`);
});
