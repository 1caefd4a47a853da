// What assistive technology is told, and what keeps the caret in view.

import assert from "node:assert/strict";
import { test } from "node:test";
import { numberedLines, openEditor } from "./support/tab.mjs";

/** The focused node of the browser's accessibility tree, and the line that its caret is on. */
async function focusedControl(tab) {
  const { nodes } = await tab.cdp.send("Accessibility.getFullAXTree");
  const propertiesOf = (node) => Object.fromEntries(node.properties?.map((p) => [p.name, p.value.value]) ?? []);
  const node = nodes.findLast((node) => propertiesOf(node).focused);
  const line = await tab.run(() => {
    const { value, selectionStart } = document.activeElement;
    return value.split("\n")[value.slice(0, selectionStart).split("\n").length - 1];
  });
  const { role, name, description, value } = node;
  const { multiline, readonly, invalid } = propertiesOf(node);
  const states = { multiline, readonly, invalid, description: description?.value };
  return { role: role.value, name: name.value, value: value?.value, line, states };
}

test("after Down, the focused control has the text with its caret on the next line, and is never empty", async (t) => {
  const tab = await openEditor(t, "|one\ntwo", { label: "Notes" });
  await tab.run((scene) => {
    const field = document.activeElement;
    field.blur();
    scene.seen = [];
    for (const type of ["focus", "keyup", "selectionchange"]) {
      field.addEventListener(type, () => scene.seen.push(field.value), { capture: true });
    }
    scene.editor.focus();
  });
  await tab.press("ArrowDown");
  const states = { multiline: true, readonly: false, invalid: "false", description: undefined };
  const expected = { role: "textbox", name: "Notes", value: "one\ntwo", line: "two", states };
  assert.deepEqual(await focusedControl(tab), expected);
  assert.deepEqual(await tab.run(({ seen }) => [...new Set(seen)]), ["one\ntwo"]);

  await tab.set(`|${numberedLines(5000)}`);
  await tab.press("Control+End", "ArrowUp");
  const { value, line } = await focusedControl(tab);
  assert.deepEqual([value, line], ["line 4998\nline 4999\nline 5000", "line 4999"]);

  await tab.run(({ editor, addHost, frames }) => {
    Object.assign(addHost(""), { id: "help", textContent: "One to a line" });
    Object.assign(editor.inputElement, { ariaLabel: "List", ariaInvalid: "true" });
    editor.inputElement.setAttribute("aria-describedby", "help");
    editor.setDefaults({ readOnly: true });
    return frames();
  });
  const control = await focusedControl(tab);
  assert.equal(control.name, "List");
  assert.deepEqual(control.states, { multiline: true, readonly: true, invalid: "true", description: "One to a line" });
});

test("the page scrolls after a caret that keys take out of the viewport, and not after the page's calls", async (t) => {
  const tab = await openEditor(t, `|${numberedLines(50)}`);
  await tab.run(async ({ host, view, buffer, frames }) => {
    host.style.height = "1200px";
    await frames();
    view.point = buffer.lineStart(45);
    await frames();
  });
  assert.equal(await tab.run(() => scrollY), 0);
  await tab.press("ArrowDown");
  await tab.until(({ view }) => view.coordsAtPos(view.point).bottom <= innerHeight + 1);
  await tab.press("Control+Home");
  await tab.until(() => scrollY === 0);
});
