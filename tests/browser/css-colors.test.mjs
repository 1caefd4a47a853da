// Colours from the page's style sheets.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openTab } from "./support/tab.mjs";

const SHEET = `
  body { --glyphrow-background: #102030; --glyphrow-line-number-foreground: light-dark(red, lime) }
  body { --glyphrow-keyword-foreground: var(--brand, orange) }
  .paper { --glyphrow-background: color-mix(in srgb, white, yellow); color-scheme: dark }
  .plain { --glyphrow-background: initial; --glyphrow-line-number-foreground: initial }
  * { transition: none !important }
`;

test("custom properties colour the faces, and are followed as they change", async (t) => {
  const tab = await openTab(t);
  await tab.page.addStyleTag({ content: SHEET });
  const colours = await tab.run(async (scene) => {
    const editor = await scene.mount({ value: "a", displayLineNumbers: true });
    scene.colour = (face, part = "foreground") => editor.faceAttributes(face)[part];
    scene.transitions = 0;
    for (const type of ["transitionrun", "transitionend"]) document.addEventListener(type, () => scene.transitions++);
    return ["default", "lineNumber", "keyword"].map((face) => scene.colour(face));
  });
  // The text is the dark theme's, to suit the background.
  assert.deepEqual(colours, ["#e2e6ee", "#ff0000", "#ffa500"]);
  assert.equal((await tab.picture()).at(200, 100), "#102030");

  await tab.run(() => document.body.className = "paper");
  await tab.until(({ colour }) => colour("lineNumber") === "#00ff00");
  assert.equal((await tab.picture()).at(200, 100), "#ffff80");
  assert.equal(await tab.run(({ colour }) => colour("default")), "#1f2328");
  await tab.run(() => document.documentElement.style.setProperty("--brand", "blue"));
  await tab.until(({ colour }) => colour("keyword") === "#0000ff");

  await tab.page.emulateMedia({ forcedColors: "active" });
  await tab.until(({ colour }) => colour("default", "background") === "#ffffff");
  await tab.page.emulateMedia({ forcedColors: "none" });
  await tab.until(({ colour }) => colour("keyword") === "#0000ff");

  await tab.run(async ({ host, frames }) => {
    host.hidden = true;
    await frames();
    host.className = "plain";
    await frames();
    host.hidden = false;
  });
  assert.equal((await tab.picture()).at(200, 100), "#16181d");

  await tab.run(({ host }) => host.style.setProperty("--glyphrow-keyword-foreground", "no colour"));
  await tab.until(({ colour }) => colour("keyword") !== "#0000ff");
  await tab.frames();
  await tab.run(({ host }) => host.style.setProperty("--glyphrow-comment-foreground", "navy"));
  await tab.until(({ colour }) => colour("comment") === "#000080");
  await tab.run(({ host }) => host.style.setProperty("--glyphrow-keyword-foreground", "maroon"));
  await tab.until(({ colour }) => colour("keyword") === "#800000");
  await tab.run(({ host, editor }) => {
    editor.setFaceAttribute("string", { foreground: "#010101" });
    host.style.cssText += "--glyphrow-keyword-foreground: teal; --glyphrow-string-foreground: teal";
  });
  await tab.until(({ colour }) => colour("keyword") === "#008080");
  assert.deepEqual(await tab.run(({ colour, transitions }) => [colour("string"), transitions]), ["#010101", 0]);
  const reset = await tab.run(({ editor, host, colour }) => {
    host.style.removeProperty("--glyphrow-string-foreground");
    editor.theme = "light";
    editor.resetFace("string");
    return colour("string");
  });
  assert.notEqual(reset, "#010101");
});
