import assert from "node:assert/strict";
import test from "node:test";
import { openEditor } from "./support/tab.mjs";

const LIT = "#00ffff";

/** The middle of the glyph that shows `text`, in the page. */
const glyphPoint = (tab, text) => tab.run(({ view }, text) => {
  const { left, top } = view.edges({ body: true });
  const row = view.glyphRows().find(({ glyphs }) => glyphs.some((glyph) => glyph.text === text));
  const { x, width } = row.glyphs.find((glyph) => glyph.text === text);
  return { x: left + x + width / 2, y: top + row.y + row.height / 2 };
}, text);

/** The text that is highlighted, and the pointer's shape. */
const lookAt = (tab, point) => tab.run(async ({ view, frames }, { point, lit }) => {
  await frames();
  const glyphs = view.glyphRows().flatMap((row) => row.glyphs).filter(({ face }) => face.background === lit);
  const element = document.elementFromPoint(point.x, point.y);
  return [glyphs.map(({ text }) => text).join(""), getComputedStyle(element).cursor];
}, { point, lit: LIT });

test("mouseFace and pointer follow the mouse over text and strings, and text that moves under it", async (t) => {
  const tab = await openEditor(t, "ab cd ef");
  await tab.run(({ buffer }, background) => {
    const props = { mouseFace: { background }, pointer: "pointer" };
    for (const start of [0, 3]) buffer.addTextProperties(start, start + 2, props);
    const hint = { text: "XY", props: { mouseFace: { background }, pointer: "help" } };
    buffer.makeOverlay(8, 8, { afterString: { text: [hint, "Z"] } });
  }, LIT);
  const over = async (text) => {
    const point = await glyphPoint(tab, text);
    await tab.mouse.move(point.x, point.y);
    return lookAt(tab, point);
  };
  assert.deepEqual(await over("e"), ["", "text"]);
  assert.deepEqual(await over("Y"), ["XY", "help"]);
  assert.deepEqual(await over("Z"), ["", "text"]);
  assert.deepEqual(await over("b"), ["ab", "pointer"]);
  assert.ok((await tab.picture()).findColour(LIT).count > 0);
  const point = await glyphPoint(tab, "b");
  await tab.run(({ buffer }) => buffer.delete(0, 3));
  assert.deepEqual(await lookAt(tab, point), ["cd", "pointer"]);
  await tab.mouse.move(600, 400);
  assert.equal((await tab.picture()).findColour(LIT).count, 0);
});

test("a click tells its area and position, and a drag is no click", async (t) => {
  const tab = await openEditor(t, "ab\ncd|", {
    displayLineNumbers: true, leftMarginWidth: 3, rightMarginWidth: 3,
    headerLineFormat: { text: "H", props: { id: "title" } },
  });
  await tab.run((scene) => {
    const content = { text: "M", props: { id: "blame" } };
    scene.buffer.makeOverlay(3, 3, { beforeString: { text: " ", props: { display: { margin: "left", content } } } });
    scene.editor.on("click", ({ window, area, pos, isOnText, stringProperties, event }) => {
      scene.clicks.push([window === scene.view && event.type, area, pos, isOnText, stringProperties.id ?? null]);
    });
    scene.clicks = [];
  });
  const take = () => tab.run(({ clicks }) => clicks.splice(0));
  const clickAt = async ({ x, y }) => (await tab.mouse.click(x, y), (await take()).flat());
  const [margin, number, letter] = [await glyphPoint(tab, "M"), await glyphPoint(tab, "2"), await glyphPoint(tab, "d")];
  const { left, right } = await tab.run(({ view }) => view.edges({ body: true }));
  const { y } = letter;

  assert.deepEqual(await clickAt(await glyphPoint(tab, "H")), ["click", "headerLine", 0, false, "title"]);
  await tab.expect("ab\ncd|");
  assert.deepEqual(await clickAt(letter), ["click", "text", 4, true, null]);
  assert.deepEqual(await clickAt({ x: 200, y }), ["click", "text", 5, false, null]);
  assert.deepEqual(await clickAt(margin), ["click", "leftMargin", 3, false, "blame"]);
  assert.deepEqual(await clickAt(number), ["click", "lineNumber", 3, false, null]);
  assert.deepEqual(await clickAt({ x: left - 4, y }), ["click", "leftFringe", 3, false, null]);
  assert.deepEqual(await clickAt({ x: right + 4, y }), ["click", "rightFringe", 3, false, null]);
  assert.deepEqual(await clickAt({ x: right + 16, y }), ["click", "rightMargin", 3, false, null]);
  await tab.drag(letter, { x: 200, y });
  await tab.mouse.up();
  assert.deepEqual(await take(), []);
});
