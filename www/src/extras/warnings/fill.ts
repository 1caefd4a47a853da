import type { TextBuffer } from "../../index.js";

/** Breaks the lines from `start` on between words, to fit in `columns`. Each new line begins with `prefix`. */
export function fill(buffer: TextBuffer, start: number, columns: number, prefix: string): void {
  const gaps: [start: number, end: number][] = [];
  let column = 0;
  for (const { 0: piece, 1: gap = "", index } of buffer.slice(start, buffer.length).matchAll(/\n|(?<! )( *)[^ \n]+/g)) {
    const width = buffer.stringWidth(piece.slice(gap.length));
    if (piece === "\n") {
      column = 0;
    } else if (gap && column > 0 && column + gap.length + width > columns) {
      gaps.push([start + index, start + index + gap.length]);
      column = buffer.stringWidth(prefix) + width;
    } else {
      column += gap.length + width;
    }
  }
  for (const [from, to] of gaps.reverse()) buffer.replace(from, to, `\n${prefix}`);
}
