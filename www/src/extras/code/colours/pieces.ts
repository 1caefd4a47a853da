// Cuts a buffer's text into the pieces of a job.

import type { TextBuffer } from "../../../index.js";
import { clampPos } from "../../../kit/index.js";
import { MAX_LINE_LENGTH, type Piece } from "../worker/protocol.js";
import { NEAR, type Range, type Stretches } from "./stretches.js";

/** A piece ends with the line that takes it past this, which is how far apart states are kept. */
const PIECE_LENGTH = 1500;
const JOB_LENGTH = 8000;

export interface Cut {
  range: Range;
  piece: Piece;
}

/** The line around `pos`, with its line break. */
export function lineAround(buffer: TextBuffer, pos: number): Range {
  const line = buffer.lineAt(clampPos(buffer, pos));
  return { start: buffer.lineStart(line), end: line < buffer.lineCount ? buffer.lineStart(line + 1) : buffer.length };
}

/** The start of a line at or shortly before `pos` where the grammar is most likely to be in its first state. */
export function likelyTopLevel(buffer: TextBuffer, pos: number): number {
  const [from, to] = [clampPos(buffer, pos - NEAR), lineAround(buffer, pos).start];
  const text = from < to ? buffer.slice(from, to) : "";
  const found = /\n\r?\n(?=[^\s*})\]])/.exec(text) ?? /\n\r?\n/.exec(text);
  return found ? from + found.index + found[0].length : to;
}

/**
 * From the start of `range`, which is that of a line, towards its end. The line of `lastEdit` is a piece of its own,
 * so the next key in it costs no more than that line.
 */
export function cutPieces(
  buffer: TextBuffer,
  stretches: Stretches,
  range: Range,
  { lastEdit, wantsTokens }: { lastEdit: Range | undefined; wantsTokens: (range: Range) => boolean },
): Cut[] {
  const cuts: Cut[] = [];
  const startsInGap = stretches.after(range.start)?.start !== range.start;
  for (let start = range.start; start < Math.min(range.end, range.start + JOB_LENGTH);) {
    const next = stretches.after(start);
    const old = next?.start === start ? next : undefined;
    // Mostly the state is as it was after an edit, so what follows need not be sent.
    if (old && startsInGap) break;
    const edges = [old?.end ?? next?.start, lastEdit?.start, lastEdit?.end].filter((edge) => edge! > start) as number[];
    const last = lineAround(buffer, Math.min(start + PIECE_LENGTH, ...edges.map((edge) => edge - 1)));
    const isLong = last.end - last.start > MAX_LINE_LENGTH + "\r\n".length;
    const end = isLong && last.start > start ? last.start : last.end;
    const text = isLong && last.start === start ? "" : buffer.slice(start, end);
    const isWanted = wantsTokens({ start, end });
    const known = old && (old.isPainted || !isWanted) ? old.from : undefined;
    cuts.push({ range: { start, end }, piece: { text, wantsTokens: isWanted, known } });
    start = end;
  }
  return cuts;
}
