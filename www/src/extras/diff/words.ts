// What is to be shown of one changed line: its changed words, and a line ending that differs.

import type { Comparer } from "./compare.js";
import type { Differences } from "./comparison.js";
import {
  both, type Hunk, linesIn, opposite, type Pair, type Range, rangeOf, type Side, startOf, type Text,
} from "./hunks.js";
import { STRINGS } from "./strings.js";
import type { CompareOptions } from "./types.js";

/** In UTF-16 units of both sides. A longer hunk is compared line by line, and of a longer line only the ends. */
const MAX_UNITS = 10_000;
/** Where less than this share of the shorter side is left, it has been rewritten, and no words are marked. */
const LEAST_KEPT = 0.3;
/** Each character of a script that has no spaces is a word. */
const WORD = /\r?\n|[^\S\r\n]+|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}])[\p{L}\p{M}\p{N}_])+|[^]\p{M}*/gu;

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

function changedWords(comparer: Comparer, strings: Pair<string>, options: CompareOptions): Pair<Range[]> {
  const middles = strings[0].length + strings[1].length > MAX_UNITS ? differingMiddles(strings)
    : both((side) => ({ start: 0, end: strings[side].length }));
  if (middles[0].end - middles[0].start + middles[1].end - middles[1].start > MAX_UNITS) {
    return both((side) => [middles[side]]);
  }
  const words = both((side) => {
    const all = [...strings[side].slice(middles[side].start, middles[side].end).matchAll(WORD)];
    return options.ignoreWhitespace ? all.filter(([word]) => word.trim() !== "") : all;
  });
  // Line endings are told by notes, so here all are alike: an empty word.
  const hunks = comparer.words(both((side) => words[side].map(([word]) => word.replace(/\r?\n/, ""))));
  const marks = both((side) => {
    const [ranges, base]: [Range[], number] = [[], middles[side].start];
    for (const hunk of hunks) {
      if (linesIn(hunk, side) === 0) continue;
      const [first, last, before] = [words[side][hunk.start[side]]!, words[side][hunk.end[side] - 1]!, ranges.at(-1)];
      const [start, end] = [base + first.index, base + last.index + last[0].length];
      // A sign or two between changed words are no reason to part them.
      if (before && /^[^\p{L}\p{N}\n]{1,3}$/u.test(strings[side].slice(before.end, start))) before.end = end;
      else ranges.push({ start, end });
    }
    return ranges;
  });
  const solid = (text: string) => text.replace(/\s+/g, "").length;
  const keptOn = (side: Side) => {
    const changed = marks[side].reduce((sum, { start, end }) => sum + solid(strings[side].slice(start, end)), 0);
    return 1 - changed / (solid(strings[side]) || 1);
  };
  return Math.max(...both(keptOn)) < LEAST_KEPT ? [[], []] : marks;
}

/** What is left without the common start and end. No surrogate pair is split. */
function differingMiddles([a, b]: Pair<string>): Pair<Range> {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  while (start + end < shorter && a.charCodeAt(a.length - 1 - end) === b.charCodeAt(b.length - 1 - end)) end++;
  if (a.codePointAt(start - 1)! > 0xffff) start--;
  if (end > 0 && a.codePointAt(a.length - end - 1)! > 0xffff) end--;
  return [{ start, end: a.length - end }, { start, end: b.length - end }];
}
