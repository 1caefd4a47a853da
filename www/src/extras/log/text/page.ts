// A page as it is shown: all its lines, or those that pass a filter.

import { countWhile } from "../sorted.js";
import { type Span, styledText } from "./escapes.js";
import type { Piece, Place } from "./pieces.js";

export class Page {
  readonly index: number;
  /** With a line break after each row. */
  readonly text: string;
  readonly spans: Span[];
  readonly isCut: boolean;
  readonly partialAt: number | undefined;
  /** The number of the first line of the whole page, once that is known. */
  firstLine: number | undefined;
  /** Where each row starts, and then where the last one ends. */
  readonly #starts: number[];
  /** Which of the page's lines each row is, if not all are shown. */
  readonly #lines: number[] | undefined;

  /** `choose` gives the lines to show, from 0 and in order. */
  constructor(piece: Piece, choose?: (text: string) => number[]) {
    const whole = styledText(piece);
    this.#lines = choose?.(whole.text);
    ({ text: this.text, spans: this.spans } = this.#lines ? only(this.#lines, whole.text, whole.spans) : whole);
    ({ page: this.index, isCut: this.isCut, partialAt: this.partialAt } = piece);
    this.#starts = lineStarts(this.text);
  }

  get rowCount(): number {
    return this.#starts.length - 1;
  }

  lineOf(row: number): number {
    return this.#lines?.[row] ?? row;
  }

  placeAt(offset: number): Place {
    const row = countWhile(this.#starts, (start) => start <= offset) - 1;
    return { page: this.index, line: this.lineOf(row), column: offset - this.#starts[row]! };
  }

  /** The row of a line, or if that is not shown, the next. Past the last, `rowCount`. */
  rowOf(line: number): number {
    return this.#lines ? countWhile(this.#lines, (each) => each < line) : Math.min(line, this.rowCount);
  }

  /** Where a place is in `text`, or where it would be. */
  offsetOf({ page, line, column }: Place): number {
    if (page !== this.index) return page < this.index ? 0 : this.text.length;
    const row = this.rowOf(line);
    const [start, next] = [this.#starts[row]!, this.#starts[row + 1]];
    return next !== undefined && this.lineOf(row) === line ? Math.min(start + column, next - 1) : start;
  }
}

export function lineStarts(text: string): number[] {
  const starts = [0];
  for (let start; (start = text.indexOf("\n", starts.at(-1)) + 1) > 0; ) starts.push(start);
  return starts;
}

function only(lines: number[], whole: string, all: Span[]): { text: string; spans: Span[] } {
  const starts = lineStarts(whole);
  const spans: Span[] = [];
  let text = "";
  for (const line of lines) {
    const [start, end] = [starts[line]!, starts[line + 1]!];
    const moved = (pos: number) => Math.min(Math.max(pos, start), end) - start + text.length;
    const own = all.slice(countWhile(all, (span) => span.end <= start), countWhile(all, (span) => span.start < end));
    for (const span of own) spans.push({ start: moved(span.start), end: moved(span.end), style: span.style });
    text += whole.slice(start, end);
  }
  return { text, spans };
}
