import type { TextBuffer } from "../../index.js";
import { clampPos } from "../../kit/index.js";
import type { Span } from "./protocol/lines.js";

/** No name is looked at further than this from the caret. */
const REACH = 200;
const WORDS = /[\p{L}\p{M}\p{N}_$]+/gu;

/** The name that a position is in, or at either end of. */
export function wordAt(buffer: TextBuffer, pos: number): Span | null {
  const from = clampPos(buffer, pos - REACH);
  for (const { 0: { length }, index } of buffer.slice(from, clampPos(buffer, pos + REACH)).matchAll(WORDS)) {
    const start = from + index;
    if (start <= pos && pos <= start + length) return { start, end: start + length };
  }
  return null;
}

/** The one of a server's trigger characters that stands right before a position. */
export function triggerBefore(buffer: TextBuffer, pos: number, triggers: string[]): string | undefined {
  const before = buffer.slice(clampPos(buffer, pos - 8), pos);
  return triggers.find((each) => before.endsWith(each));
}

/** Those of a server's list that could be typed. */
export function charactersOf(list: unknown): string[] {
  return [list].flat().filter((each): each is string => typeof each === "string" && /^.{1,8}$/s.test(each));
}
