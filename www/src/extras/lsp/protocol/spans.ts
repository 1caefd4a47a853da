// Carries the ranges of a late answer through the edits that were made since it was asked for.

import type { ChangedRange, ChangeSet } from "../../../index.js";
import type { Span } from "./lines.js";

/** Where a range is now, or null if all its text is gone. What was typed at its ends stays outside it. */
export function mapSpan(changes: ChangeSet, span: Span): Span | null {
  const [start, end] = [changes.mapPos(span.start, "after"), changes.mapPos(span.end, "before")];
  const edit = firstEndingAfter(changes.ranges, span.start);
  if (span.start === span.end) return edit && edit.start < span.start ? null : { start: end, end };
  const isReplaced = edit && edit.start <= span.start && span.end <= edit.end;
  if (isReplaced && !isSameText(changes, span, { start, end })) return null;
  return start < end ? { start, end } : null;
}

/** The same, but null too if any of its text has been edited. */
export function mapIntactSpan(changes: ChangeSet, span: Span): Span | null {
  const mapped = mapSpan(changes, span);
  return mapped && (!changes.touches(span.start, span.end) || isSameText(changes, span, mapped)) ? mapped : null;
}

/** As after an edit that was undone. */
export function isSameText({ before, after }: ChangeSet, then: Span, now: Span): boolean {
  if (then.end - then.start !== now.end - now.start) return false;
  return before.slice(then.start, then.end) === after.slice(now.start, now.end);
}

function firstEndingAfter(ranges: readonly ChangedRange[], pos: number): ChangedRange | undefined {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ranges[middle]!.end > pos) high = middle;
    else low = middle + 1;
  }
  return ranges[low];
}
