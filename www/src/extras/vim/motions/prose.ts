// Motions and text objects by sentences and paragraphs.

import { fail } from "../task.js";
import { isBlank, lastCol } from "../text/characters.js";
import type { Lines } from "../text/lines.js";
import { at, compare, type Pos } from "../text/position.js";
import { Walker } from "../text/walker.js";
import type { Vim } from "../vim.js";
import type { Reach, TextObject } from "./types.js";

const ENDS_SENTENCE = /^[.!?]$/;
const BLANKS = /^[ \t]$/;
const CLOSES = /^[)\]"']$/;

/** `{` and `}`, or with a `section` sign, `[[` and its kin. */
export function moveByParagraphs(vim: Vim, step: 1 | -1, count: number, section?: string): Reach {
  const { text, text: { count: last } } = vim;
  let { line } = vim.cursor;
  for (; count > 0; count--) {
    for (let hasSeenText = false; ;) {
      hasSeenText ||= text.line(line) !== "";
      if (line + step < 1 || line + step > last) {
        if (count > 1) fail();
        break;
      }
      const next = text.line(line += step);
      if (section ? next.startsWith(section) : hasSeenText && next === "") break;
    }
  }
  const takesLast = line === last && section !== "}" && text.line(line) !== "";
  vim.cursor = at(line, takesLast ? lastCol(text.line(line)) : 0);
  return takesLast ? "inclusive" : "exclusive";
}

export function paragraphObject(vim: Vim, count: number, isAround: boolean): TextObject {
  const { text, cursor, visual, text: { count: last } } = vim;
  const isEmpty = (line: number) => !/[^ \t]/.test(text.line(line));
  /** The far end of the run of text or of blank lines that `line` is in. */
  const edge = (line: number, step: number) => {
    while (line + step >= 1 && line + step <= last && isEmpty(line + step) === isEmpty(line)) line += step;
    return line;
  };
  const extend = (line: number, step: number, times: number) => {
    for (const limit = step > 0 ? last : 1; times > 0; times--) {
      if (line === limit) return undefined;
      line = edge(line + step, step);
      if (isAround && line !== limit) line = edge(line + step, step);
    }
    return line;
  };
  const start = edge(cursor.line, -1);
  const end = visual && visual.anchor.line !== cursor.line ? undefined : extend(start - 1, 1, count) ?? fail();
  if (visual && (end === undefined || (visual.shape === "line" && start === cursor.line && end === start))) {
    const line = extend(cursor.line, cursor.line < visual.anchor.line ? -1 : 1, count) ?? fail();
    return { start: visual.anchor, end: at(line), reach: "line", shape: visual.shape };
  }
  if (isAround && isEmpty(start) && isEmpty(end!)) fail();
  const takesBlanksBefore = isAround && !isEmpty(start) && !isEmpty(end!) && start > 1;
  const first = takesBlanksBefore ? edge(start - 1, -1) : start;
  const keepsAnchor = visual?.anchor.line === first;
  return { start: keepsAnchor ? visual.anchor : at(first), end: at(end!), reach: "line", shape: "line" };
}

/** Whether a sentence ends with the sign that `walker` is on. If so, it goes behind that and its closing signs. */
function passSentenceEnd(walker: Walker): boolean {
  const end = /^[.!?][)\]"']*(?=[ \t]|$)/.exec(walker.text.slice(walker.col, walker.col + 100));
  if (!end) return false;
  walker.col += end[0].length;
  if (walker.isAtLineEnd) walker.forward();
  return true;
}

/** Leaves the blanks and closing signs at the end of a sentence, backwards. */
function backIntoSentence(walker: Walker, text: Lines, isForward: boolean): void {
  for (let hasPassedStop = false; [BLANKS, ENDS_SENTENCE, CLOSES].some((kind) => kind.test(walker.char));) {
    const previous = new Walker(text, walker.pos);
    if (!previous.previousChar() || (previous.text === "" && isForward) || hasPassedStop) return;
    hasPassedStop = ENDS_SENTENCE.test(walker.char);
    if (CLOSES.test(walker.char) && !CLOSES.test(previous.char) && !ENDS_SENTENCE.test(previous.char)) return;
    walker.pos = previous.pos;
  }
}

/** The start of the next or the previous sentence, or an empty line. The text's ends count only `mayEnd`. */
function sentenceFrom(text: Lines, from: Pos, isForward: boolean, mayEnd = true): Pos | undefined {
  const walker = new Walker(text, from);
  const step = () => isForward ? walker.nextChar() : walker.previousChar();
  /** Returns false if it runs into an end of the text. */
  const toEdge = (): boolean => {
    if (walker.isAtLineEnd) {
      while (step() && walker.isAtLineEnd);
      if (isForward) return true;
    } else if (!isForward) walker.previousChar();
    backIntoSentence(walker, text, isForward);
    for (const { line } = walker; ;) {
      if (walker.isAtLineEnd) {
        if (!isForward && walker.line !== line) walker.pos = at(walker.line + 1);
        return true;
      }
      if (ENDS_SENTENCE.test(walker.char) && passSentenceEnd(walker)) return true;
      if (!step()) return false;
    }
  };
  for (;;) {
    if (!toEdge()) return mayEnd ? walker.pos : undefined;
    while (isBlank(walker.char) && walker.nextChar());
    if (compare(walker.pos, from) !== 0) return walker.pos;
    if (!step()) return mayEnd ? walker.pos : undefined;
  }
}

export function moveBySentences(vim: Vim, isForward: boolean, count: number): void {
  let pos = vim.cursor;
  for (; count > 0; count--) pos = sentenceFrom(vim.text, pos, isForward, count === 1) ?? fail();
  vim.cursor = pos;
}

export function sentenceObject(vim: Vim, count: number, isAround: boolean): TextObject {
  const { text, cursor, visual } = vim;
  const walker = new Walker(text, cursor);
  const jump = (isForward: boolean) => walker.pos = sentenceFrom(text, walker.pos, isForward)!;
  const backOverBlanks = (it: Walker) => {
    while (it.previousChar()) if (!isBlank(it.char)) return void it.nextChar();
  };
  /** To the ends of so many sentences and gaps, which take turns. */
  const passPieces = (pieces: number, isSentence: boolean) => {
    for (; pieces > 0; pieces--, isSentence = !isSentence) {
      const from = walker.pos;
      if (compare(jump(true), from) === 0) pieces = Math.min(pieces, 2);
      if (isSentence) backOverBlanks(walker);
      if (pieces === 1 || isSentence) walker.previousChar();
    }
  };
  const isGapTo = (from: Pos, to: Pos) => {
    const probe = new Walker(text, from);
    while (isBlank(probe.char) && probe.nextChar());
    return compare(probe.pos, to) === 0;
  };
  const pieces = isAround ? 2 * count : count;
  const extended = (anchor: Pos): TextObject => {
    walker.pos = cursor;
    if (compare(cursor, anchor) < 0) {
      for (; count > 0 && compare(walker.pos, at(1)) > 0; count--) jump(false);
    } else {
      walker.nextChar();
      const isInGap = isBlank(walker.char) && isGapTo(walker.pos, sentenceFrom(text, cursor, true)!);
      passPieces(pieces, !isInGap);
    }
    return { start: anchor, end: walker.pos, reach: "inclusive", shape: visual!.shape };
  };
  if (visual && compare(visual.anchor, cursor) !== 0) return extended(visual.anchor);

  const startsInGap = isGapTo(cursor, jump(true));
  const start = new Walker(text, startsInGap ? cursor : jump(false));
  if (startsInGap) backOverBlanks(start);
  const left = pieces - Number(startsInGap && !isAround);
  if (left > 0) passPieces(left, true);
  else walker.previousChar();
  if (isAround && startsInGap) {
    backOverBlanks(walker);
    if (isBlank(walker.char)) walker.previousChar();
  } else if (isAround && !isBlank(walker.char)) backOverBlanks(start);
  if (visual) {
    if (compare(start.pos, walker.pos) === 0) return extended(visual.anchor);
    return { start: start.pos, end: walker.pos, reach: "inclusive", shape: "char" };
  }
  const reach = walker.nextChar() ? "exclusive" : "inclusive";
  return { start: start.pos, end: walker.pos, reach, shape: "char" };
}
