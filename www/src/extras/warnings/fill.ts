import type { Change, TextBuffer } from "../../index.js";

/** Breaks the lines from `start` on between words, to fit in `columns`. Each new line begins with `prefix`. */
export function fill(buffer: TextBuffer, start: number, columns: number, prefix: string): void {
  const breaks: Change[] = [];
  let column = 0;
  for (const { 0: piece, 1: gap = "", index } of buffer.slice(start, buffer.length).matchAll(/\n|(?<! )( *)[^ \n]+/g)) {
    const width = buffer.stringWidth(piece.slice(gap.length));
    if (piece === "\n") {
      column = 0;
    } else if (gap && column > 0 && column + gap.length + width > columns) {
      breaks.push({ start: start + index, end: start + index + gap.length, text: `\n${prefix}` });
      column = buffer.stringWidth(prefix) + width;
    } else {
      column += gap.length + width;
    }
  }
  buffer.applyChanges(breaks);
}
