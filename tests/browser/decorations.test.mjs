import assert from "node:assert/strict";
import test from "node:test";
import { assertNear, assertSamePicture, channelsOf } from "./support/picture.mjs";
import { MARKED_THEME, openEditor } from "./support/tab.mjs";

const [RED, BLUE, WHITE] = ["#ff0000", "#0000ff", "#ffffff"];
const FONTS = [{ family: "Mono", source: "/fonts/liberation2/LiberationMono-Regular.ttf" }];
/** Columns are 12 pixels wide and rows 23 high, with the baseline at 17. The text starts at the host's left edge. */
const OPTIONS = { fontSize: 20, fonts: FONTS, theme: MARKED_THEME, cursorType: null, leftFringeWidth: 0 };
const RATIOS = [1, 1.25, 2];

const styled = (text, face) => ({ text, props: { face } });
const open = (t, deviceScaleFactor = 1) => openEditor(t, "", OPTIONS, { deviceScaleFactor });
const area = ({ left, top, right, bottom }) => (right - left) * (bottom - top);
const isReddish = (colour) => channelsOf(colour)[0] - channelsOf(colour)[1] > 100;

async function show(tab, ...text) {
  await tab.run(({ buffer, editor }, text) => {
    buffer.replace(0, buffer.length, { text });
    return editor.whenIdle();
  }, text);
  return tab.picture();
}

for (const ratio of RATIOS) {
  test(`lines are solid, sharp and unbroken across faces and fonts at a pixel ratio of ${ratio}`, async (t) => {
    const tab = await open(t, ratio);
    const tops = [];
    for (const attribute of ["overline", "strikeThrough", "underline"]) {
      const line = { [attribute]: RED };
      const supplied = [styled("ab ", [line, "bold"]), styled("c\td", [line, "italic"])];
      const picture = await show(tab, ...supplied, styled("  ", [line, "variablePitch"]), "e");
      const found = picture.findColour(RED);
      assert.equal(found.count, area(found), attribute);
      assert.equal(picture.find(isReddish).count, found.count, attribute);
      assert.equal(found.left, 0);
      assertNear(found.right, (await tab.pointAt(8)).x * ratio, 0.5);
      tops.push(found.top / ratio);
    }
    const { baseline } = await tab.run(({ view }) => view.glyphRows()[0]);
    assert.ok(tops[0] < baseline - 14 && tops[2] > baseline, String(tops));
    assertNear(tops[1], baseline - 6, 1.5);
  });

  test(`a box is one clean frame around different faces at a pixel ratio of ${ratio}`, async (t) => {
    const tab = await open(t, ratio);
    const box = { box: { lineWidth: 2, color: RED } };
    const large = styled("c", [box, "bold", { height: 1.5 }]);
    const picture = await show(tab, "a", styled("b", box), large, styled("d", box), "e");
    const outer = picture.findColour(RED);
    const [{ left, top, right, bottom }, line] = [outer, Math.round(2 * ratio)];
    const inner = { left: left + line, top: top + line, right: right - line, bottom: bottom - line };
    assert.equal(picture.findColour(RED, inner).count, 0);
    assert.equal(outer.count, area(outer) - area(inner));
    assertNear(outer.left, 12 * ratio, 0.5);
    assertNear(outer.right, (12 + 2 + 42 + 2) * ratio, 0.5);
    assertNear(outer.bottom - outer.top, (35 + 4) * ratio);
  });

  test(`a wave runs on through a change of face at a pixel ratio of ${ratio}`, async (t) => {
    const tab = await open(t, ratio);
    const wave = { underline: { color: RED, style: "wave" } };
    const whole = await show(tab, styled("       ", wave));
    assertSamePicture(await show(tab, styled("   ", [wave, "bold"]), styled("    ", [wave, "shadow"])), whole);
    const { left, right, top, bottom } = whole.find(isReddish);
    assert.deepEqual([left, right], [0, Math.round(84 * ratio)]);
    assert.ok(top >= 17 * ratio && bottom <= Math.round(23 * ratio) && bottom - top >= 3 * ratio, `${top} ${bottom}`);
    const columns = Array.from({ length: right }, (_, x) => whole.find(isReddish, { left: x, right: x + 1 }));
    assert.ok(columns.every(({ count }) => count > 0 && count < bottom - top));
  });

  test(`the dots of a stipple are whole pixels at a pixel ratio of ${ratio}`, async (t) => {
    const tab = await open(t, ratio);
    const face = { stipple: ["#..", ".#."], foreground: RED };
    const picture = await show(tab, styled(" ", face), styled("   ", [face, "bold"]));
    const dot = Math.round(ratio);
    const expected = (x, y) => (Math.floor(x / dot) % 3 === Math.floor(y / dot) % 2 ? RED : WHITE);
    const wrong = picture.find((colour, x, y) => colour !== expected(x, y), { right: 48 * ratio, bottom: 23 * ratio });
    assert.equal(wrong.count, 0, JSON.stringify(wrong));
  });
}

test("an underline keeps its level under larger text, and takes the colour of each part", async (t) => {
  const tab = await open(t);
  const parts = [styled("  ", { underline: true, foreground: RED }), styled("  ", { underline: BLUE, height: 2 })];
  const picture = await show(tab, ...parts);
  const [red, blue] = [picture.findColour(RED), picture.findColour(BLUE)];
  assert.deepEqual([red.top, red.bottom, red.right], [blue.top, blue.bottom, blue.left]);
});

test("a box of negative width moves nothing, and different boxes stand apart", async (t) => {
  const tab = await open(t);
  const inside = (color) => ({ box: { lineWidth: [-1, -1], color } });
  const picture = await show(tab, styled("  ", inside(RED)), styled(" ", inside(BLUE)));
  assert.deepEqual(picture.findColour(RED), { left: 0, top: 0, right: 24, bottom: 23, count: 2 * 24 + 2 * 21 });
  assert.deepEqual(picture.findColour(BLUE), { left: 24, top: 0, right: 36, bottom: 23, count: 2 * 12 + 2 * 21 });
});

test("a released button is lit from the top left, a pressed one from the bottom right", async (t) => {
  const tab = await open(t);
  const lighting = async (style) => {
    const picture = await show(tab, styled("  ", { background: "#808080", box: { lineWidth: 2, style } }));
    const topLeftBottomRight = [[14, 0], [0, 13], [14, 26], [27, 13]];
    return topLeftBottomRight.map(([x, y]) => Math.sign(channelsOf(picture.at(x, y))[0] - 0x80));
  };
  assert.deepEqual(await lighting("releasedButton"), [1, 1, -1, -1]);
  assert.deepEqual(await lighting("pressedButton"), [-1, -1, 1, 1]);
  assert.deepEqual(await lighting("flatButton"), [0, 0, 0, 0]);
});

test("only a face with extend carries its underline to the edge of the window", async (t) => {
  const tab = await open(t);
  const line = async (extend) => (await show(tab, styled("ab\n", { underline: RED, extend }))).findColour(RED);
  assert.equal((await line(false)).right, 24);
  const extended = await line(true);
  assert.equal(extended.right, 400 - 12 - 8); // The scroll bar and the fringe.
  assert.equal(extended.count, area(extended));
});

test("decorations of any size stay within their row", async (t) => {
  const tab = await open(t);
  const face = { box: { lineWidth: [-1000, -1000], color: RED }, underline: { color: RED, style: "wave" } };
  const picture = await show(tab, "a\n", styled("b", [{ height: 0.05 }, face]), " ", styled("c", face), "\nd");
  const { top, bottom, count } = picture.find(isReddish);
  assert.ok(count > 0 && top >= 23 && bottom <= 46, `${top} ${bottom}`);
});

test("selected text takes the selection's distant foreground only where it would be hard to read", async (t) => {
  const tab = await open(t);
  await show(tab, styled("██", { foreground: "#303030" }), styled("██", { foreground: "#ffff00" }));
  await tab.run(({ editor, view }, distantForeground) => {
    editor.defineFace("region", { background: "#202020", distantForeground });
    view.selections = [{ anchor: 1, head: 3 }];
  }, WHITE);
  const picture = await tab.picture();
  assert.deepEqual([6, 18, 30].map((x) => picture.at(x, 10)), ["#303030", WHITE, "#ffff00"]);
});

test("a box frames all of its background beside taller text", async (t) => {
  const tab = await open(t);
  const picture = await show(tab, styled(" ", { box: RED, background: BLUE }), styled("a", { height: 2 }));
  const { left, top, right, bottom } = picture.findColour(BLUE);
  const { count, ...frame } = picture.findColour(RED);
  assert.deepEqual(frame, { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 });
  assert.equal(count, 2 * 14 + 2 * 45);
});
