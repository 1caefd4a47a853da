// Carries the ranges of a late answer through the edits that were made since it was asked for.

import type { ChangeSet } from "../../../index.js";
import type { Span } from "./lines.js";

/** Where a range is now, or null if its text is gone. What was typed at its ends stays outside it. */
export function mapSpan(changes: ChangeSet, span: Span): Span | null {
  const [start, end] = [changes.mapPos(span.start, "after"), changes.mapPos(span.end, "before")];
  if (span.start === span.end) return isSwallowed(changes, span.start) ? null : { start: end, end };
  return start < end ? { start, end } : null;
}

/** The same, but null too if any of its text has been edited. */
export function mapIntactSpan(changes: ChangeSet, span: Span): Span | null {
  if (!changes.touches(span.start, span.end)) {
    const start = changes.mapPos(span.start);
    return { start, end: start + span.end - span.start };
  }
  const mapped = mapSpan(changes, span);
  const { before, after } = changes;
  return mapped && before.slice(span.start, span.end) === after.slice(mapped.start, mapped.end) ? mapped : null;
}

/** Whether the text on both sides of a position was replaced. */
function isSwallowed(changes: ChangeSet, pos: number): boolean {
  return changes.touches(pos, pos) && changes.ranges.some(({ start, end }) => start < pos && pos < end);
}
