// What folds by default: the lines that are indented further than the one before them. A comment that is not indented
// so far does not end a block, and a string or comment of several lines goes with the line that it starts on.

import type { TextBuffer } from "../../index.js";
import { lineEnd } from "../../kit/index.js";
import { type Line, linesOf } from "./lines.js";

/** A block does not start or go on after more blank lines, and does not start after more lines of comment. */
const MAX_GAP = 100;

export interface Range {
  start: number;
  end: number;
}

/** Yields the number of each line in the block of `header`, and returns the line of code that ends it. */
function* linesWithin(buffer: TextBuffer, header: number): Generator<number, [number, Line] | undefined> {
  const [lineAt, { lineCount }] = [linesOf(buffer), buffer];
  const own = lineAt(header);
  if (own.kind === "blank" || own.kind === "continued") return;
  let [isInside, hasStarted, gap] = [true, false, 0];
  for (let number = header + 1; number <= lineCount && gap <= MAX_GAP; number++) {
    const line = lineAt(number);
    gap = line.kind === "blank" || !hasStarted ? gap + 1 : 0;
    if (line.kind === "blank") continue;
    if (line.kind !== "continued") {
      if (own.kind === "comment") return;
      isInside = line.columns > own.columns;
      if (!isInside && line.kind === "code") return [number, line];
    }
    hasStarted ||= isInside;
    if (isInside) yield number;
  }
}

/** It costs little, however long the block is. */
export function startsBlock(buffer: TextBuffer, line: number): boolean {
  return !linesWithin(buffer, line).next().done;
}

/** From the end of `line`. A closing bracket that follows the block comes up to that line, unless it starts another. */
export function blockAfter(buffer: TextBuffer, line: number): Range | null {
  const lines = linesWithin(buffer, line);
  let [last, step] = [line, lines.next()];
  while (!step.done) [last, step] = [step.value, lines.next()];
  if (last === line) return null;
  const [number = 0, next] = step.value ?? [];
  const closes = next?.columns === linesOf(buffer)(line).columns && next.isCloser && !startsBlock(buffer, number);
  return { start: lineEnd(buffer, line), end: closes ? next.pos : lineEnd(buffer, last) };
}
