import assert from "node:assert/strict";
import test from "node:test";
import { openEditor } from "./support/tab.mjs";

const current = (tab) => tab.run(({ editor }) => editor.messages.current);
const spoken = (tab) => tab.page.locator("[aria-live=polite]").textContent();
const logOf = (tab) => tab.run(({ editor }) => editor.messages.buffer.text);
/** What the echo area takes from the window, in rows. */
const echoRows = (tab) => tab.run(async ({ view, frames }) => {
  await frames();
  return Math.round((200 - view.edges().bottom) / view.glyphRows()[0].height);
});

async function stopClock({ page }) {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  return page.clock;
}

test("a message is shown, spoken and logged, and the next key or click clears it", async (t) => {
  const tab = await openEditor(t, "ab|", { fontSize: 10 });
  assert.deepEqual([await echoRows(tab), await tab.run(({ editor }) => editor.buffers.length)], [0, 1]);
  await tab.run((scene) => {
    scene.clears = 0;
    scene.editor.on("echoAreaClear", () => scene.clears++);
    scene.editor.message({ text: ["<i>", { text: "Saved", props: { face: { background: "#00ffff" } } }] });
  });
  assert.deepEqual([await echoRows(tab), await spoken(tab), await logOf(tab)], [1, "<i>Saved", "<i>Saved\n"]);
  assert.ok((await tab.picture()).findColour("#00ffff").count > 0);
  await tab.press("Shift");
  assert.notEqual(await current(tab), null);
  await tab.press("c");
  assert.deepEqual([await current(tab), await echoRows(tab), await tab.value()], [null, 0, "abc"]);

  await tab.run(({ editor }) => editor.message("word ".repeat(20)));
  assert.equal(await echoRows(tab), 2);
  await tab.run(({ editor }) => editor.messages.truncateLines = true);
  assert.equal(await echoRows(tab), 1);
  await tab.run(({ editor }) => editor.message("line\n".repeat(50)));
  assert.equal(await echoRows(tab), await tab.run(({ editor }) => editor.messages.maxLines));
  await tab.clickAt(1);
  assert.deepEqual([await current(tab), await tab.run(({ clears }) => clears)], [null, 2]);

  await tab.run(({ editor }) => {
    editor.on("change", () => editor.message("Edited"));
    editor.on("selectionChange", () => editor.message("Moved"));
  });
  await tab.clickAt(2);
  assert.equal(await current(tab), "Moved", "a click leaves the message that it caused");
  await tab.press("Delete");
  assert.match(await logOf(tab), /Moved\nEdited\n$/);

  const carets = async (cursor) => {
    await tab.run(({ editor }, cursor) => {
      editor.setFaceAttribute("cursor", { background: "#ff0000" });
      editor.messages.cursor = cursor;
      editor.message("Sure? ");
    }, cursor);
    return (await tab.picture()).findColour("#ff0000").bottom;
  };
  assert.ok(await carets(false) < 50 && await carets(true) > 180);
  await tab.run(({ editor }) => editor.announce("3 matches"));
  assert.deepEqual([await spoken(tab), await current(tab)], ["3 matches", "Sure? "]);

  assert.deepEqual(await tab.run(async ({ editor, view }) => {
    editor.message(null);
    editor.value = "x\n".repeat(100);
    view.point = view.start = 0;
    await editor.whenIdle();
    view.start = 100;
    editor.message("scrolled");
    const { start } = view;
    editor.message(null);
    view.point = view.glyphRows().at(-2).start;
    editor.message("one\ntwo\nthree");
    return [start, view.coordsAtPos(view.point) !== null];
  }), [100, true], "a message neither undoes a scroll nor covers the caret");
});

test("the log folds repeats, steps and answers, keeps to its limit, and comes back if it is killed", async (t) => {
  const tab = await openEditor(t, "|");
  const logged = (messages, logMax = 1000) => tab.run(({ editor }, [messages, logMax]) => {
    editor.messages.buffer.kill();
    editor.messages.logMax = logMax;
    for (const message of messages) editor.message(message);
    return editor.getBuffer("*Messages*")?.text;
  }, [messages, logMax]);
  assert.equal(await logged(["a", "a", null, "a", "b", "ab", "a"]), "a [3 times]\nb\nab\na\n");
  assert.equal(await logged(["a"]), "a\n");
  const steps = ["Go...", "Go...1", "Go...1", "Go...done", "Go...", "No...1"];
  assert.equal(await logged(steps), "Go...done\nGo...\nNo...1\n");
  assert.equal(await logged(["Sure?", "Sure?...yes", "x\n😀", "x\n😀"]), "Sure?...yes\nx\n😀 [2 times]\n");
  assert.equal(await logged(["a", "b", "c\nd\ne"], 2), "d\ne\n");
  assert.equal(await logged(["a"], 0), undefined);
  assert.deepEqual(await tab.run(({ editor, editor: { messages } }) => {
    messages.logMax = Infinity;
    messages.show("unlogged", { log: false, announce: false });
    messages.inhibit = true;
    editor.message({ text: "unseen", props: { face: "bold" } });
    const { buffer } = messages;
    return [messages.current, buffer.text, buffer.textPropertiesAt(0), buffer.get("readOnly"), buffer.undo()];
  }), ["unlogged", "unseen\n", {}, true, false]);
  assert.equal(await spoken(tab), "a");

  assert.deepEqual(await tab.run(({ editor, editor: { messages } }) => {
    const window = editor.displayBuffer(messages.buffer);
    window.point = messages.buffer.length;
    for (let line = 0; line < 50; line++) editor.message(`line ${line}`);
    return window.coordsAtPos(messages.buffer.length) !== null;
  }), true, "a window at the end of the log follows it");

  assert.deepEqual(await tab.run(({ editor, editor: { messages: { buffer } } }) => {
    buffer.windows[0].quit();
    editor.message("while it was closed");
    const window = editor.displayBuffer(buffer);
    const opened = [window.point === buffer.length, window.coordsAtPos(buffer.length) !== null];
    window.point = window.start = 0;
    window.select();
    editor.message("while it is read");
    return [...opened, window.point, window.start];
  }), [true, true, 0, 0], "the log opens at its end, and then stays where a person puts it");
});

test("the page can reword or take over messages, show them for a while, and is told of its mistakes", async (t) => {
  const tab = await openEditor(t, "|");
  assert.deepEqual(await tab.run((scene) => {
    const { editor, editor: { messages } } = scene;
    scene.catchErrors();
    const seen = [];
    messages.clearFunction = () => seen.push("cleared");
    for (const answer of [() => null, (text) => `${text}!`, () => true, () => 7, () => editor.message("inner")]) {
      messages.setFunction = answer;
      editor.message("hi");
      seen.push(messages.current);
    }
    editor.message("");
    messages.setFunction = null;
    return [seen, scene.errors.map(({ message }) => message.split(" ")[0])];
  }), [["hi", "hi!", null, "hi", "inner", "cleared"], ["setFunction()"]]);

  assert.deepEqual(await tab.run(async (scene) => {
    const { editor, editor: { messages } } = scene;
    const seen = [];
    const look = () => seen.push(messages.current);
    editor.message("before");
    seen.push(messages.during("busy", () => look() + 41));
    look();
    seen.push((await scene.failureOf(() => messages.during("busy", () => Promise.reject(new Error("no"))))).message);
    look();
    const [first, second] = ["first", "second"].map((text) => {
      const { promise, resolve } = Promise.withResolvers();
      const done = messages.during(text, () => promise);
      return () => (resolve(), done);
    });
    await first();
    look();
    scene.finish = second;
    return seen;
  }), ["busy", 42, "before", "no", "before", "second"]);
  await tab.press("x");
  assert.equal(await current(tab), "second");
  await tab.run(({ finish }) => finish());
  assert.equal(await current(tab), "before");

  const failures = await tab.run(({ editor, editor: { messages }, failureOf }) => {
    const loop = { text: [] };
    loop.text.push(loop);
    return Promise.all([
      () => editor.message(), () => editor.message(loop), () => editor.message({ text: "a", props: { face: 3 } }),
      () => messages.logMax = NaN, () => messages.inhibit = 1, () => messages.during("a"), () => editor.bell = "loud",
      () => messages.progress("a", { min: 2, max: 1 }), () => messages.box(3), () => editor.announce(null),
    ].map(failureOf));
  });
  assert.ok(failures.every(({ code }) => code === "argument"));
  assert.deepEqual(failures.map(({ message }) => /^\w+/.exec(message)[0]), [
    "text", "text", "text", "logMax", "inhibit", "work", "bell", "max", "text", "text",
  ]);
  assert.equal(await current(tab), "before");
});

test("unfinished keys are echoed after a wait, and then at once; so is help while tooltips are off", async (t) => {
  const tab = await openEditor(t, "ab|");
  await tab.run(({ editor }) => void editor.addKeymap({ "Ctrl+K Ctrl+J X": () => editor.message("ran") }));
  const clock = await stopClock(tab);
  const isOpen = () => tab.run(({ view }) => view.edges().bottom < 200);
  await tab.press("Control+k");
  await clock.runFor(990);
  assert.equal(await isOpen(), false);
  await clock.runFor(20);
  assert.deepEqual([await isOpen(), await spoken(tab)], [true, "Ctrl+K –"]);
  await tab.press("Control+j");
  assert.equal(await spoken(tab), "Ctrl+K Ctrl+J –");
  await tab.press("x");
  assert.deepEqual([await current(tab), await logOf(tab)], ["ran", "ran\n"]);
  await tab.run(({ editor }) => editor.messages.echoKeystrokes = 0);
  await tab.press("Control+k");
  await clock.runFor(5000);
  assert.equal(await isOpen(), false);
  await tab.press("Escape");

  await tab.run(({ editor, buffer }) => {
    editor.tooltips.enabled = false;
    buffer.putTextProperty(0, 2, "helpEcho", "help");
  });
  const { x, y } = await tab.pointAt(1);
  await tab.mouse.move(x, y);
  await clock.runFor(600);
  assert.deepEqual([await isOpen(), await spoken(tab), await tab.page.getByRole("tooltip").count()], [true, "help", 0]);
  await tab.mouse.move(600, 400);
  await clock.runFor(600);
  assert.deepEqual([await isOpen(), await logOf(tab)], [false, "ran\n"]);
});

test("progress is a percentage or a spinner, within its rates, and is painted while the work goes on", async (t) => {
  const tab = await openEditor(t, "|");
  assert.deepEqual(await tab.run(async ({ editor, editor: { messages }, failureOf }) => {
    const seen = [];
    messages.setFunction = (text) => void seen.push(text);
    const work = messages.progress("Work", { min: 100, max: 300, minChange: 5, minTime: 0 });
    for (const value of [101, 109, 110, 115, 121]) work.update(value);
    work.forceUpdate(122, { message: "More...", suffix: "of it" });
    work.update(999);
    work.done();
    work.update(200);
    const spin = messages.progress("Spin", { minTime: 0 });
    spin.update();
    spin.update(undefined, "a.txt");
    await messages.progress("Each", { max: 1, minTime: 0 }).each(["a", "b"], (item, index) => seen.push(item + index));
    const failed = await failureOf(() => messages.progress("Bad", { max: 4, value: 1 }).each(3, () => editor.no()));
    messages.setFunction = null;
    return [seen, failed !== null, messages.buffer.text];
  }), [
    [
      "Work…", "Work… 5%", "Work… 10%", "More... 11% of it", "More... 100% of it", "More... done",
      "Spin… |", "Spin… /", "Spin… - a.txt", "Each…", "a0", "Each… 50%", "b1", "Each… 100%", "Each… done",
      "Bad… 25%", "Bad… failed",
    ],
    true,
    "Work… 10%\nMore... done\nSpin… - a.txt\nEach… done\nBad… failed\n",
  ]);

  // Nothing but `yield` lets a frame in, so without it this loop would run to its end.
  assert.equal(await tab.run(async ({ editor }) => {
    const painted = new Set();
    editor.on("preRedisplay", () => painted.add(editor.messages.current));
    const progress = editor.messages.progress("Busy", { minTime: 0 });
    for (let step = 0; step < 100_000 && painted.size < 3; step++) {
      progress.update(undefined, `${step}`);
      await progress.yield();
    }
    return painted.size;
  }), 3);

  const clock = await stopClock(tab);
  await tab.run(({ editor }) => {
    const progress = editor.messages.progress("Slow", { max: 10 });
    for (const value of [1, 2]) progress.update(value);
  });
  await tab.press("x");
  assert.equal(await current(tab), "Slow…");
  await clock.runFor(250);
  assert.deepEqual([await current(tab), await spoken(tab)], ["Slow… 20%", "Slow…"]);

  await tab.run(({ editor }) => {
    editor.messages.progress("Fetching", { max: 10 }).update(5);
    editor.message("No connection");
  });
  await clock.runFor(250);
  assert.equal(await current(tab), "No connection", "a report that waited does not cover a newer message");
});

test("a message box is modal, is chosen for the mouse, and gives the focus back", async (t) => {
  const tab = await openEditor(t, "ab|");
  const dialog = tab.page.getByRole("alertdialog", { name: "<b>Note</b>" });
  await tab.run((scene) => {
    const tell = () => void scene.editor.messages.showOrBox("<b>Note</b>").then(() => scene.told++);
    scene.told = 0;
    scene.editor.on("click", tell);
    scene.editor.addKeymap({ F2: tell });
  });
  await tab.press("F2");
  assert.deepEqual([await current(tab), await dialog.count()], ["<b>Note</b>", 0]);
  await tab.clickAt(1);
  assert.equal(await dialog.textContent(), "<b>Note</b>OK");
  assert.equal(await tab.run(({ told }) => told), 1);
  await tab.press("x", "Enter");
  await tab.until(({ told }) => told === 2);
  await tab.press("y");
  await tab.expect("ay|b");

  await tab.run((scene) => void (scene.closed = scene.editor.messages.box("<b>Note</b>")));
  await dialog.waitFor();
  await tab.run(({ editor, closed }) => (editor.destroy(), closed));
  assert.equal(await tab.page.locator("dialog").count(), 0);
});

test("text shown for a moment goes with the next input, which acts unless it is the key to go on", async (t) => {
  const tab = await openEditor(t, "a|b");
  const show = (options) => tab.run(async (scene, options) => {
    const { getTemporaryDisplays } = await import("/dist/temporary.js");
    scene.gone = getTemporaryDisplays(scene.editor).inText("!!", 1, options);
  }, options);
  const row = () => tab.run(({ view }) => view.glyphRows()[0].glyphs.map(({ text }) => text).join(""));
  await show();
  assert.deepEqual([await row(), await current(tab), await tab.value()], ["a!!b", "Press Space to continue", "ab"]);
  await tab.press("Space");
  await tab.run(({ gone }) => gone);
  assert.deepEqual([await row(), await current(tab)], ["ab", null]);
  assert.equal(await tab.run(({ buffer }) => buffer.undo()), false);
  await show({ key: "Enter", message: "Read it" });
  assert.equal(await spoken(tab), "!! Read it");
  await tab.press("Space", "Enter");
  await tab.expect("a \n|b");
  await show();
  await tab.clickAt(0);
  assert.equal(await row(), "a ");
});

test("the bell is silent until it is made a function, a flash or a tone", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run((scene) => {
    scene.rung = [];
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function () {
      scene.audio = this.context;
      scene.rung.push("tone");
      start.call(this);
    };
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...args) {
      scene.rung.push("flash");
      scene.flash = animate.apply(this, args);
      scene.flash.pause();
      return scene.flash;
    };
    scene.editor.addKeymap({ F2: () => [1, 2].forEach(() => scene.editor.ding()) });
  });
  const ring = async (bell) => {
    await tab.run(({ editor, rung }, bell) => editor.bell = bell ?? (() => rung.push("function")), bell);
    await tab.press("F2");
  };
  await tab.press("F2");
  await ring();
  const isWhite = async () => (await tab.picture()).findColour("#ffffff").count > 0;
  await ring("visible");
  await tab.until(({ flash }) => flash);
  assert.equal(await isWhite(), false);
  await tab.run(({ flash }) => flash.finish());
  assert.equal(await isWhite(), true);
  await ring("audible");
  await tab.until(({ audio }) => audio?.state === "closed");
  assert.deepEqual(await tab.run(({ rung }) => rung), ["function", "function", "flash", "tone"]);
});
