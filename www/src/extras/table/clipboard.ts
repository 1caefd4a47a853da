// What is pasted lands in cells. Spreadsheets copy their cells as text with tabs, quoted as CSV is.

import type { Change, EditorWindow } from "../../index.js";
import { type Lifetime, lineEnding } from "../../kit/index.js";
import { type Cell, cellsOf, isQuoted, separatorOf, valueOf, written } from "./cells.js";
import { type Place, placeAt, selectedRange } from "./place.js";
import { rowsOf } from "./rows.js";
import type { Sheet } from "./sheet.js";

type Range = { start: number; end: number };
type Action = "paste" | "drop" | "command";

export function hookClipboard(lifetime: Lifetime, sheet: Sheet): void {
  const { editor, buffer } = lifetime;
  /** Several cells that were copied from this table. They are its own text already, and go back in as they are. */
  let ownCopy: string | undefined;

  lifetime.add(editor.addCopyHook(({ window, text }) => {
    if (window.buffer !== buffer) return;
    const range = selectedRange(window);
    const cell = window.selections.length === 1 ? cellAround(placeAt(sheet, range.start), range) : undefined;
    ownCopy = cell ? undefined : text.replaceAll("\r\n", "\n");
    return cell && isQuoted(cell) ? text.replaceAll('""', '"') : undefined;
  }));

  lifetime.add(editor.addPasteHook(({ window, action, pos, text, data }) => {
    if (window.buffer !== buffer || action === "paste" && window.selections.length > 1) return;
    const range = action === "paste" ? selectedRange(window) : { start: pos, end: pos };
    const replacesAll = range.end - range.start === buffer.length && !sheet.isDelimiterGiven;
    const place = placeAt(sheet, range.start);
    if (!place || !text || replacesAll || text.replaceAll("\r\n", "\n") === ownCopy) return;
    const isFromSheet = text.includes("\t") || /<table\b|<google-sheets/i.test(data.getData("text/html"));
    if (!isFromSheet && isCsv(text, place, range, sheet)) return;

    const values = isFromSheet || text.includes("\n") ? valuesOf(text) : [[text]];
    if (values.length > 1 || values[0]!.length > 1) fillCells(window, sheet, place, values, action);
    else if (!typeInCell(window, sheet, range, values[0]![0]!, action)) return;
    return false;
  }));
}

/** Replaces a range within one cell, and puts that in quotes if it then needs them. False if it is in no one cell. */
export function typeInCell(window: EditorWindow, sheet: Sheet, range: Range, value: string, action: Action): boolean {
  const place = placeAt(sheet, range.start);
  const cell = place?.cells[place.column];
  if (!cell || range.end > cell.end) return false;
  const within = (pos: number) => Math.min(Math.max(pos, cell.from), cell.to);
  const [start, end] = [within(range.start), within(range.end)];
  const [before, after] = [cell.text.slice(0, start - cell.from), cell.text.slice(end - cell.from)];
  const doubled = (text: string) => text.replaceAll('"', '""');
  const getsQuotes = !isQuoted(cell) && written(value, sheet.dialect) !== value;
  const typed = getsQuotes ? `"${doubled(before + value)}` : isQuoted(cell) ? doubled(value) : value;
  const change = getsQuotes
    ? { start: cell.from, end: cell.to, text: `${typed}${doubled(after)}"` }
    : { start, end, text: typed };
  const caret = change.start + typed.length;
  window.edit([change], { action, selections: [{ anchor: caret, head: caret }] });
  return true;
}

function cellAround(place: Place | null, { start, end }: Range): Cell | undefined {
  const cell = place?.cells[place.column];
  return cell && cell.from <= start && end <= cell.to ? cell : undefined;
}

/** Whether it is rows in the table's own form, put where rows can start. */
function isCsv(text: string, { row }: Place, range: Range, sheet: Sheet): boolean {
  const { dialect } = sheet;
  if (range.start !== row.start || !text.includes(dialect.delimiter)) return false;
  if (range.end >= row.end) return true;
  const width = sheet.cellsOf(sheet.header).length;
  return text.includes("\n") && cellsOf(rowsOf(text, 0, dialect.delimiter).next().value!, dialect).length === width;
}

function valuesOf(text: string): string[][] {
  const rows = [...rowsOf(text.replace(/\r?\n$/, ""), 0, "\t")];
  return rows.map((row) => cellsOf(row, { delimiter: "\t", isSpaced: false }).map(valueOf));
}

/** Overwrites the cells from `place` on, rightwards and downwards, and adds those that are missing. */
function fillCells(window: EditorWindow, sheet: Sheet, place: Place, values: string[][], action: Action): void {
  const { buffer, dialect } = sheet;
  const [{ column }, separator, ending] = [place, separatorOf(dialect), lineEnding(buffer)];
  const width = sheet.cellsOf(sheet.header).length;
  const texts = values.map((row) => row.map((value) => written(value, dialect)).join(separator));
  const changes: Change[] = [];
  let hasFinalBreak = false;
  for (const row of sheet.rowsFrom(place.row.start)) {
    hasFinalBreak = row.start === buffer.length && row.start > place.row.start;
    if (changes.length === values.length || hasFinalBreak) break;
    if (row.text === null) return;
    const [cells, count, text] = [sheet.cellsOf(row), values[changes.length]!.length, texts[changes.length]!];
    const { end } = cells[column + count - 1] ?? cells.at(-1)!;
    const missing = separator.repeat(Math.max(0, column + 1 - cells.length));
    changes.push({ start: cells[column]?.start ?? end, end, text: missing + text });
  }
  const added = texts.slice(changes.length).map((text, index) => {
    const missing = width - column - values[changes.length + index]!.length;
    return separator.repeat(column) + text + separator.repeat(Math.max(0, missing));
  }).join(ending);
  if (values.length > changes.length) {
    const text = hasFinalBreak ? added + ending : ending + added;
    const last = changes.at(-1)!;
    if (last.end === buffer.length) last.text += text;
    else changes.push({ start: buffer.length, end: buffer.length, text });
  }
  const caret = changes[0]!.start + written(values[0]![0]!, dialect).replace(/"$/, "").length;
  window.edit(changes, { action, selections: [{ anchor: caret, head: caret }] });
}
