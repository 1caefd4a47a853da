// Searches that leave the page responsive. Each is a generator that pauses between slices of the text, for a
// WorkQueue to run. Whoever runs one must cancel it when the text changes.

import type { TextBuffer } from "../../types/buffer.js";
import type { SearchMatch } from "../../types/editing.js";
import type { Work } from "../work-queue.js";

const SLICE = 1 << 16;
const MATCHES_AT_ONCE = 500;

export interface Query {
  text: string | RegExp;
  ignoreCase?: boolean;
  wholeWord?: boolean;
}

/** The first few matches that start in a range, and where the next can start. `isLast` if the range has no more. */
export function searchSlice(buffer: TextBuffer, { text, ...options }: Query, start: number, stop: number) {
  const end = Math.min(start + SLICE, stop);
  const matches = buffer.search(text, { ...options, start, end, limit: MATCHES_AT_ONCE });
  const last = matches.at(-1);
  const isCut = matches.length === MATCHES_AT_ONCE;
  const next = Math.max(isCut ? 0 : end, last ? Math.max(last.end, last.start + 1) : 0);
  return { matches, next, isLast: next > stop || (end === stop && !isCut) };
}

/** Gives `take` the matches that start in a range, a few at a time, until it returns false. */
export function* scan(
  buffer: TextBuffer,
  query: Query,
  start: number,
  stop: number,
  take: (matches: SearchMatch[]) => boolean | void,
): Work {
  for (;;) {
    const { matches, next, isLast } = searchSlice(buffer, query, start, stop);
    if ((matches.length > 0 && take(matches) === false) || isLast) return;
    start = next;
    yield;
  }
}

/** The first match that starts at `from` or later, or going `backward`, the last that starts before it. */
export function* nearest(buffer: TextBuffer, query: Query, from: number, backward: boolean): Work<SearchMatch | void> {
  let found: SearchMatch | undefined;
  if (!backward) {
    if (from <= buffer.length) yield* scan(buffer, query, from, buffer.length, (matches) => !(found = matches[0]));
    return found;
  }
  for (let end = Math.min(from, buffer.length); ; end -= SLICE) {
    yield* scan(buffer, query, Math.max(0, end - SLICE), end, (matches) => {
      found = matches.filter(({ start }) => start < from).at(-1) ?? found;
    });
    if (found || end <= SLICE) return found;
    yield;
  }
}
