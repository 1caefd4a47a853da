// The core indents and closes brackets. It cannot call the page, so `indentFunction` is asked from here.

import { wrongArgument } from "../../base/check.js";
import { nested } from "../../base/nesting.js";
import type { BufferState, Context, WindowState } from "../context.js";

const MAX_COLUMN = 4096;

/** Undefined leaves it to the built-in rule. */
function askColumn(context: Context, buffer: BufferState, line: number): number | undefined {
  const ask = context.givenSetting(buffer, "indentFunction");
  const column = nested("indentFunction", () => ask?.(buffer.handle, line)) ?? undefined;
  if (column === undefined || (Number.isInteger(column) && column >= 0 && column <= MAX_COLUMN)) return column;
  throw wrongArgument("indentFunction()", `null or an integer from 0 to ${MAX_COLUMN}`, column);
}

export function indentRegion(context: Context, buffer: BufferState, start: number, end: number): void {
  const { handle } = buffer;
  const [first = 1, last = 1] = context.gate.call((core) => core.lines_of(buffer.id, start, end));
  const indent = (from: number, to: number, column?: number) => {
    context.edit(buffer, (core) => core.indent_lines(buffer.id, from, to, column));
  };
  if (!context.givenSetting(buffer, "indentFunction")) return indent(first, last);
  handle.transact(() => {
    for (let line = first; line <= last; line++) indent(line, line, askColumn(context, buffer, line));
  });
}

/** Follows an edit that the built-in rule has indented. Listeners have heard of it, so a parser is up to date. */
export function indentAtCarets(context: Context, { id, buffer, handle }: WindowState): void {
  if (context.lifetime.ended || !context.givenSetting(buffer, "indentFunction")) return;
  if (context.givenSetting(buffer, "autoIndent") === false) return;
  const lines = Int32Array.from(handle.selections, ({ head }) => buffer.handle.lineAt(head)).sort();
  const columns = lines.map((line) => askColumn(context, buffer, line) ?? -1);
  context.edit(buffer, (core) => core.indent_at_carets(id, columns), "user");
}

export function listenToBrackets(context: Context, field: HTMLElement): void {
  context.lifetime.listen(field, "beforeinput", (event) => {
    const window = context.selectedWindow;
    const typed = event.inputType === "insertText" && event.cancelable && !event.defaultPrevented && event.data;
    if (!typed || !/^[()[\]{}"'`]$/.test(typed)) return;
    if (!context.edit(window.buffer, (core) => core.type_bracket(window.id, typed), "user")) return;
    event.preventDefault();
    if (")]}".includes(typed)) indentAtCarets(context, window);
  });
}
