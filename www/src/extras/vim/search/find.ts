// Finds matches in slices, between which the page gets its turn.

import { GlyphrowError, type TextBuffer } from "../../../index.js";
import { clampPos } from "../../../kit/index.js";
import { strings } from "../strings.js";
import { fail, type Task } from "../task.js";
import type { Match, Vim } from "../vim.js";
import { type Pattern, translate } from "./pattern.js";

const SLICE = 1 << 14;

export interface Found extends Match {
  /** Vim's, from the first. */
  groups: string[];
}

export function compile(vim: Vim, source: string, { hasSmartCase = true } = {}): Pattern {
  const { ignorecase, smartcase } = vim.options;
  const hasCapital = /\p{Lu}/u.test(source.replace(/\\[_%]?./g, ""));
  const ignoresCase = ignorecase && !(smartcase && hasSmartCase && hasCapital);
  return translate(source, ignoresCase, vim.lastSubstitute?.replacement ?? "");
}

/** An empty pattern is the last one. Any other becomes that, and is highlighted. */
export function usePattern(vim: Vim, source: string, hasSmartCase = true): Pattern {
  if (source) Object.assign(vim.search, { pattern: source, hasSmartCase });
  const { search } = vim;
  if (!search.pattern) fail(strings.noPattern);
  vim.registers.set("/", { shape: "char", lines: [search.pattern] });
  search.isShown = true;
  return compile(vim, search.pattern, search);
}

/** Those that start from `start` to before `end`. */
export function matchesIn(buffer: TextBuffer, pattern: Pattern, start: number, end: number, limit = 1e7): Found[] {
  try {
    const matches = buffer.search(pattern.regexp, { start, end: Math.min(end, buffer.length), limit });
    // An empty match does not count right behind another on its line.
    const isIdle = (match: Match, index: number) => {
      const follows = match.start === match.end && match.start === matches[index - 1]?.end;
      return follows && buffer.lineStart(buffer.lineAt(match.start)) < match.start;
    };
    const counted = matches.filter((match, index) => match.start < end && !isIdle(match, index));
    return counted.map(({ start, end, groups }) => ({
      start: start + (groups[pattern.skipped ?? -1]?.length ?? 0),
      end,
      groups: pattern.groups.map((index) => groups[index] ?? ""),
    }));
  } catch (error) {
    if (!(error instanceof GlyphrowError && ["limit", "pattern"].includes(error.code))) throw error;
    return fail((error.code === "limit" ? strings.slowPattern : strings.badPattern)(pattern.source), true);
  }
}

/**
 * Gives `take` the matches on some lines, from `first` towards `last`, until it returns true. Matches are counted from
 * the start of their line, so they are the same from either side.
 */
export function* scan(
  buffer: TextBuffer, pattern: Pattern, first: number, last: number, take: (match: Found) => boolean | void,
  isBackward = false,
): Task<Found | undefined> {
  const startOf = (line: number) => line > buffer.lineCount ? buffer.length + 1 : buffer.lineStart(line);
  for (let line = first, size = 64; isBackward ? line >= last : line <= last; size = Math.min(4 * size, SLICE)) {
    const far = buffer.lineAt(clampPos(buffer, startOf(line) + (isBackward ? -size : size)));
    const [from, to] = isBackward ? [Math.max(far, last), line] : [line, Math.min(far, last)];
    const matches = matchesIn(buffer, pattern, startOf(from), startOf(to + 1));
    const found = (isBackward ? matches.reverse() : matches).find(take);
    if (found) return found;
    line = isBackward ? from - 1 : to + 1;
    yield "turn";
  }
  return undefined;
}

/** The nearest match whose `place` lies beyond `from`, going round the end of the text if `wrapscan` is set. */
export function* nearest(
  vim: Vim, pattern: Pattern, from: number, isBackward: boolean, place = (match: Match) => match.start,
): Task<Found> {
  const { buffer, count } = vim.text;
  const [line, [near, far]] = [buffer.lineAt(clampPos(buffer, from)), isBackward ? [count, 1] : [1, count]];
  const isBeyond = (match: Match) => isBackward ? place(match) < from : place(match) > from;
  const found = yield* scan(buffer, pattern, line, far, isBeyond, isBackward);
  if (found) return found;
  const wrapped = vim.options.wrapscan && (yield* scan(buffer, pattern, near, line, () => true, isBackward));
  if (!wrapped) fail(strings.notFound(pattern.source));
  vim.say(strings.wrapped(isBackward));
  return wrapped;
}
