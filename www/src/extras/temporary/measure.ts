import type { EditorFrame, TextBuffer } from "../../index.js";

/** The room for windows in a frame, and the room for one line of text across it, in `buffer`'s font. */
export function sizeOf({ windows }: EditorFrame, buffer: TextBuffer): { lines: number; columns: number } {
  const { ascent, descent, columnWidth } = buffer.faceFont([]);
  const edges = windows.map((window) => window.edges());
  const fringes = buffer.get("leftFringeWidth") + buffer.get("rightFringeWidth");
  return {
    lines: Math.floor(Math.max(...edges.map(({ bottom }) => bottom)) / (ascent + descent)),
    columns: Math.max(1, Math.floor((Math.max(...edges.map(({ right }) => right)) - fringes) / columnWidth)),
  };
}

/** Whether `text` takes no more than `lines` rows when it is wrapped between words. */
export function fits(buffer: TextBuffer, text: string, lines: number, columns: number): boolean {
  let [rows, column] = [1, 0];
  for (const [piece, word = ""] of text.matchAll(/\n|(?=.)([^ \n]*) */gs)) {
    const width = buffer.stringWidth(word);
    if (piece === "\n" || (column > 0 && column + width > columns)) [rows, column] = [rows + 1, 0];
    const overflow = Math.max(0, Math.ceil(width / columns) - 1);
    rows += overflow;
    if (piece !== "\n") column += width - overflow * columns + piece.length - word.length;
    if (rows > lines) return false;
  }
  return rows <= lines;
}
