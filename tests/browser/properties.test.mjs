import assert from "node:assert/strict";
import test from "node:test";
import { numberedLines, openEditor } from "./support/tab.mjs";

const shown = (tab) => tab.run(({ view }) => view.glyphRows()[0].glyphs.map(({ text }) => text).join("").trim());

/** The names in `scene.refs` whose objects are still alive after a collection. */
async function survivors(tab) {
  await tab.frames();
  await tab.cdp.send("HeapProfiler.collectGarbage");
  return tab.run(({ refs }) => Object.keys(refs).filter((name) => refs[name].deref()));
}

test("any value comes back identical, and is never looked into", async (t) => {
  const tab = await openEditor(t, "abcdef");
  assert.deepEqual(await tab.run(({ buffer }) => {
    const cyclic = {};
    cyclic.self = cyclic;
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    return [cyclic, proxy, () => {}, Symbol(), 5n, NaN, 0, "", false, document.body].flatMap((value, index) => {
      buffer.putTextProperty(0, 2, "mine", value);
      buffer.insert(6, { text: [{ text: "x", props: { mine: value } }] });
      const overlay = buffer.makeOverlay(3, 4, { mine: value });
      const found = [0, 6].map((pos) => buffer.getTextProperty(pos, "mine"));
      found.push(buffer.getCharProperty(3, "mine"), overlay.get("mine"), overlay.properties.mine);
      buffer.removeOverlays(0, 6, "mine", value);
      found.push(overlay.get("mine"));
      return overlay.buffer === null && found.every((each) => Object.is(each, value)) ? [] : [index];
    });
  }), []);
});

test("one display object is one unit, and each call that passes a string makes another", async (t) => {
  const tab = await openEditor(t, "abcdef");
  await tab.run(({ buffer }) => {
    const display = { text: "O" };
    for (const pos of [0, 1]) buffer.putTextProperty(pos, pos + 1, "display", display);
    for (const pos of [2, 3]) buffer.putTextProperty(pos, pos + 1, "display", "S");
    buffer.putTextProperty(4, 6, "display", "T");
  });
  assert.equal(await shown(tab), "OSST");
  assert.equal(await tab.run(({ buffer }) => {
    buffer.addOverlays([0, 2].map((start) => ({ start, end: start + 1, props: { display: "U" } })));
    buffer.removeOverlays(0, 6, "display", "U");
    return buffer.overlaysIn(0, 6).length;
  }), 0);
});

test("an object that has changed is read again when it is set again", async (t) => {
  const tab = await openEditor(t, "a");
  await tab.run((scene) => scene.buffer.putTextProperty(0, 1, "display", scene.spec = { text: "old" }));
  await tab.run(({ spec }) => void (spec.text = "new"));
  assert.equal(await shown(tab), "old");
  await tab.run(({ buffer, spec }) => buffer.putTextProperty(0, 1, "display", spec));
  assert.equal(await shown(tab), "new");
});

test("a malformed value throws, names its part and changes nothing", async (t) => {
  const tab = await openEditor(t, "abc");
  const { failures, state } = await tab.run(async ({ buffer, failureOf }) => {
    const loop = [];
    loop.push(loop, loop);
    const good = { start: 0, end: 1 };
    const deleted = buffer.makeOverlay(0, 1);
    deleted.delete();
    const failures = [];
    for (const [part, action] of [
      ["display.space.width", () => buffer.addTextProperties(0, 1, { a: 1, display: { space: { width: "x" } } })],
      ["display.when", () => buffer.putTextProperty(0, 1, "display", { when: new Date(), spec: "x" })],
      ["text.text[1].props.face", () => buffer.insert(0, { text: ["a", { text: "b", props: { face: 3 } }] })],
      ["overlays[1].props.priority", () => buffer.addOverlays([good, { ...good, props: { priority: "1" } }])],
      ["overlays[1].end", () => buffer.addOverlays([good, { start: 0, end: 9 }])],
      ["overlays[1].start", () => buffer.addOverlays([good, { start: "0", end: 1 }])],
      ["rearAdvance", () => buffer.makeOverlay(0, 1, {}, { rearAdvance: 1 })],
      ["window", () => buffer.makeOverlay(0, 1, { window })],
      ["keymap", () => buffer.makeOverlay(0, 1, { keymap: { a: 1 } })],
      ["modificationHooks[0]", () => buffer.makeOverlay(0, 1, { modificationHooks: [1] })],
      ["beforeString", () => deleted.put("beforeString", 1)],
      ["contains itself", () => buffer.putTextProperty(0, 1, "face", loop)],
      ["too many parts", () => buffer.putTextProperty(0, 1, "face", new Array(2 ** 31))],
      ["names[0]", () => buffer.removeTextProperties(0, 1, [1])],
      ["linePrefix", () => buffer.set({ tabWidth: 2, linePrefix: { space: 1 } })],
      ["fontificationFunctions[0]", () => buffer.set({ tabWidth: 2, fontificationFunctions: [1] })],
      ["value[1]", () => buffer.setVariable("x", ["+", "furlong"])],
    ]) {
      const failure = await failureOf(action);
      if (!failure?.message.includes(part) || failure.code.startsWith("not")) failures.push([part, failure]);
    }
    const state = [buffer.text, buffer.textPropertiesAt(0), buffer.overlaysIn(0, 3).length, deleted.properties];
    return { failures, state: [...state, buffer.get("tabWidth"), buffer.undo()] };
  });
  assert.deepEqual(failures, []);
  assert.deepEqual(state, ["abc", {}, 0, {}, 4, false]);
});

test("a setting comes back as it was given, and a variable moves what depends on it", async (t) => {
  const tab = await openEditor(t, "a");
  assert.deepEqual(await tab.run(({ buffer, view }) => {
    const linePrefix = { space: { width: { var: "indent" } } };
    buffer.set({ linePrefix });
    return [buffer.get("linePrefix") === linePrefix, ...[10, 30].map((px) => {
      buffer.setVariable("indent", { px });
      return view.glyphRows()[0].glyphs.find(({ text }) => text === "a").x;
    })];
  }), [true, 10, 30]);
});

test("changes are found in both directions, with and without overlays", async (t) => {
  const tab = await openEditor(t, "0123456789");
  assert.deepEqual(await tab.run(({ buffer }) => {
    buffer.putTextProperty(2, 6, "a", 1);
    buffer.putTextProperty(4, 8, "b", 2);
    buffer.makeOverlay(1, 7, { a: 3 });
    return [
      buffer.textPropertiesAt(5), buffer.nextPropertyChange(2), buffer.nextPropertyChange(8),
      buffer.previousPropertyChange(10), buffer.previousPropertyChange(2), buffer.previousSinglePropertyChange(10, "a"),
      buffer.nextSingleCharPropertyChange(1, "a"), buffer.previousSingleCharPropertyChange(7, "a"),
    ];
  }), [{ a: 1, b: 2 }, 4, null, 8, null, 6, 7, 1]);
});

test("typing inherits properties, and undo restores them", async (t) => {
  const tab = await openEditor(t, "ab|c");
  await tab.run(({ buffer }) => buffer.addTextProperties(0, 2, { a: 1, b: 2, rearNonsticky: ["b"] }));
  await tab.type("x");
  assert.deepEqual(await tab.run(({ buffer }) => {
    const typed = ["a", "b"].map((name) => buffer.getTextProperty(2, name));
    buffer.delete(0, 3);
    buffer.undo();
    return [typed, buffer.getTextProperty(0, "b")];
  }), [[1, null], 2]);
});

test("a category supplies defaults, also to a deleted overlay and a copy", async (t) => {
  const tab = await openEditor(t, "abc");
  assert.deepEqual(await tab.run(({ buffer, view }) => {
    const category = { display: "X", kind: "note", level: 1 };
    category.category = category;
    const overlay = buffer.makeOverlay(0, 1, { category, level: 2, window: view }, { rearAdvance: true });
    const copy = overlay.copy();
    buffer.insert(1, "_");
    const ends = [overlay.end, copy.end];
    overlay.delete();
    const read = (each) => [each.get("kind"), each.get("level"), each.get("window") === view, each.get("toString")];
    return [ends, read(overlay), read(copy), overlay.copy().start];
  }), [[2, 1], ["note", 2, true, null], ["note", 2, true, null], null]);
  assert.equal(await shown(tab), "X_bc");
});

test("an overlay is always one object, through deletion, rollback and a move to another buffer", async (t) => {
  const tab = await openEditor(t, "abcdef");
  assert.deepEqual(await tab.run(async ({ buffer, mount, failureOf }) => {
    const overlay = buffer.makeOverlay(1, 3, { a: 1 }, { rearAdvance: true });
    const failing = (edit) => failureOf(() => buffer.transact(() => {
      edit();
      throw new Error("stop");
    }));
    await failing(() => overlay.delete());
    const seen = [buffer.overlaysAt(1)[0] === overlay];
    overlay.delete();
    buffer.makeOverlay(5, 6);
    await failing(() => overlay.move(0, 1));
    seen.push(overlay.start);
    overlay.put("b", 2);
    overlay.move(0, 2);
    const other = (await mount({ value: "xyz" })).buffer;
    overlay.move(0, 1, other);
    other.insert(1, "_");
    return [...seen, overlay.buffer === other, overlay.end, overlay.properties, buffer.overlaysIn(0, 4).length];
  }), [true, null, true, 2, { a: 1, b: 2 }, 0]);
});

test("values and overlays are let go when nothing refers to them, and all of them on destroy", async (t) => {
  const tab = await openEditor(t, "abcdef");
  await tab.run(async (scene) => {
    const { buffer, failureOf } = scene;
    const watch = (name, value = {}) => (scene.refs[name] = new WeakRef(value), value);
    scene.refs = {};
    buffer.putTextProperty(0, 1, "a", watch("replaced"));
    buffer.putTextProperty(0, 1, "a", watch("in the text"));
    buffer.clearHistory();
    buffer.makeOverlay(1, 2, { beforeString: { text: "x", props: { a: watch("in a string") } } });
    const overlay = watch("deleted", buffer.makeOverlay(2, 3));
    overlay.put("self", { overlay });
    overlay.delete();
    watch("evaporated", buffer.makeOverlay(4, 5, { evaporate: true }));
    buffer.delete(4, 5);
    await failureOf(() => buffer.makeOverlay(0, 99, { a: watch("refused by the core") }));
    await failureOf(() => buffer.makeOverlay(0, 1, { a: watch("refused by the shim"), pointer: 1 }));
  });
  assert.deepEqual(await survivors(tab), ["in the text", "in a string"]);
  await tab.run(({ editor }) => editor.destroy());
  assert.deepEqual(await survivors(tab), []);
});

test("100,000 overlays cross in one call, and each shared props object is read once", async (t) => {
  const tab = await openEditor(t, "x".repeat(100_000));
  assert.deepEqual(await tab.run(({ buffer }) => {
    let reads = 0;
    const styles = [0, 1, 2].map((level) => ({ level, get face() { return (reads++, "bold"); } }));
    const overlays = buffer.addOverlays(Array.from({ length: 100_000 }, (_, start) => {
      return { start, end: start + 1, props: styles[start % 3] };
    }));
    const found = [overlays[70_001].start, buffer.overlaysAt(70_001)[0] === overlays[70_001]];
    buffer.removeOverlays();
    return [reads, ...found, overlays[70_001].start, overlays[70_001].get("level")];
  }), [3, 70_001, true, null, 2]);
});

test("with an overlay on each of 50,000 brackets, every key costs what it does with none", async (t) => {
  const costOfKeys = async (count) => {
    const tab = await openEditor(t, `|${"f(x)\n".repeat(25_000)}`);
    await tab.run(({ buffer }, count) => void buffer.addOverlays(Array.from({ length: count }, (_, index) => {
      const start = 5 * (index >> 1) + 1 + 2 * (index & 1);
      return { start, end: start + 1, props: { face: { foreground: "red" } } };
    })), count);
    const costs = [];
    for (const key of "abcdefghijkl") costs.push((await tab.workOf(() => tab.type(key))).rowsLaidOut);
    return costs;
  };
  const plain = await costOfKeys(0);
  assert.ok(plain.every((rows) => rows > 0));
  assert.deepEqual(await costOfKeys(50_000), plain);
});

test("1,000 warnings added one by one lay out only the rows on screen that they touch", async (t) => {
  const tab = await openEditor(t, numberedLines(100_000));
  const work = await tab.workOf(() => tab.run(({ buffer }) => {
    for (let line = 1; line <= 100_000; line += 100) {
      const start = buffer.lineStart(line);
      buffer.makeOverlay(start + 1, start + 4, { face: { underline: { style: "wave" } } });
    }
  }));
  assert.equal(work.rowsLaidOut, 1);
});
