import assert from "node:assert/strict";
import test from "node:test";
import { assertNear } from "./support/picture.mjs";
import { numberedLines, openEditor, openTab } from "./support/tab.mjs";

test("the package exports only its promised names", async (t) => {
  const tab = await openTab(t);
  assert.deepEqual(await tab.run(({ glyphrow }) => Object.keys(glyphrow)), [
    "Editor", "EditorFrame", "EditorWindow", "GlyphrowError", "Marker", "Overlay", "TextBuffer", "createEditor",
    "proseSettings",
  ]);
});

test("text comes back as given, but for half a surrogate pair", async (t) => {
  const tab = await openTab(t);
  assert.deepEqual(await tab.run(async ({ mount }) => {
    // The long ones cross the boundary in pieces, whose edges fall on every part of a pair.
    const texts = ["", "\ufeffa\r\nb\rc\n\0\u2028d", ...["", "a", "aa", "aaa"].map((lead) => lead + "😀".repeat(3e5))];
    const same = [];
    for (const value of texts) same.push((await mount({ value })).value === value);
    return [...same, (await mount({ value: "a\ud83db\ude00" })).value === "a\ufffdb\ufffd"];
  }), Array(7).fill(true));
});

test("a buffer is read and edited by UTF-16 positions and by lines", async (t) => {
  const tab = await openEditor(t, "a😀\r\nbc\n");
  assert.deepEqual(await tab.run(({ buffer }) => [
    buffer.name, buffer.length, buffer.lineCount, buffer.slice(1, 3), buffer.slice(3, 3), buffer.lineStart(2),
    buffer.lineAt(4), buffer.lineAt(8),
  ]), ["main", 8, 3, "😀", "", 5, 1, 3]);
  assert.deepEqual(await tab.run(({ buffer }) => [
    () => buffer.insert(3, "!"), () => buffer.delete(0, 3), () => buffer.replace(3, 5, "é"),
    () => buffer.undo(), () => buffer.redo(), () => buffer.clearHistory(), () => buffer.undo(),
  ].map((step) => (step(), buffer.text))),
  ["a😀!\r\nbc\n", "!\r\nbc\n", "!\r\né\n", "!\r\nbc\n", "!\r\né\n", "!\r\né\n", "!\r\né\n"]);
});

test("setting value keeps the caret on its text", async (t) => {
  const tab = await openEditor(t, "one t|wo");
  await tab.run(({ editor }) => void (editor.value = "zero one two"));
  await tab.type("_");
  await tab.expect("zero one t_|wo");
});

test("a transaction is one undo step, and leaves nothing if it throws", async (t) => {
  const tab = await openEditor(t, "a");
  assert.deepEqual(await tab.run(async ({ buffer, failureOf }) => {
    const result = buffer.transact(() => {
      buffer.insert(1, "b");
      buffer.transact(() => buffer.insert(2, "c"));
      return "result";
    });
    const { message } = await failureOf(() => buffer.transact(() => {
      buffer.delete(0, 3);
      throw new Error("mine");
    }));
    const afterFailure = buffer.text;
    buffer.transact(() => buffer.insert(0, "remote "), { undoable: false });
    return [result, message, afterFailure, buffer.undo(), buffer.text, buffer.undo()];
  }), ["result", "mine", "abc", true, "remote a", false]);
});

test("markers follow their text", async (t) => {
  const tab = await openEditor(t, "abc");
  assert.deepEqual(await tab.run(async ({ buffer, failureOf }) => {
    const [stays, advances, moved] = [{}, { advance: true }, {}].map((options) => buffer.makeMarker(1, options));
    moved.pos = 3;
    buffer.insert(1, "xy");
    const positions = [stays.pos, advances.pos, moved.pos];
    moved.delete();
    moved.delete();
    return [...positions, (await failureOf(() => moved.pos)).code];
  }), [1, 3, 5, "dead"]);
});

test("a buffer's settings win over the defaults, and reach the layout", async (t) => {
  const tab = await openEditor(t, "\tx", { tabWidth: 2 });
  assert.deepEqual(await tab.run(({ editor, buffer, view }) => [
    () => {}, () => editor.setDefaults({ tabWidth: 3 }), () => buffer.set({ tabWidth: 8 }),
    () => editor.setDefaults({ tabWidth: 5 }),
  ].map((step) => {
    step();
    const [tab, x] = view.glyphRows()[0].glyphs;
    return [buffer.get("tabWidth"), Math.round(tab.width / x.width)];
  })), [[2, 2], [3, 3], [8, 8], [8, 8]]);
});

test("the font size and faces reach the glyphs", async (t) => {
  const tab = await openEditor(t, "x");
  const { sizes, face } = await tab.run(({ editor, view }) => {
    const before = editor.fontSize;
    editor.fontSize = 28;
    editor.defineFace("loud", { foreground: "red" });
    editor.defineFace("lineNumberCurrentLine", { inherit: "loud" });
    editor.setDefaults({ displayLineNumbers: true });
    return { sizes: [before, editor.fontSize], face: view.glyphRows()[0].glyphs.find(({ text }) => text === "1").face };
  });
  assert.deepEqual([sizes, face.fontSize, face.foreground], [[14, 28], 28, "#ff0000"]);
});

test("a window scrolls, saves and restores its place, and leaves the caret alone", async (t) => {
  const tab = await openEditor(t, numberedLines(100));
  const seen = await tab.run(({ buffer, view }) => {
    const topOf = (line) => view.coordsAtPos(buffer.lineStart(line))?.top ?? null;
    view.point = buffer.length;
    const afterPoint = view.start;
    view.start = buffer.lineStart(50);
    view.scrollBy(-5);
    const saved = view.scrollPosition;
    view.scrollIntoView(buffer.lineStart(80));
    const away = [topOf(50), view.coordsAtPos(buffer.lineStart(80)).bottom];
    view.scrollPosition = saved;
    return { afterPoint, away, back: topOf(50), caretStayed: view.point === buffer.length };
  });
  assert.deepEqual(seen, { afterPoint: 0, away: [null, 200], back: 5, caretStayed: true });
});

test("coordinates and positions convert both ways, in a scrolled page", async (t) => {
  const tab = await openEditor(t, `${"0123456789".repeat(20)}\nb`, { truncateLines: true });
  const { positions, outside, leftEdge, body } = await tab.run(({ view, host }) => {
    host.style.margin = "300px 50px 2000px";
    scrollTo(0, 200);
    view.hscroll = 10;
    const positions = [10, 17, 40].map((pos) => {
      const { left, top } = view.coordsAtPos(pos);
      return view.posAtCoords(new DOMPoint(left + 1, top + 1));
    });
    const outside = [view.posAtCoords({ x: 10, y: 110 }), view.coordsAtPos(150)];
    return { positions, outside, leftEdge: view.coordsAtPos(10), body: view.edges({ body: true }) };
  });
  assert.deepEqual([positions, outside, leftEdge.top], [[10, 17, 40], [null, null], 100]);
  assertNear(leftEdge.left, 50 + body.left);
});

test("typing goes to every selection", async (t) => {
  const tab = await openEditor(t, "ab\ncd");
  await tab.run(({ view }) => void (view.selections = [{ anchor: 4, head: 4 }, { anchor: 0, head: 1 }]));
  await tab.type("xy");
  await tab.expect("xyb\ncxy|d");
});

test("a bad argument throws an error that names it, and changes nothing", async (t) => {
  const tab = await openEditor(t, "a😀|b");
  const failures = await tab.run(async ({ editor, buffer, view, failureOf }) => {
    const cyclic = {};
    cyclic.inherit = cyclic;
    const calls = [
      ["argument", "pos", () => buffer.insert("1", "x")],
      ["argument", "pos", () => buffer.insert(NaN, "x")],
      ["argument", "pos", () => buffer.insert(0.5, "x")],
      ["argument", "text", () => buffer.insert(0)],
      ["range", "pos", () => buffer.insert(5, "x")],
      ["range", "pos", () => buffer.insert(2, "x")],
      ["range", "pos", () => buffer.makeMarker(-1)],
      ["range", "end", () => buffer.delete(0, 2 ** 32 + 1)],
      ["range", "start", () => buffer.slice(3, 1)],
      ["range", "line", () => buffer.lineStart(0)],
      ["argument", "edit", () => buffer.transact()],
      ["argument", "tabWidht", () => buffer.set({ readOnly: true, tabWidht: 2 })],
      ["argument", "tabWidth", () => buffer.set({ keymap: { x: "undo" }, tabWidth: "2" })],
      ["argument", "nothing", () => buffer.get("nothing")],
      ["argument", "settings", () => editor.setDefaults(null)],
      ["argument", "value", () => editor.value = null],
      ["argument", "theme", () => editor.theme = "sepia"],
      ["argument", "fontSize", () => editor.fontSize = -1],
      ["argument", "foreground", () => editor.defineFace("a", { foreground: "no colour" })],
      ["argument", "attributes", () => editor.defineFace("a", cyclic)],
      ["argument", "event", () => editor.on("changed", () => {})],
      ["argument", "listener", () => editor.on("change")],
      ["argument", "fly", () => editor.runCommand("fly")],
      ["argument", "command", () => editor.defineCommand("a", "undo")],
      ["argument", "selections", () => view.selections = []],
      ["range", "head", () => view.selections = [{ anchor: 0, head: 9 }]],
      ["argument", "scrollPosition", () => view.scrollPosition = 3],
      ["argument", "pixels", () => view.scrollBy(Infinity)],
      ["argument", "point", () => view.posAtCoords()],
    ];
    const wrong = [];
    for (const [code, name, call] of calls) {
      const failure = await failureOf(call);
      if (failure?.code !== code || !failure.message.includes(name)) wrong.push({ call: String(call), failure });
    }
    return wrong;
  });
  assert.deepEqual(failures, []);
  assert.deepEqual(await tab.run(({ editor }) => [editor.theme, editor.fontSize]), ["auto", 14]);
  await tab.type("x");
  await tab.expect("a😀x|b");
});

test("a getter that throws in an argument does the editor no harm", async (t) => {
  const tab = await openEditor(t, "|");
  const { message } = await tab.run(({ view, failureOf }) => failureOf(() => {
    view.selections = [{ anchor: 0, get head() { throw new Error("mine"); } }];
  }));
  assert.equal(message, "mine");
  await tab.type("a");
  await tab.expect("a|");
});

test("bad options reject by name, and leave nothing in the host", async (t) => {
  const tab = await openTab(t);
  const bad = { value: 3, fonts: [{ family: "A" }], fontSize: "14", theme: 1, echoArea: "no", label: 1, wasm: 1,
    tabWidth: 0, lineNumbers: true, keymap: [] };
  for (const [name, value] of Object.entries(bad)) {
    const { code, message, children } = await tab.run(async ({ mount, addHost, failureOf }, options) => {
      const host = addHost();
      return { ...await failureOf(() => mount(options, host)), children: host.childNodes.length };
    }, { [name]: value });
    assert.deepEqual({ code, children }, { code: "argument", children: 0 }, name);
    assert.ok(message.includes(name), message);
  }
  assert.match((await tab.run(({ mount, failureOf }) => failureOf(() => mount({}, null)))).message, /^host/);
});

test("overridden settings come back in any order, follow the defaults again, and yield to set", async (t) => {
  const tab = await openEditor(t, "\tx");
  assert.deepEqual(await tab.run(({ editor, buffer, view }) => {
    const seen = [];
    const note = () => seen.push([buffer.get("tabWidth"), buffer.get("mode")]);
    const tabSize = () => view.glyphRows()[0].glyphs[0].width;
    const plain = tabSize();
    buffer.set({ mode: "c" });
    const [first, second] = [buffer.override({ tabWidth: 2, mode: "python" }), buffer.override({ tabWidth: 3 })];
    for (const step of [first, first, second, () => editor.setDefaults({ tabWidth: 8 })]) {
      note();
      step();
    }
    note();
    seen.push(tabSize() / plain);
    const third = buffer.override({ tabWidth: 5, mode: "python" });
    buffer.set({ tabWidth: 6 });
    third();
    note();
    return seen;
  }), [[3, "python"], [3, "c"], [3, "c"], [4, "c"], [8, "c"], 2, [6, "c"]]);
});
