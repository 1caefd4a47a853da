// Shows on the scroll bars where the changes are.

import type { TextBuffer } from "../../index.js";
import { addScrollMarks, type Lifetime } from "../../kit/index.js";
import type { Comparison, Differences } from "./comparison.js";
import { linesIn, MODIFIED, ORIGINAL, rangeOf, type Side } from "./hunks.js";
import { EDGE } from "./looks.js";

/** In milliseconds. The marks follow edits by themselves, so new ones can wait until typing has paused. */
const DELAY = 400;
/** Of more hunks, only every so many is marked. No bar has the pixels for all. */
const MAX_MARKS = 2000;

/** Returns the function to call when the hunks may have changed. */
export function showOverview(parent: Lifetime, buffer: TextBuffer, side: Side, comparison: Comparison): () => void {
  const lifetime = parent.child({ buffer });
  const removed = addScrollMarks(lifetime, { face: EDGE.removed, lane: "left" });
  const inserted = addScrollMarks(lifetime, { face: EDGE.inserted, lane: "left" });
  let [asked, cancel]: [Differences?, (() => void)?] = [];

  function show(): void {
    const { hunks, texts } = comparison.now;
    const stride = Math.ceil(hunks.length / MAX_MARKS);
    const marked = hunks.filter((hunk, index) => index % stride === 0 || linesIn(hunk, side) > stride);
    const rangesOf = (some: typeof marked) => some.map((hunk) => rangeOf(texts[side], hunk, side));
    // The modified text's bar tells of all, as it is the only one in the unified layout.
    removed.set(rangesOf(marked.filter((hunk) => (side === ORIGINAL) === (linesIn(hunk, side) > 0))));
    inserted.set(rangesOf(marked.filter((hunk) => side === MODIFIED && linesIn(hunk, side) > 0)));
  }
  return () => {
    if (asked === comparison.now) return;
    cancel?.();
    cancel = lifetime.setTimeout(show, asked ? DELAY : 0);
    asked = comparison.now;
  };
}
