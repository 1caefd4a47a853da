// Cuts a log into pages, each of which can be read without the others.
//
// Page n has the lines that end in block n. So it starts in the block before, and the index knows its first line's
// number. Where a block has no line break, the page is one piece of a long line.

import { pace } from "../pace.js";
import { BLOCK, type Source } from "../sources/source.js";

export const LF = 0x0a;
const CR = 0x0d;
const ESC = 0x1b;
/** A cut keeps clear of an escape that is no longer than this. */
const LONGEST_ESCAPE = 256;
const PAGES_AT_ONCE = 16;

/** A position in the log. `line` counts from 0 within the page, and `column` in the text as it is shown. */
export interface Place {
  page: number;
  line: number;
  column: number;
}

export const START: Place = { page: 0, line: 0, column: 0 };

export type Direction = 1 | -1;

/** The bytes of one page. */
export interface Piece {
  page: number;
  bytes: Uint8Array;
  /** Up to a block of what comes before. */
  before: Uint8Array;
  /** Its first line started in the page before. */
  continues: boolean;
  /** Its line goes on in the next page. */
  isCut: boolean;
  /** The size of the log, if more of this page was still to come. */
  partialAt: number | undefined;
}

/** The nearest page beyond `page`, which may be infinite. */
export type Step = (page: number, direction: Direction) => number | undefined;

export function comparePlaces(a: Place, b: Place): number {
  return a.page - b.page || a.line - b.line || a.column - b.column || 0;
}

export function firstPage({ start }: Source): number {
  return start === 0 ? 0 : start / BLOCK + 1;
}

export function lastPage({ size }: Source): number {
  return Math.floor(size / BLOCK);
}

export function stepThrough(source: Source): Step {
  return (page, direction) => {
    const [first, last] = [firstPage(source), lastPage(source)];
    const next = direction > 0 ? Math.max(page + 1, first) : Math.min(page - 1, last);
    return first <= next && next <= last ? next : undefined;
  };
}

/** The pages from `first` to `last`, in one read. */
export async function readPieces(source: Source, first: number, last: number, signal: AbortSignal): Promise<Piece[]> {
  const { size, isGrowing } = source;
  const origin = Math.max(0, first - 1) * BLOCK;
  const bytes = await source.read(origin, Math.min((last + 1) * BLOCK, size), signal);
  const cutBefore = (page: number): Cut => {
    const end = page * BLOCK - origin;
    if (page === 0 || end > bytes.length) return { at: Math.min(end, bytes.length), kind: "line" };
    const { at, kind } = cutIn(bytes.subarray(end - BLOCK, end));
    return { at: end - BLOCK + at, kind };
  };
  let end = cutBefore(first);
  return Array.from({ length: last - first + 1 }, (_, index) => {
    const [page, start] = [first + index, end];
    end = cutBefore(page + 1);
    return {
      page,
      bytes: bytes.subarray(start.at, end.kind === "rewritten" ? start.at : end.at),
      before: bytes.subarray(Math.max(0, page - 1) * BLOCK - origin, start.at),
      continues: start.kind === "long",
      isCut: end.kind === "long",
      partialAt: isGrowing && (page + 1) * BLOCK > size ? size : undefined,
    };
  });
}

/** The pages beyond `page`, read a few neighbours at a time, with pauses for the page that shows them. */
export async function* piecesBeyond(
  source: Source, step: Step, page: number, direction: Direction, signal: AbortSignal,
): AsyncGenerator<Piece, void> {
  const pause = pace(signal);
  // What is sought is often near, so the first reads are short.
  for (let most = 1, from; (from = step(page, direction)) !== undefined; most = Math.min(2 * most, PAGES_AT_ONCE)) {
    page = from;
    while (Math.abs(page - from) + 1 < most && step(page, direction) === page + direction) page += direction;
    const pieces = await readPieces(source, Math.min(from, page), Math.max(from, page), signal);
    for (const piece of direction > 0 ? pieces : pieces.reverse()) {
      await pause();
      yield piece;
      // The rest of it would be missed.
      if (direction > 0 && piece.partialAt !== undefined) return;
    }
  }
}

interface Cut {
  at: number;
  /** After a line; within a long one; or where a progress bar starts its line afresh, so that nothing before shows. */
  kind: "line" | "long" | "rewritten";
}

function cutIn(block: Uint8Array): Cut {
  const lineBreak = block.lastIndexOf(LF);
  if (lineBreak >= 0) return { at: lineBreak + 1, kind: "line" };
  // The last byte stays for the next page, which may have the LF that goes with it.
  let at = BLOCK - 1;
  while (at > 0 && block[at] === CR) at--;
  const lineStart = at > 0 ? block.lastIndexOf(CR, at) : -1;
  if (lineStart >= 0) return { at: lineStart, kind: "rewritten" };
  const escape = block.subarray(-LONGEST_ESCAPE).lastIndexOf(ESC);
  if (escape >= 0) return { at: BLOCK - LONGEST_ESCAPE + escape, kind: "long" };
  for (const least = at - 3; at > Math.max(0, least) && (block[at]! & 0xc0) === 0x80; ) at--;
  return { at, kind: "long" };
}
