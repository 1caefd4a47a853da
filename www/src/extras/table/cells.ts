// The cells of a row, and how values are written in them.

import { afterSpaces, partnerOf, type Row } from "./rows.js";

export interface Syntax {
  delimiter: string;
  /** A space follows each delimiter, and is no part of the next cell. */
  isSpaced: boolean;
}

export interface Cell {
  /** With its quotes, if it has any. */
  start: number;
  end: number;
  /** Without them. */
  from: number;
  to: number;
  /** From `from` to `to`, where quotes are still doubled. */
  text: string;
}

export function isQuoted(cell: Cell): boolean {
  return cell.from > cell.start;
}

/** Never none. The last of `most` takes the rest of the row. */
export function cellsOf(row: Pick<Row, "start" | "text">, { delimiter, isSpaced }: Syntax, most = Infinity): Cell[] {
  const [text, base, cells] = [row.text ?? "", row.start, [] as Cell[]];
  // Some programs on Windows end their lines with CR CR LF.
  let { length } = text;
  while (text[length - 1] === "\r") length--;
  for (let start = 0, end; start <= length; start = end + 1) {
    const first = afterSpaces(text, start, delimiter);
    const isLast = cells.length + 1 === most;
    const partner = text[first] === '"' && !isLast ? partnerOf(text, first) : length;
    end = afterSpaces(text, partner + 1, delimiter);
    if (partner < length && (end === length || text[end] === delimiter)) {
      const [from, to] = [base + first + 1, base + partner];
      cells.push({ start: from - 1, end: to + 1, from, to, text: text.slice(first + 1, partner) });
    } else {
      end = isLast ? -1 : text.indexOf(delimiter, start);
      if (end < 0) end = length;
      if (isSpaced && start > 0 && text[start] === " ") start++;
      const [from, to] = [base + start, base + end];
      cells.push({ start: from, end: to, from, to, text: text.slice(start, end) });
    }
  }
  return cells;
}

/** The index of the cell that holds a position. */
export function columnAt(cells: Cell[], pos: number): number {
  const column = cells.findIndex((cell) => pos <= cell.end);
  return column < 0 ? cells.length - 1 : column;
}

export function valueOf(cell: Cell): string {
  return isQuoted(cell) ? cell.text.replaceAll('""', '"') : cell.text;
}

/** A value as the text of a cell: in quotes if it needs them. */
export function written(value: string, { delimiter, isSpaced }: Syntax): string {
  const needsQuotes = /["\r\n]/.test(value) || value.includes(delimiter) || isSpaced && value.startsWith(" ");
  return needsQuotes ? `"${value.replaceAll('"', '""')}"` : value;
}

/** What stands between two cells. */
export function separatorOf({ delimiter, isSpaced }: Syntax): string {
  return isSpaced ? `${delimiter} ` : delimiter;
}

/** Whether a row has only delimiters and blanks, or is the fence of a code block that the table was copied with. */
export function isBlank({ text }: Row, delimiter: string): boolean {
  if (text === null) return false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character !== delimiter && character !== " " && character !== "\t" && character !== "\r") {
      return character === "`" && /^```\w*\s*$/.test(text);
    }
  }
  return true;
}

/** A, B, … Z, AA, as spreadsheets name their columns. */
export function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + column % 26);
}
