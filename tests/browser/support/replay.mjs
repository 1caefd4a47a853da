// Runs in the page. An editor and a text area of the same size and font, shown in the same place one after the other.

import { scene } from "./scene.mjs";
import { mountBesideTextArea } from "./text-area.mjs";

/** The text area's state before each step, and after the last. */
let expected = [];
let differences = [];
let stepsBegun = 0;
let onStep = () => {};
let area;

const areSame = (first, second) => JSON.stringify(first) === JSON.stringify(second);

export async function mountBoth(style) {
  ({ area } = await mountBesideTextArea(`position: absolute; left: 0; top: 0; ${style}`));
  area.dir = "auto";
  // A step is over when the next begins. The second press of a double click begins none.
  for (const type of ["keydown", "mousedown"]) addEventListener(type, (event) => event.detail < 2 && onStep(), true);
}

function show(shown, hidden) {
  hidden.style.visibility = "hidden";
  shown.style.visibility = "";
}

/** From now on, notes what each step leaves in the text area. */
export function startTextArea({ text, pos }) {
  show(area, scene.host);
  area.value = text;
  area.focus();
  area.setSelectionRange(pos, pos);
  expected = [];
  onStep = () => {
    const ends = [area.selectionStart, area.selectionEnd];
    const [anchor, head] = area.selectionDirection === "backward" ? ends.reverse() : ends;
    expected.push({ text: area.value, anchor, head });
  };
}

/** From now on, compares what each step leaves in the editor. After a difference it goes on from the text area's. */
export async function startEditor() {
  const { editor, view, host } = scene;
  const take = ({ text, anchor, head }) => {
    if (editor.value !== text) editor.value = text;
    view.selections = [{ anchor, head }];
  };
  onStep();
  show(host, area);
  take(expected[0]);
  editor.focus();
  await scene.frames();
  await editor.whenIdle();
  [differences, stepsBegun] = [[], 0];
  onStep = () => {
    const [step, right] = [stepsBegun - 1, expected[stepsBegun++]];
    const { anchor, head } = view.selections[0];
    const got = { text: editor.value, anchor, head };
    if (view.selections.length === 1 && areSame(got, right)) return;
    differences.push({ step, before: expected[step], got, right });
    take(right);
  };
}

export function finish() {
  onStep();
  const changed = expected.slice(1).filter((state, before) => !areSame(state, expected[before]));
  return { differences, compared: stepsBegun - 1, effective: changed.length };
}
