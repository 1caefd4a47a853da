// Commands that change every row. They read a long text in slices, and then make one edit.

import type { Change, ChangeSet, EditorWindow } from "../../index.js";
import type { Work } from "../../kit/index.js";
import { type Cell, isBlank, separatorOf } from "./cells.js";
import { goToCell, placeAt } from "./place.js";
import type { Row } from "./rows.js";
import type { Sheet } from "./sheet.js";
import { strings } from "./strings.js";

const ROWS_AT_ONCE = 5000;
const [MAX_APART, JOINED, NEAR] = [20_000, 1000, 50_000];

/** Calls `visit` for each row from `start` on. Returns false, with a message, if one is too long to read. */
export function* eachRow(sheet: Sheet, start: number, visit: (row: Row) => void): Work<boolean> {
  let count = 0;
  for (const row of sheet.rowsFrom(start)) {
    if (row.text === null) {
      sheet.editor.message(strings.longRow(sheet.buffer.lineAt(row.start)));
      return false;
    }
    visit(row);
    if (++count % ROWS_AT_ONCE === 0) yield;
  }
  return true;
}

/**
 * Makes the changes, which are in order, as a person's edit. Of very many, those far from the caret are joined with the
 * text between them, as each change costs more than its text.
 */
export function* editAll(window: EditorWindow, { buffer }: Sheet, changes: Change[]): Work<ChangeSet | null> {
  const [joined, caret] = [[] as Change[], buffer.selections[0]!.head];
  for (let index = 0; index < changes.length; index += JOINED) {
    const some = changes.slice(index, index + JOINED);
    const [{ start }, { end }] = [some[0]!, some.at(-1)!];
    if (changes.length <= MAX_APART || start - NEAR < caret && caret < end + NEAR) {
      joined.push(...some);
      continue;
    }
    const old = buffer.slice(start, end);
    const gapBefore = (at: number) => old.slice((some[at - 1]?.end ?? start) - start, some[at]!.start - start);
    joined.push({ start, end, text: some.map(({ text }, at) => gapBefore(at) + text).join("") });
    yield;
  }
  return joined.length > 0 && window.isLive && window.buffer === buffer ? window.edit(joined) : null;
}

export function insertColumn(window: EditorWindow, sheet: Sheet, side: "left" | "right"): boolean {
  const text = separatorOf(sheet.dialect);
  return changeColumn(window, sheet, strings.columnInserted, side === "left" ? 0 : 1, (cells, column) => {
    const pos = side === "left" ? cells[column]?.start : cells[column]?.end;
    return pos === undefined ? [] : [{ start: pos, end: pos, text }];
  });
}

export function deleteColumn(window: EditorWindow, sheet: Sheet): boolean {
  return changeColumn(window, sheet, strings.columnDeleted, 0, (cells, column) => {
    const [before, cell, after] = [cells[column - 1], cells[column], cells[column + 1]];
    if (!cell) return [];
    return [{ start: before?.end ?? cell.start, end: before ? cell.end : after?.start ?? cell.end, text: "" }];
  });
}

export function moveColumn(window: EditorWindow, sheet: Sheet, step: 1 | -1): boolean {
  const place = placeAt(sheet, window.point);
  const count = Math.max(place?.cells.length ?? 0, sheet.cellsOf(sheet.header).length);
  if (!place || place.column + step < 0 || place.column + step >= count) return false;
  const separator = separatorOf(sheet.dialect);
  return changeColumn(window, sheet, strings.columnMoved, step, (cells, column, row) => {
    const [left, right] = cells.slice(Math.min(column, column + step));
    if (!left) return [];
    if (!right) return [{ start: left.start, end: left.start, text: separator }];
    const textOf = ({ start, end }: Cell) => row.text!.slice(start - row.start, end - row.start);
    return [left, right].map(({ start, end }, index) => ({ start, end, text: textOf(index ? left : right) }));
  });
}

/** The caret ends up `step` columns further on. Empty lines stay empty. */
function changeColumn(
  window: EditorWindow,
  sheet: Sheet,
  announcement: string,
  step: number,
  change: (cells: Cell[], column: number, row: Row) => Change[],
): boolean {
  const place = placeAt(sheet, window.point);
  if (!place || sheet.buffer.get("readOnly")) return false;
  const { origin, delimiter } = sheet.dialect;
  sheet.whileUnchanged(function* () {
    const changes: Change[] = [];
    const isRead = yield* eachRow(sheet, origin, (row) => {
      if (isBlank(row, delimiter) && !row.text!.includes(delimiter)) return;
      changes.push(...change(sheet.cellsOf(row, place.column + 3), place.column, row));
    });
    const done = isRead && (yield* editAll(window, sheet, changes));
    if (!done) return;
    goToCell(window, sheet, done.mapPos(place.row.start), place.column + step);
    sheet.editor.announce(announcement);
  }());
  return true;
}
