// Screen columns, from 0, in which tabs and wide characters take several.

import type { TextBuffer } from "../../../index.js";
import { indentOf, nextCol, repeat, spaces } from "./characters.js";

/** A line, cut at two columns. A character that an edge goes through is in no part, but is spaces in two. */
export interface Cut {
  /** The offsets of all that the columns touch. */
  start: number;
  end: number;
  /** How many columns of the first and the last of those characters stick out. */
  before: number;
  after: number;
  inside: string;
  /** The column that was reached, which is less than the right edge in a short line. */
  reached: number;
}

export class Columns {
  readonly #buffer: TextBuffer;
  readonly tabWidth: number;

  constructor(buffer: TextBuffer) {
    this.#buffer = buffer;
    this.tabWidth = buffer.get("tabWidth");
  }

  /** Goes along a line up to an offset, or to the character that covers a column. */
  #walk(line: string, toCol: number, toColumn: number): { col: number; column: number } {
    // Up to its first tab or unusual character, a line has one column for each unit.
    const most = Math.min(toCol, toColumn, line.length);
    const unusual = line.slice(0, most + 1).search(/[^ -~]/);
    let col = unusual < 0 ? most : Math.max(0, unusual - 1);
    let column = col;
    while (col < toCol && col < line.length) {
      const next = nextCol(line, col);
      const after = column + this.#width(line.slice(col, next), column);
      if (after > toColumn) break;
      [col, column] = [next, after];
    }
    return { col, column };
  }

  #width(char: string, column: number): number {
    if (char === "\t") return this.tabWidth - column % this.tabWidth;
    return char.length === 1 && char >= " " && char <= "~" ? 1 : Math.max(1, this.#buffer.stringWidth(char));
  }

  /** Where the character at `col` starts. */
  of(line: string, col = line.length): number {
    return this.#walk(line, col, Infinity).column;
  }

  /** The first column behind the character at `col`. The end of the line takes one. */
  after(line: string, col: number): number {
    return col < line.length ? this.of(line, nextCol(line, col)) : this.of(line) + 1;
  }

  /** The character that covers a column, or the end of the line. */
  colAt(line: string, column: number): number {
    return column === Infinity ? line.length : this.#walk(line, Infinity, column).col;
  }

  cut(line: string, left: number, right: number): Cut {
    const [first, last] = [this.#walk(line, Infinity, left), this.#walk(line, Infinity, right)];
    const splitsFirst = first.col < line.length && first.column < left;
    const splitsLast = last.col < line.length && last.column < right;
    const [start, end] = [first.col, splitsLast ? nextCol(line, last.col) : last.col];
    const before = splitsFirst ? left - first.column : 0;
    const after = splitsLast ? this.after(line, last.col) - right : 0;
    const head = splitsFirst ? spaces(Math.min(right, this.after(line, start)) - left) : "";
    const tail = splitsLast && !(splitsFirst && last.col === start) ? spaces(right - last.column) : "";
    const inside = head + line.slice(splitsFirst ? nextCol(line, start) : start, last.col) + tail;
    return { start, end, before, after, inside, reached: splitsLast ? right : last.column };
  }

  indentWidth(line: string): number {
    return this.of(indentOf(line));
  }

  /** White space that leads from one column to another, with tabs if the buffer indents with them. */
  fill(from: number, to: number): string {
    const { tabWidth } = this;
    const tabs = this.#buffer.get("indentTabsMode") ? Math.floor(to / tabWidth) - Math.floor(from / tabWidth) : 0;
    return tabs > 0 ? repeat("\t", tabs) + spaces(to % tabWidth) : spaces(to - from);
  }

  withIndent(line: string, width: number): string {
    return this.fill(0, Math.max(0, width)) + line.slice(indentOf(line).length);
  }
}
