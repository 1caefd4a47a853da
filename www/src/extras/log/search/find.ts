// The next match in a log.

import type { Listing } from "../listing.js";
import type { Source } from "../sources/source.js";
import { leadOf, plainText } from "../text/escapes.js";
import { lineStarts } from "../text/page.js";
import { comparePlaces, type Direction, type Piece, piecesBeyond, type Place } from "../text/pieces.js";
import type { Matcher } from "./matcher.js";

export interface Found {
  start: Place;
  end: Place;
  /** The search passed an end of the log to get there. */
  wentRound: boolean;
}

export interface Quest {
  source: Source;
  listing: Listing;
  matcher: Matcher;
  direction: Direction;
  /** The match starts here or later, or going backward, before this. */
  from: Place;
}

/** Among the lines that are listed. `onProgress` gets the share of them that has been searched. */
export async function find(
  quest: Quest, signal: AbortSignal, onProgress: (share: number) => void,
): Promise<Found | undefined> {
  const { source, listing, direction, from } = quest;
  let searched = 0;
  for (const wentRound of [false, true]) {
    const start = wentRound ? -direction * Infinity : from.page - direction;
    for await (const piece of piecesBeyond(source, listing.step, start, direction, signal)) {
      if (wentRound && (piece.page - from.page) * direction > 0) break;
      for (const match of matchesIn(piece, quest, wentRound)) {
        if (wentRound || comparePlaces(match.start, from) >= 0 === direction > 0) return { ...match, wentRound };
      }
      const [page, all] = [listing.extentOf(piece.page), listing.extent];
      searched += page.end - page.start;
      onProgress(searched / (all.end - all.start));
    }
  }
  return undefined;
}

/** In the order of the search. */
function* matchesIn(piece: Piece, { listing, matcher, direction, from }: Quest, wentRound: boolean) {
  const [own, lead] = [plainText(piece), leadOf(piece)];
  const text = own && lead + own;
  const isPassed = (line: number) => !wentRound && piece.page === from.page && (line - from.line) * direction < 0;
  const lines = matcher.linesIn(text).filter((line) => !isPassed(line));
  if (lines.length === 0) return;
  const [starts, listed] = [lineStarts(text), listing.pageOf(piece)];
  for (const line of direction > 0 ? lines : lines.reverse()) {
    const row = listed.rowOf(line);
    if (row === listed.rowCount || listed.lineOf(row) !== line) continue;
    const skipped = line === 0 ? lead.length : 0;
    const place = (offset: number) => ({ page: piece.page, line, column: Math.max(0, offset - skipped) });
    const ranges = matcher.rangesIn(text.slice(starts[line], starts[line + 1]! - 1)).filter(({ end }) => end > skipped);
    if (direction < 0) ranges.reverse();
    for (const { start, end } of ranges) yield { start: place(start), end: place(end) };
  }
}
