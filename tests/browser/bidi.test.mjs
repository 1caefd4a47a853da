import assert from "node:assert/strict";
import test from "node:test";
import { assertNear } from "./support/picture.mjs";
import { CARET, MARKED_THEME, openEditor, REGION } from "./support/tab.mjs";

const FONTS = [{ family: "DejaVu Sans", source: "/fonts/dejavu/DejaVuSans.ttf" }];
const OPTIONS = { fonts: FONTS, fontSize: 20, theme: MARKED_THEME };

/** The characters on screen, in the page's coordinates. */
const glyphsOf = (tab) => tab.run(({ view }) => {
  const body = view.edges({ body: true });
  return view.glyphRows().flatMap((row, index) => row.glyphs.filter(({ kind }) => kind === "char").map((glyph) => ({
    pos: glyph.pos, row: index, left: body.left + glyph.x, right: body.left + glyph.x + glyph.width,
    top: body.top + row.y, middle: body.top + row.y + row.height / 2,
  })));
});

for (const [name, fonts] of [["a supplied font", FONTS], ["the browser's fonts", undefined]]) {
  test(`at each stop in Hebrew, a letter appears where the caret was drawn, in ${name}`, async (t) => {
    const tab = await openEditor(t, "", { ...OPTIONS, fonts });
    for (let stop = 0; stop <= 4; stop++) {
      await tab.set("|אבגד");
      await tab.press(...Array(stop).fill("ArrowLeft"));
      const caret = (await tab.picture()).findColour(CARET);
      await tab.commit("ה");
      await tab.expect(`${"אבגד".slice(0, stop)}ה|${"אבגד".slice(stop)}`);
      const typed = (await glyphsOf(tab)).find(({ pos }) => pos === stop);
      assertNear(typed.right, (caret.left + caret.right) / 2, 2);
    }
  });
}

test("the right arrow always moves right through mixed directions", async (t) => {
  const tab = await openEditor(t, "|ab אבג cd", OPTIONS);
  let last = (await tab.picture()).findColour(CARET).left;
  for (let step = 0; step < 9; step++) {
    await tab.press("ArrowRight");
    const { left } = (await tab.picture()).findColour(CARET);
    assert.ok(left > last, `step ${step} went from ${last} to ${left}`);
    last = left;
  }
  await tab.expect("ab אבג cd|");
});

test("a drag over wrapped Arabic highlights exactly what it selects, and reaches the last letter", async (t) => {
  const text = "<p>مرحبا بالعالم</p>";
  const tab = await openEditor(t, text, { ...OPTIONS, verticalScrollBar: null });
  await tab.run(({ host }) => void (host.style.width = "140px"));
  const glyphs = await glyphsOf(tab);
  assert.equal(glyphs.at(-1).row, 1);
  const edgeOf = (pos, side) => {
    const glyph = glyphs.find((each) => each.pos === pos);
    return { x: glyph[side] + (side === "left" ? 1 : -1), y: glyph.middle };
  };
  const lastLetter = text.indexOf("</p>") - 1;
  const drags = [
    [edgeOf(1, "left"), edgeOf(5, "left")],
    [edgeOf(5, "left"), edgeOf(12, "left")],
    [edgeOf(18, "right"), edgeOf(5, "left")],
    [edgeOf(11, "right"), edgeOf(lastLetter, "left")],
  ];
  let selection;
  for (const [from, to] of drags) {
    await tab.run(({ view }) => void (view.point = 0)); // A drag from inside the last selection would move it.
    await tab.drag(from, to);
    await tab.mouse.up();
    selection = await tab.run(({ view }) => view.selections[0]);
    const [start, end] = [selection.anchor, selection.head].sort((a, b) => a - b);
    assert.ok(start < end);
    const picture = await tab.picture();
    const highlighted = glyphs.filter(({ left, right, top }) => picture.at((left + right) / 2, top + 1) === REGION);
    assert.deepEqual(highlighted, glyphs.filter(({ pos }) => pos >= start && pos < end));
  }
  assert.deepEqual(selection, { anchor: 11, head: lastLetter + 1 });
});
