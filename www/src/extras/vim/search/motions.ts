// `/`, `?`, `n`, `*`, `gn` and their kin.

import { clampPos } from "../../../kit/index.js";
import { readLine } from "../input/prompt.js";
import type { Motion, Reach, TextObject } from "../motions/types.js";
import { strings } from "../strings.js";
import { fail, Failure, type Task } from "../task.js";
import { BLANK, KEYWORD, SIGN } from "../text/characters.js";
import { at, clamp, compare, type Pos } from "../text/position.js";
import { Walker } from "../text/walker.js";
import type { Match, Vim } from "../vim.js";
import { compile, matchesIn, nearest, usePattern } from "./find.js";
import { splitPattern } from "./pattern.js";

/** How far a match is looked for while the pattern is being typed. */
const PREVIEW_UNITS = 100_000;

function stepped(vim: Vim, from: Pos, steps: number): Pos | undefined {
  const walker = new Walker(vim.text, from);
  for (let left = Math.abs(steps); left > 0; left--) {
    if (!(steps > 0 ? walker.nextChar() : walker.previousChar())) return undefined;
  }
  return walker.pos;
}

function lastCharOf({ text }: Vim, { start, end }: Match): Pos {
  const walker = new Walker(text, text.posAt(end));
  if (end > start) walker.back();
  return walker.pos;
}

/** Goes to a match of the last pattern, with the last offset. */
function* search(vim: Vim, count: number, isBackward: boolean, from = vim.cursor): Task<Reach> {
  const { text, cursor } = vim;
  const pattern = usePattern(vim, "");
  const [, anchor, sign, digits] = /^([esb]?)([+-]?)(\d*)/.exec(vim.search.offset)!;
  const distance = sign || digits ? Number(sign + (digits || "1")) : 0;
  const isByLines = !anchor && !!(sign || digits);
  // A match at the end of a line counts as being on its last character.
  const place = (match: Match) => {
    if (anchor === "e") return text.offset(lastCharOf(vim, match));
    return isBackward ? match.start : text.offset(text.clamp(text.posAt(match.start), false));
  };
  const start = isByLines ? from : stepped(vim, from, -distance);
  let offset = start ? text.offset(start) : distance > 0 ? -1 : text.buffer.length + 1;
  if (isByLines && !isBackward && distance < 0) offset = text.offset(from);
  for (let left = count; left > 0; left--) {
    const match = yield* nearest(vim, pattern, offset, isBackward, place);
    offset = anchor === "e" ? place(match) : match.start;
    yield "turn";
  }
  const found = text.posAt(offset);
  vim.noteJump(cursor);
  if (isByLines) vim.cursor = at(clamp(found.line + distance, 1, text.count));
  else vim.cursor = stepped(vim, found, distance) ?? (distance > 0 ? text.endOf(text.count) : at(1));
  vim.settle();
  return isByLines ? "line" : anchor === "e" ? "inclusive" : "exclusive";
}

/** Shows the nearest match of a pattern that is being typed. */
export function preview(vim: Vim, source: string, from: number, isBackward = false): void {
  const { buffer } = vim.text;
  vim.preview = undefined;
  if (!source || !vim.options.incsearch) return;
  try {
    const pattern = compile(vim, source);
    const within = (start: number, end: number) => {
      return matchesIn(buffer, pattern, clampPos(buffer, start), end, isBackward ? undefined : 1).at(-1);
    };
    const match = isBackward
      ? within(from - PREVIEW_UNITS / 10, from) ?? within(buffer.length - PREVIEW_UNITS / 10, buffer.length)
      : within(from, from + PREVIEW_UNITS) ?? within(0, Math.min(from, PREVIEW_UNITS));
    vim.preview = { pattern: source, match };
  } catch (error) {
    // It has not been typed in full, or it is too slow, which ends the previews.
    if (!(error instanceof Failure) || error.isFatal) throw error;
  }
}

export const searchTyped: Motion = function* (vim, { name, count }) {
  const isBackward = name === "?";
  const from = vim.text.offset(isBackward ? vim.cursor : vim.text.behind(vim.cursor));
  const show = (typed: string) => preview(vim, splitPattern(typed, name)[0], from, isBackward);
  const [source, offset] = splitPattern(yield* readLine(vim, name, "", show), name);
  Object.assign(vim.search, { isBackward }, (source || offset !== undefined) && { offset: offset ?? "" });
  usePattern(vim, source);
  return yield* search(vim, count, isBackward);
};

export const searchAgain: Motion = function* (vim, { name, count }) {
  const from = vim.cursor;
  const isBackward = vim.search.isBackward !== (name === "N");
  const reach = yield* search(vim, count, isBackward);
  // An offset can lead back to where it started.
  return compare(from, vim.cursor) === 0 && vim.search.offset ? yield* search(vim, count + 1, isBackward) : reach;
};

/** The first word from the cursor on, or else the first run of signs. */
export function wordAtCursor({ text, cursor }: Vim, isBig = false): { start: Pos; word: string } | undefined {
  for (const fits of [(kind: number) => kind > SIGN, (kind: number) => kind > BLANK]) {
    const walker = new Walker(text, cursor, isBig);
    while (!walker.isAtLineEnd && !fits(walker.kind)) walker.forward();
    if (walker.isAtLineEnd) continue;
    const { kind } = walker;
    while (walker.left()) if (walker.kind !== kind && walker.forward()) break;
    const start = walker.pos;
    while (walker.kind === kind) walker.forward();
    return { start, word: walker.text.slice(start.col, walker.col) };
  }
  return undefined;
}

export const searchWord: Motion = function* (vim, { name, count }) {
  const { start, word } = wordAtCursor(vim) ?? fail(strings.noWord);
  const isWhole = !name.startsWith("g") && new RegExp(`^[${KEYWORD}]`, "u").test(word);
  const escaped = word.replace(/[\\/.*$^~[]/g, "\\$&");
  const source = isWhole ? `\\<${escaped}\\>` : escaped;
  Object.assign(vim.search, { isBackward: name.endsWith("#"), offset: "" });
  vim.histories.search.push(source);
  usePattern(vim, source, false);
  return yield* search(vim, count, name.endsWith("#"), start);
};

/** `gn` and `gN`: the match under the cursor, or else the next. */
export function* matchObject(vim: Vim, count: number, isBackward: boolean): Task<TextObject> {
  const { text, visual } = vim;
  const pattern = usePattern(vim, "");
  const place = (match: Match) => isBackward ? match.start : text.offset(lastCharOf(vim, match));
  let match: Match | undefined;
  for (let from = text.offset(vim.cursor) + (visual ? 0 : isBackward ? 1 : -1); count > 0; count--) {
    from = place(match = yield* nearest(vim, pattern, from, isBackward, place));
    yield "turn";
  }
  const [first, last] = [text.posAt(match!.start), lastCharOf(vim, match!)];
  const [start, end] = isBackward ? [last, first] : [first, last];
  return { start: visual?.anchor ?? start, end, reach: "inclusive", shape: "char" };
}
