// Shows on the scroll bars where the changes are.

import type { TextBuffer } from "../../index.js";
import { addScrollMarks, type Lifetime } from "../../kit/index.js";
import type { Comparison, Differences } from "./comparison.js";
import { linesIn, MODIFIED, type Range, type Side, startOf } from "./hunks.js";
import { EDGE } from "./looks.js";

/** In milliseconds. The marks follow edits by themselves, so new ones can wait until typing has paused. */
const DELAY = 400;
/** Hunks that lie closer than this allows are one mark. A bar has no pixels to tell them apart. */
const MAX_MARKS = 300;

/** Returns the function to call when the hunks may have changed. */
export function showOverview(parent: Lifetime, buffer: TextBuffer, side: Side, comparison: Comparison): () => void {
  const lifetime = parent.child({ buffer });
  const removed = addScrollMarks(lifetime, { face: EDGE.removed, lane: "left" });
  const inserted = addScrollMarks(lifetime, { face: EDGE.inserted, lane: "left" });
  let [asked, cancel]: [Differences?, (() => void)?] = [];

  function show(): void {
    const { hunks, texts: { [side]: text } } = comparison.now;
    const rangesOf = (has: (lines: number) => boolean) => {
      const joined: Range[] = [];
      for (const hunk of hunks.filter((each) => has(linesIn(each, side)))) {
        const last = joined.at(-1);
        if (last && hunk.start[side] - last.end < text.lineCount / MAX_MARKS) last.end = hunk.end[side];
        else joined.push({ start: hunk.start[side], end: hunk.end[side] });
      }
      return joined.map(({ start, end }) => ({ start: startOf(text, start), end: startOf(text, end) }));
    };
    // The modified text's bar tells of all, as it is the only one in the unified layout.
    inserted.set(rangesOf((lines) => side === MODIFIED && lines > 0));
    removed.set(rangesOf((lines) => side === MODIFIED ? lines === 0 : lines > 0));
  }
  return () => {
    if (asked === comparison.now) return;
    cancel?.();
    cancel = lifetime.setTimeout(show, asked ? DELAY : 0);
    asked = comparison.now;
  };
}
