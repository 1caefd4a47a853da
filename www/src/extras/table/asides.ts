// Rows that stand among the data and are none: units below the header, and totals at the end. They are records like
// any other, but a sort leaves them in place, and a message says so.

import { type Cell, isBlank } from "./cells.js";
import type { Doubt } from "./dialect.js";
import { isNumber } from "./numbers.js";
import type { Sheet } from "./sheet.js";
import { strings } from "./strings.js";

const MAX_ROWS = 20;
const MAX_UNIT = 12;
const TOTAL = /^(?:(?:grand )?tota(?:ls?|le|al)|sum(?:me)?|gesamt|итого|всего|合[计計]|합계):?$/i;
/** What people put in place of a number. */
const NO_VALUE = /\d|^(?:n\/?a|nan|null|none|unknown|tbd|[-–—?]+|#.*|-?inf\w*)$/i;

/** Each is at the start of its row. The minor ones may well be data, and are sorted as that. */
export function asidesOf(sheet: Sheet): Doubt[] {
  return [secondHeader(sheet), totals(sheet)].filter((doubt) => doubt !== null);
}

/** A row of words above columns of numbers. */
function secondHeader(sheet: Sheet): Doubt | null {
  const rows: { start: number; cells: Cell[] }[] = [];
  let count = 0;
  for (const row of sheet.rowsFrom(sheet.dialect.origin)) {
    if (!isBlank(row, sheet.dialect.delimiter)) rows.push({ start: row.start, cells: sheet.cellsOf(row) });
    if (++count === MAX_ROWS) break;
  }
  const [, second, ...data] = rows;
  if (!second || data.length < 2 || second.cells.some(({ text }) => isNumber(text))) return null;
  const isOverNumbers = ({ text }: Cell, column: number) => {
    return text.trim() !== "" && !NO_VALUE.test(text) && data.every(({ cells }) => isNumber(cells[column]?.text ?? ""));
  };
  if (!second.cells.some(isOverNumbers)) return null;
  const hasUnits = second.cells[0]!.text === "" && second.cells.every(({ text }) => text.length <= MAX_UNIT);
  return { pos: second.start, describe: hasUnits ? strings.unitsRow : strings.secondHeader, isMinor: !hasUnits };
}

/** The last line, if it has that word and numbers alone. */
function totals(sheet: Sheet): Doubt | null {
  const { buffer, header, dialect: { delimiter } } = sheet;
  for (let line = buffer.lineCount; line > Math.max(0, buffer.lineCount - MAX_ROWS); line--) {
    const row = sheet.rowsFrom(buffer.lineStart(line)).next().value!;
    if (isBlank(row, delimiter)) continue;
    const [label = "", ...values] = sheet.cellsOf(row).map(({ text }) => text.trim()).filter(Boolean);
    const isTotals = row.start > header.next && TOTAL.test(label) && values.length > 0 && values.every(isNumber);
    return isTotals ? { pos: row.start, describe: strings.totalsRow } : null;
  }
  return null;
}
