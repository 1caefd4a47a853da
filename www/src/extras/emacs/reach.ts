// Where Emacs's motions and kills reach from a position, for those that the built-in commands have otherwise.

import type { TextBuffer } from "../../index.js";
import { clampPos, lineEnd } from "../../kit/index.js";

export type Reach = (buffer: TextBuffer, pos: number) => number;

const LONGEST_WORD = 1024;
const LONGEST_PARAGRAPH_IN_LINES = 10_000;
const WORD = /^[^\p{L}\p{M}\p{N}]*[\p{L}\p{M}\p{N}]*/u;

const textAfter = (buffer: TextBuffer, pos: number) => buffer.slice(pos, clampPos(buffer, pos + LONGEST_WORD));

export const wordEnd: Reach = (buffer, pos) => pos + WORD.exec(textAfter(buffer, pos))![0].length;

export const wordStart: Reach = (buffer, pos) => {
  return pos - WORD.exec([...buffer.slice(clampPos(buffer, pos - LONGEST_WORD), pos)].reverse().join(""))![0].length;
};

export const indentationEnd: Reach = (buffer, pos) => {
  const start = buffer.lineStart(buffer.lineAt(pos));
  return start + /^[ \t]*/.exec(textAfter(buffer, start))![0].length;
};

/** That of the first line. */
export const lineEnding = (buffer: TextBuffer) => buffer.slice(lineEnd(buffer, 1), nextLine(buffer, 0)) || "\n";

/** The start of the line after this one. */
export const nextLine: Reach = (buffer, pos) => {
  const line = buffer.lineAt(pos);
  return line < buffer.lineCount ? buffer.lineStart(line + 1) : buffer.length;
};

/** The end of the line, or past it if there are only blanks before that. */
export const restOfLine: Reach = (buffer, pos) => {
  const end = lineEnd(buffer, buffer.lineAt(pos));
  return end - pos < LONGEST_WORD && /^[ \t]*$/.test(buffer.slice(pos, end)) ? nextLine(buffer, pos) : end;
};

/** The blank line past the next or the previous paragraph, or an end of the text. */
export function paragraphEdge(step: 1 | -1): Reach {
  return (buffer, pos) => {
    let line = buffer.lineAt(pos);
    let hasText = false;
    if (step < 0 && pos === buffer.lineStart(line)) line--;
    for (let count = 0; line >= 1 && line <= buffer.lineCount; line += step, count++) {
      const start = buffer.lineStart(line);
      const isBlank = indentationEnd(buffer, start) === lineEnd(buffer, line);
      if ((isBlank && hasText) || count === LONGEST_PARAGRAPH_IN_LINES) return start;
      hasText ||= !isBlank;
    }
    return step > 0 ? buffer.length : 0;
  };
}
