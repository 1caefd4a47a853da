// The core and the bundled regular font are in lifecycle.test.mjs.

import assert from "node:assert/strict";
import test from "node:test";
import { openEditor, openTab } from "./support/tab.mjs";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="3"/>';
const PBM = "P1 2 1 1 0";

/** Returns the function that mends it. Until then the address answers 503. */
async function breakFile(tab, name, mended) {
  let isBroken = true;
  await tab.page.route(`**/${name}`, (route) => route.fulfill(isBroken ? { status: 503 } : mended));
  return () => isBroken = false;
}

const fromDist = (name) => ({ path: new URL(`../../dist/${name}`, import.meta.url).pathname });

function assertNames({ code, message }, expectedCode, ...parts) {
  assert.equal(code, expectedCode, message);
  for (const part of parts) assert.ok(message.includes(part), `"${message}" lacks "${part}"`);
}

for (const [name, code, options] of [
  ["own.ttf", "font", { fonts: [{ family: "Own", source: "/own.ttf" }] }],
  ["mono-bold.ttf", "load", {}],
]) {
  test(`a failure to load ${name} gives its address and status, and the next editor has the font`, async (t) => {
    const tab = await openTab(t);
    const mend = await breakFile(tab, name, fromDist("mono-bold.ttf"));
    const open = () => tab.run(async (scene, options) => {
      const editor = await scene.mount({ ...options, value: "a" });
      scene.catchErrors();
      editor.buffer.putTextProperty(0, 1, "face", { weight: "bold" });
      await editor.whenIdle();
      return scene.errors.splice(0);
    }, options);
    const errors = await open();
    assert.equal(errors.length, 1);
    assertNames(errors[0], code, tab.origin, name, "503");
    mend();
    const loaded = tab.page.waitForResponse((response) => response.url().endsWith(name) && response.ok());
    assert.deepEqual(await open(), []);
    await loaded;
  });
}

for (const [name, image, mended, width] of [
  ["late.svg", { src: "/late.svg" }, { contentType: "image/svg+xml", body: SVG }, 7],
  ["images.wasm", { data: PBM }, fromDist("images.wasm"), 2],
]) {
  test(`a failure to load ${name} gives its address and status, and after a flush the image loads`, async (t) => {
    const tab = await openEditor(t, "");
    const mend = await breakFile(tab, name, mended);
    const failure = await tab.run(({ editor, failureOf }, image) => failureOf(() => editor.images.size(image)), image);
    assertNames(failure, "image", name, "503");
    mend();
    assert.equal(await tab.run(async ({ editor }, image) => {
      editor.images.flush(image);
      return (await editor.images.size(image)).width;
    }, image), width);
  });
}

test("a failure to load the find bar gives its address, Escape goes back, and the next try opens it", async (t) => {
  const tab = await openEditor(t, "text|");
  const mend = await breakFile(tab, "find.js", fromDist("find.js"));
  await tab.run((scene) => scene.catchErrors());
  await tab.press("Control+f");
  await tab.until(({ errors }) => errors.length > 0);
  assertNames((await tab.run(({ errors }) => errors.splice(0)))[0], "load", tab.origin, "find.js");
  await tab.press("q", "Escape", "s");
  await tab.expect("texts|");
  mend();
  await tab.press("Control+f");
  await tab.type("t");
  await tab.page.getByRole("group", { name: "Find and replace" }).getByText("of 2").waitFor();
});
