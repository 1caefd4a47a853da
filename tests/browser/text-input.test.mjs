import assert from "node:assert/strict";
import test from "node:test";
import { assertNear } from "./support/picture.mjs";
import { numberedLines, openEditor } from "./support/tab.mjs";

const field = (tab) => tab.run(() => {
  const { value, selectionStart, selectionEnd } = document.activeElement;
  return { value, selectionStart, selectionEnd };
});

/** Has the browser edit the focused field, as an on-screen keyboard or a spelling menu does. */
const replaceInField = (tab, start, end, text) => tab.run((_, [start, end, text]) => {
  document.activeElement.setSelectionRange(start, end);
  document.execCommand(text ? "insertText" : "delete", false, text);
}, [start, end, text]);

const recordChanges = (tab) => tab.run((scene) => {
  scene.changes = [];
  scene.editor.on("change", ({ changes }) => scene.changes.push(...changes));
});

test("typing inserts at the caret and replaces the selection, however long either is", async (t) => {
  const tab = await openEditor(t, "a|a");
  await tab.type("a".repeat(150));
  await tab.expect(`${"a".repeat(151)}|a`);
  await tab.set("x^a|y");
  await tab.type("a");
  await tab.expect("xa|y");
  await tab.set(`x|${numberedLines(5000)}^y`);
  await tab.type("l");
  await tab.expect("xl|y");
});

test("dead ~ then / gives ~/, and dead ~ then n gives one ñ", async (t) => {
  const tab = await openEditor(t, "|");
  const deadTilde = async () => {
    await tab.pressRaw({ key: "Dead", code: "Backquote", windowsVirtualKeyCode: 229 });
    await tab.compose("~");
  };
  await deadTilde();
  await tab.commit("~");
  await tab.press("/");
  await tab.expect("~/|");
  await deadTilde();
  await tab.commit("ñ");
  // WebKit sends the key that ended the composition after its end.
  await tab.pressRaw({ key: "ñ", code: "KeyN", windowsVirtualKeyCode: 229 });
  await tab.pressRaw({ key: "Enter", code: "Enter", windowsVirtualKeyCode: 229 });
  await tab.expect("~/ñ|");
});

test("a composition survives fontification and restyling after each step", async (t) => {
  const tab = await openEditor(t, "a |\nb");
  await tab.run(({ editor, buffer }) => {
    const colour = () => ({ foreground: buffer.length % 2 ? "red" : "blue" });
    const fontify = (_, start, end) => buffer.putTextProperty(start, end, "face", { height: buffer.length / 4 });
    buffer.set({ fontificationFunctions: [fontify] });
    editor.on("change", () => {
      editor.setFaceAttribute("default", colour());
      editor.redisplay();
    });
  });
  for (const step of ["t", "te", "tes", "test"]) {
    await tab.compose(step);
    const face = await tab.run(({ buffer }) => buffer.getTextProperty(2, "face"));
    assert.deepEqual(face, { height: (4 + step.length) / 4 });
    await tab.expect(`a ${step}|\nb`);
  }
  await tab.commit("test");
  await tab.expect("a test|\nb");
});

test("a composition is shown in place and underlined, and is one undo step", async (t) => {
  const tab = await openEditor(t, "a^bc|d", { cursorType: null });
  await tab.compose("に");
  await tab.compose("にほん");
  await tab.compose("日本");
  await tab.expect("a日本|d");
  const composing = await tab.picture();
  await tab.commit("日本");
  const underline = composing.differenceFrom(await tab.picture());
  assertNear(underline.left, (await tab.pointAt(1)).x);
  assertNear(underline.right, (await tab.pointAt(3)).x);
  assert.ok(underline.bottom - underline.top <= 2);
  await tab.press("Control+z");
  assert.equal(await tab.value(), "abcd");
});

test("the caret moves within a composition, and a cancelled one leaves nothing", async (t) => {
  const tab = await openEditor(t, "a|b");
  await tab.compose("xyz", { caret: 1 });
  await tab.expect("ax|yzb");
  await tab.compose("xyz", { caret: 2 });
  await tab.expect("axy|zb");
  await tab.compose("xywz", { caret: 3 });
  await tab.expect("axyw|zb");
  await tab.compose("");
  await tab.expect("a|b");
  await tab.compose("xyz", { caret: 0 });
  await tab.commit("xyz");
  await tab.type("!");
  await tab.expect("axyz!|b");
});

test("a composition can take up a word that is already there", async (t) => {
  const tab = await openEditor(t, "x\r\nhel| y");
  await tab.compose("hel", { replacementStart: 2, replacementEnd: 5 });
  await tab.compose("help");
  await tab.commit("hello");
  await tab.expect("x\r\nhello| y");
});

test("a composition goes on through an edit elsewhere", async (t) => {
  const tab = await openEditor(t, "a |");
  await tab.compose("ni");
  await tab.run(({ buffer }) => buffer.insert(0, "remote "));
  await tab.compose("nih");
  await tab.commit("你好");
  await tab.type("!");
  await tab.expect("remote a 你好!|");
});

test("a composition ends as it stands when the selection, its text or the focus is taken away", async (t) => {
  const tab = await openEditor(t, "");
  await tab.run((scene) => {
    scene.blurs = 0;
    scene.editor.on("blur", () => scene.blurs++);
  });
  const interruptions = [
    [() => tab.run(({ view }) => void (view.point = 0)), "Z|abxy"],
    [() => tab.clickAt(1), "aZ|bxy"],
    [() => tab.run(({ editor }) => void editor.runCommand("moveLeft")), "abxZ|y"],
    [() => tab.run(({ buffer }) => buffer.delete(1, 4)), "aZ|"],
    [() => tab.run(({ editor }) => [document.activeElement.blur(), editor.focus()]), "abxyZ|"],
  ];
  for (const [interrupt, expected] of interruptions) {
    await tab.set("ab|");
    await tab.compose("xy");
    await interrupt();
    await tab.compose("z");
    await tab.commit("Z");
    await tab.expect(expected);
  }
  assert.equal(await tab.run(({ blurs }) => blurs), 1);
});

test("an emoji from the picker appears once, and the focused field is at the caret beforehand", async (t) => {
  const tab = await openEditor(t, "one\ntwo three| four");
  const caret = await tab.run(({ view }) => view.coordsAtPos(view.point));
  const box = await tab.run(() => document.activeElement.getBoundingClientRect().toJSON());
  assertNear(box.left, caret.left, 2);
  assertNear(box.top, caret.top, 2);
  assertNear(box.bottom, caret.bottom, 2);
  await tab.commit("😀");
  await tab.expect("one\ntwo three😀| four");
});

test("the halves of a surrogate pair are joined, and one that stays alone becomes U+FFFD", async (t) => {
  const tab = await openEditor(t, "|");
  await recordChanges(tab);
  const send = (unit) => tab.run((_, unit) => {
    document.execCommand("insertText", false, String.fromCharCode(unit));
  }, unit);
  await send(0xd83d);
  await tab.frames();
  await send(0xde15);
  await tab.expect("😕|");
  assert.deepEqual(await tab.run(({ changes }) => changes), [{ start: 0, end: 0, text: "😕" }]);
  await send(0xd83d);
  await tab.type("a");
  await send(0xd83d);
  await tab.press("Home");
  await tab.expect("|😕\ufffda\ufffd");
});

test("autocorrect replaces text around the caret, across CR LF and between like emoji", async (t) => {
  const tab = await openEditor(t, "a\r\nteh |\r\nb");
  await replaceInField(tab, 2, 5, "the");
  await tab.expect("a\r\nthe| \r\nb");
  await replaceInField(tab, 1, 7, "-");
  await tab.expect("a-|b");
  await tab.set("😀|");
  await replaceInField(tab, 0, 2, "😁");
  await tab.expect("😁|");
});

test("edits that come with no key are carried out", async (t) => {
  const tab = await openEditor(t, "a\r\nb|");
  const announce = (command) => tab.pressRaw({ key: "Unidentified", windowsVirtualKeyCode: 229, commands: [command] });
  await announce("insertNewline");
  await tab.expect("a\r\nb\r\n|");
  await announce("deleteBackward");
  await tab.expect("a\r\nb|");
  await tab.type(" word");
  await announce("deleteWordBackward");
  await tab.expect("a\r\nb |");
  await tab.run(() => {
    document.activeElement.dispatchEvent(new InputEvent("beforeinput", { inputType: "historyUndo", cancelable: true }));
  });
  assert.equal(await tab.value(), "a\r\nb word");
});

test("typing after CR LF counts both positions, and new lines take the text's ending", async (t) => {
  const tab = await openEditor(t, "a\r\nb|");
  await recordChanges(tab);
  await tab.type("x");
  assert.deepEqual(await tab.run(({ changes }) => changes), [{ start: 4, end: 4, text: "x" }]);
  await tab.press("Enter");
  await tab.commit("c\nd");
  await tab.type("e");
  await tab.expect("a\r\nbx\r\nc\r\nde|");
});

test("the focused control is a named textbox that holds the text and follows the selection", async (t) => {
  const tab = await openEditor(t, "|one\ntwo", { label: "Notes" });
  assert.equal(await tab.page.getByRole("textbox", { name: "Notes" }).count(), 1);
  await tab.press("ArrowDown");
  assert.deepEqual(await field(tab), { value: "one\ntwo", selectionStart: 4, selectionEnd: 4 });
  await tab.press("Shift+End");
  assert.deepEqual(await field(tab), { value: "one\ntwo", selectionStart: 4, selectionEnd: 7 });
  await tab.run(({ buffer }) => buffer.replace(0, 3, "ONE"));
  assert.deepEqual(await field(tab), { value: "ONE\ntwo", selectionStart: 4, selectionEnd: 7 });
});

test("the selection follows the control's, as a screen reader moves it", async (t) => {
  const tab = await openEditor(t, "|one\r\ntwo");
  await tab.run(() => document.activeElement.setSelectionRange(2, 5, "backward"));
  await tab.until(({ view }) => view.point > 0);
  await tab.expect("on|e\r\nt^wo");
});

test("a listener may edit in answer to typing", async (t) => {
  const tab = await openEditor(t, "|");
  await tab.run(({ editor, buffer, view }) => void editor.on("change", ({ changes: [{ text }], origin }) => {
    if (origin !== "user" || text !== "(") return;
    const { point } = view;
    buffer.insert(point, ")");
    view.point = point;
  }));
  await tab.type("f(g(x");
  await tab.expect("f(g(x|))");
});

test("resetting a form around the editor costs no text", async (t) => {
  const tab = await openEditor(t, "ab|cd");
  await tab.run(({ host, editor }) => {
    const form = document.body.appendChild(document.createElement("form"));
    form.append(host);
    editor.focus();
    form.reset();
  });
  await tab.type("x");
  await tab.expect("abx|cd");
});
