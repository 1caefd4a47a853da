import assert from "node:assert/strict";
import { test } from "node:test";
import { openEditor } from "./support/tab.mjs";

/** Adds `buttons` to the scene, and `note(name)`, which makes an action that adds to `pushed`. */
async function open(t, marked, options) {
  const tab = await openEditor(t, marked, options);
  await tab.run(async (scene) => {
    scene.module = await import("/dist/buttons.js");
    scene.buttons = scene.module.getButtons(scene.editor);
    scene.pushed = [];
    scene.note = (name) => (button, data) => scene.pushed.push(`${name} ${button.label} ${data}`);
  });
  return tab;
}

const takePushed = (tab) => tab.run(({ pushed }) => pushed.splice(0));
const spoken = (tab) => tab.page.locator("[aria-live=polite]").first().textContent();

async function clickOn(tab, pos, modifier) {
  const { x, y } = await tab.pointAt(pos);
  if (modifier) await tab.page.keyboard.down(modifier);
  await tab.mouse.click(x + 3, y);
  if (modifier) await tab.page.keyboard.up(modifier);
}

test("a person pushes buttons by click and by Enter, hears of them, and types around them", async (t) => {
  const tab = await open(t, "|> one two three");
  await tab.run(({ buttons, buffer, note }) => {
    buttons.make(buffer, 2, 5, { action: note("key"), mouseAction: note("mouse"), data: 7, helpEcho: "The first" });
    buttons.make(buffer, 6, 9, { action: note("text"), roleDescription: "link", helpEcho: () => "" }, { asText: true });
    buttons.make(buffer, 10, 15, { action: note("shy"), followLink: false });
  });
  const colours = await tab.run(({ view, buffer }) => {
    return [buffer.mergedFace("button"), ...[2, 6].map((pos) => view.glyphRows()[0].glyphs[pos].face)];
  });
  assert.equal(new Set(colours.map(({ foreground }) => foreground)).size, 1);

  await tab.press("ArrowRight", "ArrowRight");
  assert.equal(await spoken(tab), "one, button, The first");
  await tab.press("Enter");
  await clickOn(tab, 3);
  await clickOn(tab, 7);
  assert.equal(await spoken(tab), "two, link");
  await tab.press("Enter");
  assert.deepEqual(await takePushed(tab), ["key one 7", "mouse one 7", "text two null", "text two null"]);

  await clickOn(tab, 0);
  await clickOn(tab, 7, "Shift");
  await clickOn(tab, 12);
  await tab.drag(await tab.pointAt(3), await tab.pointAt(8));
  await tab.mouse.up();
  assert.deepEqual(await takePushed(tab), []);
  await clickOn(tab, 12, "Control");
  assert.deepEqual(await takePushed(tab), ["shy three null"]);

  for (const pos of [9, 6, 5, 2]) {
    await tab.run(({ view }, pos) => void (view.point = pos), pos);
    await tab.type("x");
  }
  const labels = await tab.run(({ buttons, buffer }) => {
    return [2, 3, 6, 8, 9, 12].map((pos) => buttons.at(buffer, pos)?.label);
  });
  assert.deepEqual(labels, [undefined, "one", undefined, undefined, "two", undefined]);
  await tab.run(({ view }) => void (view.point = 12));
  await tab.press("Enter");
  await tab.expect("> xonex xtwo\n|x three");

  await tab.run(({ buttons, buffer, note }) => {
    buffer.set({ headerLineFormat: buttons.buttonize("Sort by name", { action: note("header") }) });
  });
  await tab.frames();
  await tab.mouse.click(40, 8);
  assert.deepEqual(await takePushed(tab), ["header null null"]);
});

test("Tab goes from button to button, and then out of a read-only editor", async (t) => {
  const tab = await open(t, "|.", { readOnly: true });
  await tab.run(({ buttons, buffer }) => {
    document.body.append(document.createElement("input"));
    buffer.set({ keymap: buttons.keymap });
    buttons.insert(buffer, 1, "aa", { helpEcho: "About a" });
    buffer.insert(3, buttons.buttonize("bb"));
    buffer.insert(5, buttons.buttonize("skipped", { skip: true }));
    buttons.insert(buffer, 12, { text: "hidden", props: { invisible: true } });
    buffer.insert(18, "\n".repeat(50));
    buttons.insert(buffer, 68, "cc", {}, { asText: true });
  });
  const points = [];
  for (const key of ["Tab", "Tab", "Tab", "Shift+Tab", "Shift+Tab", "Tab", "Tab"]) {
    await tab.press(key);
    points.push(await tab.run(({ view }) => view.coordsAtPos(view.point) && view.point));
  }
  assert.deepEqual(points, [1, 3, 68, 3, 1, 3, 68]);
  await tab.press("Tab");
  assert.equal(await tab.run(() => document.activeElement.tagName), "INPUT");

  const found = await tab.run(({ buttons, buffer, view, editor }) => {
    const from = (point, ...args) => {
      view.point = point;
      return [buttons.forward(view, ...args)?.label ?? null, view.point];
    };
    return {
      moves: [from(4, 0), from(0, 4), from(69, 1, { wrap: true }), from(2, -1, { wrap: true }), from(4, -1)],
      far: from(0, 3e15 + 2, { wrap: true }),
      help: [from(0, 1, { showHelp: true }), editor.messages.current],
      next: [buttons.next(buffer, 1), buttons.next(buffer, 2, { countCurrent: true }), buttons.next(buffer, 68)]
        .map((button) => button?.label),
      previous: [buttons.previous(buffer, 6), buttons.previous(buffer, 70), buttons.previous(buffer, 2)]
        .map((button) => button?.label),
    };
  });
  assert.deepEqual(found, {
    moves: [["bb", 3], [null, 0], ["aa", 1], ["cc", 68], ["aa", 1]],
    far: ["bb", 3],
    help: [["aa", 1], "About a"],
    next: ["bb", "aa", undefined],
    previous: ["bb", "cc", undefined],
  });
});

test("buttons have types and properties, follow their text, and refuse what is wrong", async (t) => {
  const tab = await open(t, "|ab cd");
  for (const asText of [false, true]) {
    await tab.set("|ab cd");
    const seen = await tab.run(({ buttons, buffer, view, note, pushed }, asText) => {
      const colour = () => view.glyphRows()[0].glyphs.find(({ text }) => text === "c").face.foreground;
      buttons.defineType("file", { face: { foreground: "#ff0000" }, action: note("open"), kind: "any" });
      buttons.defineType("folder", { supertype: "file", kind: "dir" });
      const button = buttons.make(buffer, 3, 5, { type: "folder" }, { asText });
      const seen = { type: [button.type, button.hasType("file"), buttons.isSubtype("file", "folder")] };
      buttons.typePut("file", "face", { foreground: "#00ff00" });
      seen.colours = [colour()];
      buttons.typePut("folder", "face", { foreground: "#0000ff" });
      seen.colours.push(colour());
      button.put("face", { foreground: "#00ffff" });
      seen.colours.push(colour());
      button.put("kind", "mine");
      seen.kinds = [button.get("kind"), buttons.typeGet("folder", "kind"), button.get("toString")];

      buffer.insert(0, "a😀😀😀😀 ");
      buffer.delete(0, 1);
      buffer.insert(0, "😀");
      seen.place = [button.start, button.end, button.buffer === buffer, buttons.at(buffer, 15) === button];
      button.activate();
      seen.pushed = pushed.splice(0);
      buffer.clearHistory();
      buffer.delete(13, 16);
      seen.gone = [button.start, button.label];
      buffer.undo();
      seen.undone = button.label;
      button.delete();
      seen.plain = [buttons.at(buffer, 14), colour() === buffer.mergedFace("default").foreground];
      return seen;
    }, asText);
    assert.deepEqual(seen, {
      type: ["folder", true, false],
      colours: ["#ff0000", "#0000ff", "#00ffff"],
      kinds: ["mine", "dir", null],
      place: [14, 16, true, true],
      pushed: ["open cd null"],
      gone: [null, null],
      undone: asText ? "cd" : null,
      plain: [null, true],
    });
  }

  await tab.set("|ab cd");
  const { failures, after } = await tab.run(async ({ module, buttons, buffer, view, failureOf }) => {
    const button = buttons.make(buffer, 0, 2);
    const failures = await Promise.all([
      () => module.getButtons({}),
      () => buttons.make(buffer, 1, 1),
      () => buttons.make(buffer, 3, 5, { type: "none" }),
      () => buttons.insert(buffer, 3, "new", { action: "open" }),
      () => buttons.insert(buffer, 3, ""),
      () => buttons.defineType("bad", { face: 3 }),
      () => buttons.typeGet("bad", "face"),
      () => buttons.forward(view, 0.5),
      () => button.put("face", 3),
    ].map(failureOf));
    return { failures, after: [buffer.text, buffer.overlaysIn(0, 5).length, button.get("face")] };
  });
  const names = ["editor", "end", "type", "action", "label", "face", "type", "count", "face"];
  failures.forEach(({ code, message }, index) => {
    assert.match(`${code} ${message}`, new RegExp(`^(argument|range) \\S*${names[index]}`));
  });
  assert.deepEqual(after, ["ab cd", 1, "button"]);

  assert.deepEqual(await tab.run(({ buttons, editor }) => {
    const other = editor.createBuffer("other");
    const made = [false, true].map((asText) => buttons.insert(other, 0, "ab", {}, { asText }));
    buttons.typePut("button", "pointer", "help");
    const pointers = [0, 2].map((pos) => other.getCharProperty(pos, "pointer"));
    other.kill();
    return [pointers, made.map((button) => [button.delete(), button.label][1])];
  }), [["help", "help"], [null, null]]);

  await tab.run(({ buttons, buffer, editor, catchErrors }) => {
    catchErrors();
    buttons.at(buffer, 0).put("action", () => JSON.parse("{"));
    buttons.make(buffer, 3, 5, { action: () => editor.destroy() });
  });
  await tab.press("Enter");
  assert.deepEqual(await tab.run(({ errors, editor }) => [errors.length, editor.value]), [1, "ab cd"]);
  await clickOn(tab, 4);
  assert.equal(await tab.run(({ view }) => view.isLive), false);
});
