// Suggested text, of glyphrow/completion.

import assert from "node:assert/strict";
import { test } from "node:test";
import { openCompletion } from "./support/completion.mjs";

async function open(t, marked) {
  const tab = await openCompletion(t, marked);
  await tab.run((scene) => {
    scene.asked = [];
    scene.remove = scene.addSuggestedText(scene.editor, (request) => {
      return new Promise((resolve, reject) => scene.asked.push({ ...request, resolve, reject }));
    }, { delay: 0 });
  });
  tab.answer = async (text) => {
    await tab.until(({ asked }) => asked.at(-1)?.signal.aborted === false);
    await tab.run(({ asked }, text) => asked.at(-1).resolve(text), text);
  };
  tab.shown = () => tab.run(({ view }) => {
    return view.glyphRows().map(({ glyphs }) => glyphs.map(({ text }) => text).join("").trimEnd()).join("\n");
  });
  return tab;
}

test("an answer shows behind the caret, typing through it keeps it, and Tab takes it", async (t) => {
  const tab = await open(t, "a\r\n|;");
  await tab.type("i");
  const caret = async () => (await tab.picture()).findColour("#ff0000");
  await tab.run(({ editor }) => editor.setFaceAttribute("cursor", { background: "#ff0000" }));
  const before = await caret();
  await tab.answer("f (x) {\n  go()\n}");
  assert.equal(await tab.shown(), "a\nif (x) {\n  go()\n};");
  assert.deepEqual(await caret(), before);
  assert.match(await tab.spoken(), /^Suggested: f \(x\)/);
  await tab.expect("a\r\ni|;");

  await tab.type("f ");
  await tab.press("Backspace");
  await tab.run(({ buffer }) => buffer.insert(0, "peer "));
  await tab.press("Control+ArrowRight");
  await tab.expect("peer a\r\nif (|;");
  assert.equal(await tab.shown(), "peer a\nif (x) {\n  go()\n};");
  await tab.press("Tab");
  await tab.expect("peer a\r\nif (x) {\r\n  go()\r\n}|;");
  await tab.press("Control+z");
  await tab.expect("peer a\r\nif (|;");
});

test("brackets that close themselves are not doubled", async (t) => {
  const tab = await open(t, "|");
  await tab.run(({ buffer }) => buffer.set({ mode: "javascript", closeBrackets: true }));
  await tab.type("f");
  await tab.answer('("a", b);');
  await tab.type('("');
  await tab.expect('f("|")');
  assert.equal(await tab.shown(), 'f("a", b);');
  await tab.type('a"');
  assert.equal(await tab.shown(), 'f("a", b);');
  await tab.press("Tab");
  await tab.expect('f("a", b);|');
});

test("it goes when the person does something else, and a late answer is dropped", async (t) => {
  const tab = await open(t, "|");
  for (const key of ["Escape", "ArrowLeft", "x", "Control+z", "Backspace"]) {
    for (const isLate of [false, true]) {
      await tab.set("ab|");
      await tab.type("c");
      await tab.until(({ asked }) => asked.at(-1)?.signal.aborted === false);
      await tab.run((scene) => void (scene.held = scene.asked.at(-1)));
      if (!isLate) await tab.answer("GHOST");
      await tab.press(key);
      await tab.run(({ held }) => held.resolve("GHOST"));
      assert.doesNotMatch(await tab.shown(), /GHOST/, `${key} ${isLate}`);
    }
  }

  await tab.run(({ catchErrors }) => catchErrors());
  await tab.set("ab|");
  await tab.press("Alt+\\");
  await tab.answer(5);
  assert.match(await tab.run(({ errors }) => errors[0].message), /^source\(\) must be a string/);
  await tab.press("Alt+\\");
  await tab.answer("GHOST");
  await tab.run(({ remove }) => remove());
  assert.equal(await tab.shown(), "ab");
});

test("beside the list, Tab takes the text until the person has moved in the list", async (t) => {
  const tab = await open(t, "|");
  await tab.run(({ addCompletion, editor }) => void addCompletion(editor, () => ({ items: ["abc", "abd"] })));
  for (const [keys, expected] of [[["Tab"], "a ghost|"], [["Enter"], "abc|"], [["ArrowDown", "Tab"], "abd|"]]) {
    await tab.press("Escape");
    await tab.set("|");
    await tab.type("a");
    await tab.answer(" ghost");
    await tab.press(...keys);
    await tab.expect(expected);
  }
});
