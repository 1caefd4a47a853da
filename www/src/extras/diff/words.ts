// Finds the changed words of two short texts. Lines that are alike are paired first, and then the stretches between.

import type { Comparer } from "./compare.js";
import { both, linesIn, type Pair, type Range, type Side, SIDES } from "./hunks.js";
import type { CompareOptions } from "./types.js";

/** In UTF-16 units of both sides. A longer hunk is compared line by line, and of a longer line only the ends. */
export const MAX_UNITS = 10_000;
/** Where less than this share of the shorter side is left, it has been rewritten, and no words are marked. */
const LEAST_KEPT = 0.3;
/** Each character of a script that has no spaces is a word. */
const WORD = /\r?\n|[^\S\r\n]+|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}])[\p{L}\p{M}\p{N}_])+|[^]\p{M}*/gu;
/** Lines are alike if this share of their words is in both. */
const ALIKE = 0.6;
/** The most pairs of lines that are looked at. */
const MAX_PAIRS = 1600;

export function changedWords(comparer: Comparer, strings: Pair<string>, options: CompareOptions): Pair<Range[]> {
  const lines = both((side) => strings[side].split(/(?<=\n)/));
  const [marks, starts]: [Pair<Range[]>, number[]] = [[[], []], [0, 0]];
  let from: Pair<number> = [0, 0];
  const alike = alikeLines(lines).flatMap((pair) => [pair, both((side) => pair[side] + 1)]);
  for (const to of [...alike, both((side) => lines[side].length)]) {
    const part = both((side) => lines[side].slice(from[side], to[side]).join(""));
    const found = part.includes("") ? undefined : wordsOfPart(comparer, part, options);
    for (const side of SIDES) {
      const base = starts[side]!;
      for (const { start, end } of found?.[side] ?? []) marks[side].push({ start: base + start, end: base + end });
      starts[side] = base + part[side].length;
    }
    from = to;
  }
  return marks;
}

/** The pairs, in order, that have the most in common. */
function alikeLines(lines: Pair<string[]>): Pair<number>[] {
  const [rows, columns] = both((side) => lines[side].length);
  if (rows * columns === 1 || rows * columns > MAX_PAIRS) return [];
  const words = both((side) => lines[side].map((line) => new Set(line.match(WORD)?.filter((word) => word.trim()))));
  const weight = (some: Iterable<string>) => [...some].reduce((sum, word) => sum + word.length, 0);
  // For the lines of the original so far, and for each number of lines of the modified text.
  let best = Array.from({ length: columns + 1 }, () => ({ score: 0, pairs: [] as Pair<number>[] }));
  for (const [row, old] of words[0].entries()) {
    const next = [best[0]!];
    for (const [column, now] of words[1].entries()) {
      const share = 2 * weight([...old].filter((word) => now.has(word))) / (weight(old) + weight(now));
      const [before, above, left] = [best[column]!, best[column + 1]!, next[column]!];
      const without = above.score >= left.score ? above : left;
      const isBetter = share >= ALIKE && before.score + share > without.score;
      next.push(isBetter ? { score: before.score + share, pairs: [...before.pairs, [row, column]] } : without);
    }
    best = next;
  }
  return best.at(-1)!.pairs;
}

function wordsOfPart(comparer: Comparer, strings: Pair<string>, options: CompareOptions): Pair<Range[]> {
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
