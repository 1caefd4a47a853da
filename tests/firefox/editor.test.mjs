// Loading, typing, the clipboard and painting in Firefox. The tests share one page, and each makes its own editor.

import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { assertNear, Picture } from "../browser/support/picture.mjs";
import { openFirefox } from "./support.mjs";

const [CARET, REGION] = ["#ff0000", "#00ff00"];
const theme = {
  default: { foreground: "#000000", background: "#ffffff" },
  cursor: { background: CARET },
  region: { background: REGION },
};

let firefox;
before(async () => firefox = await openFirefox());
after(() => firefox?.close());
afterEach(() => assert.deepEqual(firefox.uncaught.splice(0), []));

const run = (action, argument) => firefox.scene.evaluate(action, argument);
const until = (condition) => firefox.page.waitForFunction(condition, {}, firefox.scene);
const state = () => run(({ editor, view }) => [editor.value, view.point]);
const coordsAt = (pos) => run(({ view }, pos) => view.coordsAtPos(pos), pos);

function mount(options) {
  return run(async (scene, options) => {
    scene.editor?.destroy();
    document.body.replaceChildren();
    await (await scene.mount(options)).whenIdle();
  }, options);
}

async function clickAt(pos, options) {
  const { left, top, bottom } = await coordsAt(pos);
  await firefox.page.mouse.click(Math.round(left), Math.round((top + bottom) / 2), options);
}

async function press(...chords) {
  const { keyboard } = firefox.page;
  for (const keys of chords.map((chord) => chord.split("+"))) {
    for (const key of keys) await keyboard.down(key);
    for (const key of keys.reverse()) await keyboard.up(key);
  }
}

async function picture() {
  await run(({ frames }) => frames());
  return new Picture(Buffer.from(await firefox.page.screenshot()), { x: 0, y: 0, width: 400, height: 200 });
}

test("it loads, and takes clicks, typing, editing keys and undo", async () => {
  await mount({ value: "one\r\ntwo" });
  await clickAt(6);
  await firefox.page.keyboard.type("é😀ש");
  assert.deepEqual(await state(), ["one\r\nté😀שwo", 10]);
  await press("Backspace", "Backspace", "End", "Enter", "x");
  assert.deepEqual(await state(), ["one\r\ntéwo\r\nx", 12]);
  await press("ArrowUp", "Shift+Home");
  assert.deepEqual(await run(() => {
    const { value, selectionStart, selectionEnd } = document.activeElement;
    return value.slice(selectionStart, selectionEnd);
  }), "t");
  await press(...Array(6).fill("Control+z"));
  assert.equal((await state())[0], "one\r\ntwo");
});

test("the keys cut, copy and paste, to and from another field, and the menu is a text field's", async () => {
  await mount({ value: "one two" });
  await run(() => void document.body.append(document.createElement("input")));
  await clickAt(5, { count: 2 });
  await press("Control+x", "Home", "Control+v", "Control+v");
  assert.deepEqual(await state(), ["twotwoone ", 6]);
  await press("Control+a", "Control+c");
  await firefox.page.click("input");
  await press("Control+v", "!", "Control+a", "Control+c");
  await clickAt(0);
  await press("Control+v");
  assert.deepEqual(await state(), ["twotwoone !twotwoone ", 11]);

  await run((scene) => document.addEventListener("contextmenu", (event) => {
    scene.menuOf = event.target.tagName;
    event.preventDefault();
  }, { once: true }));
  await clickAt(2, { button: "right" });
  assert.equal(await run(({ menuOf }) => menuOf), "TEXTAREA");
});

test("text, the browser's own glyphs, caret and selection are painted where the API says", async () => {
  await mount({ value: `Hello\n漢字\n${"\n".repeat(100)}end`, theme });
  await clickAt(2);
  const [start, caret, end, han, hanEnd] = await Promise.all([0, 2, 5, 6, 8].map(coordsAt));
  let shown = await picture();
  const ink = shown.findInk({ top: start.top, bottom: start.bottom, right: 300 });
  assertNear(ink.left, start.left, 3);
  assertNear(ink.right, end.left, 3);
  assertNear(shown.findInk({ top: han.top, bottom: han.bottom, right: 300 }).right, hanEnd.left, 3);
  assertNear(shown.findColour(CARET).left, caret.left);

  await press("Shift+End");
  shown = await picture();
  assertNear(shown.findColour(REGION).left, caret.left);
  assertNear(shown.findColour(REGION).right, end.left, 2);

  await firefox.page.mouse.wheel({ deltaY: 150 });
  await until(({ view }) => view.start > 8);
  assert.equal((await picture()).findInk({ right: 300 }).count, 0);
  await press("Control+End");
  const last = await coordsAt((await state())[1]);
  assert.ok((await picture()).findInk({ top: last.top, bottom: last.bottom, right: last.left }).count > 20);
});

test("it grows with its text, and follows colours from CSS", async () => {
  await mount({ value: "a", autoHeight: { maxHeight: 200 } });
  await run(({ host }) => host.style.height = "");
  await clickAt(1);
  await press("Enter", "Enter");
  await until(({ host }) => host.offsetHeight === 60);
  await run(({ host }) => host.style.setProperty("--glyphrow-background", "#102030"));
  await until(({ editor }) => editor.faceAttributes("default").background === "#102030");
  assert.equal((await picture()).at(200, 50), "#102030");
});

test("the custom element is labelled, checked and sent with its form", async () => {
  await run(async ({ editor }) => {
    editor.destroy();
    document.body.innerHTML = '<form><label for="f">Notes</label><glyphrow-editor id="f" name="notes" required>';
    await import("/dist/element.js");
    await document.querySelector("#f").ready;
  });
  assert.equal(await run(() => document.forms[0].checkValidity()), false);
  await firefox.page.click("label");
  await firefox.page.keyboard.type("hi");
  const sent = await run(() => [document.forms[0].checkValidity(), ...new FormData(document.forms[0])]);
  assert.deepEqual(sent, [true, ["notes", "hi"]]);
});
