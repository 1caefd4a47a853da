// Works out the blank room that keeps two sides level, for the rows near the screen. Nothing here touches an editor.

import type { MeasuredLine } from "../../index.js";
import { both, type Pair, type Side, SIDES } from "./hunks.js";
import type { Rows } from "./rows.js";

/** A gap reaches at most so many rows beyond the band. More would be too tall for a block. */
const MAX_ESTIMATED = 100_000;
/** In pixels. Less is an error of rounding. */
export const TINY = 0.02;

/** Of one side, in order. Their `line` counts from 0, and their blocks are the page's only. */
export interface Measured {
  lines: MeasuredLine[];
  /** Whether the text goes on above them, and below. */
  isCut: [above: boolean, below: boolean];
}

export interface PlacedLine extends MeasuredLine {
  /** Of its text. Both sides count from the same place. */
  top: number;
  /** The blank room that it needs. */
  room: { above: number; below: number };
}

export interface Band {
  lines: Pair<PlacedLine[]>;
  /** How many rows a pixel of a gap stands for, above the rows that were measured and below them. */
  density: [above: number, below: number];
}

export function layOutBand(rows: Rows, measured: Pair<Measured>): Band {
  const lists = both((side) => measured[side].lines.map((line) => ({ row: rows.rowOf(side, line.line), line })));
  const first = Math.max(...SIDES.map((side) => measured[side].isCut[0] ? lists[side][0]!.row : 0));
  const last = Math.min(...SIDES.map((side) => measured[side].isCut[1] ? lists[side].at(-1)!.row : Infinity));
  const rowHeight = Math.max(1, Math.min(...measured.flatMap(({ lines }) => lines.map(({ height }) => height))));
  const band: Band = { lines: [[], []], density: [1 / rowHeight, 1 / rowHeight] };
  const estimate = (count: number, end: 0 | 1) => {
    if (count > MAX_ESTIMATED) band.density[end] = count / MAX_ESTIMATED / rowHeight;
    return Math.min(count, MAX_ESTIMATED) * rowHeight;
  };

  // How far down each side has been filled, and which of its lines is next.
  const filled = SIDES.map((side) => -estimate(first - (rows.gapAt(side, first)?.start ?? first), 0));
  const next = SIDES.map((side) => lists[side].filter(({ row }) => row < first).length);
  const place = (side: Side, line: MeasuredLine, top: number) => {
    const [placed, before] = [{ ...line, top, room: { above: 0, below: 0 } }, band.lines[side].at(-1)];
    const room = top - line.above - filled[side]!;
    // Under the line before, it comes after a comment on that line. A fold would hide it there.
    if (before?.line === line.line - 1) before.room.below = Math.max(0, room);
    else placed.room.above = Math.max(0, room);
    band.lines[side].push(placed);
    filled[side] = top + line.height + line.below;
  };
  for (const side of SIDES) {
    const before = lists[side][next[side]! - 1]?.line;
    if (!before) continue;
    const top = filled[side]! - before.below - before.height;
    band.lines[side].push({ ...before, top, room: { above: 0, below: 0 } });
  }

  let bottom = 0;
  for (;;) {
    const row = Math.min(...SIDES.map((side) => lists[side][next[side]!]?.row ?? Infinity));
    if (row > last || row === Infinity) break;
    const present = SIDES.filter((side) => lists[side][next[side]!]?.row === row);
    const top = bottom + Math.max(...present.map((side) => lists[side][next[side]!]!.line.above));
    for (const side of present) place(side, lists[side][next[side]!++]!.line, top);
    bottom = Math.max(...filled);
  }

  for (const side of SIDES) {
    const end = bottom + estimate((rows.gapAt(side, last)?.end ?? last + 1) - last - 1 || 0, 1);
    const after = lists[side][next[side]!]?.line;
    if (after) place(side, after, end + after.above);
    else band.lines[side].at(-1)!.room.below = Math.max(0, end - filled[side]!);
  }
  return band;
}
