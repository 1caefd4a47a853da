import assert from "node:assert/strict";
import test from "node:test";
import { numberedLines, openEditor } from "./support/tab.mjs";

const ALLOWED = { permissions: ["clipboard-read", "clipboard-write"] };
const readClipboard = (tab) => tab.run(() => navigator.clipboard.readText());
const writeClipboard = (tab, text) => tab.run((_, text) => navigator.clipboard.writeText(text), text);

test("the platform's keys cut, copy and paste with no permission", async (t) => {
  const tab = await openEditor(t, "^one| two");
  await tab.press("Control+c", "End", "Control+v");
  await tab.expect("one twoone|");
  await tab.press("Control+Shift+ArrowLeft", "Control+x");
  await tab.expect("one |");
  await tab.press("Home", "Control+v");
  await tab.expect("twoone|one ");
  await tab.press("Control+z");
  await tab.expect("|one ");
});

test("a long selection is copied whole, and pasted text stays text", async (t) => {
  const text = numberedLines(5000);
  const tab = await openEditor(t, `^${text}|`, {}, ALLOWED);
  await tab.press("Control+c");
  assert.equal(await readClipboard(tab), text);
  await writeClipboard(tab, "<b>a</b>\r\n\tb\n");
  await tab.press("Control+v");
  await tab.expect("<b>a</b>\n\tb\n|");
});

test("with nothing selected the clipboard is left alone, and a read-only editor only copies", async (t) => {
  const tab = await openEditor(t, "a|b", {}, ALLOWED);
  await writeClipboard(tab, "kept");
  await tab.press("Control+c", "Control+x");
  assert.equal(await readClipboard(tab), "kept");
  await tab.run(({ buffer }) => buffer.set({ readOnly: true }));
  await tab.press("Control+v", "Control+a", "Control+x", "Control+c");
  await tab.expect("^ab|");
  assert.equal(await readClipboard(tab), "ab");
});

test("cut, copy and paste are commands too", async (t) => {
  const tab = await openEditor(t, "^a|b", { keymap: { F2: "cut", F3: "paste", F4: "copy" } }, ALLOWED);
  await tab.press("F2", "End", "F3");
  await tab.until(({ buffer }) => buffer.length === 2);
  await tab.expect("ba|");
  await tab.press("Control+a", "F4");
  assert.equal(await readClipboard(tab), "ba");
});

test("a paste command that the browser refuses is an error event", async (t) => {
  const tab = await openEditor(t, "a|", {}, { permissions: [] });
  await tab.run(({ editor, catchErrors }) => [catchErrors(), editor.runCommand("paste")]);
  await tab.until(({ errors }) => errors.length > 0);
  await tab.expect("a|");
});

test("a cut that the browser refuses gives the text back, unless that would undo a later edit", async (t) => {
  const tab = await openEditor(t, "a^b|c");
  await tab.run(({ catchErrors }) => {
    catchErrors();
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("refused", "NotAllowedError"));
  });
  await tab.type("x");
  await tab.press("Shift+ArrowLeft");
  assert.equal(await tab.run(({ editor }) => editor.runCommand("cut") && editor.value), "ac");
  await tab.until(({ errors }) => errors.length === 1);
  await tab.expect("a|x^c");
  await tab.run(({ editor, buffer }) => [editor.runCommand("cut"), buffer.insert(0, "later ")]);
  await tab.until(({ errors }) => errors.length === 2);
  assert.equal(await tab.value(), "later ac");
});

test("a paste that waits for permission does not land in another text", async (t) => {
  const tab = await openEditor(t, "a|");
  const texts = await tab.run(async ({ editor, view, frames }) => {
    const { promise, resolve } = Promise.withResolvers();
    navigator.clipboard.readText = () => promise;
    editor.runCommand("paste");
    view.buffer = editor.createBuffer("other", "b");
    resolve("pasted");
    await frames();
    return [editor.value, view.buffer.text];
  });
  assert.deepEqual(texts, ["a", "b"]);
});

test("a right click opens the menu of a text field, and keeps a selection that it falls in", async (t) => {
  const tab = await openEditor(t, "^one two| three");
  await tab.run((scene) => document.addEventListener("contextmenu", (event) => {
    const { value, selectionStart, selectionEnd, tagName } = event.target;
    scene.menu = { tagName, selected: value?.slice(selectionStart, selectionEnd), prevented: event.defaultPrevented };
    event.preventDefault();
  }));
  await tab.clickAt(2, { button: "right" });
  assert.deepEqual(await tab.run(({ menu }) => menu), { tagName: "TEXTAREA", selected: "one two", prevented: false });
  await tab.expect("^one two| three");
  await tab.clickAt(10, { button: "right" });
  await tab.expect("one two th|ree");
  await tab.clickAt(1);
  await tab.expect("o|ne two three");
});

test("the menu's Select All selects the whole text", async (t) => {
  const text = numberedLines(5000);
  const tab = await openEditor(t, text);
  await tab.run(() => document.execCommand("selectAll"));
  await tab.until(({ view }) => view.point > 0);
  await tab.expect(`^${text}|`);
});

test("cutting and pasting at several carets gives the same text again", async (t) => {
  const tab = await openEditor(t, "");
  for (const [text, ranges] of [
    ["a=1\nb=\nc=3", [[2, 3], [6, 6], [9, 10]]],
    ["a=\nb=2\nc=", [[2, 2], [5, 6], [9, 9]]],
    ["<one\ntwo> <three\n\nfour\n>", [[11, 23], [1, 8]]],
    ["one\r\ntwo\r\nthree\r\nend", [[0, 5], [5, 10], [11, 18]]],
    ["mixed\nline\r\nendings\rhere", [[6, 24]]],
  ]) {
    await tab.run(({ editor, view }, [text, ranges]) => {
      editor.value = text;
      view.selections = ranges.map(([anchor, head]) => ({ anchor, head }));
    }, [text, ranges]);
    await tab.press("Control+x");
    assert.notEqual(await tab.value(), text);
    await tab.press("Control+v");
    assert.equal(await tab.value(), text);
    assert.equal(await tab.run(({ view }) => view.point), ranges[0][1] === 5 ? 10 : ranges[0][1]);
  }
});

test("pasted and dropped text takes the buffer's line ending, and a program's does not", async (t) => {
  const tab = await openEditor(t, "");
  for (const ending of ["\n", "\r\n"]) {
    const texts = await tab.run(({ editor, buffer, view, host }, ending) => {
      const data = new DataTransfer();
      data.setData("text/plain", "x\r\ny\rz\n");
      const after = (insert) => {
        editor.value = `a${ending}`;
        view.point = buffer.length;
        insert();
        return editor.value.slice(1 + ending.length);
      };
      const where = { clientX: 200, clientY: 150, bubbles: true, cancelable: true };
      return [
        after(() => editor.inputElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData: data }))),
        after(() =>
          host
            .getRootNode()
            .elementFromPoint(200, 150)
            .dispatchEvent(new DragEvent("drop", { ...where, dataTransfer: data })),
        ),
        after(() => view.replaceSelections("x\r\ny\rz\n")),
      ];
    }, ending);
    const fitted = ["x", "y", "z", ""].join(ending);
    assert.deepEqual(texts, [fitted, fitted, "x\r\ny\rz\n"]);
  }
});

test("undo acts only on the field that has the focus", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run(() => void document.body.appendChild(document.createElement("input")).focus());
  await tab.type("field");
  await tab.run(({ editor }) => editor.focus());
  await tab.type("editor");
  await tab.page.focus("input");
  await tab.press("Control+z", "Control+z", "Control+z", "Control+z", "Control+z", "Control+z");
  const state = () =>
    tab.run(({ editor }) => [editor.value, document.activeElement.tagName, document.querySelector("input").value]);
  assert.deepEqual(await state(), ["editor", "INPUT", ""]);
  await tab.run(({ editor }) => editor.focus());
  await tab.type("!");
  await tab.press("Control+z");
  assert.match((await state())[0], /^(editor)?$/);
});
