import assert from "node:assert/strict";
import test from "node:test";
import { assertNear, assertSamePicture, channelsOf } from "./support/picture.mjs";
import { CARET, MARKED_THEME, numberedLines, openEditor, openTab, REGION } from "./support/tab.mjs";

const MIXED = Array.from({ length: 60 }, (_, index) => [
  "fn main() -> Result<(), Error> { a != b }", "\tindented\twith tabs \x01", "שלום mixed مرحبا 123", "漢字 and 😀",
  "a long line that has to wrap ".repeat(3), "",
][index % 6]).join("\n");

/** Puts a new editor with the same text, selection and scroll position in place of the scene's. */
const replaceWithFresh = (tab, options) => tab.run(async ({ editor, view, host, mount }, options) => {
  const { value } = editor;
  const { selections, scrollPosition } = view;
  editor.destroy();
  const fresh = await mount({ ...options, value }, host);
  Object.assign(fresh.selectedWindow, { selections, scrollPosition });
  fresh.focus();
  await fresh.whenIdle();
}, options);

/** Counts the canvases' pixels that the screen does not show one for one. */
async function blurredPixels(tab) {
  const picture = await tab.picture();
  const strips = await tab.run(({ host }) => [...host.querySelectorAll("canvas")].map((canvas) => {
    const { left, top, width } = canvas.getBoundingClientRect();
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const [x, y, shownWidth] = [left, top, width].map((length) => Math.round(length * devicePixelRatio));
    return { x, y, shownWidth, width: canvas.width, reds: [...data.filter((_, index) => index % 4 === 0)] };
  }));
  const onScreen = strips.filter(({ shownWidth, y }) => shownWidth > 0 && y < picture.height);
  assert.ok(onScreen.length > 0 && picture.findInk().count > 50);
  let blurred = 0;
  for (const { x, y, width, shownWidth, reds } of onScreen) {
    assert.equal(shownWidth, width);
    const right = Math.min(picture.width, x + width);
    const bottom = Math.min(picture.height, y + reds.length / width);
    const differs = (colour, column, row) => channelsOf(colour)[0] !== reds[(row - y) * width + column - x];
    blurred += picture.find(differs, { left: x, top: Math.max(0, y), right, bottom }).count;
  }
  return blurred;
}

test("text, caret and selection are painted where the API says they are", async (t) => {
  const tab = await openEditor(t, "one\nHH ^HH| HH", { theme: MARKED_THEME });
  const [start, from, to, end] = await tab.run(({ view }) => [4, 7, 9, 12].map((pos) => view.coordsAtPos(pos)));
  const picture = await tab.picture();
  const ink = picture.findInk({ top: start.top });
  assertNear(ink.left, start.left, 2);
  assertNear(ink.right, end.left, 2);
  const region = picture.findColour(REGION);
  assertNear(region.left, from.left);
  assertNear(region.right, to.left, 2);
  assert.deepEqual([region.top, region.bottom], [from.top, from.bottom]);
  const caret = picture.findColour(CARET);
  assertNear((caret.left + caret.right) / 2, to.left);
});

for (const [deviceScaleFactor, truncateLines] of [[1, false], [1.25, false], [2, true]]) {
  test(`after edits and scrolling, the pixels are a fresh editor's, at ratio ${deviceScaleFactor}`, async (t) => {
    const options = { displayLineNumbers: true, truncateLines };
    const tab = await openEditor(t, MIXED, options, { deviceScaleFactor });
    const scrollBy = (pixels) => tab.run(({ view }, pixels) => view.scrollBy(pixels), pixels);
    const rounds = [
      [() => tab.type("x =>"), () => tab.press("Enter"), () => tab.press("ArrowDown", "End"), () => tab.commit("漢")],
      [() => scrollBy(37), () => scrollBy(300), () => scrollBy(-55), () => tab.mouse.click(150, 90)],
      [() => tab.press("Shift+ArrowDown", "Shift+ArrowDown"), () => tab.press("Delete"), () => tab.press("Shift+End")],
      [() => tab.run(({ buffer }) => buffer.insert(0, "\n".repeat(50))), () => tab.press("PageDown", "Shift+ArrowUp")],
      [() => tab.run(({ host }) => void (host.style.width = "300px")), () => tab.press("Control+End", "Backspace")],
    ];
    for (const [round, steps] of rounds.entries()) {
      for (const step of steps) {
        await step();
        await tab.frames();
      }
      const edited = await tab.picture();
      await replaceWithFresh(tab, options);
      assertSamePicture(edited, await tab.picture(), `after round ${round}, the pictures`);
    }
  });
}

test("a key uploads a row at most, a small scroll far less than the screen, and no change nothing", async (t) => {
  const tab = await openEditor(t, numberedLines(200));
  await tab.run(({ host }) => void (host.style.height = "580px"));
  const rowHeight = await tab.run(({ view }) => view.glyphRows()[0].height);
  const uploadsOf = async (action) => (await tab.workOf(action)).pixelsUploaded;
  const typed = await uploadsOf(() => tab.type("x"));
  assert.ok(typed > 0 && typed <= 400 * rowHeight, `${typed} pixels for a key`);
  const scrolled = await uploadsOf(() => tab.run(({ view }) => view.scrollBy(40)));
  assert.ok(scrolled < 400 * 580 / 3, `${scrolled} pixels for a scroll`);
  assert.equal(await uploadsOf(() => tab.run(({ editor }) => editor.redisplay())), 0);
});

test("each bitmap pixel is one device pixel at ratio 1.25, and after the ratio changes", async (t) => {
  const tab = await openTab(t, { deviceScaleFactor: 1.25 });
  await tab.run(async ({ mount, addHost }, value) => {
    const editor = await mount({ value, verticalScrollBar: null }, addHost("width: 95px; height: 80px"));
    editor.selectedWindow.scrollBy(7);
  }, numberedLines(20));
  assert.equal(await blurredPixels(tab), 0);
  for (const ratio of [2, 1.5]) {
    await tab.zoom(ratio);
    await tab.until(({ host }) => host.querySelector("canvas").width >= Math.floor(95 * devicePixelRatio));
    assert.equal(await blurredPixels(tab), 0, `at ratio ${ratio}`);
  }
});

test("the theme is light, dark, the system's or the page's own", async (t) => {
  const tab = await openEditor(t, "text");
  const background = async () => (await tab.picture()).at(200, 150);
  const isDark = async () => channelsOf(await background()).every((level) => level < 80);
  assert.equal(await isDark(), false);
  await tab.page.emulateMedia({ colorScheme: "dark" });
  assert.equal(await isDark(), true);
  await tab.run(({ editor }) => void (editor.theme = "light"));
  assert.equal(await isDark(), false);
  await tab.page.emulateMedia({ colorScheme: "light" });
  await tab.run(({ editor }) => void (editor.theme = "dark"));
  assert.equal(await isDark(), true);
  await tab.run(({ editor }) => void (editor.theme = { default: { background: "#123456" } }));
  assert.equal(await background(), "#123456");
  await tab.run(({ editor }) => editor.setFaceAttribute("default", { background: "teal" }));
  assert.equal(await background(), "#008080");
});

test("the caret blinks while focused, is solid while typing and under reduced motion, and goes on blur", async (t) => {
  const tab = await openEditor(t, "a|", { theme: MARKED_THEME }, { reducedMotion: "no-preference" });
  // The test takes over the page's intervals, and beats them itself.
  await tab.run((scene) => {
    document.activeElement.blur();
    const intervals = new Set();
    window.setInterval = (tick) => (intervals.add(tick), tick);
    window.clearInterval = (tick) => intervals.delete(tick);
    scene.beat = () => intervals.forEach((tick) => tick());
    scene.editor.focus();
  });
  const isLit = async () => (await tab.picture()).findColour(CARET).count > 0;
  const isLitAfterBeat = () => tab.run(({ beat }) => beat()).then(isLit);
  assert.deepEqual([await isLit(), await isLitAfterBeat(), await isLitAfterBeat(), await isLitAfterBeat()],
    [true, false, true, false]);
  await tab.type("b");
  assert.equal(await isLit(), true);
  await tab.page.emulateMedia({ reducedMotion: "reduce" });
  await tab.frames();
  assert.equal(await isLitAfterBeat(), true);
  await tab.run(() => document.activeElement.blur());
  assert.equal(await isLit(), false);
});

test("a canvas that lost its contents is painted again when it is restored, or its tab is shown", async (t) => {
  const tab = await openEditor(t, numberedLines(20));
  const before = await tab.picture();
  for (const announce of [
    ({ host }) => host.querySelector("canvas").dispatchEvent(new Event("contextrestored")),
    () => document.dispatchEvent(new Event("visibilitychange")),
  ]) {
    await tab.run(({ host }) => host.querySelectorAll("canvas").forEach((canvas) => canvas.getContext("2d").reset()));
    assert.ok((await tab.picture()).differenceFrom(before).count > 0);
    await tab.run(announce);
    assertSamePicture(await tab.picture(), before);
  }
});

test("the browser draws what is behind the canvases only while the background lets it through", async (t) => {
  const tab = await openEditor(t, "text");
  for (const [background, isTranslucent] of [["#ffffff", false], ["#00000000", true], ["#102030", false]]) {
    const alphas = await tab.run(async ({ editor, host }, background) => {
      host.style.background = "#ff0000";
      editor.setFaceAttribute("default", { background });
      await editor.whenIdle();
      return [...host.querySelectorAll("canvas")].map((canvas) => canvas.getContext("2d").getContextAttributes().alpha);
    }, background);
    assert.deepEqual([...new Set(alphas)], [isTranslucent]);
    assert.equal((await tab.picture()).at(100, 50), isTranslucent ? "#ff0000" : background);
  }
});

test("no dark seam shows at the edge of a window that is scaled and between pixels", async (t) => {
  const tab = await openEditor(t, "", { verticalScrollBar: null, horizontalScrollBar: false, cursorType: null });
  await tab.run(({ editor, host }) => {
    Object.assign(host.style, { width: "150.4px", height: "50.4px", margin: "10.3px", scale: "0.93" });
    return editor.whenIdle();
  });
  assert.equal((await tab.picture()).find((colour) => channelsOf(colour).some((level) => level < 235)).count, 0);
});

test("a mode line runs on under the scroll bar with no seam, at any width", async (t) => {
  const tab = await openEditor(t, "", { modeLineFormat: " " }, { deviceScaleFactor: 1.25 });
  for (const width of [150, 151, 152.4, 153.7]) {
    await tab.run(({ editor, host }, width) => {
      editor.setFaceAttribute("modeLine", { background: "#000000" });
      Object.assign(host.style, { width: `${width}px`, height: "60px", marginLeft: `${width % 3}px` });
      return editor.whenIdle();
    }, width);
    const isLight = (colour) => channelsOf(colour)[0] > 20;
    assert.equal((await tab.picture()).find(isLight, { left: 100, right: 184, top: 62, bottom: 68 }).count, 0, width);
  }
});
