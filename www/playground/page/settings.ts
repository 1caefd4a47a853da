// The switches for the settings of the selected window's buffer. Each shows the call that it made.

import type { Editor, Settings } from "glyphrow";
import { byId, element } from "./dom.js";
import { highlight } from "./source.js";

type Choices = Record<string, Partial<Settings>>;

const MENUS: Record<string, Choices> = {
  "Long lines": {
    "Wrap at words": { truncateLines: false, wordWrap: true },
    "Wrap anywhere": { truncateLines: false, wordWrap: false },
    "Scroll sideways": { truncateLines: true },
  },
  Direction: {
    Automatic: { bidiParagraphDirection: null },
    "Left to right": { bidiParagraphDirection: "ltr" },
    "Right to left": { bidiParagraphDirection: "rtl" },
  },
  Caret: {
    Bar: { cursorType: "bar" },
    Box: { cursorType: "box" },
    "Hollow box": { cursorType: "hollow" },
    Underline: { cursorType: "hbar" },
  },
  "Tab width": { "2": { tabWidth: 2 }, "4": { tabWidth: 4 }, "8": { tabWidth: 8 } },
};
const SWITCHES = {
  "Line numbers": "displayLineNumbers",
  "Indent with tabs": "indentTabsMode",
  "Read-only": "readOnly",
} as const;

const panel = byId("settings", HTMLElement);
const lastCall = byId("last-call", HTMLElement);

export function showSettings(editor: Editor): void {
  const setFontSize = (px: number) => {
    editor.fontSize = px;
    showCall(`editor.fontSize = ${px};`);
  };
  const setSpacing = (lineSpacing: number) => apply(editor, { lineSpacing });
  const controls = [
    ...Object.entries(MENUS).map(([label, choices]) => labelled(label, menu(editor, choices))),
    labelled("Font size", slider({ min: "9", max: "40", step: "1" }, editor.fontSize, setFontSize)),
    labelled("Line spacing", slider({ min: "0", max: "1", step: "0.05" }, lineSpacingOf(editor), setSpacing)),
    ...Object.entries(SWITCHES).map(([label, name]) => labelled(label, checkbox(editor, name))),
  ];
  panel.replaceChildren(...controls);
  showCall("// Change a setting to see its call.");
}

function labelled(label: string, control: HTMLElement): HTMLElement {
  control.id = `setting-${label.toLowerCase().replaceAll(" ", "-")}`;
  return element("div", {}, element("label", { htmlFor: control.id }, label), control);
}

function menu(editor: Editor, choices: Choices): HTMLElement {
  const { buffer } = editor.selectedWindow;
  const isCurrent = (settings: Partial<Settings>) =>
    Object.entries(settings).every(([name, value]) => buffer.get(name as keyof Settings) === value);
  const options = Object.entries(choices).map(([text, settings]) =>
    element("option", { selected: isCurrent(settings) }, text),
  );
  const select = element("select", {}, ...options);
  select.onchange = () => apply(editor, choices[select.value]!);
  return select;
}

function slider(range: Record<"min" | "max" | "step", string>, value: number, set: (value: number) => void) {
  const input = element("input", { type: "range", ...range, valueAsNumber: value });
  input.oninput = () => set(input.valueAsNumber);
  return input;
}

function checkbox(editor: Editor, name: (typeof SWITCHES)[keyof typeof SWITCHES]): HTMLElement {
  const checked = editor.selectedWindow.buffer.get(name) !== false;
  const input = element("input", { type: "checkbox", role: "switch", checked });
  input.onchange = () => apply(editor, { [name]: input.checked });
  return input;
}

/** In lines. */
function lineSpacingOf(editor: Editor): number {
  const spacing = editor.selectedWindow.buffer.get("lineSpacing");
  return typeof spacing === "number" ? spacing : spacing.px / editor.fontSize;
}

function apply(editor: Editor, settings: Partial<Settings>): void {
  const { buffer } = editor.selectedWindow;
  buffer.set(settings);
  const fields = Object.entries(settings).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  const receiver = buffer === editor.buffer ? "editor.buffer" : "editor.selectedWindow.buffer";
  showCall(`${receiver}.set({ ${fields.join(", ")} });`);
}

function showCall(code: string): void {
  lastCall.replaceChildren(...highlight(code));
}
