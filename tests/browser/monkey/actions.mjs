// What the monkey does. Each action acts on the page, and tells the model what that should do to the text.

import assert from "node:assert/strict";
import { FACES, OVERLAY_PROPERTIES, PROPERTIES, SETTINGS, WINDOW_SETTINGS } from "./looks.mjs";
import { rangeOf } from "./model.mjs";

const MOTIONS = [
  "ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End", "PageUp", "PageDown", "Control+ArrowLeft",
  "Control+ArrowRight", "Control+Home", "Control+End",
];
const OTHER_KEYS = ["Control+ArrowUp", "Control+ArrowDown", "Control+Alt+ArrowDown", "Control+d", "Escape"];

/** These leave the text, the selections and a composition alone. */
const RESTYLING = {
  overlay: (monkey) => monkey.inWindow(({ window, notes }, [start, end, props, isLocal]) => {
    const own = { priority: notes.overlays++, ...isLocal && { window } };
    window.buffer.makeOverlay(start, end, { ...props, ...own });
  }, (window) => [...monkey.rangeIn(window, 30), monkey.pick(OVERLAY_PROPERTIES), monkey.random(6) === 0]),

  moveOverlay: (monkey) => monkey.inWindow(({ window: { buffer } }, [start, end]) => {
    buffer.overlaysIn(0, buffer.length).sort((a, b) => a.get("priority") - b.get("priority"))[0]?.move(start, end);
  }, (window) => monkey.rangeIn(window, 30)),

  removeOverlays: (monkey) => monkey.inWindow(({ window: { buffer } }, [start, end]) => {
    for (const overlay of buffer.overlaysIn(start, end)) overlay.delete();
  }, (window) => monkey.rangeIn(window, 100)),

  face: (monkey) => monkey.note("defineFace", monkey.pick(["first", "second", "modeLine"]), monkey.pick(FACES)),
  defaults: (monkey) => monkey.note("setDefaults", monkey.setting(SETTINGS)),

  settings: (monkey) => monkey.inWindow(({ window: { buffer }, notes }, settings) => {
    buffer.set(settings);
    Object.assign(notes.settings[buffer.name] ??= {}, settings);
  }, () => monkey.setting(SETTINGS)),

  windowSettings: (monkey) => monkey.inWindow(({ window }, settings) => {
    window.settings = settings;
  }, () => monkey.setting(WINDOW_SETTINGS)),

  scroll: (monkey) => monkey.inWindow(({ window }, by) => window.scrollBy(by), () => monkey.distance()),
  fontSize: (monkey) => monkey.tab.run(({ editor }, px) => void (editor.fontSize = px), monkey.pick([14, 11, 17.5])),
  message: (monkey) => monkey.tab.run(({ editor }, text) => editor.message(text), monkey.words(3)),

  resize: (monkey) => monkey.tab.run(async ({ host, frames }, [width, height]) => {
    Object.assign(host.style, { width: `${width}px`, height: `${height}px` });
    await frames();
  }, [300 + 4 * monkey.random(58), 240 + 4 * monkey.random(40)]),
};

/** Calls of the page's that may end a composition, or take a window from under the mouse. */
const CALLS = {
  replace: (monkey) => monkey.inWindow(({ window }, change) => window.buffer.replace(...change), (window) => {
    const change = [...monkey.rangeIn(window, 40), monkey.words(12)];
    monkey.models[window.buffer].replace(...change);
    return change;
  }),

  failedTransaction: (monkey) => monkey.inWindow(({ window: { buffer }, editor, failureOf }, change) => {
    return failureOf(() => buffer.transact(() => {
      buffer.replace(...change);
      editor.redisplay();
      throw new Error("taken back");
    }));
  }, (window) => [...monkey.rangeIn(window, 0), monkey.words(12)]),

  properties: (monkey) => monkey.inWindow(({ window: { buffer } }, change) => {
    if (buffer.name !== "fontified") buffer.setTextProperties(...change);
  }, (window) => [...monkey.rangeIn(window, 30), monkey.pick([{}, monkey.pick(PROPERTIES)])]),

  selections: (monkey) => monkey.inWindow(({ window }, ranges) => {
    window.selections = ranges.map(([anchor, head]) => ({ anchor, head }));
  }, (window) => Array.from({ length: 1 + monkey.random(3) }, () => monkey.rangeIn(window, 20))),

  select: (monkey) => monkey.inWindow(({ window }) => window.select()),

  showBuffer: (monkey) => monkey.inWindow(({ window, editor }, name) => {
    window.buffer = editor.getBuffer(name);
  }, () => monkey.pick(Object.keys(monkey.models))),

  split: (monkey) => monkey.inWindow(({ window, editor }, side) => {
    const { left, top, right, bottom } = window.edges();
    const hasRoom = side === "left" || side === "right" ? right - left > 280 : bottom - top > 200;
    if (hasRoom && editor.windows.length < 4) window.split(side);
  }, () => monkey.pick(["above", "below", "left", "right"])),

  deleteWindow: (monkey) => monkey.inWindow(({ window, editor }) => {
    if (editor.windows.length > 2) window.delete();
  }),
};

const PERSON = {
  async type(monkey) {
    const text = monkey.pick(["x", "ab", " ", "if (", "=>", "Wj"]);
    monkey.model.replaceAll(monkey.ranges, () => text);
    await monkey.tab.type(text);
  },

  async pickEmoji(monkey) {
    const text = monkey.pick(["😀", "ש", "é"]);
    monkey.model.replaceAll(monkey.ranges, () => text);
    await monkey.tab.commit(text);
  },

  async enter({ tab, model, ranges }) {
    model.replaceAll(ranges, () => model.lineEnding);
    await tab.press("Enter");
  },

  async backspace({ tab, model, ranges }) {
    model.deleteBackward(ranges);
    await tab.press("Backspace");
  },

  async delete({ tab, model, ranges }) {
    model.deleteForward(ranges);
    await tab.press("Delete");
  },

  move: (monkey) => monkey.tab.press(monkey.pick(["", "Shift+"]) + monkey.pick(MOTIONS)),
  otherKey: (monkey) => monkey.tab.press(monkey.pick(OTHER_KEYS)),

  async compose(monkey) {
    const { tab, model, ranges } = monkey;
    const [steps, result] = monkey.pick([[["n", "に", "にほ"], "日本"], [["t", "te"], "test"], [["~"], "ñ"], [["k"], ""]]);
    const before = model.text;
    for (const step of steps) {
      await tab.compose(step);
      model.replaceAll(ranges, () => step);
      if (monkey.random(2)) await monkey.perform(RESTYLING);
      model.text = before;
    }
    const isInterrupted = monkey.random(3) === 0;
    model.replaceAll(ranges, () => isInterrupted ? steps.at(-1) : result);
    if (!isInterrupted) return result ? tab.commit(result) : tab.compose("");
    await monkey.look();
    await monkey.perform(CALLS);
    await tab.run(({ editor }) => [editor.inputElement.blur(), editor.focus()]);
  },

  async cut(monkey) {
    const { tab, model, ranges } = monkey;
    const filled = ranges.filter(([start, end]) => start < end);
    if (filled.length === 0) return;
    monkey.clipboard = filled.map((range) => model.text.slice(...range)).join("\n");
    const cuts = monkey.random(2) === 0 && monkey.clipboard.length < 200;
    if (cuts) model.replaceAll(ranges, () => "");
    await tab.press(cuts ? "Control+x" : "Control+c");
  },

  async paste(monkey) {
    if (!monkey.clipboard || monkey.clipboard.length > 2000 || monkey.random(2)) {
      await monkey.tab.run((_, text) => navigator.clipboard.writeText(text), monkey.clipboard = `${monkey.words(20)}.`);
    }
    monkey.model.paste(monkey.ranges, monkey.clipboard);
    await monkey.tab.press("Control+v");
  },

  /** Which edits make one step depends on the clock, so it comes back to where it was. */
  async undoAndRedo(monkey) {
    const { tab, model } = monkey;
    const count = 1 + monkey.random(3);
    for (let done = 0; done < count; done++) {
      await tab.press("Control+z");
      const text = await tab.run(({ editor }) => editor.selectedWindow.buffer.text);
      assert.ok(text === model.text || model.past.has(text), "undo gave a text that never was");
    }
    for (let done = 0; done < count; done++) await tab.press("Control+y");
  },

  async click(monkey) {
    const { x, y } = monkey.pointIn(monkey.pick(monkey.windows).edges);
    const key = monkey.pick([null, null, "Shift", "Control"]);
    if (key) await monkey.tab.page.keyboard.down(key);
    await monkey.tab.mouse.click(x, y, { clickCount: monkey.pick([1, 1, 2, 3]) });
    if (key) await monkey.tab.page.keyboard.up(key);
  },

  /** It selects, or moves the selected text, a thumb or a divider: whatever it takes hold of. */
  async drag(monkey) {
    const { tab, windows } = monkey;
    const { edges, body } = monkey.pick(windows);
    await tab.drag(monkey.pointIn(monkey.pick([body, body, edges])), monkey.pointIn(body));
    await monkey.look();
    const { model, selected: { selections: [held] } } = monkey;
    await tab.mouse.up();
    const [text, [dropped]] = await tab.run(({ editor: { selectedWindow } }) => {
      return [selectedWindow.buffer.text, selectedWindow.selections];
    });
    if (text !== model.text) model.move(rangeOf(held), rangeOf(dropped)[0]);
  },

  /** The text scrolls under a drag past the edge, while the page does something. */
  async dragOutside(monkey) {
    const { tab, windows } = monkey;
    const index = monkey.random(windows.length);
    await tab.run(({ editor }, index) => void (editor.windows[index].point = 0), index);
    const from = monkey.pointIn(windows[index].body);
    await tab.drag(from, { x: from.x, y: monkey.pick([0, 399]) });
    await monkey.perform(monkey.pick([CALLS, { deleteWindow: CALLS.deleteWindow }]), windows[index]);
    await tab.frames();
    await tab.mouse.up();
    // How far it went depends on the clock, and a seed is to give the same run each time.
    await tab.run(({ editor }) => editor.windows.forEach((window) => window.point = window.start = window.hscroll = 0));
  },

  async wheel(monkey) {
    const { x, y } = monkey.pointIn(monkey.pick(monkey.windows).body);
    await monkey.tab.mouse.move(x, y);
    await monkey.tab.mouse.wheel(monkey.pick([0, 0, monkey.distance()]), monkey.distance());
    await monkey.tab.frames();
  },
};

/** A person does half of all that is done. */
export const GROUPS = [PERSON, PERSON, RESTYLING, CALLS];
