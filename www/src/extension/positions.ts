// Positions that come from outside the editor, and may be inside a surrogate pair.

import { type Change, GlyphrowError, type TextBuffer } from "../index.js";

/** The nearest position at or before `pos` that the buffer accepts. */
export function floorPosition(buffer: TextBuffer, pos: number): number {
  const within = Math.max(0, Math.min(pos, buffer.length));
  try {
    buffer.lineAt(within);
    return within;
  } catch (error) {
    if (error instanceof GlyphrowError && error.code === "range") return within - 1;
    throw error;
  }
}

export function isInsidePair(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

/** Before the line break of the line that holds `pos`. */
export function lineEndAt(buffer: TextBuffer, pos: number): number {
  const line = buffer.lineAt(pos);
  if (line === buffer.lineCount) return buffer.length;
  const lineFeed = buffer.lineStart(line + 1) - 1;
  return buffer.slice(floorPosition(buffer, lineFeed - 1), lineFeed) === "\r" ? lineFeed - 1 : lineFeed;
}

/** How much longer a change makes the text. */
export function growthOf({ start, end, text }: Change): number {
  return text.length - (end - start);
}
