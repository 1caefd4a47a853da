import assert from "node:assert/strict";
import test from "node:test";
import { openTab } from "./support/tab.mjs";

async function openTemporary(t) {
  const tab = await openTab(t);
  await tab.run(async (scene) => {
    const editor = await scene.mount({ value: "main" }, scene.addHost("width: 600px; height: 500px"));
    scene.temporary = (await import("/dist/temporary.js")).getTemporaryDisplays(editor);
    scene.lines = (count) => (print) => print(Array(count).fill("line").join("\n"));
  });
  return tab;
}

test("output is written afresh, shown in another window and made read-only, with its hooks", async (t) => {
  const tab = await openTemporary(t);
  assert.deepEqual(await tab.run(async ({ editor, view, temporary }) => {
    const seen = [];
    temporary.setupHooks = [(buffer) => seen.push(`setup ${buffer.get("mode")} "${buffer.text}"`)];
    temporary.showHooks = [(window) => seen.push(`show ${window.buffer.text} ${window.buffer.get("readOnly")}`)];
    seen.push(temporary.output("*Help*", (print) => (print("a"), print({ text: "b" }), 42)));
    seen.push(await temporary.output("*Help*", async (print, buffer) => {
      await null;
      buffer.set({ mode: "c" });
      print("c");
      return "later";
    }));
    seen.push(editor.windows.length, editor.selectedWindow === view, editor.getBuffer("*Help*").undo());
    view.deleteOthers();
    temporary.showFunction = (buffer) => void seen.push(`own ${buffer.text}`);
    temporary.output("*Help*", (print) => print("d"));
    seen.push(editor.windows.length);

    const buffer = editor.createBuffer("list", "old");
    seen.push(temporary.inWindow(buffer, (print) => (print("e"), 1), {
      action: { actions: ["inSideWindow"], side: "left" },
      quit: (window, result) => `${window.getParameter("windowSide")} ${result}`,
    }));
    return seen;
  }), [
    'setup help ""', "show ab true", 42, 'setup help ""', "show c false", "later", 2, true, false,
    'setup help ""', "own d", 1, 'setup text ""', "show e true", "left 1",
  ]);
  const failures = await tab.run(({ temporary, failureOf }) => Promise.all([
    () => temporary.output(1, () => {}), () => temporary.output("list"), () => temporary.inWindow({}, () => {}),
    () => temporary.maxHeight = 0, () => temporary.messageOrBuffer(null),
  ].map(failureOf)));
  const names = failures.map(({ message }) => message.split(" ")[0]);
  assert.deepEqual(names, ["name", "write", "buffer", "maxHeight", "message"]);
  assert.equal(await tab.run(({ editor }) => editor.getBuffer("list").text), "e");
});

test("a window made for the output is fitted within the limits, unless an entry says otherwise", async (t) => {
  const tab = await openTemporary(t);
  const sizes = await tab.run(({ editor, view, buffer, temporary, lines }) => {
    const { ascent, descent, columnWidth } = buffer.faceFont([]);
    editor.setDefaults({ windowMinHeight: 1 });
    const sizeOf = (write, action = {}) => temporary.inWindow("*Out*", write, {
      action: { actions: ["reuseWindow", "belowSelected"], ...action },
      quit: (window) => {
        const { left, top, right, bottom } = window.edges({ body: true });
        return [(bottom - top) / (ascent + descent), (right - left) / columnWidth].map(Math.round);
      },
    });
    const height = (count, action) => (view.deleteOthers(), sizeOf(lines(count), action)[0]);
    const sizes = { half: height(5) };
    temporary.resize = true;
    sizes.fitted = height(5);
    sizes.again = sizeOf(lines(7))[0];
    sizes.long = height(100);
    temporary.maxHeight = (buffer) => buffer.lineCount - 2;
    sizes.limited = height(8);
    sizes.inhibited = height(8, { windowHeight: null });
    sizes.given = height(8, { windowHeight: { body: 3 } });
    editor.displayBufferAlist = [{ condition: "Out", windowSize: null }];
    sizes.byRule = height(8);
    editor.displayBufferAlist = [];
    view.deleteOthers();
    view.split("below");
    sizes.borrowed = sizeOf(lines(8), { actions: ["useSomeWindow"], inhibitSameWindow: true })[0];
    view.deleteOthers();
    temporary.maxWidth = 20;
    sizes.wide = sizeOf((print) => print("x".repeat(50)), { actions: ["inDirection"], direction: "right" })[1];
    return sizes;
  });
  const { half, long, wide, ...rest } = sizes;
  assert.ok(half > 10 && Math.abs(long - half) <= 1 && wide > 14 && wide <= 20, JSON.stringify(sizes));
  assert.deepEqual(rest, { fitted: 5, again: 7, limited: 6, inhibited: half, given: 3, byRule: half, borrowed: half });

  assert.deepEqual(await tab.run(({ editor, view, temporary }) => {
    const { maxLines } = editor.messages;
    const place = (message, options) => {
      view.deleteOthers();
      editor.message(null);
      return temporary.messageOrBuffer(message, options)?.buffer.name ?? editor.messages.current.length;
    };
    temporary.resize = false;
    return [
      place("short"),
      place("\n".repeat(maxLines - 1)) === maxLines - 1,
      place("\n".repeat(maxLines)),
      place("word ".repeat(20 * maxLines), { bufferName: "*Long*" }),
      place(editor.createBuffer("small", "abc\n")),
      place(editor.createBuffer("large", "abc\n".repeat(50))),
    ];
  }), [5, true, "*Message*", "*Long*", 3, "large"]);
});

test("fitting spares other windows and one that has shown something else, and keeps a frame's size", async (t) => {
  const tab = await openTemporary(t);
  assert.deepEqual(await tab.run(({ editor, view, temporary, lines }) => {
    const heightOf = (window) => window.edges().bottom - window.edges().top;
    const show = (count, ...actions) => temporary.inWindow("*Out*", lines(count), {
      action: { actions, reusableFrames: "all" }, quit: (window) => window,
    });
    const line = view.glyphRows()[0].height;
    temporary.resize = true;
    const other = view.split("below");
    const made = show(5, "belowSelected");
    const seen = { made: heightOf(made) / line, other: heightOf(other) };
    made.buffer = editor.buffer;
    seen.reused = heightOf(show(7, "inPreviousWindow")) / line;
    view.deleteOthers();
    seen.own = heightOf(show(6, (buffer) => Object.assign(view.split("below"), { buffer }))) / line;
    view.deleteOthers();
    seen.frame = ["popUpFrame", "reuseWindow", "reuseWindow"].map((action) => heightOf(show(30, action)) / line);
    return seen;
  }), { made: 5, other: 250, reused: 5, own: 6, frame: [12, 12, 12] });
});

test("of two outputs to one buffer that overlap, the later one stays", async (t) => {
  const tab = await openTemporary(t);
  assert.equal(await tab.run(async ({ editor, temporary, frames }) => {
    const output = (text, wait) => temporary.output("*Help*", (print) => frames(wait).then(() => print(text)));
    await Promise.all([output("slow", 2), output("quick", 0)]);
    return editor.getBuffer("*Help*").text;
  }), "quick");
});
