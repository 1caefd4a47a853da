// Tells from a text how wide a level of indentation is, and whether it is a tab.

import type { Editor, Settings, TextBuffer } from "../../../index.js";
import { clampPos, type Lifetime } from "../../../kit/index.js";
import { byName } from "./table.js";

type Style = Pick<Settings, "tabWidth" | "indentTabsMode">;

const SAMPLE_LENGTH = 50_000;
const WIDTHS = [2, 4, 3, 8];

/** By mode, for a text that does not tell. */
const customOf = byName<Partial<Style>>({
  "go makefile gdscript": { indentTabsMode: true },
  "yaml ruby crystal elixir dart scala r nim": { tabWidth: 2 },
});

const tellers = new WeakMap<Editor, (buffer: TextBuffer) => void>();

/** Undefined if no line is indented. The width is the most frequent step inwards from one line to the next. */
export function indentStyleOf(text: string): Partial<Style> | undefined {
  const steps = new Map<number, number>();
  let [tabbed, spaced, previous, isList] = [0, 0, 0, false];
  for (const line of text.split("\n")) {
    const code = line.trimStart();
    // The stars of a comment stand one column in, and what follows a comma may line up with anything.
    if (!code || code.startsWith("*")) continue;
    const columns = line.length - code.length;
    if (line.startsWith("\t")) tabbed++;
    else if (columns > 1) spaced++;
    if (line.startsWith(" ") && !isList) steps.set(columns - previous, (steps.get(columns - previous) ?? 0) + 1);
    [previous, isList] = [columns, code.trimEnd().endsWith(",")];
  }
  if (tabbed > spaced) return { indentTabsMode: true };
  const tabWidth = WIDTHS.reduce((best, width) => (steps.get(width) ?? 0) > (steps.get(best) ?? 0) ? width : best);
  return steps.has(tabWidth) ? { tabWidth, indentTabsMode: false } : undefined;
}

/** Does nothing in an editor that does not {@link detectIndent}. */
export function tellIndentStyle(editor: Editor, buffer: TextBuffer): void {
  tellers.get(editor)?.(buffer);
}

/** For each buffer when it is first shown, gets a language or gets another text. What the page sets is left alone. */
export function detectIndent(lifetime: Lifetime, given: Partial<Style>): void {
  const { editor } = lifetime;
  const names = (["tabWidth", "indentTabsMode"] as const).filter((name) => given[name] === undefined);
  const plain: Style = { tabWidth: editor.getDefault("tabWidth"), indentTabsMode: editor.getDefault("indentTabsMode") };
  /** What each buffer was told. A setting is dropped from it once it is found to differ. */
  const told = new WeakMap<TextBuffer, Partial<Style>>();

  function tell(buffer: TextBuffer): void {
    const last = told.get(buffer) ?? Object.fromEntries(names.map((name) => [name, editor.getDefault(name)]));
    const found = indentStyleOf(buffer.slice(0, clampPos(buffer, SAMPLE_LENGTH))) ?? customOf(buffer.get("mode"));
    const style = { ...plain, ...found };
    const free = names.filter((name) => last[name] === buffer.get(name));
    const settings = Object.fromEntries(free.map((name) => [name, style[name]]));
    told.set(buffer, settings);
    // The first buffer's go in the defaults, where both of the page's ways to set them can replace them.
    if (buffer !== editor.buffer) buffer.set(settings);
    else if (free.some((name) => last[name] !== style[name])) editor.setDefaults(settings);
  }

  function tellShown(): void {
    for (const { buffer } of editor.windows) if (!told.has(buffer)) tell(buffer);
  }

  tellers.set(editor, tell);
  lifetime.add(() => tellers.delete(editor));
  lifetime.on("layoutChange", tellShown);
  lifetime.on("change", ({ buffer, action, changeSet }) => {
    if ((action !== null && action !== "paste") || !told.has(buffer) || !buffer.isLive) return;
    const { ranges, after } = changeSet;
    const isMostlyNew = 2 * ranges.reduce((sum, { newStart, newEnd }) => sum + newEnd - newStart, 0) > after.length;
    if (isMostlyNew || ranges.length >= after.lineCount / 4) tell(buffer);
  });
  tellShown();
}
