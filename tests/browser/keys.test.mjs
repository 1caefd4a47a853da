import assert from "node:assert/strict";
import test from "node:test";
import { numberedLines, openEditor } from "./support/tab.mjs";

/** Each case is the text before, the keys, and the text after. */
async function checkKeys(tab, cases) {
  for (const [before, keys, after] of cases) {
    await tab.set(before);
    await tab.press(...keys.split(" "));
    await tab.expect(after, `${keys} on ${JSON.stringify(before)}`);
  }
}

function addButtonsAround(tab) {
  return tab.run(({ host }) => {
    const button = (id) => Object.assign(document.createElement("button"), { id });
    host.before(button("before"));
    host.after(button("after"));
  });
}

const focusedId = (tab) => tab.run(() => document.activeElement.id);

test("keys move the caret by cluster, word, row and document", async (t) => {
  await checkKeys(await openEditor(t, ""), [
    ["a|b", "ArrowRight", "ab|"],
    ["a|b", "ArrowLeft ArrowLeft", "|ab"],
    ["|e\u0301x", "ArrowRight", "e\u0301|x"],
    ["👩‍👩‍👧|x", "ArrowLeft", "|👩‍👩‍👧x"],
    ["a|\r\nb", "ArrowRight", "a\r\n|b"],
    ["a^bc|d", "ArrowLeft", "a|bcd"],
    ["|one two", "Control+ArrowRight", "one| two"],
    ["one two|", "Control+ArrowLeft", "one |two"],
    ["abc|d\nx\nefgh", "ArrowDown ArrowDown", "abcd\nx\nefg|h"],
    ["abcd\nef|gh", "ArrowUp", "ab|cd\nefgh"],
    ["  ab|c", "Home", "  |abc"],
    ["  ab|c", "Home Home", "|  abc"],
    ["a|bc\r\nd", "End", "abc|\r\nd"],
    ["a\nb|\nc", "Control+Home", "|a\nb\nc"],
    ["a\nb|\nc", "Control+End", "a\nb\nc|"],
  ]);
});

test("with Shift they select", async (t) => {
  await checkKeys(await openEditor(t, ""), [
    ["a|bc", "Shift+ArrowRight Shift+ArrowRight", "a^bc|"],
    ["one two|", "Control+Shift+ArrowLeft", "one |two^"],
    ["a|b\ncd", "Shift+ArrowDown", "a^b\nc|d"],
    ["a|bc", "Shift+End", "a^bc|"],
    ["a\nb|c", "Control+Shift+Home", "|a\nb^c"],
    ["a\nb|c", "Control+a", "^a\nbc|"],
    ["a^bc|d", "Escape", "abc|d"],
  ]);
});

test("keys delete, break lines and indent", async (t) => {
  await checkKeys(await openEditor(t, ""), [
    ["ab|c", "Backspace", "a|c"],
    ["a😀|", "Backspace", "a|"],
    ["a|\r\nb", "Delete", "a|b"],
    ["a^bc|d", "Delete", "a|d"],
    ["|a", "Backspace", "|a"],
    ["one two|", "Control+Backspace", "one |"],
    ["|one two", "Control+Delete", "| two"],
    ["a|b", "Enter", "a\n|b"],
    ["|a", "Tab", "    |a"],
    ["    a|", "Shift+Tab", "a|"],
  ]);
});

test("a run of typing is one undo step, and a move starts another", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.type("abc");
  await tab.press("ArrowLeft");
  await tab.type("xy");
  await tab.press("Control+z");
  await tab.expect("ab|c");
  await tab.press("Control+z", "Control+z");
  await tab.expect("|");
  await tab.press("Control+Shift+Z", "Control+y");
  await tab.expect("abxy|c");
});

test("Page Down and Page Up move by about a screen, and keep the caret in view", async (t) => {
  const tab = await openEditor(t, numberedLines(100));
  const where = () => tab.run(({ buffer, view }) => ({
    line: buffer.lineAt(view.point), rows: view.glyphRows().length, shown: view.coordsAtPos(view.point) !== null,
  }));
  await tab.press("PageDown");
  const { line, rows, shown } = await where();
  assert.ok(shown && line > rows - 3 && line <= rows + 1, `line ${line} with ${rows} rows`);
  await tab.press("PageUp");
  assert.equal((await where()).line, 1);
});

test("Down and End follow the rows of a wrapped line", async (t) => {
  const tab = await openEditor(t, "word ".repeat(40));
  const [, second, third] = await tab.run(({ view }) => view.glyphRows().map(({ start }) => start));
  await tab.press("ArrowDown");
  assert.equal(await tab.run(({ view }) => view.point), second);
  await tab.press("End");
  assert.ok(third - await tab.run(({ view }) => view.point) <= 1);
  await tab.press("Home");
  assert.equal(await tab.run(({ view }) => view.point), second);
});

test("a Mac has its own keys", async (t) => {
  await checkKeys(await openEditor(t, "", {}, { apple: true }), [
    ["one two|", "Alt+ArrowLeft", "one |two"],
    ["|one two", "Alt+Shift+ArrowRight", "^one| two"],
    ["one t|wo", "Meta+ArrowLeft", "|one two"],
    ["one t|wo", "Meta+Shift+ArrowRight", "one t^wo|"],
    ["a\nb|\nc", "Meta+ArrowUp", "|a\nb\nc"],
    ["a\nb|\nc", "Meta+ArrowDown", "a\nb\nc|"],
    ["one two|", "Alt+Backspace", "one |"],
    ["one t|wo", "Meta+Backspace", "|wo"],
    ["ab|c", "Meta+a", "^abc|"],
    ["ab|c", "Control+a", "|abc"],
    ["a|bc", "Control+e", "abc|"],
    ["a|bc\nd", "Control+k", "a|\nd"],
    ["a|bc", "Control+t", "ba|c"],
    ["a|", "b Meta+z", "a|"],
    ["a|", "b Meta+z Meta+Shift+Z", "ab|"],
  ]);
});

test("Escape and then Tab or Shift+Tab leaves the editor", async (t) => {
  const tab = await openEditor(t, "a|");
  await addButtonsAround(tab);
  await tab.press("Escape", "Tab");
  assert.equal(await focusedId(tab), "after");
  await tab.press("Shift+Tab", "Escape", "Shift+Tab");
  assert.equal(await focusedId(tab), "before");
  await tab.expect("a|");
});

test("Tab stays in the editor once another key has followed Escape, even with nothing to do", async (t) => {
  const tab = await openEditor(t, "a|");
  await addButtonsAround(tab);
  await tab.press("Escape", "Home", "Shift+Tab", "Tab");
  await tab.expect("    |a");
});

test("a read-only editor can be moved in but not edited, and does not trap Tab", async (t) => {
  const tab = await openEditor(t, "a|b", { readOnly: true });
  await addButtonsAround(tab);
  await tab.press("x", "Backspace", "Delete", "Enter", "Control+z", "Shift+ArrowRight");
  await tab.commit("y");
  await tab.expect("a^b|");
  await tab.press("Tab");
  assert.equal(await focusedId(tab), "after");
});

test("readOnly takes effect at once, both ways", async (t) => {
  const tab = await openEditor(t, "|", { readOnly: true });
  const typeAfterSetting = (readOnly, text) => tab.run(({ buffer }, { readOnly, text }) => {
    buffer.set({ readOnly });
    document.execCommand("insertText", false, text);
  }, { readOnly, text });
  await typeAfterSetting(false, "a");
  await typeAfterSetting(true, "b");
  await typeAfterSetting(false, "c");
  await tab.expect("ac|");
});

test("undo with nothing to undo leaves the page's other fields alone", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run(() => document.body.appendChild(document.createElement("input")).focus());
  await tab.type("kept");
  await tab.run(({ editor }) => editor.focus());
  await tab.press("Control+z");
  assert.equal(await tab.page.inputValue("input"), "kept");
});
