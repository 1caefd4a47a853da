// The two layouts of glyphrow/diff.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openDiffTab } from "./support/diff.mjs";
import { seeded } from "./support/random.mjs";

const lines = (count, name, from = 0) => Array.from({ length: count }, (_, at) => `${name} ${from + at}\n`).join("");

/** Equal lines start with "same", and each is there once. */
function pairOf(random, stretches) {
  const pair = { original: "", modified: "" };
  for (let index = 0; index < stretches; index++) {
    for (let line = random(14); line >= 0; line--) {
      const same = `same ${index}.${line} ${"word ".repeat(random(4) === 0 ? random(30) : 1)}\n`;
      [pair.original, pair.modified] = [pair.original + same, pair.modified + same];
    }
    for (const side of ["original", "modified"]) {
      const count = [0, 0, 1, 1, 2, 3, 5, 70][random(8)];
      pair[side] += lines(count, `${side} ${index} ${"long ".repeat(random(3) === 0 ? 20 : 0)}`);
    }
  }
  return pair;
}

async function openSplit(t, options, settings) {
  const tab = await openDiffTab(t, settings);
  await tab.open(options);
  await tab.run((scene) => {
    scene.panes = () => [scene.diff.original.windows[0], scene.diff.modified.windows[0]];
    /** The equal lines that start on screen, each with its top. It asks for no paint. */
    scene.tops = () => scene.panes().map((pane) => pane.visibleRanges().flatMap((range) => {
      return pane.buffer.search(/^same \S+/m, range).flatMap(({ start, end }) => {
        const top = pane.coordsAtPos(start)?.top;
        return top >= 0 && top < 380 ? `${pane.buffer.slice(start, end)} at ${top.toFixed(1)}` : [];
      });
    }));
  });
  tab.assertLevel = async (message) => {
    const [left, right] = await tab.run(async ({ frames, tops }) => (await frames(1), tops()));
    assert.deepEqual(left, right, message);
    return left;
  };
  return tab;
}

for (const [seed, collapseUnchanged, deviceScaleFactor] of [[1, false, 1], [2, true, 1.25]]) {
  test(`equal lines stay level through scrolling, edits, blocks and resizing (seed ${seed})`, async (t) => {
    const random = seeded(seed);
    const tab = await openSplit(t, { ...pairOf(random, 60), collapseUnchanged }, { deviceScaleFactor });
    let seen = 0;
    for (let step = 0; step < 100; step++) {
      const action = { kind: random(10), side: random(2), amount: random(1000) };
      await tab.run(async (scene, { kind, side, amount }) => {
        const [pane, blocks] = [scene.panes()[side], scene.blocks ??= []];
        const { buffer } = pane;
        const near = buffer.lineStart(Math.min(buffer.lineCount, buffer.lineAt(pane.start) + amount % 12));
        if (kind < 3) pane.scrollBy(amount - 450);
        if (kind === 3) pane.scrollIntoView(buffer.lineStart(1 + Math.floor(buffer.lineCount * amount / 1000)));
        if (kind === 4) buffer.insert(near, `new ${side}\n`.repeat(1 + amount % 5));
        if (kind === 5) pane.resize({ width: { fraction: 0.3 + amount / 2500 } });
        if (kind === 6) {
          const element = Object.assign(document.createElement("div"), { textContent: "A comment" });
          blocks.push(element);
          buffer.addBlock({ pos: near, side: amount % 3 === 0 ? "above" : "below", element });
          await scene.editor.whenIdle();
        }
        if (kind === 7 && blocks.length > 0) blocks.at(-1).style.height = `${amount / 2}px`;
        if (kind === 8) pane.select(), scene.editor.runCommand(amount % 2 ? "nextChange" : "movePageDown");
        if (kind === 9) scene.editor.runCommand("revertChange");
        if (kind === 7) await scene.frames(1); // The browser tells of a new size after the frame's paint.
      }, action);
      seen += (await tab.assertLevel(`step ${step}: ${JSON.stringify(action)}`)).length;
    }
    assert.ok(seen > 300, `only ${seen} lines were compared`);
  });
}

test("the wheel goes through a long gap at one pace from either side, and to both ends", async (t) => {
  const [head, tail] = [lines(30, "same"), lines(30, "same", 30)];
  const tab = await openSplit(t, { original: head + tail, modified: head + lines(300, "added") + tail });
  const row = await tab.run(({ view }) => view.glyphRows()[0].height);
  const top = () => tab.run(({ view, buffer }, row) => {
    return (buffer.lineAt(view.scrollPosition.pos) - 1) * row - view.scrollPosition.y;
  }, row);
  const end = 361 * row - 400;
  let expected = 0;
  for (const [x, pixels] of [[200, 350], [200, -350], [600, 350], [600, -350]]) {
    await tab.mouse.move(x, 200);
    for (let step = 0; step < 20; step++) {
      await tab.run(({ panes }, [side, pixels]) => panes()[side].scrollBy(pixels), [Number(x > 400), pixels]);
      await tab.assertLevel();
      expected = Math.max(0, Math.min(end, expected + pixels));
      assert.equal(await top(), expected, `at ${x}, step ${step}`);
    }
  }
  await tab.mouse.move(200, 200);
  await tab.mouse.wheel(0, 120);
  await tab.until(({ view }) => view.start > 0);
  assert.equal(await top(), 120);
});

test("it opens at the top when one side starts with a long gap, and a key there shows the caret", async (t) => {
  const same = lines(50, "same");
  const tab = await openSplit(t, { original: lines(5000, "gone") + same, modified: same });
  assert.equal(await tab.run(({ panes }) => panes()[0].coordsAtPos(0).top), 0);
  await tab.run(({ editor }) => editor.focus());
  await tab.type("x\n");
  await tab.frames(2);
  assert.ok(await tab.run(({ view }) => view.coordsAtPos(view.point)));
  await tab.press("Control+End");
  assert.ok((await tab.assertLevel()).length > 15);
  assert.equal(await tab.run(({ buffer }) => buffer.blocksIn(0, buffer.length).length), 0, "the gap is far off");
});

test("the sides scroll sideways as one, and through lines too tall to measure", async (t) => {
  const long = "word ".repeat(30_000);
  const tab = await openSplit(t, { original: `a\n${long}\nsame 1\n`, modified: `b\nc\n${long}\nsame 1\n` });
  const scrolls = () => tab.run(async ({ panes, frames }) => (await frames(1), panes().map((it) => it.scrollPosition)));
  await tab.run(({ view }) => view.scrollIntoView(100_000));
  const [left, right] = await scrolls();
  assert.deepEqual({ ...left, pos: left.pos + 2 }, right);
  await tab.run(({ view, buffer }) => view.scrollIntoView(buffer.length));
  assert.equal((await tab.assertLevel()).length, 1);
  await tab.run(({ editor }) => (editor.setDefaults({ truncateLines: true }), editor.whenIdle()));
  await tab.run(({ view }) => view.hscroll = 40);
  const [{ x }, other] = await scrolls();
  assert.ok(x < 0 && x === other.x);
});

test("a host that is hidden at first is split once it shows", async (t) => {
  const tab = await openDiffTab(t);
  await tab.run(({ host }) => host.hidden = true);
  await tab.open({ original: "a\n", modified: "b\n" });
  assert.equal(await tab.run(({ diff }) => diff.layout), "split");
  await tab.run(({ host }) => host.hidden = false);
  await tab.until(({ diff }) => diff.original.windows[0]?.edges().right > 350);
  await tab.run(({ diff }) => diff.original.windows[0].delete());
  assert.equal(await tab.run(({ diff }) => diff.layout), "unified");
});

const UNIFIED = {
  original: "one\r\nold two 😀\r\n\r\nold <b>three</b>\r\nfour\r\nlast", modified: "one\r\nnew two\r\nfour\r\n",
  layout: "unified",
};

test("removed text is selected and copied by mouse and keyboard, and takes no typing", async (t) => {
  const tab = await openDiffTab(t, { permissions: ["clipboard-read", "clipboard-write"] });
  await tab.open(UNIFIED);
  const copied = async () => (await tab.press("Control+C"), tab.run(() => navigator.clipboard.readText()));
  const box = await tab.page.getByRole("group", { name: "Removed lines 2 to 4" }).boundingBox();
  const { x, column, row } = await tab.run(async ({ editor, view, buffer, frames }) => {
    await editor.shareFonts();
    await frames();
    const { left, top, bottom } = view.coordsAtPos(0);
    return { x: left, column: buffer.faceFont("default").columnWidth, row: bottom - top };
  });
  assert.deepEqual([box.y, box.height], [row, 3 * row]);
  await tab.drag({ x: x + 4 * column, y: 1.5 * row }, { x: x + 12 * column, y: 3.5 * row });
  await tab.mouse.up();
  assert.equal(await copied(), "two 😀\r\n\r\nold <b>three");
  await tab.type("typed");
  await tab.press("Control+V", "Backspace", "Escape", "Control+A");
  assert.equal(await copied(), UNIFIED.modified);

  await tab.press("Escape");
  const last = tab.page.getByRole("group", { name: "Removed line 6" });
  for (let presses = 0; !await last.evaluate((it) => it.matches(":focus")); presses++) {
    assert.ok(presses < 8, "Tab does not reach the removed line");
    await tab.press("Tab");
  }
  assert.equal(await copied(), "last");
  await last.getByRole("button", { name: "Revert the change at line 6" }).click();
  assert.equal(await tab.value(), "one\r\nnew two\r\nfour\r\nlast");
});

test("a page's blocks on the original are under their lines in both layouts", async (t) => {
  const tab = await openDiffTab(t);
  await tab.open({ ...UNIFIED, layout: "split" });
  const row = await tab.run(({ view }) => view.glyphRows()[0].height);
  await tab.run((scene) => {
    const { original } = scene.diff;
    scene.notes = [1, 2].map((line) => {
      const element = Object.assign(document.createElement("div"), { textContent: `On ${line}` });
      element.style.height = "30px";
      return original.addBlock({ pos: original.lineStart(line), side: "below", element });
    });
  });
  for (const layout of ["split", "unified", "split", "unified"]) {
    await tab.run(({ diff, editor }, layout) => (diff.layout = layout, editor.whenIdle()), layout);
    await tab.frames(3);
    const tops = await tab.run(({ notes }) => notes.map(({ element }) => element.getBoundingClientRect().top));
    assert.deepEqual(tops, [row, 2 * row + 30], layout);
  }
  await tab.run(({ notes, editor }) => (notes.forEach((note) => note.delete()), editor.whenIdle()));
  assert.equal(await tab.page.getByText(/^On \d/).count(), 0);
  assert.equal(await tab.run(({ view }) => view.coordsAtPos(5).top), 4 * row);
});

test("of a long removal, only the rows near the screen are in the page", async (t) => {
  const tab = await openDiffTab(t);
  await tab.open({ original: `top\n${lines(20_000, "gone")}end\n`, modified: "top\nend\n", layout: "unified" });
  const row = await tab.run(({ view }) => view.glyphRows()[0].height);
  await tab.run(({ view, editor }, y) => (view.scrollPosition = { pos: 4, x: 0, y }, editor.whenIdle()), 1000 * row);
  assert.equal((await tab.page.getByText("gone 19000", { exact: true }).boundingBox()).y < row, true);
  assert.ok(await tab.page.getByText(/^gone/).count() <= 200);
});

test("through scrolling, edits and switching, each removed line on screen stands right above its change", async (t) => {
  const tab = await openDiffTab(t);
  await tab.open({ ...pairOf(seeded(3), 40), layout: "unified", collapseUnchanged: true });
  const { problems, seen } = await tab.run(async ({ diff, editor, view, buffer, host, frames }) => {
    const [random, problems] = [(await import("/support/random.mjs")).seeded(4), []];
    let [passes, seen] = [0, 0];
    editor.on("prePaint", () => passes++);
    for (let step = 0; step < 60; step++) {
      const [kind, near] = [random(8), buffer.lineStart(Math.min(buffer.lineCount, buffer.lineAt(view.start) + 3))];
      if (kind < 3) view.scrollBy(random(900) - 300);
      if (kind === 3) buffer.replace(near, Math.min(buffer.length, near + random(60)), "typed\n");
      if (kind === 4) editor.runCommand("nextChange");
      if (kind === 5) editor.runCommand(random(2) ? "acceptChange" : "revertChange");
      if (kind === 6) diff.layout = "split", await editor.whenIdle(), diff.layout = "unified";
      await editor.whenIdle();
      await frames(1);
      passes = 0;
      editor.redisplay();
      if (passes > 1) problems.push(`step ${step} does not settle`);
      for (const { original, modified } of await diff.chunks()) {
        const top = view.coordsAtPos(modified.start)?.top;
        if (original.start === original.end || !(top > 30 && top < 390)) continue;
        const last = diff.original.slice(original.start, original.end).split("\n").at(-2);
        const row = [...host.querySelectorAll(":not([inert]) > [role=group] > div > div:last-child")]
          .find((each) => Math.abs(each.getBoundingClientRect().bottom - top) < 1);
        if (row?.textContent !== last) problems.push(`step ${step}: ${row?.textContent} in place of ${last}`);
        seen++;
      }
    }
    return { problems, seen };
  });
  assert.deepEqual(problems, []);
  assert.ok(seen > 10, `only ${seen} chunks were looked at`);
});
