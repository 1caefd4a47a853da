import { compose_changes } from "#core";
import { checkNumbers, checkOneOf, wrongArgument } from "../../base/check.js";
import { GlyphrowError } from "../../base/error.js";
import type { Gate } from "../../bridge/gate.js";
import type { Change } from "../../types/basics.js";
import type { ChangedRange, ChangeSet, TextSnapshot } from "../../types/changes.js";

/** For each range: its start and end in the earlier text, and in the later one. */
export type PackedRanges = Uint32Array;

const [START, END, NEW_START, NEW_END, STRIDE] = [0, 1, 2, 3, 4];
const READ_TOGETHER = 1 << 15;
const SIDES = ["before", "after"];

/** Of sets that follow each other. */
export function composeRanges(gate: Gate, sets: PackedRanges[]): PackedRanges {
  if (sets.length <= 1) return sets[0] ?? new Uint32Array();
  const all = new Uint32Array(sets.reduce((sum, set) => sum + set.length, 0));
  sets.reduce((offset, set) => (all.set(set, offset), offset + set.length), 0);
  gate.checkRoomFor(all);
  return gate.call(() => compose_changes(all));
}

export class Changes implements ChangeSet {
  readonly #gate: Gate;
  readonly #before: TextSnapshot;
  readonly #after: TextSnapshot;
  readonly #packed: PackedRanges;
  #ranges: ChangedRange[] | undefined;

  constructor(gate: Gate, before: TextSnapshot, after: TextSnapshot, packed: PackedRanges) {
    this.#gate = gate;
    this.#before = before;
    this.#after = after;
    this.#packed = packed;
  }

  get before(): TextSnapshot {
    return this.#before;
  }

  get after(): TextSnapshot {
    return this.#after;
  }

  get isEmpty(): boolean {
    return this.#packed.length === 0;
  }

  get ranges(): readonly ChangedRange[] {
    return this.#ranges ??= Array.from({ length: this.#packed.length / STRIDE }, (_, index) => {
      const at = (field: number) => this.#packed[index * STRIDE + field]!;
      return { start: at(START), end: at(END), newStart: at(NEW_START), newEnd: at(NEW_END) };
    });
  }

  get changes(): Change[] {
    const { ranges } = this;
    // The texts of neighbouring ranges are read together.
    let [read, from, last] = ["", 0, -1];
    return ranges.map(({ start, end, newStart, newEnd }, index) => {
      if (index > last) {
        for (last = index; (ranges[last + 1]?.newEnd ?? Infinity) - newStart < READ_TOGETHER;) last++;
        read = this.#after.slice(from = newStart, ranges[last]!.newEnd);
      }
      return { start, end, text: read.slice(newStart - from, newEnd - from) };
    });
  }

  mapPos(pos: number, side: "before" | "after" = "before"): number {
    this.#check("pos", pos);
    if (!SIDES.includes(side)) checkOneOf("side", side, SIDES);
    const packed = this.#packed;
    const next = this.#first((start, end) => end > pos || (start === pos && side === "before"));
    if (packed[next + START]! < pos) return packed[next + (side === "before" ? NEW_START : NEW_END)]!;
    return next === 0 ? pos : pos - packed[next - STRIDE + END]! + packed[next - STRIDE + NEW_END]!;
  }

  touches(start: number, end: number): boolean {
    this.#check("start", start);
    this.#check("end", end);
    return this.#packed[this.#first((_, changeEnd) => changeEnd >= start) + START]! <= end;
  }

  compose(next: ChangeSet): ChangeSet {
    if (!(next instanceof Changes) || next.#before !== this.#after) {
      throw wrongArgument("next", "a change set that starts where this one ends", next);
    }
    return new Changes(this.#gate, this.#before, next.#after, composeRanges(this.#gate, [this.#packed, next.#packed]));
  }

  invert(): ChangeSet {
    const swapped = this.#packed.map((_, index, packed) => packed[index ^ NEW_START]!);
    return new Changes(this.#gate, this.#after, this.#before, swapped);
  }

  /** The offset of the first range that passes `test`, which all after it must too. Past the end if none does. */
  #first(test: (start: number, end: number) => boolean): number {
    const packed = this.#packed;
    let [low, high] = [0, packed.length / STRIDE];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (test(packed[middle * STRIDE + START]!, packed[middle * STRIDE + END]!)) high = middle;
      else low = middle + 1;
    }
    return low * STRIDE;
  }

  #check(name: string, pos: number): void {
    if (Number.isInteger(pos) && pos >= 0 && pos <= this.#before.length) return;
    checkNumbers({ [name]: pos });
    throw new GlyphrowError("range", `${name} must be an integer from 0 to ${this.#before.length}, but is ${pos}`);
  }
}
