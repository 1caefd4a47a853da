import assert from "node:assert/strict";
import test from "node:test";
import { assertNear } from "./support/picture.mjs";
import { MARKED_THEME, numberedLines, openEditor, THUMB } from "./support/tab.mjs";

const WIDE = `${"wide ".repeat(200)}\n`.repeat(100);

const topLine = (tab) => tab.run(({ buffer, view }) => buffer.lineAt(view.start));
const hscroll = (tab) => tab.run(({ view }) => view.hscroll);
const middleOf = ({ left, top, right, bottom }) => ({ x: (left + right) / 2, y: (top + bottom) / 2 });
const makePageTall = (tab) => tab.run(() => void (document.body.style.height = "3000px"));

/** Returns whether the editor took the event. */
const dispatchWheel = (tab, init) => tab.run((_, init) => {
  const event = new WheelEvent("wheel", { ...init, bubbles: true, cancelable: true });
  return !document.elementFromPoint(100, 100).dispatchEvent(event);
}, init);

test("a click focuses and places the caret; two select a word, three a line, and Shift extends", async (t) => {
  const tab = await openEditor(t, "|one two three\nfour");
  await tab.run(() => document.activeElement.blur());
  await tab.clickAt(5);
  await tab.type("_");
  await tab.expect("one t_|wo three\nfour");
  await tab.clickAt(11, { clickCount: 2 });
  await tab.expect("one t_wo ^three|\nfour");
  await tab.clickAt(2, { clickCount: 3 });
  await tab.expect("^one t_wo three\n|four");
  await tab.mouse.click(300, 150);
  await tab.expect("one t_wo three\nfour|");
  await tab.page.keyboard.down("Shift");
  await tab.clickAt(4);
  await tab.expect("one |t_wo three\nfour^");
});

test("a drag selects until the button is let go, by words after a double click", async (t) => {
  const tab = await openEditor(t, "one two three\nfour");
  await tab.drag(await tab.pointAt(5), await tab.pointAt(16));
  await tab.mouse.up();
  await tab.mouse.move(20, 5);
  await tab.expect("one t^wo three\nfo|ur");
  const [from, to] = [await tab.pointAt(5), await tab.pointAt(10)];
  await tab.mouse.move(from.x, from.y);
  await tab.mouse.down({ clickCount: 2 });
  await tab.mouse.move(to.x, to.y);
  await tab.expect("one ^two three|\nfour");
});

test("a drag goes on from the same text when the page edits meanwhile", async (t) => {
  const tab = await openEditor(t, "one two three\nfour");
  await tab.drag(await tab.pointAt(4), await tab.pointAt(6));
  await tab.run(({ buffer }) => buffer.insert(0, "zero\n"));
  const { x, y } = await tab.pointAt(21);
  await tab.mouse.move(x, y);
  await tab.expect("zero\none ^two three\nfo|ur");
});

test("a click on a line number selects the line", async (t) => {
  const tab = await openEditor(t, "one\ntwo\nthree", { displayLineNumbers: true });
  const { x, y } = await tab.pointAt(4);
  await tab.mouse.click(x - 12, y);
  await tab.expect("one\n^two\n|three");
});

test("a drag past an edge scrolls and selects while the pointer rests, and stops on release", async (t) => {
  const tab = await openEditor(t, WIDE, { truncateLines: true });
  await tab.drag(await tab.pointAt(2), { x: 100, y: 260 });
  await tab.until(({ buffer, view }) => buffer.lineAt(view.point) > 30);
  await tab.mouse.move(460, 100);
  await tab.until(({ view }) => view.hscroll > 20);
  await tab.mouse.up();
  const position = () => tab.run(({ view }) => ({ ...view.scrollPosition, ...view.selections[0] }));
  const released = await position();
  await tab.frames(5);
  assert.deepEqual(await position(), released);
  assert.equal(released.anchor, 2);
});

test("a window may be deleted while a drag scrolls it", async (t) => {
  const tab = await openEditor(t, WIDE);
  await tab.run(({ view, catchErrors }) => void [catchErrors(), view.split("right")]);
  await tab.drag(await tab.pointAt(2), { x: 100, y: 260 });
  await tab.until(({ view }) => view.start > 0);
  await tab.run(({ view }) => view.delete());
  await tab.frames();
  await tab.mouse.up();
  assert.deepEqual(await tab.run(({ errors }) => errors), []);
});

test("the wheel scrolls the text and not the caret, and hands over to the page at the end", async (t) => {
  const tab = await openEditor(t, numberedLines(30));
  await makePageTall(tab);
  const before = await tab.pointAt(50);
  await tab.mouse.move(100, 100);
  await tab.mouse.wheel(0, 45);
  await tab.until(({ view }) => view.start > 0);
  assertNear((await tab.pointAt(50)).y, before.y - 45);
  assert.deepEqual(await tab.run(({ view }) => [view.point, scrollY]), [0, 0]);
  await tab.run(({ view }) => view.scrollBy(1e4));
  await tab.mouse.wheel(0, 45);
  await tab.until(() => scrollY > 0);
});

test("the wheel counts in lines and pages, goes sideways with Shift, and with Ctrl is the browser's", async (t) => {
  const tab = await openEditor(t, WIDE, { truncateLines: true });
  assert.equal(await dispatchWheel(tab, { deltaY: -10 }), false);
  assert.equal(await dispatchWheel(tab, { deltaY: 100, ctrlKey: true }), false);
  assert.equal(await dispatchWheel(tab, { deltaY: 3, deltaMode: 1 }), true);
  assert.equal(await topLine(tab), 4);
  const rows = await tab.run(({ view }) => view.glyphRows().length);
  await dispatchWheel(tab, { deltaY: 1, deltaMode: 2 });
  const line = await topLine(tab);
  assertNear(line, 4 + rows);
  await dispatchWheel(tab, { deltaY: 100, shiftKey: true });
  assert.ok(await hscroll(tab) > 5);
  await dispatchWheel(tab, { deltaX: -100 });
  assert.deepEqual([await hscroll(tab), await topLine(tab)], [0, line]);
});

test("the vertical thumb follows a drag, and the track turns pages", async (t) => {
  const tab = await openEditor(t, numberedLines(200), { theme: MARKED_THEME });
  const thumb = async () => middleOf((await tab.picture()).findColour(THUMB));
  const grip = await thumb();
  await tab.drag(grip, { x: 500, y: 100 });
  await tab.mouse.up();
  assertNear((await thumb()).y, 100, 3);
  const line = await topLine(tab);
  assertNear(line, 95, 10);
  await tab.mouse.click(grip.x, 190);
  assertNear(await topLine(tab), line + 10, 3);
  await tab.mouse.click(grip.x, 10);
  assertNear(await topLine(tab), line);
  await tab.type("x");
  assert.equal(await tab.run(({ buffer }) => buffer.slice(0, 2)), "xl");
});

test("the horizontal thumb scrolls sideways, and no thumb shows when all fits", async (t) => {
  const tab = await openEditor(t, "wide ".repeat(100), { theme: MARKED_THEME, truncateLines: true });
  const grip = middleOf((await tab.picture()).findColour(THUMB));
  await tab.drag(grip, { x: 600, y: grip.y });
  await tab.mouse.up();
  assert.notEqual(await tab.run(({ view }) => view.coordsAtPos(499)), null);
  const atEnd = await hscroll(tab);
  await tab.mouse.click(20, grip.y);
  assertNear(await hscroll(tab), atEnd - 45, 5);
  await tab.set("short");
  await tab.run(({ view }) => view.scrollIntoView(0));
  assert.equal((await tab.picture()).findColour(THUMB).count, 0);
});

test("a tap focuses and places the caret, and a finger scrolls", async (t) => {
  const tab = await openEditor(t, numberedLines(100), {}, { hasTouch: true });
  await makePageTall(tab);
  await tab.run(() => document.activeElement.blur());
  const { x, y } = await tab.pointAt(9);
  await tab.page.touchscreen.tap(x, y);
  await tab.until(({ view }) => view.point === 9 && document.activeElement.tagName === "TEXTAREA");
  const touch = (type, y) => tab.cdp.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 100, y }] : [] });
  await touch("touchStart", 180);
  for (const y of [140, 100, 60]) await touch("touchMove", y);
  await touch("touchEnd");
  await tab.until(({ buffer, view }) => buffer.lineAt(view.start) > 5);
  assert.deepEqual(await tab.run(({ view }) => [view.selections, scrollY]), [[{ anchor: 9, head: 9 }], 0]);
});
