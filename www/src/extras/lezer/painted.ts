// Remembers the faces that the buffer was given, so that after an edit only lines whose faces change are done again.
//
// Invariant: the buffer has each run's face all over that run. Forgetting a run is always safe.

import { growthOf } from "../../extension/positions.js";
import type { Change } from "../../index.js";
import type { Run } from "./styles.js";

/** Several screens of dense code. */
const MAX_RUNS = 8000;

export interface Range {
  start: number;
  end: number;
}

export class Painted {
  /** In order, and not overlapping. */
  #runs: Run[] = [];

  /** `runs` lie within the range, and take the place of all that was known of it. */
  record({ start, end }: Range, runs: Run[]): void {
    if (this.#runs.length > MAX_RUNS) this.#runs = [];
    const [before, after] = this.#around(start, end);
    this.#runs = before.concat(runs, after);
  }

  edit(change: Change): void {
    const [before, after] = this.#around(change.start, change.end);
    const growth = growthOf(change);
    for (const run of after) {
      run.start += growth;
      run.end += growth;
    }
    this.#runs = before.concat(after);
  }

  /** Forgets what is outside `ranges`, and returns the least range around what is left in each. */
  keepWithin(ranges: Range[]): Range[] {
    const clipped = ranges.map(({ start, end }) => {
      return this.#runs.filter((run) => run.end > start && run.start < end);
    }).filter((runs) => runs.length > 0);
    this.#runs = clipped.length === 1 ? clipped[0]! : [...new Set(clipped.flat())].sort((a, b) => a.start - b.start);
    return clipped.map((runs) => ({ start: runs[0]!.start, end: runs.at(-1)!.end }));
  }

  /** Forgets the runs within `range` that `fresh`, which covers it, does not bear out. */
  confirm(range: Range, fresh: Run[]): void {
    let index = 0;
    this.#runs = this.#runs.filter(({ start, end, face }) => {
      if (start < range.start || end > range.end) return true;
      while (fresh[index]!.end <= start) index++;
      return fresh[index]!.end >= end && fresh[index]!.face === face;
    });
  }

  /** The parts of a text of this length of which nothing is known. */
  gaps(length: number): Range[] {
    const gaps: Range[] = [];
    let pos = 0;
    for (const { start, end } of this.#runs) {
      if (start > pos) gaps.push({ start: pos, end: start });
      pos = end;
    }
    return pos < length ? [...gaps, { start: pos, end: length }] : gaps;
  }

  #around(start: number, end: number): [before: Run[], after: Run[]] {
    const before = this.#runs.filter((run) => run.start < start);
    const after = this.#runs.filter((run) => run.end > end);
    const [last, first] = [before.at(-1), after[0]];
    if (last && last.end > start) before[before.length - 1] = { ...last, end: start };
    if (first && first.start < end) after[0] = { ...first, start: end };
    return [before, after];
  }
}
