// Several windows, as a person uses them and as a page arranges them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { numberedLines, openEditor } from "./support/tab.mjs";
import { openWindows } from "./support/windows.mjs";

const edgesOf = (tab) => tab.run(({ editor }) => editor.windows.map((window) => window.edges()));

test("two views of one buffer each have their caret and place, and both follow typing", async (t) => {
  const tab = await openWindows(t, { value: numberedLines(200), modeLineFormat: "mode" });
  await tab.run((scene) => {
    scene.other = scene.view.split("right");
    scene.other.start = scene.buffer.lineStart(100);
    scene.log = [];
    for (const name of ["focus", "blur"]) {
      scene.editor.on(name, ({ window }) => scene.log.push([name, window === scene.other]));
    }
    scene.buffer.makeOverlay(0, 0, { beforeString: "»", window: scene.view });
  });
  await tab.type("left ");
  const { left, top } = await tab.run(({ other, buffer }) => other.coordsAtPos(buffer.lineStart(102)));
  await tab.mouse.click(left + 1, top + 5);
  await tab.type("right ");
  const rowsOf = () => tab.run(({ editor }) => editor.windows.map((window) => {
    const rows = window.glyphRows();
    return [0, 2].map((index) => rows[index].glyphs.map(({ text }) => text).join("").trim());
  }));
  assert.deepEqual(await rowsOf(), [["»left line 1", "line 3"], ["line 100", "right line 102"]]);
  assert.deepEqual(await tab.run(({ log }) => log), [["blur", false], ["focus", true]]);
  const colours = await tab.run(({ editor }) => {
    return editor.windows.map((each) => each.glyphRows().at(-1).glyphs[0].face.background);
  });
  assert.notEqual(colours[0], colours[1], "the selected window's mode line stands out");

  await tab.press("F6");
  await tab.type("again ");
  await tab.run(({ other }) => void (other.start = 0));
  assert.deepEqual(await rowsOf(), [["»left again line 1", "line 3"], ["left again line 1", "line 3"]]);
});

test("dividers and mode lines are dragged, and keys resize too", async (t) => {
  const tab = await openWindows(t, { modeLineFormat: "mode" });
  await tab.run(({ view, editor }) => {
    view.split("right");
    view.split("below");
    return editor.whenIdle();
  });
  const drag = async (from, to) => {
    await tab.drag(from, to);
    await tab.mouse.up();
    await tab.frames();
  };
  await drag({ x: 393, y: 100 }, { x: 503, y: 130 });
  assert.deepEqual((await edgesOf(tab)).map(({ left, right }) => [left, right]), [[0, 500], [0, 500], [500, 780]]);
  await drag({ x: 200, y: 278 }, { x: 210, y: 178 });
  assert.deepEqual((await edgesOf(tab)).map(({ bottom }) => bottom), [188, 576, 576]);
  await drag({ x: 200, y: 189 }, { x: 200, y: 2 });
  const line = await tab.run(({ line }) => line);
  assert.equal((await edgesOf(tab))[0].bottom, 4 * line, "a window keeps its minimum");
  await tab.press("Control+Alt+Shift+ArrowDown");
  assert.equal((await edgesOf(tab))[0].bottom, 5 * line);
  await tab.type("x");
  assert.equal(await tab.value(), "xmain", "the keyboard stays with the text");
});

test("typing lays out and paints nothing in windows that show other buffers", async (t) => {
  const tab = await openWindows(t);
  await tab.type("x");
  const alone = await tab.workOf(() => tab.type("y"));
  await tab.run((scene) => {
    scene.calls = 0;
    scene.a.set({ modeLineFormat: () => `${scene.calls++}`, headerLineFormat: "header" });
    scene.show(scene.a, "belowSelected");
    scene.editor.on("preRedisplay", ({ window }) => scene.calls += window === scene.view ? 0 : 1);
  });
  await tab.frames();
  const calls = await tab.run(({ calls }) => calls);
  const beside = await tab.workOf(() => tab.type("y"));
  assert.equal(beside.rowsLaidOut, alone.rowsLaidOut);
  assert.ok(beside.pixelsUploaded > 0 && beside.pixelsUploaded < 1.2 * alone.pixelsUploaded);
  await tab.page.emulateMedia({ reducedMotion: "no-preference" });
  await tab.run((scene) => {
    scene.paints = 0;
    scene.editor.on("preRedisplay", () => scene.paints++);
  });
  await tab.until(({ paints }) => paints >= 2);
  assert.equal(await tab.run(({ calls }) => calls), calls, "nor does the caret's blinking");
});

test("what cannot be done says why, and changes nothing", async (t) => {
  const tab = await openWindows(t);
  const { failures, before, after } = await tab.run(async ({ editor, view, a, b, show, failureOf, mount }) => {
    const side = show(a, "inSideWindow");
    const gone = view.split("right");
    gone.delete();
    view.dedicated = true;
    const layout = () => editor.windows.map((window) => [window.buffer.name, window.edges()]);
    const [before, failures, stranger] = [layout(), [], (await mount()).buffer];
    for (const action of [
      () => side.split("right"), () => view.delete(), () => view.split("below", 1), () => view.buffer = b,
      () => side.resize({ height: 100 }), () => side.deleteOthers(), () => editor.frames[0].delete(),
      () => gone.select(), () => view.split("up"), () => editor.displayBuffer(stranger), () => editor.createBuffer("a"),
      () => editor.displayBuffer(b, { actions: ["atBottom", "nowhere"] }),
      () => show(b, "atBottom", { windowHeight: "big" }),
      () => editor.buffer.kill(), () => editor.displayBufferAlist = [{ condition: "(" }],
      () => show(b, "popUpFrame", { popUpFrameParameters: { width: -1 } }),
    ]) failures.push(await failureOf(action));
    return { failures, before, after: layout() };
  });
  assert.deepEqual(failures[0], { code: "window", message: "a side window cannot be split" });
  assert.deepEqual(failures.map(({ code }) => code), [
    ...Array(7).fill("window"), "dead", ...Array(6).fill("argument"), "pattern", "argument",
  ]);
  assert.match(failures[12].message, /action\.windowHeight/);
  assert.deepEqual(after, before);
});

test("buffers come and go, and windows go back to what they showed", async (t) => {
  const tab = await openWindows(t, { value: numberedLines(200) });
  const seen = await tab.run(async ({ editor, view, buffer, a, b, c, show, names, failureOf }) => {
    const seen = {};
    [view.point, view.start] = [buffer.lineStart(60), buffer.lineStart(50)];
    show(a, "sameWindow");
    buffer.insert(0, "new\n");
    view.quit();
    seen.restored = [names(), buffer.lineAt(view.point), buffer.lineAt(view.start)];

    const made = show(a, "belowSelected");
    made.select();
    made.quit();
    seen.quit = [names(), made.isLive, editor.selectedWindow === view];

    const overlay = b.makeOverlay(0, 1);
    editor.on("bufferKill", (event) => seen.killed ??= event.buffer.text);
    show(b, "sameWindow");
    show(b, "atBottom", { inhibitSameWindow: true });
    seen.shown = [names(), b.windows.length];
    b.kill();
    seen.gone = [names(), b.isLive, editor.getBuffer("b"), overlay.buffer, (await failureOf(() => b.text)).code];
    show(c, "atBottom").quit({ kill: true });
    const rich = editor.createBuffer("b", { text: "bold", props: { face: "bold" } });
    seen.rich = [rich.getTextProperty(0, "face"), rich.undo(), editor.buffers.map(({ name }) => name).join(" ")];
    return seen;
  });
  assert.deepEqual(seen, {
    restored: ["main", 61, 51], quit: ["main", false, true], shown: ["b b", 2], killed: "b1\nb2\nb3",
    gone: ["main", false, null, null, "dead"], rich: ["bold", false, "main a d b"],
  });
});

test("windows are resized, fitted, balanced and cycled, and survive a change of the host", async (t) => {
  const tab = await openWindows(t);
  const seen = await tab.run(async ({ editor, view, host, a, b, show, cells, column, frames }) => {
    const seen = { changes: 0 };
    editor.on("layoutChange", () => seen.changes++);
    const side = show(a, "inSideWindow", { side: "left", windowWidth: { px: 200 }, preserveSize: { width: true } });
    seen.eventsOfOneCall = seen.changes;
    const [second, third] = [view.split("below"), view.split("below", 5)];
    editor.selectedFrame.balance();
    seen.balanced = [view, second, third].map((window) => window.edges().bottom - window.edges().top);
    third.buffer = b;
    b.insert(b.length, "\n4\n5\n6");
    third.fitToBuffer();
    seen.fitted = [cells(third)[1]];
    third.fitToBuffer({ maxHeight: 5 });
    seen.fitted.push(cells(third)[1]);
    side.setParameter("noOtherWindow", true);
    side.setParameter("noDeleteOtherWindows", true);
    seen.cycle = [view.next() === third, view.next(-1) === second, view.neighbor("left") === side];
    seen.cycle.push(view.neighbor("above"));

    const layout = () => JSON.stringify(editor.windows.map((window) => window.edges()));
    const before = layout();
    host.style.width = "600px";
    seen.narrower = [side.edges().right, view.edges().right];
    for (const style of ["width: 20px; height: 9px", "display: none", "width: 780px; height: 576px"]) {
      host.style.cssText = style;
      await frames();
    }
    seen.survived = layout() === before;
    view.deleteOthers();
    seen.left = editor.windows.length;
    side.fitToBuffer({ horizontally: true, minWidth: 20 });
    seen.wide = Math.round(side.edges().right / column);
    return { ...seen, changes: seen.changes > 5 };
  });
  assert.deepEqual(seen, {
    changes: true, eventsOfOneCall: 1, balanced: [192, 192, 192], fitted: [6, 5], cycle: [true, true, true, null],
    narrower: [200, 600], survived: true, left: 2, wide: 20,
  });
});

test("dividers and scroll bars take the room and the colours that they are given", async (t) => {
  const tab = await openWindows(t, { value: "word ".repeat(100), scrollBarWidth: 20, truncatePartialWidthWindows: 50 });
  const seen = await tab.run(({ editor, view }) => {
    const rows = () => view.glyphRows().length;
    const wrapped = rows() > 1;
    const other = view.split("right");
    editor.selectedFrame.set({ rightDividerWidth: 6, bottomDividerWidth: 2 });
    const colours = { windowDividerFirstPixel: "#ff0000", windowDivider: "#00ff00", windowDividerLastPixel: "#0000ff" };
    for (const [name, foreground] of Object.entries(colours)) editor.defineFace(name, { foreground });
    other.settings = { verticalScrollBar: "left", scrollBarWidth: 5, scrollBarHeight: 30 };
    const bodies = [view, other].map((window) => window.edges({ body: true }));
    const bars = [view.scrollBars, other.scrollBars, view.dividers, other.dividers];
    const defaults = ["scrollBarWidth", "scrollBarHeight"].map((name) => editor.getDefault(name));
    return { wrapped, rows: rows(), right: view.edges().right, bodies, bars, defaults };
  });
  assert.deepEqual(seen, {
    wrapped: true, rows: 1, right: 390, defaults: [20, 12],
    bars: [
      { left: 0, right: 20, bottom: 12 }, { left: 5, right: 0, bottom: 30 },
      { right: 6, bottom: 0 }, { right: 0, bottom: 0 },
    ],
    bodies: [{ left: 8, top: 0, right: 356, bottom: 564 }, { left: 403, top: 0, right: 772, bottom: 546 }],
  });
  const picture = await tab.picture();
  assert.deepEqual([384, 385, 388, 389].map((x) => picture.at(x, 300)), ["#ff0000", "#00ff00", "#00ff00", "#0000ff"]);
});

test("a buffer can be renamed, to any name that is free", async (t) => {
  const tab = await openEditor(t, "text");
  assert.deepEqual(await tab.run(async ({ editor, buffer, view, failureOf }) => {
    const [other, heard] = [editor.createBuffer("other"), []];
    editor.on("bufferRename", ({ buffer, oldName }) => heard.push(`${oldName} to ${buffer.name}`));
    buffer.set({ modeLineFormat: (window) => window.buffer.name });
    await editor.whenIdle();
    buffer.name = "a.txt";
    buffer.name = "a.txt";
    const modeLine = view.glyphRows().at(-1).glyphs.map(({ text }) => text).join("").trim();
    const taken = await failureOf(() => other.name = "a.txt");
    other.kill();
    const killed = await failureOf(() => other.name = "b.txt");
    const found = [editor.getBuffer("a.txt") === buffer, editor.getBuffer("main")];
    return [heard, modeLine, taken.code, killed.code, other.name, found];
  }), [["main to a.txt"], "a.txt", "argument", "dead", "other", [true, null]]);
});

test("a buffer's selections are those of its window, and follow edits while it is hidden", async (t) => {
  const tab = await openEditor(t, "one ^two|");
  assert.deepEqual(await tab.run(({ editor, buffer, view }) => {
    const other = editor.createBuffer("other", "text");
    const read = (each) => each.selections.map(({ anchor, head }) => `${anchor}-${head}`).join();
    const seen = [read(other)];
    const right = view.split("right");
    right.selections = [{ anchor: 1, head: 1 }, { anchor: 2, head: 3 }];
    seen.push(read(buffer));
    view.buffer = other;
    seen.push(read(buffer));
    right.buffer = other;
    buffer.insert(0, "ab");
    return [...seen, read(buffer)];
  }), ["0-0", "4-7", "1-1,2-3", "3-3,4-5"]);
});
