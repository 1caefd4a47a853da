// What folds by default: the lines that are indented further than the one before them.

import type { TextBuffer } from "../../index.js";
import { clampPos, lineEnd } from "../../kit/index.js";

/** Indentation is read no further. */
const REACH = 256;
/** A block does not start after more blank lines. */
const MAX_BLANK_LINES = 100;

export interface Range {
  start: number;
  end: number;
}

interface Indentation {
  line: number;
  columns: number;
  /** The position of the line's first character that is not blank, and that character. */
  pos: number;
  first: string;
}

/** Null for a blank line. */
function indentationOf(buffer: TextBuffer, line: number): Indentation | null {
  const start = buffer.lineStart(line);
  const [, blanks = "", first] = /^([ \t]*)(.?)/.exec(buffer.slice(start, clampPos(buffer, start + REACH)))!;
  if (!first) return null;
  const tab = blanks.includes("\t") ? buffer.get("tabWidth") : 1;
  const columns = [...blanks].reduce((column, blank) => column + (blank === " " ? 1 : tab - column % tab), 0);
  return { line, columns, pos: start + blanks.length, first };
}

function nextAfter(buffer: TextBuffer, line: number): Indentation | null {
  for (let next = line + 1; next <= Math.min(line + MAX_BLANK_LINES, buffer.lineCount); next++) {
    const found = indentationOf(buffer, next);
    if (found) return found;
  }
  return null;
}

/** It costs little, however long the block is. */
export function startsBlock(buffer: TextBuffer, line: number): boolean {
  const own = indentationOf(buffer, line);
  return own !== null && (nextAfter(buffer, line)?.columns ?? 0) > own.columns;
}

/** From the end of `line`. A closing bracket that follows the block comes up to that line, unless it starts another. */
export function blockAfter(buffer: TextBuffer, line: number): Range | null {
  if (!startsBlock(buffer, line)) return null;
  const { columns } = indentationOf(buffer, line)!;
  let [last, next] = [line, nextAfter(buffer, line)];
  while (next && next.columns > columns) [last, next] = [next.line, nextAfter(buffer, next.line)];
  const closer = next?.columns === columns && ")]}".includes(next.first) && !startsBlock(buffer, next.line) && next;
  return { start: lineEnd(buffer, line), end: closer ? closer.pos : lineEnd(buffer, last) };
}
