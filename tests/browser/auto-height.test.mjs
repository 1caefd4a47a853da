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
