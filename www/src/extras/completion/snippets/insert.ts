// Puts a snippet in the text.

import { type Change, type Editor, type EditorWindow, GlyphrowError, type TextBuffer } from "../../../index.js";
import { check, clampPos, lineEnding } from "../../../kit/index.js";
import { expandSnippet } from "./expand.js";
import { Filling } from "./filling.js";
import { parseSnippet } from "./parse.js";
import { transformed } from "./transform.js";
import { variablesAt } from "./variables.js";

type Range = Pick<Change, "start" | "end">;

/** Each key moves every field past every caret's edit. Beyond this many, the snippet is only inserted. */
const MAX_FIELDS = 1000;
const MAX_INDENT = 1000;
/** More than a snippet can have edges. */
const ORDERS_PER_COPY = 2 ** 16;

/**
 * Inserts a snippet in the syntax of the Language Server Protocol, as a person's edit in the selected window: in place
 * of a range, or else of each selection. Tab and Shift+Tab then go through its fields. Returns false if the edit is
 * refused.
 *
 * @example
 * insertSnippet(editor, "for (const ${1:item} of ${2:items}) {\n\t$0\n}");
 */
export function insertSnippet(editor: Editor, template: string, range?: { start: number; end: number }): boolean {
  const window = check("editor", "editor", editor).selectedWindow;
  check("string", "template", template);
  if (range !== undefined) checkRange(window.buffer, range);
  const ranges = range ? [range] : window.selections.map(({ anchor, head }) => {
    return { start: Math.min(anchor, head), end: Math.max(anchor, head) };
  });
  return window.buffer.transact(() => insertSnippetAt(editor, window, template, ranges, []), { origin: "completion" });
}

function checkRange(buffer: TextBuffer, range: Range): void {
  const { start, end } = check("object", "range", range);
  for (const [name, pos] of Object.entries({ start, end })) {
    if (clampPos(buffer, check("integer", `range.${name}`, pos)) === pos && start <= pos) continue;
    throw new GlyphrowError("range", `range must lie within 0 to ${buffer.length}, but is ${start} to ${end}`);
  }
}

/** Call it in a transaction, so that no listener edits before the fields are placed. `others` join the same edit. */
export function insertSnippetAt(
  editor: Editor,
  window: EditorWindow,
  template: string,
  ranges: Range[],
  others: Change[],
): boolean {
  const { buffer, selections } = window;
  const parts = parseSnippet(template);
  const indentUnit = buffer.get("indentTabsMode") ? "\t" : " ".repeat(buffer.get("tabWidth"));
  const copies = ranges.map(({ start, end }) => {
    const isSelected = selections.some(({ anchor, head }) => anchor !== head && Math.min(anchor, head) === start);
    return { start, end, ...expandSnippet(parts, {
      lineBreak: lineEnding(buffer) + indentationAt(buffer, start),
      indentUnit,
      variable: variablesAt(buffer, start, isSelected ? buffer.slice(start, end) : ""),
      transform: (text, transform) => transformed(editor, text, transform),
    }) };
  });
  const changes = copies.map(({ start, end, text }) => ({ start, end, text }));
  const made = window.edit([...others, ...changes], { action: "complete" });
  if (!made) return false;

  const fields = copies.flatMap(({ start, end, text, fields }, copy) => {
    // Another change may meet it at either end. If a filter has changed the text, the fields have no known place.
    const from = [made.mapPos(end, "after") - text.length, made.mapPos(start, "before")].find((pos) => {
      return buffer.slice(clampPos(buffer, pos), clampPos(buffer, pos + text.length)) === text;
    });
    if (from === undefined) return [];
    for (const edge of fields.flatMap(({ start, end }) => [start, end])) {
      edge.pos += from;
      // Copies then keep their order in the text.
      edge.order += from * ORDERS_PER_COPY;
    }
    return fields.map((field) => ({ ...field, copy }));
  });
  const kept = fields.length > MAX_FIELDS ? fields.filter(({ stop }) => stop === Infinity) : fields;
  if (kept.length > 0) Filling.start(editor, window, kept);
  return true;
}

function indentationAt(buffer: TextBuffer, pos: number): string {
  const lineStart = buffer.lineStart(buffer.lineAt(pos));
  return /^[ \t]*/.exec(buffer.slice(lineStart, clampPos(buffer, Math.min(pos, lineStart + MAX_INDENT))))![0];
}
