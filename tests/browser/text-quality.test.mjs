// Holds the editor's text against the browser's own, in the same font.

import assert from "node:assert/strict";
import test from "node:test";
import { channelsOf } from "./support/picture.mjs";
import { openTab } from "./support/tab.mjs";

const TEXT = "fn Hamburge(x: &mut [i32]) => a+=e*8;";
const FONTS = ["/dist/mono-regular.ttf", "/fonts/liberation2/LiberationMono-Regular.ttf"];
const SIZES = [12, 13, 14, 15, 16];
const [WIDTH, HEIGHT] = [380, 24];

/** `ink` is the sum of the coverage. `sharpness` is 1 where every pixel is either empty or full. */
function measure(picture, top, bottom) {
  const level = (x, y) => channelsOf(picture.at(x, y))[1];
  const ground = level(picture.width - 1, top);
  let [ink, squares] = [0, 0];
  for (let y = top; y < bottom; y++) {
    for (let x = 0; x < picture.width; x++) {
      const coverage = Math.abs(level(x, y) - ground) / 255;
      ink += coverage;
      squares += coverage ** 2;
    }
  }
  return { ink, sharpness: squares / ink };
}

/** For each size, a row of the editor's text and then one of the browser's. */
async function showRows(scene, { source, colours: [foreground, background], value, sizes, width, height }) {
  scene.host?.remove();
  const host = scene.addHost(`width: ${width}px; color: ${foreground}; background: ${background}; white-space: pre`);
  document.fonts.clear();
  document.fonts.add(await new FontFace("Shared", `url(${source})`).load());
  for (const fontSize of sizes) {
    const options = { value, fontSize, fonts: [{ family: "Shared", source }], verticalScrollBar: null };
    const theme = { default: { foreground, background } };
    await (await scene.mount({ ...options, theme }, scene.addHost(`height: ${height}px`, host))).whenIdle();
    // On a layer of its own with no background, the browser's text has grey edges too.
    scene.addHost(`height: ${height}px; font: ${fontSize}px Shared; will-change: opacity`, host).textContent = value;
  }
  scene.host = host;
}

for (const ratio of [1, 1.25, 2]) {
  test(`text is as dark and as sharp as the browser's at a pixel ratio of ${ratio}`, async (t) => {
    const tab = await openTab(t, { deviceScaleFactor: ratio });
    for (const source of FONTS) {
      for (const colours of [["#000000", "#ffffff"], ["#ffffff", "#000000"]]) {
        await tab.run(showRows, { source, colours, value: TEXT, sizes: SIZES, width: WIDTH, height: HEIGHT });
        const picture = await tab.picture();
        const row = (index) => measure(picture, index * HEIGHT * ratio, (index + 1) * HEIGHT * ratio);
        SIZES.forEach((size, index) => {
          const [own, browsers] = [row(2 * index), row(2 * index + 1)];
          const what = JSON.stringify({ source, colours, size, own, browsers });
          assert.ok(own.ink >= 0.97 * browsers.ink && own.ink <= 1.15 * browsers.ink, what);
          assert.ok(own.sharpness >= browsers.sharpness - 0.01, what);
        });
      }
    }
  });
}
