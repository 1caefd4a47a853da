// Reads the text near a position, at a cost that does not grow with the line.

import { GlyphrowError } from "../base/error.js";
import { clamp } from "../base/geometry.js";
import type { TextBuffer } from "../types/buffer.js";
import { check } from "./checks.js";

/** The nearest position that the buffer accepts: within its text, and before a surrogate pair that `pos` splits. */
export function clampPos(buffer: TextBuffer, pos: number): number {
  const within = clamp(check("integer", "pos", pos), 0, check("buffer", "buffer", buffer).length);
  try {
    buffer.lineAt(within);
    return within;
  } catch (error) {
    if (error instanceof GlyphrowError && error.code === "range") return within - 1;
    throw error;
  }
}

/** The position before a line's LF or CR LF. */
export function lineEnd(buffer: TextBuffer, line: number): number {
  const start = check("buffer", "buffer", buffer).lineStart(line);
  if (line === buffer.lineCount) return buffer.length;
  const lineFeed = buffer.lineStart(line + 1) - 1;
  return lineFeed > start && buffer.slice(clampPos(buffer, lineFeed - 1), lineFeed) === "\r" ? lineFeed - 1 : lineFeed;
}

/** The line break that a person's edits add to this text: that of its first line, or LF if there is only one. */
export function lineEnding(buffer: TextBuffer): "\n" | "\r\n" {
  const end = lineEnd(buffer, 1);
  return buffer.lineCount > 1 && buffer.lineStart(2) - end === 2 ? "\r\n" : "\n";
}
