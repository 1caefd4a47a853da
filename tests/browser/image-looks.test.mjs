// Every type of image and every way to transform one, on real pixels.

import assert from "node:assert/strict";
import { test } from "node:test";
import { gif, png, serveFiles, showImages } from "./support/image-files.mjs";
import { assertNear, channelsOf } from "./support/picture.mjs";
import { openEditor } from "./support/tab.mjs";

const [RED, GREEN, BLUE, YELLOW, BLACK, PAPER] = ["#ff0000", "#00ff00", "#0000ff", "#ffff00", "#000000", "#ffffff"];
const [TEXT, GROUND] = ["#123456", "#c0d0e0"];
const THEME = { default: { foreground: TEXT, background: GROUND } };

/** 40 by 20 pixels: red and green over blue and yellow. */
const QUARTERS = [...png(40, 20, (x, y) => [[RED, GREEN], [BLUE, YELLOW]][Number(y >= 10)][Number(x >= 20)])];
const XBM = "#define a_width 2\n#define a_height 1\nstatic char a_bits[] = { 0x01 };";
const XPM = '/* XPM */ static char *a[] = { "4 1 4 1",'
  + '"a c red", "b c None", "c c blue s eye", "d c green3", "abcd" };';
const svg = (content) => `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="1">${content}</svg>`;

const rowOf = (image) => Array.from({ length: image.size[0] }, (_, x) => image.at(x, 0));
function cornersOf({ size: [width, height], at }, inset = 1) {
  const [right, bottom] = [width - 1 - inset, height - 1 - inset];
  return [at(inset, inset), at(right, inset), at(inset, bottom), at(right, bottom)];
}

test("types and transforms", async (t) => {
  const tab = await openEditor(t, "", { theme: THEME });
  const files = {
    "bits.xbm": XBM,
    "nameless": XPM,
    "quarters.png": Buffer.from(QUARTERS),
    "drawing.svg": svg('<rect width="4" height="1" fill="currentColor"/>'),
    "art/red&.png": png(1, 1, () => RED),
  };
  const asked = await serveFiles(tab, files);

  await t.test("the browser's types are known by their contents", async () => {
    const encoded = await tab.run(() => Promise.all(["png", "jpeg", "webp"].map(async (type) => {
      const context = new OffscreenCanvas(10, 10).getContext("2d");
      context.fillStyle = "#0000ff";
      context.fillRect(0, 0, 10, 10);
      const blob = await context.canvas.convertToBlob({ type: `image/${type}`, quality: 1 });
      return [...new Uint8Array(await blob.arrayBuffer())];
    })));
    const all = [...encoded, [...gif([BLUE])]];
    for (const { size, at } of await showImages(tab, all.map((data) => ({ data })))) {
      assert.deepEqual(size, [10, 10]);
      channelsOf(at(5, 5)).forEach((level, channel) => assertNear(level, channelsOf(BLUE)[channel], 2));
    }
    const types = await tab.run(({ editor }, all) => Promise.all(all.map(async (data) => {
      return (await editor.images.info({ data: typeof data === "string" ? data : Uint8Array.from(data) })).type;
    })), [...all, svg(""), XBM, XPM, "P1 1 1 1"]);
    assert.deepEqual(types, ["png", "jpeg", "webp", "gif", "svg", "xbm", "xpm", "pbm"]);
    assert.ok(!asked.length);
  });

  await t.test("XBM, XPM and PBM take the colours of the text, or those given", async () => {
    const cases = [
      [{ data: XBM }, [TEXT, GROUND]],
      [{ src: "/files/bits.xbm", foreground: RED, background: BLUE }, [RED, BLUE]],
      [{ data: [0b110], dataWidth: 3, dataHeight: 1 }, [GROUND, TEXT, TEXT]],
      [{ data: XBM, scale: 2 }, [TEXT, TEXT, GROUND, GROUND]],
      [{ data: XPM }, [RED, GROUND, BLUE, "#00cd00"]],
      [{ src: "/files/nameless", colorSymbols: { eye: YELLOW } }, [RED, GROUND, YELLOW, "#00cd00"]],
      [{ data: "P1 2 1 01", foreground: GREEN }, [GROUND, GREEN]],
      [{ data: "P2 2 1 3 0 3" }, [BLACK, PAPER]],
      [{ data: [...Buffer.from("P6 2 1 255\n"), 255, 0, 0, 0, 0, 255] }, [RED, BLUE]],
    ];
    assert.deepEqual((await showImages(tab, cases.map(([image]) => image))).map(rowOf), cases.map(([, row]) => row));
  });

  await t.test("SVG takes colours, a style sheet and linked images", async () => {
    const data = svg('<rect width="1" height="1" fill="currentColor"/><rect id="é" x="1" width="1" height="1"/>');
    const css = "svg > #é { fill: lime } /* </style> */";
    const linking = svg('<image href="red&amp;.png" width="1" height="1"/>');
    const cases = [
      [{ data }, [TEXT, BLACK, GROUND, GROUND]],
      [{ data, foreground: RED, background: BLUE, css }, [RED, GREEN, BLUE, BLUE]],
      [{ src: "/files/drawing.svg", foreground: YELLOW }, Array(4).fill(YELLOW)],
      [{ data: [...Buffer.from(`\ufeff${svg("")}`, "utf16le")], type: "svg", background: RED }, Array(4).fill(RED)],
      [{ data: linking }, Array(4).fill(GROUND)],
      [{ data: linking, baseUri: "/files/art/any.svg" }, [RED, GROUND, GROUND, GROUND]],
    ];
    assert.deepEqual((await showImages(tab, cases.map(([image]) => image))).map(rowOf), cases.map(([, row]) => row));
  });

  await t.test("an image is scaled, then cropped, then rotated", async () => {
    const cases = [
      [{ maxWidth: 20, maxHeight: 50 }, [20, 10], [RED, GREEN, BLUE, YELLOW]],
      [{ height: { em: 2 } }, [56, 28], [RED, GREEN, BLUE, YELLOW]],
      [{ rotation: 90 }, [20, 40], [BLUE, RED, YELLOW, GREEN]],
      [{ rotation: -90 }, [20, 40], [GREEN, YELLOW, RED, BLUE]],
      [{ rotation: 180 }, [40, 20], [YELLOW, BLUE, GREEN, RED]],
      [{ rotation: 45 }, [42, 42], Array(4).fill(GROUND)],
      [{ crop: { width: 10, height: 8 } }, [10, 8], [RED, GREEN, BLUE, YELLOW]],
      [{ crop: { x: -1, y: 0, width: 10 } }, [10, 20], [GREEN, GREEN, YELLOW, YELLOW]],
      [{ scale: 2, crop: { x: 0, y: 0, width: 30 }, rotation: 90 }, [40, 30], [BLUE, RED, BLUE, RED]],
    ];
    const shown = await showImages(tab, cases.map(([look]) => ({ src: "/files/quarters.png", ...look })));
    assert.deepEqual(shown.map((image) => [image.size, cornersOf(image)]), cases.map(([, ...expected]) => expected));
    assert.deepEqual([shown[5].at(17, 10), shown[5].at(24, 31)], [RED, YELLOW]);
    assert.equal(asked.filter((path) => path === "quarters.png").length, 1);
  });

  await t.test("smoothing, margins and relief", async () => {
    const [smooth, sharp, spaced, raised, pressed] = await showImages(tab, [
      { scale: 4 }, { scale: 4, transformSmoothing: false }, { margin: [3, 2] }, { relief: 2 }, { relief: -2 },
    ].map((look) => ({ data: QUARTERS, ...look })));
    assert.deepEqual([sharp.at(79, 5), sharp.at(80, 5)], [RED, GREEN]);
    assert.notEqual(smooth.at(79, 5), RED);
    assert.deepEqual([spaced.size, spaced.at(2, 2), spaced.at(3, 1), spaced.at(3, 2)], [[46, 24], GROUND, GROUND, RED]);
    const shades = ({ at }) => [at(20, 1), at(1, 10), at(20, 22), at(42, 10)]
      .map((colour) => Math.sign(channelsOf(colour)[0] - channelsOf(GROUND)[0]));
    assert.deepEqual([raised.size, cornersOf(raised, 2)], [[44, 24], [RED, GREEN, BLUE, YELLOW]]);
    assert.deepEqual([shades(raised), shades(pressed)], [[1, 1, -1, -1], [-1, -1, 1, 1]]);
  });

  await t.test("a mask lets the background through", async () => {
    const data = [...png(3, 2, (x, y) => x === 1 ? [GREEN, null][y] : x + y === 0 ? RED : BLUE)];
    const solid = [...png(1, 1)];
    const masks = [undefined, "heuristic", "lime", false];
    const shown = await showImages(tab, masks.map((mask) => ({ data, mask })));
    assert.deepEqual(shown.map((image) => [...rowOf(image), image.at(1, 1)]), [
      [RED, GREEN, BLUE, GROUND], [RED, GREEN, GROUND, GROUND], [RED, GROUND, BLUE, GROUND], [RED, GREEN, BLUE, BLACK],
    ]);
    const hasMask = await tab.run(({ editor }, images) => Promise.all(images.map(async ({ data, mask }) => {
      return (await editor.images.info({ data: Uint8Array.from(data), mask })).hasMask;
    })), [{ data }, { data, mask: false }, { data: solid }, { data: solid, mask: "heuristic" }]);
    assert.deepEqual(hasMask, [true, false, false, true]);
  });

  await t.test("conversions find edges, or grey the image out", async () => {
    const data = "P2 4 1 255 0 0 240 240";
    const conversions = ["laplace", "emboss", { matrix: [0, 0, 0, -1, 0, 3, 0, 0, 0], colorAdjust: 10 }, "disabled"];
    const shown = await showImages(tab, conversions.map((conversion) => ({ data, conversion })));
    const levels = shown.map((image) => rowOf(image).map((colour) => channelsOf(colour)[0]));
    assert.deepEqual(levels, [[128, 8, 8, 128], [128, 98, 98, 128], [10, 190, 190, 130], [85, 85, 165, 165]]);
    const [{ at }] = await showImages(tab, [{ data: QUARTERS, conversion: "disabled" }]);
    assert.equal(new Set(channelsOf(at(1, 1))).size, 1);
  });

  await t.test("a malformed property is refused by its name, and a damaged file says what is wrong", async () => {
    const cases = {
      "maxWidth": { maxWidth: -1 },
      "width.em": { width: { em: "2" } },
      "crop.wide": { crop: { wide: 1 } },
      "rotation": { rotation: NaN },
      "mask": { mask: "most" },
      "conversion.matrix": { conversion: { matrix: [1] } },
      "colorSymbols.eye": { colorSymbols: { eye: 5 } },
      "index": { index: 0.5 },
      "map[0].poly": { map: [{ id: "a", poly: [1, 2, 3, 4, 5, 6, 7] }] },
      "map[0].id": { map: [{ rect: [0, 0, 1, 1] }] },
    };
    const messages = await tab.run(({ buffer, failureOf }, looks) => Promise.all(looks.map(async (look) => {
      const image = { src: "a", ...look };
      return (await failureOf(() => buffer.putTextProperty(0, 1, "display", { image })))?.message;
    })), Object.values(cases));
    assert.deepEqual(messages.map((message) => /image\.(\S+)/.exec(message)?.[1]), Object.keys(cases));
    const failure = await tab.run(({ editor, failureOf }) => {
      return failureOf(() => editor.images.size({ data: "P6 9 9 255 " }));
    });
    assert.equal(failure.code, "image");
    assert.match(failure.message, /fewer pixels than its header says/);
  });
});

test("under a strict policy only SVG needs img-src blob:, and can still be restyled", async (t) => {
  const strict = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; require-trusted-types-for 'script'";
  const open = (policy) => openEditor(t, "", { theme: THEME }, { headers: { "content-security-policy": policy } });
  const plain = await showImages(await open(strict), [{ data: QUARTERS, mask: "lime" }, { data: XBM }]);
  assert.deepEqual(plain.map(({ at }) => at(0, 0)), [RED, TEXT]);
  const data = svg('<rect width="1" height="1" fill="currentColor"/>');
  const [{ at }] = await showImages(await open(`${strict}; img-src blob:`), [{ data }]);
  assert.equal(at(0, 0), TEXT);
});
