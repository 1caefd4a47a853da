import assert from "node:assert/strict";
import test from "node:test";
import { assertNear } from "./support/picture.mjs";
import { openEditor } from "./support/tab.mjs";

const MONO = { family: "Mono", source: "/fonts/liberation2/LiberationMono-Regular.ttf" };
const SERIF = { family: "Book", source: "/fonts/liberation2/LiberationSerif-Regular.ttf" };
const SANS = { family: "Plain", source: "/fonts/liberation2/LiberationSans-Regular.ttf" };
const ARABIC = { family: "Arabic", source: "/fonts/noto/NotoSansArabic-Regular.ttf" };

const open = (t, text, fonts, fontSelection) => openEditor(t, text, { fontSize: 20, fonts, fontSelection });
const fontOf = (tab, ...args) => tab.run(({ buffer }, args) => buffer.faceFont(...args), args);
const select = (tab, rules) => tab.run(({ editor }, rules) => void (editor.fontSelection = rules), rules);
const widths = (tab) => tab.run(({ view }) => view.glyphRows()[0].glyphs.map(({ width }) => width));

test("the font queries tell the fonts, their metrics, and which one draws a character", async (t) => {
  const tab = await open(t, "aب漢", [MONO, ARABIC]);
  const name = { weight: 400, slant: "normal", width: 100 };
  assert.deepEqual(await tab.run(({ editor }) => editor.listFonts()), [
    { family: "Mono", ...name },
    { family: "Arabic", ...name },
  ]);
  assert.deepEqual(await fontOf(tab, "default"), {
    family: "Mono", ...name, isSupplied: true, size: 20, ascent: 17, descent: 6, spaceWidth: 12, columnWidth: 12,
  });
  assert.equal((await fontOf(tab, { height: 2 }, "ب")).family, "Arabic");
  const shown = await tab.run(({ view }) => [0, 1, 2, 3].map((pos) => view.fontAt(pos)));
  assert.deepEqual(shown.map(({ family, isSupplied }) => isSupplied && family), ["Mono", "Arabic", false, "Mono"]);
  assert.equal((await tab.run(({ view, failureOf }) => failureOf(() => view.fontAt(9)))).code, "range");
});

test("a character is displayable if a supplied or an installed font has it", async (t) => {
  const tab = await open(t, "", [MONO]);
  const characters = ["a", "漢", "💌", "\u0378", "\u{50000}"];
  const answers = await tab.run(({ editor }, all) => all.map((each) => editor.isCharDisplayable(each)), characters);
  assert.deepEqual(answers, [true, true, true, false, false]);
});

test("a missing family gives way to its first alternative that exists, or to the default", async (t) => {
  const tab = await open(t, "", [SERIF, MONO, SANS], {
    alternatives: { Gone: ["Also Gone", "plain", "Mono"], Lost: ["Liberation Sans", "Mono"], Mono: ["Plain"] },
  });
  const chosen = [];
  for (const family of ["Gone", "Lost", "Mono", "Unheard Of", "monospace", "serif"]) {
    const font = await fontOf(tab, { family });
    chosen.push(font.isSupplied ? font.family : `installed ${font.family}`);
  }
  assert.deepEqual(chosen, ["Plain", "installed Liberation Sans", "Mono", "Book", "Mono", "installed serif"]);
});

test("the order of selection decides between near members of a family", async (t) => {
  const member = (style, traits) => ({ ...traits, family: "Book", source: SERIF.source.replace("Regular", style) });
  const tab = await open(t, "", [
    SERIF,
    member("Bold", { weight: "bold" }),
    member("Italic", { slant: "italic" }),
    { ...SANS, family: "Book", width: "condensed" },
  ]);
  const chosen = async (face) => {
    const { weight, slant, width } = await fontOf(tab, face);
    return `${weight} ${slant} ${width}`;
  };
  assert.equal(await chosen("boldItalic"), "400 italic 100");
  assert.equal(await chosen({ weight: 550 }), "700 normal 100");
  assert.equal(await chosen({ weight: "bold", width: 80 }), "400 normal 75");
  await select(tab, { order: ["weight"] });
  assert.equal(await chosen("boldItalic"), "700 normal 100");
  assert.equal(await chosen({ weight: "bold", width: 80 }), "700 normal 100");
});

test("a fontset gives characters a family, if it has them", async (t) => {
  const tab = await open(t, "i1λ", [MONO, SERIF, SANS, ARABIC]);
  assert.deepEqual(await widths(tab), [12, 12, 12]);
  await tab.run(({ editor }) => {
    editor.fontSelection = {
      fontset: [
        { characters: [0x30, 0x39], family: "Plain", within: "Book" },
        { characters: /\p{Script=Greek}/gu, family: "Arabic" },
        { characters: /\p{Script=Greek}/gu, family: "Liberation Sans" },
        { characters: [0x30, 0x39], family: "Book" },
      ],
    };
  });
  const [letter, digit, greek] = await widths(tab);
  assert.deepEqual([letter, digit], [12, 10]);
  assertNear(greek, 10, 0.1);
  assert.equal((await fontOf(tab, "default", "λ")).family, "Liberation Sans");
  assert.equal((await fontOf(tab, { family: "Book" }, "1")).family, "Plain");
});

test("rescaling changes the size of one family alone", async (t) => {
  const fontset = [{ characters: [0x30, 0x39], family: "Book" }];
  const tab = await open(t, "i1", [MONO, SERIF], { fontset, rescale: { Book: 1.5, serif: 0.5 } });
  assert.deepEqual(await widths(tab), [12, 15]);
  assert.equal((await fontOf(tab, { family: "serif" })).size, 10);
});

test("a bad rule names the part at fault, and the old rules stay", async (t) => {
  const tab = await open(t, "i", [MONO], { rescale: { Mono: 2 } });
  for (const [selection, part] of [
    [{ order: ["height"] }, "order[0]"],
    [{ rescale: { Mono: 0 } }, "rescale.Mono"],
    [{ alternatives: { Mono: "Book" } }, "alternatives.Mono"],
    [{ fontset: [{ characters: [9, 1], family: "Book" }] }, "fontset[0].characters"],
    [{ fontset: [{ characters: [1, 9] }] }, "fontset[0].family"],
    [{ fontsets: [] }, "fontsets"],
  ]) {
    const { code, message } = await tab.run(({ editor, failureOf }, selection) => {
      return failureOf(() => editor.fontSelection = selection);
    }, selection);
    assert.equal(code, "argument");
    assert.ok(message.startsWith(`fontSelection.${part} `), message);
  }
  assert.deepEqual(await widths(tab), [24]);
  assert.deepEqual(await tab.run(({ editor }) => editor.fontSelection), { rescale: { Mono: 2 } });
});
