// The core indents. It cannot call the page, so `indentFunction` is asked from here.

import { wrongArgument } from "../../base/check.js";
import { nested } from "../../base/nesting.js";
import type { Gate } from "../../bridge/gate.js";
import type { BufferState, WindowState } from "../states.js";
import { allOrNothing, type Edits } from "./edits.js";

const MAX_COLUMN = 4096;

export interface IndentParts {
  gate: Gate;
  edits: Edits;
}

/** Undefined leaves it to the built-in rule. */
function askColumn(buffer: BufferState, line: number): number | undefined {
  const ask = buffer.givenSetting("indentFunction");
  const column = nested("indentFunction", () => ask?.(buffer.api, line)) ?? undefined;
  if (column === undefined || (Number.isInteger(column) && column >= 0 && column <= MAX_COLUMN)) return column;
  throw wrongArgument("indentFunction()", `null or an integer from 0 to ${MAX_COLUMN}`, column);
}

/** With a `window`, it is a person's edit. Returns false if that is refused, and must then be taken back. */
export function indentRegion(
  { gate, edits }: IndentParts, buffer: BufferState, start: number, end: number, window?: WindowState,
): boolean {
  const [first = 1, last = 1] = gate.call((core) => core.lines_of(buffer.id, start, end));
  const indent = (from: number, to: number, column?: number) => edits.edit(buffer, (core) => {
    return core.indent_lines(buffer.id, from, to, column, window?.id);
  }, { window, action: window && "command" });
  if (!buffer.givenSetting("indentFunction")) return indent(first, last);
  return buffer.api.transact(() => {
    for (let line = first; line <= last; line++) if (!indent(line, line, askColumn(buffer, line))) return false;
    return true;
  });
}

/** Indents the selected lines afresh, and returns whether that was allowed. */
export function reindent(parts: IndentParts, window: WindowState): boolean {
  // From the end, so that no range has moved by its turn.
  const selections = window.api.selections.sort((a, b) => b.head - a.head);
  return allOrNothing(window.buffer, "user", () => selections.every(({ anchor, head }) => {
    return indentRegion(parts, window.buffer, Math.min(anchor, head), Math.max(anchor, head), window);
  }));
}

/** Follows an edit that the built-in rule has indented. Listeners have heard of it, so a parser is up to date. */
export function indentAtCarets(edits: Edits, window: WindowState): void {
  const { id, buffer, api, lifetime } = window;
  if (lifetime.ended || !buffer.givenSetting("indentFunction")) return;
  if (buffer.givenSetting("autoIndent") === false) return;
  const lines = Int32Array.from(api.selections, ({ head }) => buffer.api.lineAt(head)).sort();
  const columns = lines.map((line) => askColumn(buffer, line) ?? -1);
  edits.edit(buffer, (core) => core.indent_at_carets(id, columns), { window, action: "type" });
}
