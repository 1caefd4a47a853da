// What the page's styles and a change of looks may and may not do to an editor.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertSamePicture } from "./support/picture.mjs";
import { MARKED_THEME, numberedLines, openEditor, openTab, THUMB } from "./support/tab.mjs";

test("the page's spacing and font features do not reach text in the browser's font", async (t) => {
  const options = { value: "office AVATAR 1/2 中文 مرحبا ภาษา", faceRemapping: { default: { family: "serif" } } };
  const pictureWith = async (content) => {
    const tab = await openTab(t);
    await tab.page.addStyleTag({ content });
    await tab.run(async ({ mount }, options) => void await mount(options), options);
    return tab.picture();
  };
  const leaks = `letter-spacing: 6px; word-spacing: 9px; font-size-adjust: 0.9; font-kerning: none; font-stretch: 50%;
    font-feature-settings: "smcp", "liga" 0; font-variant: small-caps oldstyle-nums; text-rendering: optimizeSpeed;
    font-variation-settings: "wght" 900; text-transform: uppercase; text-autospace: normal`;
  const plain = await pictureWith("p {}");
  for (const selector of ["body", "*"]) {
    assertSamePicture(await pictureWith(`${selector} { ${leaks} }`), plain, selector);
  }
});

test("a variable font with many axes is painted, at each weight", async (t) => {
  const file = import.meta.resolve("@fontsource-variable/roboto-flex/files/roboto-flex-latin-full-normal.woff2");
  const tab = await openTab(t);
  await tab.run(async ({ mount }, bytes) => {
    await mount({ value: "Hamburg", fontSize: 30, fonts: [{ family: "Flex", source: Uint8Array.fromBase64(bytes) }] });
  }, readFileSync(new URL(file), "base64"));
  const regular = (await tab.picture()).findInk();
  await tab.run(({ editor }) => editor.setFaceAttribute("default", { weight: 900 }));
  const black = (await tab.picture()).findInk();
  assert.ok(regular.count > 600 && black.count > 1.3 * regular.count, `${regular.count} and ${black.count} pixels`);
});

test("a row that is filled to the edge needs no scroll bar, and a longer one does", async (t) => {
  const tab = await openEditor(t, "one\ntwo|", { truncateLines: true, theme: MARKED_THEME });
  await tab.run(async ({ editor }) => void (await import("/dist/current-line.js")).highlightCurrentLine(editor));
  for (const displayLineNumbers of [false, true]) {
    await tab.run(({ buffer }, displayLineNumbers) => buffer.set({ displayLineNumbers }), displayLineNumbers);
    assert.equal((await tab.picture()).findColour(THUMB).count, 0);
  }
  await tab.commit("o".repeat(60));
  assert.ok((await tab.picture()).findColour(THUMB).count > 0);
});

test("the theme \"auto\" follows the colour scheme of its host", async (t) => {
  const tab = await openEditor(t, "");
  const expect = async (colour) => {
    await tab.frames(3);
    assert.equal((await tab.picture()).at(200, 100), colour);
  };
  const [light, dark] = ["#ffffff", "#16181d"];
  for (const [colorScheme, scheme, colour] of [
    ["light", "dark", dark], ["light", "light dark", light], ["dark", "light dark", dark], ["dark", "light", light],
    ["dark", "dark", dark], ["dark", "normal", dark], ["dark", "light", light], ["light", "normal", light],
  ]) {
    await tab.page.emulateMedia({ colorScheme });
    await tab.run((_, scheme) => document.body.style.colorScheme = scheme, scheme);
    await expect(colour);
  }
  await tab.run(() => {
    document.body.style.colorScheme = "";
    document.head.insertAdjacentHTML("beforeend", '<meta name="color-scheme" content="dark">');
  });
  await expect(dark);
});

test("the faces that a dark theme leaves out are dark, and so is the find bar", async (t) => {
  const tab = await openEditor(t, "|one two", { theme: "dark" });
  const faces = () => tab.run(({ editor }) => {
    return editor.faceList().filter((name) => name !== "default").map((name) => editor.faceAttributes(name));
  });
  const dark = await faces();
  await tab.run(({ editor }) => editor.theme = { default: { foreground: "#eeeeee", background: "#101010" } });
  assert.deepEqual(await faces(), dark);
  await tab.press("Control+f");
  const bar = tab.page.getByRole("group", { name: "Find and replace" });
  await bar.waitFor();
  await tab.frames();
  assert.equal(await bar.evaluate((element) => getComputedStyle(element).backgroundColor), "rgb(32, 35, 43)");
});

const CHANGES = {
  "a larger font": ({ editor }) => editor.fontSize = 40,
  "a larger default face": ({ editor }) => editor.setFaceAttribute("default", { height: 3 }),
  "remapping": ({ buffer }) => buffer.set({ faceRemapping: { default: { height: 3 } } }),
  "line spacing": ({ editor }) => editor.setDefaults({ lineSpacing: 2 }),
  "truncateLines": ({ buffer }) => buffer.set({ truncateLines: true }),
  "a window's margin": ({ view }) => view.settings = { leftMarginWidth: 30 },
};

test("a caret in view stays there through a change of looks, and one out of view is not sought", async (t) => {
  const tab = await openTab(t);
  const value = `${numberedLines(5)} ${"word ".repeat(25)}|\n${numberedLines(200)}`;
  for (const [name, change] of Object.entries(CHANGES)) {
    for (const isInView of [true, false]) {
      await tab.run(async (scene, { value, isInView }) => {
        scene.editor?.destroy();
        await scene.mount({ value }, scene.host);
        scene.view.point = value.indexOf("|");
        await scene.editor.whenIdle();
        if (!isInView) scene.view.start = scene.buffer.lineStart(50);
      }, { value, isInView });
      await tab.run(change);
      assert.equal(await tab.run(({ view }) => view.coordsAtPos(view.point) !== null), isInView, name);
    }
  }
});
