// Reads the text near a position through the public API, at a cost that does not grow with the line.

import type { TextBuffer } from "../../types/buffer.js";

/** As `slice`, but `to` may come first, lie outside the text, or split a surrogate pair, which is then left out. */
export function textBetween(buffer: TextBuffer, from: number, to: number): string {
  const slice = (other: number) => buffer.slice(Math.min(from, other), Math.max(from, other));
  const within = Math.max(0, Math.min(to, buffer.length));
  try {
    return slice(within);
  } catch {
    return slice(within + Math.sign(from - within));
  }
}

/** Before its LF or CR LF. */
export function lineEnd(buffer: TextBuffer, line: number): number {
  if (line === buffer.lineCount) return buffer.length;
  const lineFeed = buffer.lineStart(line + 1) - 1;
  return textBetween(buffer, lineFeed, lineFeed - 1) === "\r" ? lineFeed - 1 : lineFeed;
}

/** That of the first line. */
export function lineEnding(buffer: TextBuffer): string {
  return buffer.lineCount > 1 ? buffer.slice(lineEnd(buffer, 1), buffer.lineStart(2)) : "\n";
}
