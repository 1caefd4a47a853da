// The split layout as a table. Equal lines share a row, and so do the first lines of a hunk's two sides, the second
// ones, and so on. Where one side has run out, its rows are a gap.

import { countWhile, type Hunk, linesIn, type Range, type Side } from "./hunks.js";

const heightOf = (hunk: Hunk) => Math.max(linesIn(hunk, 0), linesIn(hunk, 1));

export class Rows {
  readonly hunks: readonly Hunk[];
  /** The first row of each. */
  readonly #firsts: number[] = [];

  constructor(hunks: readonly Hunk[]) {
    this.hunks = hunks;
    let gaps = 0;
    for (const hunk of hunks) {
      this.#firsts.push(hunk.start[0] + gaps);
      gaps += heightOf(hunk) - linesIn(hunk, 0);
    }
  }

  rowOf(side: Side, line: number): number {
    const index = countWhile(this.hunks, ({ start }) => start[side] <= line) - 1;
    const [hunk, first = 0] = [this.hunks[index], this.#firsts[index]];
    if (!hunk) return line;
    return first + (line < hunk.end[side] ? line - hunk.start[side] : heightOf(hunk) + line - hunk.end[side]);
  }

  /** In a gap, the line after it. */
  lineAt(side: Side, row: number): number {
    const [hunk, first] = this.#hunkAt(row);
    if (!hunk) return row;
    return Math.min(hunk.start[side] + row - first, hunk.end[side] + Math.max(0, row - first - heightOf(hunk)));
  }

  /** The rows of the gap that holds `row`, if one does. */
  gapAt(side: Side, row: number): Range | undefined {
    const [hunk, first] = this.#hunkAt(row);
    const gap = hunk && { start: first + linesIn(hunk, side), end: first + heightOf(hunk) };
    return gap && gap.start <= row && row < gap.end ? gap : undefined;
  }

  /** The last that starts at or before it, with its first row. */
  #hunkAt(row: number): [Hunk | undefined, number] {
    const index = countWhile(this.#firsts, (first) => first <= row) - 1;
    return [this.hunks[index], this.#firsts[index] ?? 0];
  }
}
