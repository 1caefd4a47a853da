// Room above and below lines, blank or with an element.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, assertSamePicture } from "./support/picture.mjs";
import { MARKED_THEME, numberedLines, openEditor, REGION, THUMB } from "./support/tab.mjs";

const PINK = "#ff00ff";

/** `scene.add(line, side, height, html)` adds a pink block, and `scene.topOf(line)` is where a line starts. */
async function open(t, text, options, settings) {
  const tab = await openEditor(t, text, { theme: MARKED_THEME, ...options }, settings);
  await tab.run((scene) => {
    scene.add = (line, side, height, html = "") => {
      const element = Object.assign(document.createElement("div"), { innerHTML: html });
      element.style.cssText = `height: ${height}px; background: #f0f`;
      return { element, block: scene.buffer.addBlock({ pos: scene.buffer.lineStart(line), side, element }) };
    };
    scene.topOf = (line) => scene.view.coordsAtPos(scene.buffer.lineStart(line))?.top ?? null;
  });
  tab.row = await tab.run(({ view }) => view.glyphRows()[0].height);
  tab.topOf = (line) => tab.run(({ topOf }, line) => topOf(line), line);
  tab.change = async (action, argument) => {
    await tab.run(action, argument);
    await tab.run(({ editor }) => editor.whenIdle());
  };
  tab.pink = async () => {
    const { count, left, top, right, bottom } = (await tab.picture()).findColour(PINK);
    return count === 0 ? null : [left, top, right, bottom];
  };
  return tab;
}

async function wheel(tab, pixels) {
  await tab.mouse.move(300, 100);
  await tab.mouse.wheel(0, pixels);
  await tab.frames(4);
}

test("a block is as wide as the window and as tall as its element, and follows edits but not sideways", async (t) => {
  const tab = await open(t, `one\n${"two ".repeat(99)}\n${numberedLines(50)}`);
  const { row } = tab;
  const before = await tab.picture();
  await tab.change((scene) => {
    scene.buffer.set({ truncateLines: true, displayLineNumbers: true });
    scene.made = scene.add(2, "below", 40);
  });
  assert.deepEqual([await tab.pink(), await tab.topOf(3)], [[0, 2 * row, 388, 2 * row + 40], 2 * row + 40]);

  await tab.run(({ made }) => made.element.style.height = "70px");
  await tab.frames(3);
  assert.deepEqual([await tab.pink(), await tab.topOf(3)], [[0, 2 * row, 388, 2 * row + 70], 2 * row + 70]);

  await tab.press("Enter");
  await tab.run(({ view }) => void (view.hscroll = 30));
  assert.deepEqual(await tab.pink(), [0, 3 * row, 388, 3 * row + 70]);
  assert.deepEqual(await tab.run(({ made: { block }, buffer }) => {
    return [block.pos, block.height, buffer.overlaysIn(0, buffer.length).length];
  }), [5, 70, 0]);

  await tab.press("Backspace");
  assert.deepEqual(await tab.run(({ made: { block, element }, buffer }) => {
    buffer.set({ truncateLines: false, displayLineNumbers: false });
    block.delete();
    block.delete();
    return [block.pos, element.isConnected];
  }), [null, false]);
  assertSamePicture(await tab.picture(), before);
});

test("a blank block has no number and no selection, and keys and the mouse pass over it", async (t) => {
  const tab = await open(t, "on|e\ntwo\nthree");
  const { row } = tab;
  await tab.change(({ buffer }) => {
    buffer.set({ displayLineNumbers: true });
    buffer.addBlock({ pos: 2, side: "above", height: 15 });
    buffer.addBlock({ pos: 5, side: "above", height: 50 });
  });
  assert.deepEqual([await tab.topOf(1), await tab.topOf(2)], [15, 65 + row]);
  await tab.press("ArrowDown");
  await tab.expect("one\ntw|o\nthree");
  await tab.press("Home", "ArrowLeft");
  await tab.expect("one|\ntwo\nthree");

  const from = await tab.pointAt(1);
  await tab.drag(from, { x: from.x, y: 40 + row });
  await tab.mouse.up();
  await tab.expect("o^ne\nt|wo\nthree");
  const picture = await tab.picture();
  assert.ok(picture.findColour(REGION).count > 0);
  const room = { top: 15 + row, bottom: 65 + row, left: 8, right: 380 };
  assert.equal(picture.find((colour) => colour !== "#ffffff", room).count, 0);
});

test("its element takes clicks and keys, is reached by Tab, and keeps its state off screen", async (t) => {
  const tab = await open(t, numberedLines(200));
  await tab.change((scene) => void (scene.made = scene.add(2, "below", 60, "<input aria-label=Reply><p>words</p>")));
  const input = tab.page.getByRole("textbox", { name: "Reply" });
  const isFocused = () => tab.run(({ made }) => made.element.contains(document.activeElement));
  await tab.press("Escape", "Tab");
  await tab.type("ab");
  await tab.press("Escape");
  await tab.type("X");
  await tab.page.getByText("words").dblclick({ position: { x: 5, y: 5 } });
  assert.equal(await tab.run(() => String(getSelection())), "words");
  await input.click();
  await tab.press("End");

  await wheel(tab, 1500);
  assert.deepEqual([await tab.pink(), await isFocused()], [null, true]);
  await tab.type("c");
  assert.notEqual(await tab.pink(), null, "typing brings it back");
  assert.deepEqual([await input.inputValue(), (await tab.value()).slice(0, 14)], ["abc", "Xline 1\nline 2"]);

  await tab.run(({ made }) => made.block.delete());
  await tab.type("Y");
  assert.equal((await tab.value()).slice(0, 3), "XYl");
});

test("the text in view does not jump when a block above it, or cut by the top edge, is resized", async (t) => {
  const tab = await open(t, numberedLines(200));
  await tab.change((scene) => void (scene.made = scene.add(1, "below", 100)));
  for (const [pixels, line] of [[60, 3], [900, 50]]) {
    await wheel(tab, pixels);
    const before = await tab.topOf(line);
    assert.notEqual(before, null);
    for (const height of [300, 100]) {
      await tab.run(({ made }, height) => made.element.style.height = `${height}px`, height);
      await tab.frames(3);
      assert.deepEqual([await tab.topOf(line), await tab.run(({ made }) => made.block.height)], [before, height]);
    }
  }
});

test("a block that is taller than the window is scrolled through, by wheel and by finger", async (t) => {
  const tab = await open(t, "one\ntwo", {}, { hasTouch: true });
  await tab.change((scene) => {
    scene.buffer.set({ headerLineFormat: "head" });
    scene.made = scene.add(2, "below", 1000, "<button style='margin-top: 600px'>Far</button>");
  });
  const top = () => tab.run(({ made }) => made.element.getBoundingClientRect().top);
  const start = await top();
  await wheel(tab, 300);
  assert.deepEqual([await top(), await tab.pink()], [start - 300, [0, tab.row, 388, 200]]);

  const touch = (type, ...touchPoints) => tab.cdp.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x: 200, y: 150 });
  for (const y of [120, 80, 50]) await touch("touchMove", { x: 200, y });
  await touch("touchCancel");
  await tab.frames();
  assert.equal(await top(), start - 400);

  await wheel(tab, 5000);
  assert.deepEqual([await top(), (await tab.picture()).findColour(THUMB).bottom > 195], [-800, true]);
  await tab.press("Escape", "Tab");
  await tab.frames();
  assertNear((await tab.page.getByRole("button", { name: "Far" }).boundingBox()).y, tab.row);
});

test("autoHeight, scrolling into view and folds count blocks", async (t) => {
  const tab = await open(t, numberedLines(3));
  const { row } = tab;
  await tab.change((scene) => {
    scene.host.style.height = "auto";
    scene.editor.autoHeight = { maxHeight: 500 };
    scene.add(1, "above", 30);
    scene.buffer.addBlock({ pos: scene.buffer.length, side: "below", height: 300 });
  });
  assert.equal(await tab.run(({ host }) => host.offsetHeight), 3 * row + 330);

  await tab.change(({ buffer }) => buffer.insert(7, "more\n".repeat(300)));
  await tab.change((scene) => {
    scene.made = scene.add(200, "below", 120);
    scene.made.block.scrollIntoView();
  });
  assert.deepEqual(await tab.pink(), [0, 380, 388, 500]);
  await tab.change((scene) => {
    const { buffer } = scene;
    scene.fold = buffer.makeOverlay(buffer.lineStart(199) - 1, buffer.lineStart(202) - 1, { invisible: true });
  });
  assert.equal(await tab.pink(), null);
  await tab.change(({ fold }) => fold.delete());
  assert.deepEqual(await tab.pink(), [0, 380, 388, 500]);
});

test("of 100,000 elements only those near the screen enter the page, and scrolling up is even", async (t) => {
  const tab = await open(t, numberedLines(100_000));
  await tab.change((scene) => {
    scene.all = Array.from({ length: 100_000 }, (_, index) => scene.add(index + 1, "below", 50).element);
    scene.view.start = scene.buffer.lineStart(50_000);
  });
  const work = await tab.workOf(() => wheel(tab, -100));
  assert.deepEqual([await tab.topOf(50_000), await tab.topOf(49_999)], [100, 50 - tab.row]);
  assert.ok(work.blocksGathered < 100 && work.rowsLaidOut < 20, JSON.stringify(work));
  const connected = () => tab.run(({ all }) => all.filter((element) => element.isConnected).length);
  assert.ok(await connected() < 150);
  await tab.run(({ editor, view, buffer }) => {
    for (let line = 1000; line < 30_000; line += 1000) {
      view.start = buffer.lineStart(line);
      editor.redisplay();
    }
  });
  assert.equal(await connected(), 1000);
});

test("an element goes to the selected window, outlives that window, and ends with its buffer", async (t) => {
  const tab = await open(t, "one");
  await tab.change((scene) => {
    scene.buffer = scene.view.buffer = scene.editor.createBuffer("other", "a\nb");
    scene.made = scene.add(1, "below", 30, "<input>");
    scene.made.element.firstChild.value = "kept";
    scene.right = scene.view.split("right");
  });
  assert.equal((await tab.pink())[0], 0);
  await tab.change(({ right }) => right.select());
  assert.ok((await tab.pink())[0] >= 200);
  await tab.change(({ right }) => right.delete());
  assert.deepEqual(await tab.pink(), [0, tab.row, 388, tab.row + 30]);
  await tab.change(({ buffer }) => buffer.kill());
  assert.deepEqual(await tab.run(({ made: { block, element } }) => {
    block.delete();
    return [block.pos, element.isConnected, element.firstChild.value];
  }), [null, false, "kept"]);
});

test("a block of the greatest height is painted and scrolled to its end", async (t) => {
  const tab = await open(t, "one\ntwo", {}, { deviceScaleFactor: 2 });
  await tab.change(({ buffer }) => void buffer.addBlock({ pos: 0, side: "below", height: 10_000_000 }));
  await tab.press("ArrowDown");
  assert.equal(await tab.topOf(2), 200 - tab.row);
  const ink = (await tab.picture()).findInk();
  assert.ok(ink.count > 0 && ink.top >= 2 * (200 - tab.row));
});

test("whatever happens, the elements on screen fill just the room between the rows", async (t) => {
  const tab = await open(t, numberedLines(80), {}, { screenRatio: 1.5 });
  await tab.change(({ add }) => void add(1, "above", 10));
  const faults = await tab.run(async ({ editor, buffer, view, host, add }) => {
    let seed = 1;
    const below = (limit) => (seed = seed * 48_271 % 2_147_483_647) % limit;
    const pick = (items) => items[below(items.length)];
    const [made, faults] = [[], []];
    const anywhere = () => below(buffer.length + 1);
    const steps = [
      () => made.push(add(below(buffer.lineCount) + 1, pick(["above", "below"]), pick([0, 6, 40, 330]))),
      () => made.push(add(buffer.lineAt(view.start), pick(["above", "below"]), pick([8, 50]))),
      () => made.splice(below(made.length + 1), 1)[0]?.block.delete(),
      () => pick(made)?.element.style.setProperty("height", `${pick([0, 12, 90])}px`),
      () => pick(made)?.block.scrollIntoView(),
      () => buffer.insert(anywhere(), pick(["\n", "a\nb\n", "word ".repeat(20)])),
      () => ((start) => buffer.delete(start, Math.min(buffer.length, start + below(30))))(anywhere()),
      () => editor.runCommand(pick(["moveDown", "moveUp", "movePageDown", "moveDocumentEnd", "scrollLineUp"])),
      () => buffer.set({ wordWrap: below(2) > 0, displayLineNumbers: below(2) > 0 }),
      () => host.style.width = `${pick([240, 400])}px`,
    ];
    for (let step = 0; step < 600; step++) {
      pick(steps)();
      await editor.whenIdle();
      const shown = [...host.querySelectorAll("div[style*='255, 0, 255']")].filter((each) => !each.closest("[inert]"));
      const rows = view.glyphRows().map(({ y, height }) => ({ top: y, bottom: y + height }));
      const all = [...shown.map((each) => each.getBoundingClientRect()), ...rows].sort((a, b) => a.top - b.top);
      const hasGap = all.slice(1).some(({ top }, index) => Math.abs(top - all[index].bottom) > 0.1);
      if (hasGap || all[0].top > 0 || all.at(-1).bottom < 199.9) faults.push(step);
    }
    return faults;
  });
  assert.deepEqual(faults, []);
});

test("an element that cannot be shown is an error event, and takes no room", async (t) => {
  const tab = await open(t, "one\ntwo");
  await tab.change(({ catchErrors, buffer }) => {
    catchErrors();
    buffer.addBlock({ pos: 0, side: "below", element: document.body });
  });
  assert.deepEqual(await tab.run(({ errors }) => errors.map(({ code }) => code)), ["argument"]);
  assert.equal(await tab.topOf(2), tab.row);
});

test("blocks can be listed and filled with a face, and lines measured with them", async (t) => {
  const tab = await open(t, `one\n${"two ".repeat(15)}\nthree\nhidden\nfive`);
  const { row } = tab;
  const found = await tab.run(({ buffer, view }, face) => {
    const blocks = [[2, "above", 7], [2, "below", 30], [5, "above", 9]].map(([line, side, height]) => {
      return buffer.addBlock({ pos: buffer.lineStart(line), side, height, ...height === 30 && { face } });
    });
    buffer.makeOverlay(buffer.lineStart(4), buffer.lineStart(5), { invisible: true });
    const listed = buffer.blocksIn(0, 4).map((block) => [blocks.indexOf(block), block.side, block.element]).sort();
    const lines = (pos, distance) => view.measureLines(pos, distance).map(({ line }) => line);
    return [listed, view.measureLines(6, 1000), lines(6, 0), lines(buffer.length, -1), lines(6, -1000), lines(0, -9)];
  }, { background: PINK });
  assert.deepEqual(found, [
    [[0, "above", null], [1, "below", null]],
    [
      { line: 2, above: 7, height: 2 * row, below: 30 },
      { line: 3, above: 0, height: row, below: 0 },
      { line: 5, above: 9, height: row, below: 0 },
    ],
    [2], [3], [1], [],
  ]);
  assert.deepEqual(await tab.pink(), [0, 3 * row + 7, 388, 3 * row + 37]);
});

test("what a prePaint listener changes is in the same paint, and one that never settles is stopped", async (t) => {
  const tab = await open(t, numberedLines(5));
  const found = await tab.run(async ({ editor, buffer, add, frames }) => {
    const [{ block, element }, twin] = [add(1, "below", 10), buffer.addBlock({ pos: 0, side: "above" })];
    await editor.whenIdle();
    const stop = editor.on("prePaint", () => twin.height === block.height || (twin.height = block.height));
    element.style.height = "50px";
    editor.redisplay();
    const { top } = element.getBoundingClientRect();
    stop();
    await frames(4);
    editor.on("prePaint", () => twin.height++);
    editor.redisplay();
    await frames(4);
    return [top, twin.height];
  });
  assert.deepEqual(found, [50 + tab.row, 58]);
});
