// Where in the table a window's main selection is.

import type { EditorWindow } from "../../index.js";
import { type Cell, columnAt } from "./cells.js";
import type { Row } from "./rows.js";
import type { Sheet } from "./sheet.js";

export interface Place {
  row: Row;
  cells: Cell[];
  column: number;
}

/** Null above the header, and in a row that is too long to read. */
export function placeAt(sheet: Sheet, pos: number): Place | null {
  const row = sheet.rowAt(pos);
  if (pos < row.start || row.text === null) return null;
  const cells = sheet.cellsOf(row);
  return { row, cells, column: columnAt(cells, pos) };
}

export function selectedRange({ selections: [main] }: EditorWindow): { start: number; end: number } {
  return { start: Math.min(main!.anchor, main!.head), end: Math.max(main!.anchor, main!.head) };
}

export function rowBefore(sheet: Sheet, { start }: Row): Row | null {
  return start > sheet.dialect.origin ? sheet.rowAt(start - 1) : null;
}

export function rowAfter(sheet: Sheet, { end, next }: Row): Row | null {
  return next > end ? sheet.rowsFrom(next).next().value! : null;
}

/** Puts the caret at the start of a cell in the row that holds `pos`, or of its last one. */
export function goToCell(window: EditorWindow, sheet: Sheet, pos: number, column: number): void {
  const cells = sheet.cellsOf(sheet.rowAt(pos));
  window.point = (cells[column] ?? cells.at(-1)!).from;
  window.scrollIntoView(window.point);
}
