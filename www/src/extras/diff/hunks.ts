// The lines that differ, as plain data. Lines count from 0 here, and the empty one after a final line break is none.
//
// Invariant: hunks are in order, no two touch, and the lines between them are equal in both texts.

import type { ChangedRange, TextSnapshot } from "../../index.js";

export const ORIGINAL = 0;
export const MODIFIED = 1;
export type Side = typeof ORIGINAL | typeof MODIFIED;
export const SIDES = [ORIGINAL, MODIFIED] as const;
export type Pair<T> = readonly [original: T, modified: T];

export interface Range {
  start: number;
  end: number;
}

export interface Hunk {
  readonly start: Pair<number>;
  readonly end: Pair<number>;
  /** It holds edited lines, and may be larger than need be until it has been compared again. */
  readonly isRough?: boolean;
}

export type Text = Pick<TextSnapshot, "length" | "lineCount" | "slice" | "lineAt" | "lineStart">;

/** More changed ranges than this are taken as one. */
const MAX_RANGES = 1000;

export const opposite = (side: Side): Side => side === ORIGINAL ? MODIFIED : ORIGINAL;
export const both = <T>(of: (side: Side) => T): Pair<T> => [of(ORIGINAL), of(MODIFIED)];
export const linesIn = ({ start, end }: Hunk, side: Side): number => end[side] - start[side];
export const sizeOf = (hunk: Hunk): number => linesIn(hunk, ORIGINAL) + linesIn(hunk, MODIFIED);

export function countLines(text: Text): number {
  return text.lineCount - Number(text.lineStart(text.lineCount) === text.length);
}

/** Past the last line, the end of the text. */
export function startOf(text: Text, line: number): number {
  return line < text.lineCount ? text.lineStart(Math.max(0, line) + 1) : text.length;
}

export function rangeOf(text: Text, hunk: Hunk, side: Side): Range {
  return { start: startOf(text, hunk.start[side]), end: startOf(text, hunk.end[side]) };
}

/** How many items `holds` for, given that those come first. */
export function countWhile<T>(items: readonly T[], holds: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Those that overlap some lines of one side, or meet them at an end. */
export function hunksNear(hunks: readonly Hunk[], side: Side, { start, end }: Range): Hunk[] {
  const first = countWhile(hunks, (hunk) => hunk.end[side] < start);
  return hunks.slice(first, countWhile(hunks, (hunk) => hunk.start[side] <= end));
}

/** The equal line on the other side, or undefined if `line` is changed. */
export function counterpart(hunks: readonly Hunk[], side: Side, line: number): number | undefined {
  const before = hunks[countWhile(hunks, (hunk) => hunk.start[side] <= line) - 1];
  if (!before) return line;
  return line < before.end[side] ? undefined : line - before.end[side] + before.end[opposite(side)];
}

/** The hunks after an edit of one side. Each edited line is in a rough one. */
export function followEdit(
  hunks: readonly Hunk[],
  side: Side,
  [before, after]: readonly [Text, Text],
  ranges: readonly ChangedRange[],
): Hunk[] {
  const [other, counts] = [opposite(side), [countLines(before), countLines(after)] as const];
  const few = ranges.length <= MAX_RANGES ? ranges : [{ ...ranges.at(-1)!, start: ranges[0]!.start }];
  const edits = few.map(({ start, end, newEnd }) => {
    const last = Math.min(before.lineAt(end), counts[0]);
    // `shift` is how far the lines after it have moved, by this edit and those before it.
    return { start: before.lineAt(start) - 1, end: last, shift: after.lineAt(newEnd) - before.lineAt(end) };
  });
  const at = (own: number, theirs: number) => both((each) => each === side ? own : theirs);
  const followed: Hunk[] = [];
  // `skew` leads from an equal line of `before` to that of the other side.
  let [next, shift, skew] = [0, 0, 0];
  const take = () => {
    const hunk = hunks[next++]!;
    skew = hunk.end[other] - hunk.end[side];
    return hunk;
  };
  const keepUpTo = (line: number) => {
    while (next < hunks.length && hunks[next]!.end[side] < line) {
      const hunk = take();
      const moved = (edge: Pair<number>) => at(edge[side] + shift, edge[other]);
      followed.push(shift === 0 ? hunk : { ...hunk, start: moved(hunk.start), end: moved(hunk.end) });
    }
  };
  for (let index = 0; index < edits.length;) {
    keepUpTo(edits[index]!.start);
    const from = Math.min(edits[index]!.start, hunks[next]?.start[side] ?? Infinity);
    const start = at(from + shift, from + skew);
    let to = from;
    for (;;) {
      const edit = edits[index];
      if (next < hunks.length && hunks[next]!.start[side] <= to) to = Math.max(to, take().end[side]);
      else if (edit && edit.start <= to) [to, shift, index] = [Math.max(to, edit.end), edit.shift, index + 1];
      else break;
    }
    followed.push({ start, end: at(to === counts[0] ? counts[1] : to + shift, to + skew), isRough: true });
  }
  keepUpTo(Infinity);
  return followed;
}

/** Lines to compare again, with the indices of the hunks that they hold. */
export interface Region extends Hunk {
  readonly hunks: Range;
}

/** A region reaches so many lines beyond a rough hunk, and further beyond a large one, which may be a moved block. */
const NEAR = 100;
/** It stops before a hunk that is so much larger than that. */
const LARGE = 1000;

export function roughRegions(hunks: readonly Hunk[], counts: Pair<number>): Region[] {
  const regions: Region[] = [];
  for (let index = 0; index < hunks.length; index++) {
    if (!hunks[index]!.isRough) continue;
    const reachOf = (hunk: Hunk) => NEAR + 2 * sizeOf(hunk);
    /** Takes in the hunks on one side. Returns the last of them, and the equal lines beyond that. */
    const spread = (step: 1 | -1, limit: number, edge: number): [index: number, lines: number] => {
      for (let at = index, reach = reachOf(hunks[at]!); ; at += step) {
        const [hunk, neighbour] = [hunks[at]!, at + step === limit ? undefined : hunks[at + step]];
        const equal = step > 0 ? (neighbour?.start[0] ?? edge) - hunk.end[0]
          : hunk.start[0] - (neighbour?.end[0] ?? edge);
        if (!neighbour || equal > reach || sizeOf(neighbour) > reach + LARGE) return [at, Math.min(equal, reach)];
        reach = neighbour.isRough ? reachOf(neighbour) : Math.max(0, reach - equal - sizeOf(neighbour));
      }
    };
    const previous = regions.at(-1);
    const [first, above] = spread(-1, (previous?.hunks.end ?? 0) - 1, previous?.end[0] ?? 0);
    const [last, below] = spread(1, hunks.length, counts[0]);
    regions.push({
      start: both((side) => hunks[first]!.start[side] - above),
      end: both((side) => hunks[last]!.end[side] + below),
      hunks: { start: first, end: last + 1 },
    });
    index = last;
  }
  return regions;
}

/** With the hunks that were found in some regions, which are in order. */
export function withFound(hunks: readonly Hunk[], found: ReadonlyMap<Region, readonly Hunk[]>): Hunk[] {
  const all: Hunk[] = [];
  const add = (hunk: Hunk) => {
    const last = all.at(-1);
    if (last?.end[0] !== hunk.start[0]) all.push(hunk);
    else all[all.length - 1] = { start: last.start, end: hunk.end, isRough: Boolean(last.isRough || hunk.isRough) };
  };
  let next = 0;
  for (const [region, own] of found) {
    hunks.slice(next, region.hunks.start).forEach(add);
    own.forEach(add);
    next = region.hunks.end;
  }
  hunks.slice(next).forEach(add);
  return all;
}
