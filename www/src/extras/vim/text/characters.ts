// Characters within one line. A character is a grapheme cluster, as for the editor's caret.

import { strings } from "../strings.js";
import { fail } from "../task.js";

const segmenter = new Intl.Segmenter();
/** Below this, no character joins another. */
const FIRST_COMBINING = 0x300;
/** How far a cluster's ends are looked for. */
const REACH = 64;
/** The most that a count may make of a text. */
const MAX_REPEATED = 1 << 24;

function clusterAt(line: string, col: number): [start: number, end: number] {
  const isSimple = (index: number) => !(line.charCodeAt(index) >= FIRST_COMBINING);
  if (isSimple(col) && isSimple(col + 1) && isSimple(col - 1)) return [col, col + 1];
  const from = Math.max(0, col - REACH);
  const { index, segment } = segmenter.segment(line.slice(from, col + REACH)).containing(col - from)!;
  return [from + index, from + index + segment.length];
}

export function charStart(line: string, col: number): number {
  return col >= line.length ? line.length : clusterAt(line, Math.max(0, col))[0];
}

export function nextCol(line: string, col: number): number {
  return col >= line.length ? line.length : clusterAt(line, col)[1];
}

export function previousCol(line: string, col: number): number {
  return charStart(line, Math.min(col, line.length) - 1);
}

export function lastCol(line: string): number {
  return line ? previousCol(line, line.length) : 0;
}

/** Empty at the end of the line. */
export function charAt(line: string, col: number): string {
  return line.slice(col, nextCol(line, col));
}

export function isBlank(char: string | undefined): boolean {
  return char === " " || char === "\t";
}

export function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)![0];
}

/** The characters of words, for a class in a pattern. */
export const KEYWORD = String.raw`\p{L}\p{N}\p{M}_`;

/** Han, the two kana and Hangul, each of which makes words of its own. */
export const UNSPACED = ["\\p{sc=Han}", "\u3040-\u309f", "\u30a0-\u30ff", "\uac00-\ud7a3"];

export const BLANK = 0;
export const SIGN = 1;
/** A word is a run of one kind. The first two are `BLANK` and `SIGN`. */
const KINDS = [
  /^(\s|$)/, new RegExp(`^[^${KEYWORD}\\p{Emoji_Presentation}]`, "u"), /^\p{Emoji_Presentation}/u,
  ...UNSPACED.map((set) => new RegExp(`^[${set}]`, "u")), /^/,
];

export function kindOf(char: string): number {
  return KINDS.findIndex((kind) => kind.test(char));
}

export function checkLength(length: number): void {
  if (length > MAX_REPEATED) fail(strings.tooLong);
}

export function repeat(text: string, times: number): string {
  if (times > 1) checkLength(text.length * times);
  return text.repeat(Math.max(0, times));
}

export function spaces(count: number): string {
  return repeat(" ", count);
}
