// An editor that grows with its text.

import assert from "node:assert/strict";
import { test } from "node:test";
import { numberedLines, openTab } from "./support/tab.mjs";

const ROW = 20;

test("it is as tall as its rows, up to the limit, and shows them all", async (t) => {
  const tab = await openTab(t);
  const height = await tab.run(async (scene) => {
    addEventListener("error", ({ message }) => scene.errors.push(message));
    const editor = await scene.mount({ autoHeight: { maxHeight: 110 } }, scene.addHost("width: 400px"));
    editor.focus();
    return scene.host.offsetHeight;
  });
  assert.equal(height, ROW);
  const expect = async (height, firstLine = 1) => assert.deepEqual(await tab.run(async (scene) => {
    await scene.frames(3);
    return [scene.host.offsetHeight, scene.buffer.lineAt(scene.view.start)];
  }), [height, firstLine]);

  await tab.type("one\ntwo\n");
  await expect(3 * ROW);
  await tab.commit(numberedLines(20));
  await expect(110, 17);
  await tab.run(({ buffer }) => buffer.delete(8, buffer.length));
  await expect(3 * ROW);

  await tab.set("word ".repeat(8));
  await expect(ROW);
  await tab.run(({ host }) => host.style.width = "220px");
  await expect(2 * ROW);
  const rows = await tab.run(({ buffer, view }) => {
    buffer.set({ headerLineFormat: "Head" });
    buffer.putTextProperty(0, 1, "face", { height: 2 });
    return view.glyphRows().map(({ height }) => height);
  });
  assert.equal(rows.length, 3);
  await expect(rows.reduce((sum, each) => sum + each));

  await tab.run(({ editor }) => editor.autoHeight = { minHeight: 250, maxHeight: 280 });
  await expect(250);
  await tab.run(({ view }) => void view.split("below"));
  await expect(280);
  const failures = await tab.run(({ editor, failureOf }) => {
    const bad = [true, {}, { maxHeight: 1e9 }, { minHeight: 9, maxHeight: 8 }];
    return Promise.all(bad.map(async (limits) => (await failureOf(() => editor.autoHeight = limits)).message));
  });
  const named = failures.map((message) => message.split(" ")[0]);
  assert.deepEqual(named, ["autoHeight", "maxHeight", "maxHeight", "minHeight"]);
  await tab.run(({ editor }) => editor.autoHeight = null);
  await expect(300);
  assert.deepEqual(await tab.run(({ errors }) => errors), []);
});

test("the element grows by its max-height attribute, also when it is shown late", async (t) => {
  const tab = await openTab(t);
  await tab.run(async () => {
    await import("/dist/element.js");
    document.body.innerHTML = '<glyphrow-editor max-height="100" hidden>a\nb</glyphrow-editor>';
    await document.body.firstChild.ready;
    document.body.firstChild.hidden = false;
  });
  await tab.until(() => document.body.offsetHeight === 40);
  await tab.page.click("glyphrow-editor");
  await tab.press("Enter");
  await tab.until(() => document.body.offsetHeight === 60);
});

test("limits in rows follow the font, and leave room for padding and bars", async (t) => {
  const tab = await openTab(t);
  const heights = await tab.run(async (scene) => {
    const autoHeight = { minHeight: 2, maxHeight: 4, unit: "rows" };
    const host = scene.addHost("width: 400px; font: 16px/25px serif");
    const editor = await scene.mount({ ...scene.glyphrow.proseSettings, padding: 5, autoHeight }, host);
    const heights = [host.offsetHeight];
    for (const change of [
      () => editor.value = "1\n2\n3",
      () => editor.value = "\n".repeat(9),
      () => host.style.lineHeight = "30px",
      () => editor.buffer.set({ headerLineFormat: "Head" }),
    ]) {
      change();
      await scene.frames(4);
      heights.push(host.offsetHeight);
    }
    return heights;
  });
  assert.deepEqual(heights, [60, 85, 110, 130, 160]);
});

async function openTall(t, lines, style = "") {
  const tab = await openTab(t);
  await tab.run(async (scene, { value, style }) => {
    // The scroll events of a shadow tree do not reach the document.
    scene.scroller = scene.addHost(style, scene.addHost("").attachShadow({ mode: "open" }));
    const editor = await scene.mount({ value, autoHeight: { maxHeight: Infinity } }, scene.addHost("", scene.scroller));
    editor.focus();
    await scene.frames(3);
  }, { value: numberedLines(lines), style });
  return tab;
}

const viewport = (tab) => tab.frames(4).then(() => tab.page.screenshot());

for (const [name, style] of [["the page", ""], ["a scroller", "height: 600px; overflow: auto"]]) {
  test(`with no limit it grows with ${name}, and paints what that shows`, async (t) => {
    const [tab, short] = [await openTall(t, 10_000, style), await openTall(t, 1, style)];
    assert.equal(await tab.run(({ host }) => host.offsetHeight), 10_000 * ROW);
    for (const line of [5000, 5020, 5070, 9970, 1, 300]) {
      const top = (line - 1) * ROW;
      await tab.run(({ scroller }, top) => [window, scroller].forEach((each) => each.scrollTo(0, top)), top);
      const shown = numberedLines(line + 40).split("\n").slice(line - 1).join("\n");
      await short.run(({ editor }, shown) => editor.value = shown, shown);
      for (const each of [tab, short]) await each.run(() => document.activeElement.shadowRoot?.activeElement.blur());
      assert.ok((await viewport(tab)).equals(await viewport(short)), `at line ${line}`);
    }
    const pixels = await tab.run(({ host }) => {
      return [...host.querySelectorAll("canvas")].reduce((sum, { width, height }) => sum + width * height, 0);
    });
    assert.ok(pixels < 2_500_000, `${pixels} pixels of canvas`);

    await tab.mouse.click(300, 50);
    await tab.press("Enter");
    assert.equal(await tab.run(({ buffer, view }) => buffer.lineAt(view.point)), 303);
    await tab.press("Control+End", "Enter", "x");
    await tab.frames(4);
    const end = await tab.run(({ host, view }) => [host.offsetHeight, view.start, view.coordsAtPos(view.point).bottom]);
    assert.deepEqual(end, [10_002 * ROW, 0, 600]);
  });
}

test("a key costs no more in a taller editor", async (t) => {
  const costs = [];
  for (const lines of [1024, 32_768]) {
    const tab = await openTall(t, lines);
    await tab.press("Control+End", "a", "Enter");
    await tab.frames(4);
    costs.push(await tab.workOf(() => tab.press("b", "Enter").then(() => tab.frames(4))));
  }
  const [low, tall] = costs;
  assert.ok(low.rowsLaidOut < 300);
  for (const kind in low) assert.ok(tall[kind] <= 2 * low[kind], `${kind}: ${low[kind]}, then ${tall[kind]}`);
});
