// What is to be shown of one changed line: its changed words, and a line ending that differs.

import type { Comparer } from "./compare.js";
import type { Differences } from "./comparison.js";
import {
  both, type Hunk, linesIn, opposite, type Pair, type Range, rangeOf, type Side, startOf, type Text,
} from "./hunks.js";
import { STRINGS } from "./strings.js";
import { changedWords, MAX_UNITS } from "./words.js";

export interface ChangedLine extends Range {
  /** After its line break. */
  next: number;
  words: Range[];
  note: string | undefined;
}

/** By hunk and by the line in it that the comparison began with. The ranges count from there. */
const known = new WeakMap<Hunk, Map<number, Pair<Range[]>>>();

export function changedLine(comparer: Comparer, now: Differences, hunk: Hunk, side: Side, line: number): ChangedLine {
  const { texts, options } = now;
  const [own, other, index] = [lineOf(texts[side], line), opposite(side), line - hunk.start[side]];
  const isPaired = linesIn(hunk, other) > 0 && !hunk.isRough;
  let [words, note]: [Range[], string | undefined] = [[], undefined];
  if (isPaired) {
    const whole = both((each) => rangeOf(texts[each], hunk, each));
    const isShort = whole[0].end - whole[0].start + whole[1].end - whole[1].start <= MAX_UNITS;
    if (isShort || index < linesIn(hunk, other)) {
      const ranges = isShort ? whole : both((each) => lineOf(texts[each], hunk.start[each] + index));
      const [found, key] = [known.get(hunk) ?? new Map<number, Pair<Range[]>>(), isShort ? 0 : index];
      if (!found.has(key)) {
        const strings = both((each) => texts[each].slice(ranges[each].start, ranges[each].end));
        known.set(hunk, found.set(key, changedWords(comparer, strings, options)));
      }
      const base = ranges[side].start;
      words = found.get(key)![side]
        .map(({ start, end }) => ({ start: Math.max(own.start, base + start), end: Math.min(own.end, base + end) }))
        .filter(({ start, end }) => start < end)
        .map((word) => word.start === own.start ? withoutIndentation(texts[side], word) : word);
    }
  }
  if (!options.ignoreLineEndings) {
    const theirs = isPaired && lineOf(texts[other], Math.min(hunk.start[other] + index, hunk.end[other] - 1));
    const [ending, theirEnding] = [own.next - own.end, theirs ? theirs.next - theirs.end : 0];
    if (ending === 0 && endsWithBreak(texts[other])) note = STRINGS.noFinalBreak;
    else if (ending > 0 && theirEnding > 0 && ending !== theirEnding) note = ending === 2 ? "CRLF" : "LF";
  }
  return { ...own, words, note };
}

/** Unless that is all of it. */
function withoutIndentation(text: Text, { start, end }: Range): Range {
  return { start: start + (end - start > MAX_UNITS ? 0 : Math.max(0, text.slice(start, end).search(/\S/))), end };
}

/** `end` is before its break, and `next` after it. */
export function lineOf(text: Text, line: number): Range & { next: number } {
  const [start, next] = [startOf(text, line), startOf(text, line + 1)];
  if (line + 1 >= text.lineCount) return { start, end: next, next };
  return { start, end: next - (next - start > 1 && isCarriageReturn(text, next - 2) ? 2 : 1), next };
}

function isCarriageReturn(text: Text, pos: number): boolean {
  try {
    return text.slice(pos, pos + 1) === "\r";
  } catch {
    return false; // It is the second half of a surrogate pair.
  }
}

const endsWithBreak = (text: Text) => text.lineCount > 1 && text.lineStart(text.lineCount) === text.length;
