// The playground's demonstrations of the display model, used as a person would.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear } from "./support/picture.mjs";
import { chooseFile, openPlayground, save, shown } from "./support/playground.mjs";

const open = (t, name) => openPlayground(t, `#/${name}`, { viewport: { width: 1400, height: 1100 } });

/** The rows on screen, each with its text. */
async function rowsOf(page) {
  const rows = await page.evaluate(async () => {
    await window.editor.whenIdle();
    return window.editor.selectedWindow.glyphRows();
  });
  return rows.map((row) => ({ ...row, text: row.glyphs.map((glyph) => glyph.text).join("") }));
}

const rowWith = async (page, text) => (await rowsOf(page)).find((row) => row.text.includes(text));
const posOf = (page, text) => page.evaluate((text) => window.editor.value.indexOf(text), text);

/** Clicks just before `text`, or in its row at `x` from the editor's left edge. */
async function clickAt(page, text, x) {
  const pos = await posOf(page, text);
  const { left, top, bottom } = await page.evaluate((pos) => window.editor.selectedWindow.coordsAtPos(pos), pos);
  const stage = await page.locator("#stage").boundingBox();
  await page.mouse.click(x === undefined ? left + 1 : stage.x + x, (top + bottom) / 2);
}

test("Markdown hides its marks but at the caret, shows its picture and opens the visitor's file", async (t) => {
  const page = await open(t, "markdown");
  const rows = await rowsOf(page);
  assert.match(rows[0].text, /^Three days/);
  assert.ok(rows[0].glyphs.at(-2).face.fontSize > 1.8 * rows[2].glyphs[1].face.fontSize);
  assert.ok(!rows.some((row) => /\*\*|\]\(/.test(row.text)));
  assert.equal(rows.flatMap((row) => row.glyphs).find((glyph) => glyph.kind === "image").width, 560);
  const item = rows.findIndex((row) => row.text.includes("A map"));
  const firstLetter = (row) => row.glyphs.find((glyph) => /\w/.test(glyph.text)).x;
  assertNear(firstLetter(rows[item + 1]), firstLetter(rows[item]));

  await clickAt(page, "Tea, and");
  await page.keyboard.type("**Hot**");
  assert.ok(await rowWith(page, "**Hot**Tea"));
  await page.keyboard.type(" ");
  await page.keyboard.press("ArrowDown");
  const { glyphs } = await rowWith(page, "Hot Tea");
  assert.deepEqual(["H", "T"].map((text) => glyphs.find((glyph) => glyph.text === text).face.weight), [700, 400]);

  const bytes = Buffer.from("\ufeff# Mine\r\n\r\n![far](https://far.invalid/a.png)\r\n");
  await chooseFile(page, "mine.md", bytes);
  await shown(page, "mine.md");
  assert.deepEqual((await rowsOf(page)).map(({ text }) => text), ["Mine", "", "far", ""]);
  assert.deepEqual(await save(page), { name: "mine.md", bytes });
});

test("blocks fold and unfold by the fringe, the button and a key", async (t) => {
  const page = await open(t, "folding");
  assert.match((await rowWith(page, "function discount")).text, /\{ 2 lines \}/);
  await clickAt(page, "\n  const saving");
  assert.ok(await rowWith(page, "const saving"));

  await clickAt(page, "function shipping", 12);
  assert.equal((await rowWith(page, "function shipping")).leftFringe, "rightTriangle");
  assert.equal(await rowWith(page, "var base"), undefined);
  await clickAt(page, "{\n  if (weight");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  assert.equal(await page.evaluate(() => window.editor.selectedWindow.point), await posOf(page, "}\n\nexport"));
  await page.keyboard.press("ControlOrMeta+.");
  assert.ok(await rowWith(page, "var base"));
});

test("hints follow the text, and a mended problem loses its mark", async (t) => {
  const page = await open(t, "hints");
  assert.equal((await rowWith(page, "There is no function “shiping”")).leftFringe, "largeCircle");
  await clickAt(page, "ping(weight, false");
  await page.keyboard.type("p");
  const mended = await rowWith(page, "shipping(weight, isExpress: false)");
  assert.equal(mended.leftFringe, null);
  assert.doesNotMatch(mended.text, /There is no/);
});

test("the blame margin follows an edit and its undoing, and a click picks out a commit", async (t) => {
  const page = await open(t, "blame");
  assert.match((await rowWith(page, "function shipping")).text, /^ Charge for shipping/);
  await clickAt(page, "890");
  await page.keyboard.type("1");
  assert.match((await rowWith(page, "1890")).text, /^ Not committed/);
  await page.keyboard.press("ControlOrMeta+z");
  assert.equal(await rowWith(page, "Not committed"), undefined);

  await clickAt(page, "function shipping", 40);
  const isSemicolon = (glyph) => glyph.text === ";";
  const groundOf = async (text) => (await rowWith(page, text)).glyphs.find(isSemicolon).face.background;
  assert.equal(await groundOf("let weight"), await groundOf("return 0"));
  assert.notEqual(await groundOf("let weight"), await groundOf("let sum"));
});

test("the Table screen sorts, shows the visitor's own file, and saves it with only the edits changed", async (t) => {
  const page = await open(t, "table");
  const numberEnds = async () => (await rowsOf(page)).flatMap(({ kind, glyphs }) => {
    const last = glyphs.findLast((glyph) => glyph.text === "5");
    return kind === "text" && last ? [last.x] : [];
  });
  await clickAt(page, "8,611");
  await page.getByRole("button", { name: "Sort A–Z" }).click();
  assert.match(await page.evaluate(() => window.editor.value), /^Peak.*\nMeron.*\nBen Nevis/);

  const bytes = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  await chooseFile(page, "prices.csv", bytes("Holz;Preis\r\nEsche;120,5\r\nFöhre;9,5\r\n"));
  await shown(page, "prices.csv");
  const [first, second] = await numberEnds();
  assertNear(first, second);
  await clickAt(page, "9,5");
  await page.getByRole("button", { name: "Sort A–Z" }).click();
  assert.deepEqual((await save(page)).bytes, bytes("Holz;Preis\r\nFöhre;9,5\r\nEsche;120,5\r\n"));
  await page.getByRole("button", { name: "As text" }).click();
  assert.ok(await rowWith(page, "Föhre;9,5"));
});

test("the slider scales every bar, and leaves the text alone", async (t) => {
  const page = await open(t, "slider");
  const barOf = async (name) => (await rowWith(page, name)).glyphs.filter((glyph) => glyph.kind === "stretch")[2].width;
  const [before, text] = [await barOf("Saturn"), await page.evaluate(() => window.editor.value)];
  await page.getByLabel("Zoom").press("PageUp");
  assert.ok(await barOf("Saturn") > 1.3 * before);
  assertNear(await barOf("Saturn") / await barOf("Jupiter"), 9.58 / 5.2, 0.03);
  assert.equal(await page.evaluate(() => window.editor.value), text);
});
