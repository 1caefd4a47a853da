// Going from cell to cell, and inserting, deleting and moving rows.

import type { EditorWindow } from "../../index.js";
import { clampPos, lineEnding } from "../../kit/index.js";
import { columnLetters, separatorOf, valueOf } from "./cells.js";
import { goToCell, placeAt, rowAfter, rowBefore, selectedRange } from "./place.js";
import type { Row } from "./rows.js";
import type { Sheet } from "./sheet.js";
import { strings } from "./strings.js";

const MAX_SPOKEN = 200;

export function columnName(sheet: Sheet, column: number): string {
  const cell = sheet.cellsOf(sheet.header)[column];
  return cell && valueOf(cell).slice(0, MAX_SPOKEN) || columnLetters(column);
}

/** Selects the text of the next or the previous cell, so that typing replaces it. */
export function stepCell(window: EditorWindow, sheet: Sheet, step: 1 | -1): boolean {
  const place = placeAt(sheet, window.point);
  let [cells, column] = place ? [place.cells, place.column + step] : [[], 0];
  if (!cells[column]) {
    const row = sheet.rowAt(window.point);
    const isAbove = window.point < row.start;
    const next = step < 0 ? rowBefore(sheet, row) : isAbove ? row : rowAfter(sheet, row);
    if (!next) return true;
    cells = sheet.cellsOf(next);
    column = step < 0 ? cells.length - 1 : 0;
  }
  const cell = cells[column]!;
  window.selections = [{ anchor: cell.to, head: cell.from }];
  window.scrollIntoView({ start: cell.from, end: cell.to });
  sheet.editor.announce(strings.cell(columnName(sheet, column), valueOf(cell).slice(0, MAX_SPOKEN)));
  return true;
}

/** The first and the last row that the main selection has text of, and the column of its start. */
function selectedRows(window: EditorWindow, sheet: Sheet): { first: Row; last: Row; column: number } | null {
  const { start, end } = selectedRange(window);
  const [place, last] = [placeAt(sheet, start), sheet.rowAt(end)];
  if (!place) return null;
  const endsBefore = end === last.start && end > start;
  return { first: place.row, last: endsBefore ? rowBefore(sheet, last)! : last, column: place.column };
}

export function insertRow(window: EditorWindow, sheet: Sheet, side: "above" | "below"): boolean {
  const rows = selectedRows(window, sheet);
  if (!rows || side === "above" && rows.first.start === sheet.dialect.origin) return false;
  const empty = separatorOf(sheet.dialect).repeat(sheet.cellsOf(sheet.header).length - 1);
  const ending = lineEnding(sheet.buffer);
  const [pos, text] = side === "above" ? [rows.first.start, empty + ending] : [rows.last.end, ending + empty];
  if (!window.edit([{ start: pos, end: pos, text }])) return false;
  goToCell(window, sheet, Math.min(side === "above" ? pos : pos + ending.length, sheet.buffer.length), rows.column);
  sheet.editor.announce(strings.rowInserted);
  return true;
}

export function deleteRows(window: EditorWindow, sheet: Sheet): boolean {
  const rows = selectedRows(window, sheet);
  if (!rows) return false;
  const { first, last, column } = rows;
  // A text that ends without a line break still does so afterwards.
  const start = last.next === last.end ? rowBefore(sheet, first)?.end ?? first.start : first.start;
  if (start === last.next || !window.edit([{ start, end: last.next, text: "" }])) return false;
  goToCell(window, sheet, clampPos(sheet.buffer, Math.min(start, sheet.buffer.length - 1)), column);
  sheet.editor.announce(strings.rowDeleted);
  return true;
}

/** Swaps the selected rows with their neighbour. The header stays where it is, and so do the line endings. */
export function moveRows(window: EditorWindow, sheet: Sheet, step: 1 | -1): boolean {
  const [rows, { buffer, dialect: { origin } }] = [selectedRows(window, sheet), sheet];
  const other = rows && (step < 0 ? rowBefore(sheet, rows.first) : rowAfter(sheet, rows.last));
  if (!other || other.start === origin || rows.first.start === origin || other.start === buffer.length) return false;
  const { first, last } = rows;
  if (first.start === buffer.length) return false;
  const text = buffer.slice(other.start, other.end);
  const changes = step < 0 ? [
    { start: other.start, end: first.start, text: "" },
    { start: last.end, end: last.end, text: buffer.slice(other.end, other.next) + text },
  ] : [
    { start: first.start, end: first.start, text: text + buffer.slice(last.end, last.next) },
    { start: last.end, end: other.end, text: "" },
  ];
  const distance = step < 0 ? other.start - first.start : other.end - last.end;
  const moved = (pos: number) => Math.min(pos + distance, buffer.length);
  const { anchor, head } = window.selections[0]!;
  if (!window.edit(changes, { selections: [{ anchor: moved(anchor), head: moved(head) }] })) return false;
  sheet.editor.announce(strings.rowMoved);
  return true;
}
