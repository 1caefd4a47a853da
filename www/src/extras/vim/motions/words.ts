// Motions and text objects by words. Each step returns false if the text ends too soon, having gone as far as it can.

import { fail } from "../task.js";
import { BLANK } from "../text/characters.js";
import { compare, type Pos } from "../text/position.js";
import { Walker } from "../text/walker.js";
import type { Vim } from "../vim.js";
import type { TextObject } from "./types.js";

/** Passes the characters of the kind that it is on. */
function passKind(walker: Walker, step: () => boolean): boolean {
  for (const { kind } = walker; walker.kind === kind;) if (!step()) return false;
  return true;
}

/** An empty line counts as a word. */
function passBlanks(walker: Walker, step: () => boolean): boolean {
  while (walker.kind === BLANK && walker.text !== "") if (!step()) return false;
  return true;
}

/** With `staysOnLine`, it stops on reaching or leaving the end of a line. */
export function toNextWord(walker: Walker, staysOnLine: boolean): boolean {
  const { kind, isOnLastLine } = walker;
  const isAtBreak = () => walker.col === 0 || walker.isAtLineEnd;
  const step = () => walker.forward() && !(staysOnLine && isAtBreak());
  if (!walker.forward() || (isOnLastLine && isAtBreak())) return false;
  if (staysOnLine && isAtBreak()) return true;
  if (kind === BLANK || walker.kind !== kind || passKind(walker, step)) passBlanks(walker, step);
  return true;
}

/** With `mayStay`, it does not leave the end of a word. With `stopsAtEmpty`, an empty line ends it. */
export function toWordEnd(walker: Walker, mayStay = false, stopsAtEmpty = false): boolean {
  const { kind } = walker;
  const step = () => walker.forward();
  if (!step()) return false;
  if (kind === BLANK || walker.kind === kind || !mayStay) {
    while (walker.kind === BLANK) {
      if (stopsAtEmpty && walker.text === "") return true;
      if (!step()) return false;
    }
    passKind(walker, step);
  }
  return walker.back();
}

export function toWordStart(walker: Walker, mayStay = false): boolean {
  const { kind } = walker;
  const step = () => walker.back();
  if (!step()) return false;
  const goesOn = kind === BLANK || walker.kind === kind || !mayStay;
  if (!goesOn || (passBlanks(walker, step) && walker.text !== "" && passKind(walker, step))) walker.forward();
  return true;
}

export function toPreviousWordEnd(walker: Walker, staysOnLine = false): boolean {
  const { kind } = walker;
  const step = () => walker.back() && !(staysOnLine && walker.isAtLineEnd);
  if (!walker.back()) return false;
  if (staysOnLine && walker.isAtLineEnd) return true;
  if (kind === BLANK || walker.kind !== kind || passKind(walker, step)) passBlanks(walker, step);
  return true;
}

function toStartOfKind(walker: Walker): void {
  const { kind } = walker;
  while (walker.left()) if (walker.kind !== kind) return void walker.forward();
}

/** `iw`, `aw`, and with `isBig`, `iW` and `aW`. */
export function wordObject(vim: Vim, count: number, isAround: boolean, isBig: boolean): TextObject {
  const { visual, cursor, text } = vim;
  const walker = new Walker(text, cursor, isBig);
  const must = (succeeds: boolean) => {
    vim.cursor = walker.pos;
    if (!succeeds) fail();
  };
  let start: Pos = visual?.anchor ?? cursor;
  let [isInclusive, wantsBlanks] = [true, false];
  if (compare(start, cursor) === 0) {
    toStartOfKind(walker);
    start = walker.pos;
    if ((walker.kind === BLANK) === isAround) must(toWordEnd(walker, true, true));
    else {
      toNextWord(walker, true);
      if (!walker.left()) walker.previousChar();
      wantsBlanks = isAround;
    }
    count--;
  }
  for (; count > 0; count--) {
    isInclusive = true;
    if (visual && compare(walker.pos, start) < 0) {
      must(walker.previousChar());
      if ((walker.kind === BLANK) === isAround) must(toWordStart(walker, true));
      else must(toPreviousWordEnd(walker, true) && (walker.nextChar() || true));
      continue;
    }
    must(walker.nextChar());
    if ((walker.kind === BLANK) === isAround) must(toWordEnd(walker, true, true));
    else {
      must(toNextWord(walker, true) || count === 1);
      isInclusive = walker.left();
    }
  }
  const end = walker.pos;
  // With no blanks behind the word it takes those before it, unless they are indentation.
  if (wantsBlanks && (walker.kind !== BLANK || (end.col === 0 && !isInclusive))) {
    walker.pos = start;
    if (walker.left()) toStartOfKind(walker);
    if (walker.kind === BLANK && walker.col > 0) start = walker.pos;
  }
  const shape = visual?.shape === "block" ? "block" : "char";
  return { start, end, reach: isInclusive ? "inclusive" : "exclusive", shape };
}
