// Frames beyond the first: floating panels, child frames and second hosts.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openWindows } from "./support/windows.mjs";

test("a person types in a pop-up frame, and moves, resizes, iconifies and closes it", async (t) => {
  const tab = await openWindows(t);
  await tab.run((scene) => {
    const popUpFrameParameters = { title: "<b>Notes</b>", left: 100, top: 80, width: { px: 300 }, height: { px: 150 } };
    scene.frame = scene.show(scene.a, "popUpFrame", { popUpFrameParameters }).frame;
    scene.frame.selectedWindow.buffer.set({ faceRemapping: { default: { background: "#ffff00" } } });
    return scene.editor.whenIdle();
  });
  const panel = tab.page.getByRole("group", { name: "<b>Notes</b>" });
  assert.deepEqual(await panel.boundingBox(), { x: 100, y: 80, width: 302, height: 180 });
  assert.equal((await tab.picture()).at(250, 220), "#ffff00");
  await tab.type("1");
  await tab.mouse.click(300, 115);
  await tab.type("2");
  assert.deepEqual(await tab.run(({ editor, a }) => [editor.value, a.slice(0, 3)]), ["1main", "a12"]);

  for (const [from, to] of [[{ x: 200, y: 95 }, { x: 250, y: 135 }], [{ x: 447, y: 295 }, { x: 497, y: 315 }]]) {
    await tab.drag(from, to);
    await tab.mouse.up();
  }
  assert.deepEqual(await panel.boundingBox(), { x: 150, y: 120, width: 352, height: 200 });
  const edges = await tab.run(({ frame }) => frame.windows[0].edges());
  assert.deepEqual(edges, { left: 0, top: 0, right: 350, bottom: 170 });
  await tab.type("3");
  await panel.getByRole("button", { name: "Notes" }).press("ArrowLeft");
  assert.equal(await tab.run(({ frame }) => frame.parameters.left), 134);

  await panel.getByRole("button", { name: "Minimize" }).click();
  assert.equal((await panel.boundingBox()).height, 30);
  assert.ok(await tab.run(({ editor, view }) => editor.selectedWindow === view));
  await panel.getByRole("button", { name: "Restore" }).click();
  await tab.type("4");
  await panel.getByRole("button", { name: "Close" }).click();
  await tab.type("5");
  assert.equal(await panel.count(), 0);
  const atEnd = await tab.run(({ editor, a, frame }) => [editor.value, a.slice(0, 5), frame.isLive]);
  assert.deepEqual(atEnd, ["15main", "a1234", false]);
});

test("frames are raised, stay in the viewport, follow their anchors, and can fill a host", async (t) => {
  const tab = await openWindows(t, { value: "x\n".repeat(100) });
  await tab.run((scene) => {
    const { editor, a, b } = scene;
    a.set({ faceRemapping: { default: { background: "#ff0000" } } });
    b.set({ faceRemapping: { default: { background: "#00ff00" } } });
    const size = { width: { px: 200 }, height: { px: 100 } };
    scene.first = editor.makeFrame(a, { left: 100, top: 100, ...size });
    scene.second = editor.makeFrame(b, { left: 150, top: 120, ...size });
    return editor.whenIdle();
  });
  const onTop = async () => (await tab.picture()).at(250, 210);
  assert.equal(await onTop(), "#00ff00");
  await tab.mouse.click(130, 210);
  assert.equal(await onTop(), "#ff0000");
  await tab.type("!");
  assert.equal(await tab.run(({ a }) => a.text.at(-1)), "!");
  await tab.run(({ second }) => second.focus());
  assert.equal(await onTop(), "#00ff00");

  await tab.run(({ editor, view, host, first, second, c }) => {
    [first, second].forEach((frame) => frame.delete());
    host.style.cssText = "width: 300px; height: 100px; overflow: hidden";
    editor.makeFrame(c, { anchor: { window: view, pos: 6 }, width: { px: 500 }, height: { px: 200 } }, view.frame);
    return editor.whenIdle();
  });
  const child = tab.page.getByRole("group", { name: "c" });
  const line = await tab.run(({ line }) => line);
  assert.deepEqual(await child.boundingBox(), { x: 8, y: 4 * line, width: 502, height: 202 });
  const isThere = await tab.run(() => document.elementFromPoint(450, 250).closest("[role=group]") !== null);
  assert.ok(isThere, "the host does not clip it");
  await tab.run(({ view, editor, line }) => (view.scrollBy(line), editor.whenIdle()));
  assert.equal((await child.boundingBox()).y, 3 * line);
  await tab.run(({ view, editor }) => (view.scrollBy(500), editor.whenIdle()));
  assert.equal(await child.isVisible(), false);
  await tab.run(({ editor }) => editor.frames[1].set({ anchor: null, left: 5000, top: -5000 }));
  assert.deepEqual(await child.boundingBox(), { x: 298, y: 0, width: 502, height: 202 });

  const edges = await tab.run((scene) => {
    scene.editor.frames[1].delete();
    scene.second = scene.addHost("width: 250px; height: 120px");
    return scene.editor.makeFrame(scene.d, { host: scene.second }).windows[0].edges();
  });
  assert.deepEqual(edges, { left: 0, top: 0, right: 250, bottom: 120 });
  await tab.frames();
  await tab.mouse.click(150, 105);
  await tab.type("?");
  assert.deepEqual(await tab.run(({ editor, d, second }) => {
    const text = d.slice(0, 3);
    editor.destroy();
    return [text, second.childElementCount];
  }), ["d1?", 0]);
});

test("a frame floats over the page again once its host has moved, or has joined the page", async (t) => {
  const tab = await openWindows(t);
  assert.deepEqual(await tab.run(async ({ editor, host, a, b, frames }) => {
    const labelAt = (x, y) => document.elementFromPoint(x, y).closest("[role=group]")?.ariaLabel;
    const size = { width: { px: 100 }, height: { px: 100 } };
    host.style.cssText = "width: 300px; height: 100px";
    editor.makeFrame(a, { left: 400, top: 300, ...size });
    host.remove();
    editor.makeFrame(b, { left: 600, top: 300, ...size });
    await frames();
    document.body.append(host);
    await frames();
    return [labelAt(450, 380), labelAt(650, 380)];
  }), ["a", "b"]);
});
