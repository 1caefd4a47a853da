// A finger and an on-screen keyboard.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear } from "./support/picture.mjs";
import { CARET, MARKED_THEME, numberedLines, openEditor } from "./support/tab.mjs";

const PHONE = { hasTouch: true, permissions: ["clipboard-read", "clipboard-write"] };

/** Its events carry their own times, `ms` after the last, so that speeds do not depend on the machine's. */
function fingerOf({ cdp }) {
  let time = Date.now();
  const send = (type, point, ms) => {
    time += ms;
    return cdp.send("Input.dispatchTouchEvent", { type, touchPoints: point ? [point] : [], timestamp: time / 1000 });
  };
  const finger = {
    down: (point, ms = 1000) => send("touchStart", point, ms),
    move: (point, ms = 200) => send("touchMove", point, ms),
    up: (ms = 200) => send("touchEnd", undefined, ms),
    tap: (point, ms) => Promise.all([finger.down(point, ms), finger.up(20)]),
    /** From one height through the others, `ms` apart, and off after `rest`. */
    async swipe([first, ...others], ms, rest) {
      // Sent together, so that no load on the machine can make a long press of it.
      await Promise.all([finger.down({ x: 200, y: first }), finger.move({ x: 200, y: others[0] }, ms)]);
      for (const y of others.slice(1)) await finger.move({ x: 200, y }, ms);
      await finger.up(rest);
    },
  };
  return finger;
}

async function middleOf(locator) {
  await locator.waitFor();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const handleOf = (tab, end) => tab.page.locator(`[data-handle="${end}"]`);

/** Carries a handle from one position to another. */
async function carry(tab, finger, end, fromPos, toPos) {
  await tab.frames();
  const [grip, from, to] = [await middleOf(handleOf(tab, end)), await tab.pointAt(fromPos), await tab.pointAt(toPos)];
  await finger.down(grip);
  await finger.move({ x: grip.x, y: grip.y + 30 });
  await finger.move({ x: grip.x + to.x - from.x, y: grip.y + to.y - from.y });
  await finger.up();
  await tab.frames();
}

/** How far the text and the page have scrolled, in pixels. */
const scrolled = (tab) => tab.run(({ view, buffer }) => {
  const { pos, y } = view.scrollPosition;
  return [(buffer.lineAt(pos) - 1) * view.glyphRows()[0].height - y, scrollY];
});

test("a tap places the caret, a long press selects a word, handles adjust it, and the menu edits", async (t) => {
  const tab = await openEditor(t, "|\n\n\none two three\nfour five six", { theme: MARKED_THEME }, PHONE);
  const finger = fingerOf(tab);
  const choose = async (label) => finger.tap(await middleOf(tab.page.getByText(label, { exact: true })));
  await tab.run(() => document.activeElement.blur());

  await finger.down(await tab.pointAt(8));
  await tab.until(({ view }) => view.point > 0);
  await finger.up();
  await tab.expect("\n\n\none ^two| three\nfour five six");
  await handleOf(tab, "anchor").waitFor();
  const { x, y } = await tab.pointAt(10);
  assert.equal((await tab.picture()).at(x + 10, y + 20), CARET);

  await carry(tab, finger, "head", 10, 21);
  await tab.expect("\n\n\none ^two three\nfour| five six");
  await carry(tab, finger, "anchor", 7, 26);
  await tab.expect("\n\n\none two three\nfour| five^ six");
  await choose("Cut");
  await tab.until(({ editor }) => editor.value.endsWith("four six"));
  assert.equal(await tab.page.locator("[data-handle]").count(), 0);

  await finger.tap(await tab.pointAt(4));
  await tab.until(({ view }) => view.point === 4);
  await carry(tab, finger, "head", 4, 6);
  await tab.expect("\n\n\none| two three\nfour six");
  await finger.tap(await middleOf(handleOf(tab, "head")));
  await choose("Paste");
  await tab.until(({ editor }) => editor.value.includes("one five two"));
  await tab.commit("!");
  await tab.expect("\n\n\none five!| two three\nfour six");

  const word = await tab.pointAt(18);
  await finger.tap(word);
  await finger.tap(word, 100);
  await tab.page.getByText("Copy").waitFor();
  await tab.expect("\n\n\none five! two ^three|\nfour six");
  await tab.run(() => document.activeElement.blur());

  // Held past the edge, the finger goes on selecting.
  await tab.set(`|${numberedLines(40)}`);
  await finger.down(await tab.pointAt(2));
  await finger.move({ x: 300, y: 260 }, 600);
  await tab.until(({ view, buffer }) => view.point === buffer.length);
  await finger.up();
  await tab.expect(`^${numberedLines(40)}|`);
  await tab.page.getByText("Copy").waitFor();
  await tab.run(() => document.activeElement.blur());
  assert.equal(await tab.page.getByText("Copy").count(), 0);

  // In a window that is not selected, and away from the editor's corner.
  await tab.set("|one two");
  await tab.run((scene) => void (scene.view = scene.view.split("right")));
  await finger.down(await tab.pointAt(1));
  await finger.up(600);
  await carry(tab, finger, "head", 3, 6);
  await tab.commit("!");
  await tab.expect("!|o");
});

test("the text follows a finger, coasts after a flick, and hands over to the page at its end", async (t) => {
  const tab = await openEditor(t, `|${numberedLines(60)}`, {}, PHONE);
  const finger = fingerOf(tab);
  await tab.run(() => document.body.style.height = "9000px");
  await finger.swipe([180, 140, 80], 50, 300);
  await tab.until(({ view }) => view.start > 0);
  await tab.frames(5);
  assert.deepEqual(await scrolled(tab), [100, 0]);

  // At 1 px/ms it coasts some 300 px.
  await finger.swipe([180, 150, 120, 90], 30, 1);
  await tab.until(({ view, buffer }) => buffer.lineAt(view.start) > 23);
  await finger.swipe([180, 140, 100, 60], 10, 1);
  await tab.until(() => scrollY > 100);
  assert.ok(await tab.run(({ view, buffer }) => {
    return view.glyphRows().at(-1).end === buffer.length && view.point === 0;
  }));

  // A touch anywhere stops it. Then one drag scrolls the text to its end, and goes on with the page.
  await finger.tap({ x: 600, y: 400 });
  await tab.run(({ view }) => [scrollTo(0, 0), view.scrollBy(-40)]);
  await tab.frames(5);
  const [before, page] = await scrolled(tab);
  assert.equal(page, 0);
  await finger.swipe([180, 140, 100], 200, 300);
  await tab.frames();
  assert.deepEqual(await scrolled(tab), [before + 40, 40]);
});

test("a gesture made while the code for it is loading is not lost", async (t) => {
  const tab = await openEditor(t, `|${numberedLines(60)}`);
  const finger = fingerOf(tab);
  await tab.cdp.send("Emulation.setTouchEmulationEnabled", { enabled: true });
  await tab.run(() => document.body.style.height = "9000px");
  let hold;
  const requested = new Promise((resolve) => hold = resolve);
  await tab.page.route("**/dist/touch.js", hold);
  await tab.frames();
  await finger.swipe([180, 140, 80], 50, 300);
  await finger.down({ x: 20, y: 10 });
  await finger.up(600);
  await (await requested).continue();
  await tab.page.getByText("Copy").waitFor();
  assert.deepEqual(await scrolled(tab), [100, 0]);
  await tab.expect(numberedLines(60).replace("line 6", "^line| 6"));
});

test("the caret stays above a keyboard, whether or not the editor shrinks with the viewport", async (t) => {
  const tab = await openEditor(t, `|${numberedLines(100)}`, {}, PHONE);
  const finger = fingerOf(tab);
  const isInView = ({ view }) => {
    const caret = view.coordsAtPos(view.point);
    const { offsetTop, height } = visualViewport;
    return height < 400 && caret && caret.top >= offsetTop && caret.bottom <= offsetTop + height + 1;
  };
  await tab.run(({ host }) => host.style.height = "100vh");
  await tab.frames();
  await finger.tap({ x: 30, y: 550 });
  await tab.until(({ view }) => view.point > 0);
  await tab.page.setViewportSize({ width: 800, height: 300 });
  await tab.until(isInView);

  await tab.page.setViewportSize({ width: 800, height: 600 });
  await tab.until(() => visualViewport.height === 600);
  await tab.run(({ host, view }) => {
    host.style.height = "600px";
    view.start = 0;
  });
  await tab.page.setViewportSize({ width: 800, height: 300 });
  await tab.until(isInView);
  assertNear(await tab.run(() => scrollY), 260, 10);
});

test("a keyboard that composes everything, takes up words and corrects them gives the right text", async (t) => {
  const tab = await openEditor(t, "a\r\n|", {}, PHONE);
  const key = (action) => tab.pressRaw({ key: "Unidentified", windowsVirtualKeyCode: 229 }).then(action);
  for (const text of ["t", "te", "teh", "tehh", "teh"]) await key(() => tab.compose(text));
  await key(() => tab.commit("the"));
  await key(() => tab.commit(" "));
  for (const text of ["c", "ca", "cat"]) await key(() => tab.compose(text));
  await key(() => tab.commit("cat "));
  await tab.expect("a\r\nthe cat |");

  // Backspace takes the space and then the word up again, and a suggestion replaces it.
  await tab.pressRaw({ key: "Unidentified", windowsVirtualKeyCode: 229, commands: ["deleteBackward"] });
  await tab.compose("cat", { replacementStart: 6, replacementEnd: 9 });
  await key(() => tab.compose("ca"));
  await key(() => tab.commit("cart"));
  await tab.press("Enter");
  await key(() => tab.compose("x"));
  await tab.expect("a\r\nthe cart\r\nx|");

  // A tap settles that word, and the keyboard takes up the one under the finger.
  await fingerOf(tab).tap(await tab.pointAt(6));
  await tab.until(({ view }) => view.point === 6);
  await tab.compose("the", { replacementStart: 2, replacementEnd: 5 });
  await key(() => tab.compose("they"));
  await key(() => tab.commit("their"));
  await tab.expect("a\r\ntheir| cart\r\nx");
});
