// The core indents and closes brackets. It cannot call the page, so `indentFunction` is asked from here.

import { wrongArgument } from "../../base/check.js";
import { nested } from "../../base/nesting.js";
import type { Gate } from "../../bridge/gate.js";
import type { BufferState, WindowState } from "../states.js";
import type { Edits } from "./edits.js";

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

export function indentRegion({ gate, edits }: IndentParts, buffer: BufferState, start: number, end: number): void {
  const { api } = buffer;
  const [first = 1, last = 1] = gate.call((core) => core.lines_of(buffer.id, start, end));
  const indent = (from: number, to: number, column?: number) => {
    edits.edit(buffer, (core) => core.indent_lines(buffer.id, from, to, column));
  };
  if (!buffer.givenSetting("indentFunction")) return indent(first, last);
  api.transact(() => {
    for (let line = first; line <= last; line++) indent(line, line, askColumn(buffer, line));
  });
}

/** Follows an edit that the built-in rule has indented. Listeners have heard of it, so a parser is up to date. */
export function indentAtCarets(edits: Edits, { id, buffer, api, lifetime }: WindowState): void {
  if (lifetime.ended || !buffer.givenSetting("indentFunction")) return;
  if (buffer.givenSetting("autoIndent") === false) return;
  const lines = Int32Array.from(api.selections, ({ head }) => buffer.api.lineAt(head)).sort();
  const columns = lines.map((line) => askColumn(buffer, line) ?? -1);
  edits.edit(buffer, (core) => core.indent_at_carets(id, columns), "user");
}
