export interface Range {
  start: number;
  end: number;
}

export function rangeOf({ anchor, head }: { anchor: number; head: number }): Range {
  return { start: Math.min(anchor, head), end: Math.max(anchor, head) };
}

/** The least range that holds them all. */
export function hull(ranges: Range[]): Range {
  return ranges.reduce(
    (all, { start, end }) => ({ start: Math.min(all.start, start), end: Math.max(all.end, end) }),
    { start: Infinity, end: 0 },
  );
}
