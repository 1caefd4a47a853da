import assert from "node:assert/strict";
import test from "node:test";
import { openEditor } from "./support/tab.mjs";

async function openEmacs(t, settings) {
  const tab = await openEditor(t, "|", {}, settings);
  await tab.run(async (scene) => {
    scene.stop = (await import("/dist/emacs.js")).enableEmacsKeymap(scene.editor);
  });
  return tab;
}

/** Keys are written as Emacs writes them. */
function press(tab, keys) {
  return tab.press(...keys.split(" ").map((key) => key.replace("C-", "Control+").replace("M-", "Alt+")));
}

async function check(tab, cases) {
  for (const [before, keys, after] of cases) {
    await tab.set(before);
    await press(tab, keys);
    await tab.expect(after, `${keys} on ${JSON.stringify(before)}`);
  }
}

test("the mark, the kill ring and counts work as in Emacs", async (t) => {
  const tab = await openEmacs(t);
  await check(tab, [
    ["|a.b (cd)", "M-f M-f M-f M-b C-b", "a.b |(cd)"],
    ["|a\nb\n\nc", "M-} M-} M-{", "a\nb\n|\nc"],
    ["|ab cd", "C-Space M-f ArrowRight", "^ab |cd"],
    ["|ab cd", "C-Space M-f C-x C-x C-f", "a|b^ cd"],
    ["|ab cd", "C-Space M-f C-g C-f", "ab |cd"],
    ["a|b cd", "M-> C-u C-Space", "a|b cd"],
    ["|ab cd", "C-Space M-f C-w C-e C-y", " cdab|"],
    ["|ab cd", "C-Space M-f M-w C-f C-y", "ab ab|cd"],
    ["|a\nb\nc", "C-k C-k C-k C-n C-e C-y", "\nca\nb|"],
    ["a b c|", "M-Backspace M-Backspace C-a C-y", "b c|a "],
    ["|a b", "M-d C-f M-d C-y M-y", " a|"],
    ["|a\nb\nc", "C-u 2 C-k C-/", "^a\nb\n|c"],
    ["|", "C-u x C-u 2 C-b C-u 1 0 Backspace", "|xx"],
    ["|ab cD ef", "M-u M-c C-o", "AB Cd|\n ef"],
  ]);
  await tab.run(({ stop }) => stop());
  await check(tab, [["a|b", "C-a", "^ab|"]]);
});

test("incremental search extends, repeats, wraps and takes back", async (t) => {
  const tab = await openEmacs(t);
  await check(tab, [
    ["|a ab Ab", "C-s a b C-s Enter", "a ab Ab|"],
    ["|a ab Ab", "C-s C-s C-b x", "a ax|b Ab"],
    ["|a ab Ab", "C-s A Enter C-x C-x", "|a ab A^b"],
    ["|a ab Ab", "C-s a b C-s C-s C-s Enter", "a ab| Ab"],
    ["|a ab Ab", "C-s a b z Backspace Backspace Enter", "a| ab Ab"],
    ["|a ab Ab", "C-s b z z C-g C-g", "|a ab Ab"],
    ["a ab Ab|", "C-r a b C-r Enter", "a |ab Ab"],
    ["|ab a ab", "C-s C-w C-s Enter", "ab a ab|"],
    ["|a b a\r\nb", "C-s a C-j b Enter", "a b a\r\nb|"],
    ["|a b a\r\nb", "C-M-s a \\ n b Enter", "a b a\r\nb|"],
    ["|a 12 b", "C-M-s [ 0 - 9 ] Shift+Equal Enter", "a 12| b"],
  ]);
  await press(tab, "C-s q");
  await tab.page.locator("[aria-live]", { hasText: "Failing I-search: q" }).waitFor({ state: "attached" });
  await tab.clickAt(0);
  await press(tab, "q");
  await tab.expect("q|a 12 b");
  assert.equal(await tab.run(({ buffer }) => buffer.overlaysIn(0, buffer.length).length), 0);

  const windows = () => tab.run(({ editor }) => [editor.windows.length, editor.windows.indexOf(editor.selectedWindow)]);
  await press(tab, "C-x 3 C-x o");
  assert.deepEqual(await windows(), [2, 1]);
  await press(tab, "F6");
  assert.deepEqual(await windows(), [2, 0]);
  await press(tab, "C-x 1");
  assert.deepEqual(await windows(), [1, 0]);
});

test("on a Mac, Option is Meta, but still types the signs that are not bound", async (t) => {
  const tab = await openEmacs(t, { apple: true });
  await tab.set("|ab cd");
  await tab.pressRaw({ key: "ƒ", text: "ƒ", code: "KeyF", modifiers: 1 });
  await tab.pressRaw({ key: "@", text: "@", code: "KeyL", modifiers: 1 });
  await tab.expect("ab@| cd");
});
