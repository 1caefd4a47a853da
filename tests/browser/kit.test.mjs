// glyphrow/kit.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addToScene } from "./support/extras.mjs";
import { numberedLines, openEditor } from "./support/tab.mjs";

async function open(t, marked, settings) {
  const tab = await openEditor(t, marked, {}, settings);
  await addToScene(tab, 'export * from "glyphrow/kit";');
  await tab.run((scene) => {
    scene.catchErrors();
    scene.lifetime = new scene.Lifetime(scene.editor);
  });
  return tab;
}

async function stopClock(tab) {
  await tab.page.clock.install();
  await tab.page.clock.pauseAt(Date.now() + 60_000);
}

test("a lifetime ends with its parent, buffer, window or editor, and cleans up once, the newest first", async (t) => {
  const tab = await open(t, "text");
  assert.deepEqual(await tab.run(({ Lifetime, editor, view, errors, lifetime }) => {
    const log = [];
    const [other, shown] = ["other", "shown"].map((name) => editor.createBuffer(name, "text"));
    const [deleted, switched] = [view.split("right"), view.split("below")];
    const parent = lifetime.child();
    const all = {
      parent: [parent.child(), parent.end],
      buffer: [lifetime.child({ buffer: other }), () => other.kill()],
      deleted: [new Lifetime(editor, { window: deleted }), () => deleted.delete()],
      switched: [new Lifetime(editor, { window: switched }), () => switched.buffer = shown],
      editor: [lifetime, () => editor.destroy()],
    };
    for (const [name, [each]] of Object.entries(all)) {
      each.add(() => log.push(name));
      each.add(each.buffer.makeOverlay(0, 1));
      each.add(each.buffer.createLayer());
      each.signal.addEventListener("abort", () => log.push("abort"));
      each.setTimeout(() => log.push("timer"));
    }
    parent.add(() => {
      throw new Error("failed");
    });
    for (const [each, end] of Object.values(all)) {
      end();
      log.push(each.ended);
      each.end();
    }
    lifetime.add(() => log.push("late"));
    return [log.join(" "), errors.map(({ message }) => message)];
  }), [
    "abort parent true abort buffer true abort deleted true abort switched true abort editor true late", ["failed"],
  ]);
});

test("a lifetime's listeners, keys and timers stop with it", async (t) => {
  const tab = await open(t, "|");
  await stopClock(tab);
  await tab.run((scene) => {
    const { lifetime, editor } = scene;
    const note = (name) => () => void scene.log.push(name);
    scene.log = [];
    lifetime.onChange(note("change"));
    lifetime.listen(document, "keyup", note("keyup"));
    lifetime.add(editor.addKeymap({ F2: note("F2") }));
    for (const delay of [10, 30, Infinity]) lifetime.setTimeout(note(delay), delay);
    lifetime.setTimeout(note("cancelled"))();
    editor.createBuffer("other").insert(0, "elsewhere");
  });
  for (let round = 0; round < 2; round++) {
    await tab.press("a", "F2");
    await tab.page.clock.runFor(20);
    await tab.run(({ lifetime }) => lifetime.end());
  }
  assert.deepEqual(await tab.run(({ log }) => log), ["change", "keyup", "F2", "keyup", 10]);
});

test("work that follows the text is debounced, and is starved neither by the page's edits nor by typing", async (t) => {
  const tab = await open(t, "|mark");
  await stopClock(tab);
  await tab.run((scene) => {
    const { followText, lifetime, buffer } = scene;
    Object.assign(scene, { signals: [], applied: [], most: 0 });
    scene.again = followText(lifetime, {
      delay: 100,
      async compute({ snapshot, signal }) {
        scene.most = Math.max(scene.most, scene.signals.filter(({ aborted }) => !aborted).length + 1);
        scene.signals.push(signal);
        await new Promise((resolve) => setTimeout(resolve, 700));
        return snapshot.text.indexOf("mark");
      },
      apply: (pos, changes) => scene.applied.push(changes.mapPos(pos, "after") === buffer.text.indexOf("mark")),
    });
  });
  const take = () => tab.run(({ signals, applied }) => [signals.splice(0).length, applied.splice(0)]);
  await tab.page.clock.runFor(1000);
  assert.deepEqual(await take(), [1, [true]]);
  await tab.type("abc");
  await tab.page.clock.runFor(1000);
  assert.deepEqual(await take(), [1, [true]], "three keys make one run");

  for (const edit of [() => tab.run(({ buffer }) => buffer.insert(0, "x")), () => tab.type("y")]) {
    for (let step = 0; step < 50; step++) {
      await edit();
      await tab.page.clock.runFor(60);
    }
    const applied = await tab.run(({ applied }) => applied.splice(0));
    assert.ok(applied.length >= 2 && applied.every(Boolean), String(applied));
  }
  assert.equal(await tab.run(({ most }) => most), 2, "at most two run at a time");
  await tab.run(({ again, lifetime }) => (again(), lifetime.end()));
  await tab.page.clock.runFor(1000);
  assert.deepEqual(await tab.run(({ signals, applied }) => [signals.filter((it) => !it.aborted), applied]), [[], []]);
});

test("generators run in order and in slices, and stop when cancelled or when they fail", async (t) => {
  const tab = await open(t, "");
  assert.deepEqual(await tab.run(async ({ WorkQueue, followText, lifetime, frames, errors }) => {
    let now = 0;
    performance.now = () => now;
    const [queue, log] = [new WorkQueue(lifetime), []];
    function* work(name, steps) {
      for (let step = 0; step < steps; step++, now += 5) yield void log.push(name);
      if (name === "!") throw new Error("failed");
    }
    queue.add(work("a", 5));
    queue.add(work("b", 1));
    const atOnce = log.join("");
    while (!log.includes("b")) await frames();
    queue.add(work("c", 100));
    queue.cancel();
    followText(lifetime, { compute: () => work("!", 5), apply: () => log.push("applied") });
    while (errors.length === 0) await frames();
    return [atOnce, log.join(""), errors.map(({ message }) => message)];
  }), ["aaa", "aaaaabccc!!!!!", ["failed"]]);
});

test("each window has its own decorations, and those that stay the same cost no layout", async (t) => {
  const tab = await open(t, "|one\ntwo");
  const marked = () => tab.run(({ editor }) => editor.windows.map((window) => {
    const glyphs = window.glyphRows().flatMap((row) => row.glyphs);
    return glyphs.filter(({ face }) => face.weight > 400).map(({ text }) => text).join("");
  }));
  await tab.run((scene) => {
    const { decorateWindows, lifetime, view } = scene;
    scene.right = view.split("right");
    scene.right.point = 4;
    decorateWindows(lifetime, ({ point }) => [{ start: point, end: point + 1, props: { face: "bold" } }]);
  });
  assert.deepEqual(await marked(), ["o", "t"]);
  await tab.run(({ editor }) => editor.whenIdle());
  assert.equal((await tab.workOf(() => tab.run(({ editor }) => editor.redisplay()))).rowsLaidOut, 0);
  await tab.run(({ right, editor }) => void (right.buffer = editor.createBuffer("other", "xyz")));
  assert.deepEqual(await marked(), ["o", "x"]);
  await tab.run(({ lifetime }) => lifetime.end());
  assert.deepEqual(await marked(), ["", ""]);
});

test("a popup follows its text, flips, shrinks and stays in the viewport, under a strict policy", async (t) => {
  const headers = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
  const tab = await open(t, `|${numberedLines(40)}`, { headers });
  await tab.run((scene) => {
    const { showPopup, styledElement, lifetime } = scene;
    Object.assign(scene, { hidings: 0, violations: 0 });
    document.addEventListener("securitypolicyviolation", () => scene.violations++);
    scene.popup = showPopup(lifetime, { pos: 7, maxHeight: 1000, onHide: () => scene.hidings++ });
    scene.fill = (width, height) => scene.popup.element.replaceChildren(styledElement({ width, height }));
    scene.fill("100px", "50px");
  });
  const measure = () => tab.run(async ({ popup, view, frames }) => {
    await frames();
    return [popup.element.getBoundingClientRect().toJSON(), view.coordsAtPos(popup.pos)];
  });
  await tab.press("Enter");
  let [box, row] = await measure();
  assert.deepEqual([box.left, box.top, await tab.run(({ popup }) => popup.pos)], [row.left, row.bottom, 8]);
  await tab.mouse.click(box.left + 5, box.top + 5);
  assert.ok(await tab.run(({ editor }) => editor.inputElement.matches(":focus")));

  await tab.run(({ host }) => void (host.style.margin = "400px 0 0 600px"));
  for (const width of ["300.02px", "300.49px", "300.7px"]) {
    await tab.run(({ fill }, width) => fill(width, "200px"), width);
    [box, row] = await measure();
    assert.ok(box.right <= 800 && box.right > 799 && box.bottom === row.top, JSON.stringify([box, row]));
  }
  await tab.run(({ fill }) => fill("100px", "900px"));
  [box, row] = await measure();
  assert.deepEqual([box.top, box.bottom], [0, row.top]);

  const isVisible = async (pixels) => {
    await tab.run(({ view, frames }, pixels) => (view.scrollBy(pixels), frames()), pixels);
    return tab.page.locator("[popover]").isVisible();
  };
  assert.deepEqual([await isVisible(300), await isVisible(20), await isVisible(-320)], [false, false, true]);
  assert.deepEqual(await tab.run(({ editor, view, popup, hidings, violations, errors }) => {
    view.buffer = editor.createBuffer("other");
    return [popup.element.isConnected, hidings, violations, errors];
  }), [false, 1, 0, []]);
});

test("panels stack at a window's edges, keep the caret clear, and give back room and focus", async (t) => {
  const tab = await open(t, `|${numberedLines(40)}`);
  await tab.run((scene) => {
    const { showPanel, styledElement, lifetime } = scene;
    scene.contents = [styledElement({}, "first"), styledElement({}, "second"), document.createElement("input")];
    scene.closers = scene.contents.map((each, at) => showPanel(lifetime, each, { side: at < 2 ? "above" : "below" }));
  });
  const measure = () => tab.run(async ({ contents, view, frames }) => {
    await frames();
    const bars = contents.map((each) => each.parentElement.getBoundingClientRect().toJSON());
    return [view.coordsAtPos(view.point), ...bars];
  });
  const [caret, first, second, last] = await measure();
  assert.deepEqual([first.top, second.top, last.bottom], [0, first.bottom, 200]);
  assert.ok(Math.abs(caret.top - second.bottom) <= 1);
  for (const key of [...Array(8).fill("ArrowDown"), "Control+End", "Enter", "PageUp", "ArrowUp", "Control+Home"]) {
    await tab.press(key);
    const [{ top, bottom }] = await measure();
    assert.ok(top >= second.bottom - 1 && bottom <= last.top + 1, `${key}: ${top}`);
  }
  await tab.press("Enter", "ArrowUp");
  assert.ok(Math.abs((await measure())[0].top - second.bottom) <= 1, "the room stays above the first line");
  assert.deepEqual(await tab.run(({ contents, closers, editor, view }) => {
    contents[2].focus();
    for (const close of closers) close();
    return [view.coordsAtPos(0).top, editor.inputElement.matches(":focus"), contents.some((each) => each.isConnected)];
  }), [0, true, false]);
});

test("checks name the part at fault, and positions from outside are made safe", async (t) => {
  const tab = await open(t, "a😀\r\n\nb");
  assert.deepEqual(await tab.run(async ({ check, defineOptions, plainText, clampPos, lineEnd, buffer, failureOf }) => {
    const options = {};
    defineOptions(options, { size: [1, "amount"] });
    const failures = await Promise.all([
      () => check({ arrayOf: { nullOr: "integer" } }, "list", [1, null, 0.5]),
      () => check({ oneOf: ["a"] }, "choice", "b"),
      () => options.size = -1,
      () => plainText(buffer, { text: ["a", 1] }, "label"),
    ].map(failureOf));
    return [
      failures.map(({ message }) => message.split(" ")[0]), options.size,
      plainText(buffer, { text: ["a", { text: "b" }] }),
      [-5, 2, 3, 99].map((pos) => clampPos(buffer, pos)), [1, 2, 3].map((line) => lineEnd(buffer, line)),
    ];
  }), [["list[2]", "choice", "size", "label.text[1]"], 1, "ab", [0, 1, 3, 7], [3, 5, 7]]);
});
