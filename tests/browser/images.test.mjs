// Images in the text: loading, size and pixels.

import assert from "node:assert/strict";
import { test } from "node:test";
import { png } from "./support/image-files.mjs";
import { assertNear, assertSamePicture } from "./support/picture.mjs";
import { CARET, MARKED_THEME, numberedLines, openEditor, REGION } from "./support/tab.mjs";

const INK = "#ff00ff";

const svg = (content = `<rect width="30" height="40" fill="${INK}"/>`) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="30" height="40">${content}</svg>`;

const open = (t, text = "a_b", settings = {}) => openEditor(t, text, { theme: MARKED_THEME }, settings);

/** Shows the image in place of the second character. */
function show(tab, image) {
  return tab.run(({ editor, buffer }, image) => {
    buffer.putTextProperty(1, 2, "display", { image });
    return editor.whenIdle();
  }, image);
}

function sizesShown(tab) {
  return tab.run(({ view }) => view.glyphRows().flatMap((row) => row.glyphs).filter((glyph) => glyph.kind === "image")
    .map(({ width, ascent, descent }) => [width, ascent + descent]));
}

test("an image comes from an address, SVG text, bytes or a Blob", async (t) => {
  const tab = await open(t, "1234567");
  await tab.page.route("**/picture.png", (route) => route.fulfill({ body: png(20, 10) }));
  await tab.run(({ editor, buffer }, [text, bytes]) => {
    const padded = Uint8Array.from([0, 0, ...bytes]);
    const images = [
      { src: "/picture.png" },
      { src: new URL("/picture.png", location.href) },
      { data: padded.subarray(2) },
      { data: new Blob([padded.slice(2)]), type: "png" },
      { data: text },
      { data: new TextEncoder().encode(`\n ${text}`).buffer },
      { data: new File([text], "drawing") },
    ];
    images.forEach((image, pos) => buffer.putTextProperty(pos, pos + 1, "display", { image }));
    editor.setDefaults({ cursorType: null });
    return editor.whenIdle();
  }, [svg(), [...png(20, 10)]]);
  assert.deepEqual(await sizesShown(tab), [...Array(4).fill([20, 10]), ...Array(3).fill([30, 40])]);
  assertNear((await tab.picture()).findColour(INK).count, 4 * 200 + 3 * 1200, 0);
});

test("width, height and scale give the size, and one side keeps the shape", async (t) => {
  const tab = await open(t);
  const cases = [[{ width: 60 }, 60, 80], [{ height: 20 }, 15, 20], [{ width: 9, height: 7, scale: 2 }, 18, 14]];
  for (const [size, width, height] of cases) {
    await show(tab, { data: svg(), ...size });
    const { count, left, right } = (await tab.picture()).findColour(INK);
    assert.deepEqual([right - left, count], [width, width * height]);
  }
});

test("SVG is drawn afresh at each pixel ratio", async (t) => {
  const tab = await open(t, "a_b", { deviceScaleFactor: 2 });
  const stripes = Array.from({ length: 30 }, (_, x) => `<rect x="${x}" width="0.5" height="40" fill="${INK}"/>`);
  await show(tab, { data: svg(stripes.join("")) });
  assert.equal((await tab.picture()).findColour(INK).count, 30 * 80);
});

test("an image lies over the selection and under the caret", async (t) => {
  const tab = await open(t, " _ ");
  await show(tab, { data: svg(`<rect width="30" height="20" fill="${INK}"/>`), ascent: 10 });
  await tab.run(({ view }) => void (view.selections = [{ anchor: 2, head: 1 }]));
  const picture = await tab.picture();
  const { left, top, right, bottom } = picture.findColour(INK, { top: 22 });
  assert.equal(picture.at(left + 10, bottom + 5), REGION);
  assert.equal(right - left, 30);
  const caret = picture.findColour(CARET);
  assert.ok(caret.right > left && caret.bottom > top - 10, "the caret and the image overlap");
  assert.equal(caret.count, (caret.right - caret.left) * (caret.bottom - caret.top));
  assert.equal(caret.right - caret.left, 2);
});

test("a translucent image looks the same after carets and scrolling have passed over it", async (t) => {
  const tab = await open(t, `a_b\n${numberedLines(40)}`);
  await show(tab, { data: svg(`<circle cx="10" cy="20" r="18" fill="${INK}" opacity="0.5"/>`), scale: 4 });
  const fresh = await tab.picture();
  for (const key of ["ArrowRight", "Shift+ArrowRight", "PageDown", "Control+End", "Control+Home"]) {
    await tab.press(key);
    await tab.frames();
  }
  assertSamePicture(await tab.picture(), fresh);
});

test("equal sources load once, only when shown, and whenIdle waits for them", async (t) => {
  const tab = await open(t, numberedLines(2000));
  const requests = [];
  await tab.page.route("**/*.png", (route) => void requests.push(route));
  await tab.run((scene) => {
    const { editor, buffer } = scene;
    for (const pos of [0, 2]) buffer.putTextProperty(pos, pos + 1, "display", { image: { src: "/near.png" } });
    buffer.putTextProperty(9000, 9001, "display", { image: { src: "/far.png" } });
    void editor.whenIdle().then(() => (scene.isIdle = true));
  });
  while (requests.length === 0) await tab.frames();
  await tab.frames();
  assert.equal(await tab.run((scene) => scene.isIdle), undefined);
  await requests[0].fulfill({ body: png(50, 30) });
  await tab.until((scene) => scene.isIdle);
  assert.deepEqual(await sizesShown(tab), [[50, 30], [50, 30]]);
  assert.deepEqual(requests.map((route) => new URL(route.request().url()).pathname), ["/near.png"]);
});

test("an image that fails is one error event, a logged warning and a placeholder of the size asked for", async (t) => {
  const tab = await open(t, " _ ");
  await tab.run((scene) => {
    scene.catchErrors();
    scene.changed = [];
    scene.editor.on("change", ({ buffer }) => scene.changed.push(buffer.name));
  });
  await show(tab, { src: "/missing.png", width: 80, height: 50 });
  await tab.type("x");
  const grey = (await tab.picture()).find((colour) => colour === "#efefef", { right: 300 });
  assert.deepEqual([grey.right - grey.left, grey.bottom - grey.top], [78, 48]);
  await show(tab, { data: "<svg" });
  const errors = await tab.run(({ errors }) => errors);
  assert.deepEqual(errors.map(({ code }) => code), ["image", "image"]);
  assert.match(errors[0].message, /missing\.png/);
  assert.match(errors[1].message, /well-formed SVG/);
  const [log, windows, changed] = await tab.run(({ editor, changed }) => {
    return [editor.getBuffer("*Warnings*").text, editor.windows.length, changed];
  });
  assert.equal(log, errors.map(({ message }) => `Warning (image): ${message}\n`).join(""));
  assert.deepEqual([windows, changed], [1, ["main"]]);
});

test("destroying the editor ends the wait for an image", async (t) => {
  const tab = await open(t);
  await tab.page.route("**/slow.png", () => {});
  const errors = await tab.run(async ({ editor, buffer, catchErrors, errors }) => {
    catchErrors();
    buffer.putTextProperty(1, 2, "display", { image: { src: "/slow.png" } });
    const idle = editor.whenIdle();
    editor.destroy();
    await idle;
    return errors;
  });
  assert.deepEqual(errors, []);
});

test("SVG as data needs only img-src blob: of a strict policy", async (t) => {
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' blob:";
  const tab = await open(t, "a_b", { headers: { "content-security-policy": policy } });
  await show(tab, { data: svg() });
  assert.equal((await tab.picture()).findColour(INK).count, 1200);
});

test("a malformed image spec is refused when it is set, by the name of its part", async (t) => {
  const tab = await open(t);
  const messages = await tab.run(({ buffer, failureOf }) => Promise.all([
    {},
    { src: "a", data: "b" },
    { src: 5 },
    { data: () => {} },
    { src: "a", type: "tiff" },
    { src: "a", ascent: 101 },
    { src: "a", margin: [1] },
    { src: "a", widht: 1 },
  ].map(async (image) => (await failureOf(() => buffer.putTextProperty(1, 2, "display", { image })))?.message)));
  const parts = messages.map((message) => /image[.\w]*/.exec(message)?.[0]);
  const expected = ["", "", ".src", ".data", ".type", ".ascent", ".margin", ".widht"];
  assert.deepEqual(parts, expected.map((part) => `image${part}`));
});
