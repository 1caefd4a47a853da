// What is known of a grammar's way through a text.
//
// Each stretch is a fact: these whole lines, read from the state `from`, lead to the state `to`. An edit takes away
// only those that it touches. Those that join up from the start of the text, state to state, are the *chain*, and are
// right. The others hold guesses or old states, and become part of the chain if it reaches them in their `from`.

import type { ChangedRange } from "../../../index.js";
import { FIRST_STATE, type State } from "../worker/protocol.js";

export interface Range {
  start: number;
  end: number;
}

export interface Stretch extends Range {
  from: State;
  to: State;
  /** Whether the layers have its tokens. */
  isPainted: boolean;
}

/** The start of a line, and the state to read it in. */
export interface Place {
  pos: number;
  state: State;
}

/** Text this far past the chain does not wait for it. */
const FAR = 20_000;
/** It follows on from a stretch that is this near, or else from a guess. */
export const NEAR = 2000;

/** Moves ranges along with an edit, and returns those that it has not touched. `length` is that of the old text. */
export function shifted<T extends Range>(ranges: T[], edit: ChangedRange, length: number): T[] {
  const growth = edit.newEnd - edit.newStart - (edit.end - edit.start);
  return ranges.filter((range) => {
    if (range.start <= edit.end) return range.end <= edit.start && range.end < length;
    range.start += growth;
    range.end += growth;
    return true;
  });
}

export class Stretches {
  /** In order, and not overlapping. */
  #all: Stretch[] = [];
  /** At least so many are in the chain. */
  #chained = 0;

  /** Where the chain ends. */
  get frontier(): Place {
    for (;; this.#chained++) {
      const [last, next] = [this.#all[this.#chained - 1], this.#all[this.#chained]];
      const [pos, state] = [last?.end ?? 0, last?.to ?? FIRST_STATE];
      if (next?.start !== pos || next.from !== state) return { pos, state };
      next.from = state; // One string in place of two, which is also quicker to compare.
    }
  }

  /** The first that ends after `pos`. */
  after(pos: number): Stretch | undefined {
    return this.#all[this.#indexAfter(pos)];
  }

  edit(edit: ChangedRange, length: number): void {
    this.#chained = Math.min(this.#chained, this.#indexAfter(edit.start - 1));
    this.#all = shifted(this.#all, edit, length);
  }

  /** In place of those that it overlaps. */
  add(stretch: Stretch): void {
    const first = this.#indexAfter(stretch.start);
    let last = first;
    while (last < this.#all.length && this.#all[last]!.start < stretch.end) last++;
    this.#all.splice(first, last - first, stretch);
    this.#chained = Math.min(this.#chained, first);
  }

  painted(): Stretch[] {
    return this.#all.filter(({ isPainted }) => isPainted);
  }

  /** Where to go on reading so that `range` gets painted, if it is not. `guess` gives a line to start afresh at. */
  workFor(range: Range, guess: (pos: number) => number): Place | undefined {
    if (range.start >= range.end) return undefined;
    let { pos, state } = this.frontier;
    if (pos > range.start || range.start - pos > FAR) {
      const index = this.#indexAfter(range.start);
      const near = this.#all[(this.#all[index]?.start ?? Infinity) <= range.start ? index : index - 1];
      const isNear = near && near.end >= range.start - NEAR;
      [pos, state] = isNear ? [near.start, near.from] : [guess(range.start), FIRST_STATE];
    }
    for (let index = this.#indexAfter(pos); pos < range.end; index++) {
      const next = this.#all[index];
      if (next?.start !== pos || next.from !== state) return { pos, state };
      if (!next.isPainted && next.end > range.start) return { pos, state };
      [pos, state] = [next.end, next.to];
    }
    return undefined;
  }

  #indexAfter(pos: number): number {
    let [low, high] = [0, this.#all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#all[middle]!.end > pos) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
