// The text around a caret, as far as completing looks.

import type { TextBuffer } from "../../index.js";
import { clampPos } from "../../kit/index.js";

/** No suggestion replaces more than this. */
export const MAX_TYPED = 500;
const NOT_OF_A_WORD = /[^\p{L}\p{M}\p{N}_$]/u;

export function textBefore(buffer: TextBuffer, pos: number): string {
  return buffer.slice(clampPos(buffer, pos - MAX_TYPED), pos);
}

/** The rest of the word that `pos` is in. */
export function wordAfter(buffer: TextBuffer, pos: number): string {
  return buffer.slice(pos, clampPos(buffer, pos + MAX_TYPED)).split(NOT_OF_A_WORD, 1)[0]!;
}

export function lastWord(text: string): string {
  const characters = [...text];
  return characters.slice(characters.findLastIndex((each) => NOT_OF_A_WORD.test(each)) + 1).join("");
}
