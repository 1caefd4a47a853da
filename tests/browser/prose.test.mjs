// The prose settings, beside a real text area.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor, openTab } from "./support/tab.mjs";

const TEXT = "Some words of English, enough to wrap\nשלום עולם!\nnext: a\u00adb\u200bc\u200fd ❤\ufe0f\n\nمرحبا 123";

function openBeside(tab, style, options) {
  return tab.run(async (scene, { style, options, text }) => {
    const { mountBesideTextArea } = await import("/support/text-area.mjs");
    Object.assign(scene, await mountBesideTextArea(`width: 200px; height: 300px; ${style}`, options));
    scene.rowsOf(text);
    scene.area.style.color = "black";
  }, { style, options, text: TEXT });
}

for (const font of ["16px/24px sans-serif", "italic bold 14px serif", "20px/1.2 'No Such Font', monospace"]) {
  test(`each row's ink is where a text area has it, in ${font}`, async (t) => {
    const tab = await openTab(t);
    await openBeside(tab, `font: ${font}`, { theme: { default: { foreground: "black", background: "white" } } });
    const rows = await tab.run(({ view }) => view.glyphRows());
    assert.deepEqual(rows.filter((row) => row.leftFringe || row.rightFringe), []);
    const ours = await tab.picture();
    await tab.run((scene) => scene.host = scene.area);
    const theirs = await tab.picture();
    // With `line-height: normal`, a text area gives more room to a row in a font that stands in for its own.
    for (const { y, height } of font.includes("/") ? rows : rows.slice(0, 2)) {
      const [own, other] = [ours, theirs].map((picture) => picture.findInk({ top: y + 2, bottom: y + 2 + height }));
      for (const side of own.count + other.count ? ["left", "top", "right", "bottom"] : []) {
        assert.ok(Math.abs(own[side] - other[side]) <= 1, `at ${y}: ${JSON.stringify([own, other])}`);
      }
    }
  });
}

test("the font follows the host's, buffer by buffer, unless the editor was given its own", async (t) => {
  const tab = await openTab(t);
  await tab.page.addStyleTag({ content: "body { font: 16px/30px serif } div div { font: 9px/9px monospace }" });
  await tab.run(async (scene) => {
    await scene.mount({ value: "text", inheritFont: true });
    scene.look = () => {
      const [{ height }, { family, size, weight }] = [scene.view.glyphRows()[0], scene.view.fontAt(0)];
      return `${weight} ${size}/${height} ${family}`;
    };
  });
  const look = (change) => tab.run(change).then(() => tab.frames(3)).then(() => tab.run(({ look }) => look()));
  assert.equal(await tab.run(({ look }) => look()), "400 16/30 serif");
  assert.equal(await look(({ host }) => host.style.font = "bold 20px/2 Arial, serif"), "700 20/40 Arial, serif");
  assert.equal(await look(({ host }) => host.style.fontFamily = "Arial, cursive"), "700 20/40 Arial, cursive");
  assert.match(await look(({ buffer }) => buffer.set({ inheritFont: false })), /^400 14\/20 \w+ Mono/);
  const larger = ({ buffer }) => buffer.set({ inheritFont: true, faceRemapping: { default: { height: 1.5 } } });
  assert.equal(await look(larger), "700 30/60 Arial, cursive");
  assert.equal(await look(({ editor }) => editor.fontSize = 10), "700 15/30 Arial, cursive");
  assert.equal(await look(async ({ mount }) => {
    const fonts = [{ family: "Supplied", source: "/fonts/liberation2/LiberationSerif-Regular.ttf" }];
    await (await mount({ value: "text", inheritFont: true, fonts })).whenIdle();
  }), "400 16/30 Supplied");
});

test("padding moves the text in, and a click in it places the caret", async (t) => {
  const tab = await openEditor(t, "one|\ntwo", { padding: { top: 10, left: 30, right: 5, bottom: 15 } });
  const edges = await tab.run(({ view }) => view.edges({ body: true }));
  assert.deepEqual(edges, { left: 38, top: 10, right: 375, bottom: 185 });
  const ink = (await tab.picture()).findInk({ right: 380 });
  assert.ok(ink.left >= 38 && ink.left < 42 && ink.top >= 10 && ink.top < 20, JSON.stringify(ink));
  for (const [x, y, marked] of [[20, 40, "one\n|two"], [46, 3, "o|ne\ntwo"], [200, 195, "one\ntwo|"]]) {
    await tab.run(() => document.activeElement.blur());
    await tab.mouse.click(x, y);
    await tab.expect(marked);
    assert.ok(await tab.run(({ editor }) => document.activeElement === editor.inputElement));
  }
  const failures = await tab.run(({ buffer, failureOf }) => {
    const bad = [{ padding: -1 }, { padding: { x: 1 } }, { padding: { top: "1" } }, { lineBreaking: "css" }];
    return Promise.all(bad.map(async (settings) => (await failureOf(() => buffer.set(settings))).message));
  });
  for (const message of failures) assert.match(message, /padding|lineBreaking/);
});
