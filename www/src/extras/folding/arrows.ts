import type { Decoration, Editor, EditorWindow } from "../../index.js";
import { foldsIn, foldsOn } from "./folds.js";

const arrow = (leftFringe: string) => ({ beforeString: { text: " ", props: { display: { leftFringe } } } });
const [OPEN, CLOSED] = [arrow("foldOpen"), arrow("foldClosed")];

export function defineLook(editor: Editor): void {
  if (!editor.faceAttributes("fold")) editor.defineFace("fold", { inherit: ["shadow", "headerLine"] });
  editor.defineFringeBitmap("foldOpen", { bits: [0b1111111, 0b0111110, 0b0011100, 0b0001000], width: 7 });
  editor.defineFringeBitmap("foldClosed", { bits: [0b1000, 0b1100, 0b1110, 0b1111, 0b1110, 0b1100, 0b1000], width: 4 });
}

/** The arrows in a window's fringe. Only lines that are on screen have them. */
export function arrowsIn(window: EditorWindow, canFold: (line: number) => unknown): Decoration[] {
  const { buffer } = window;
  const arrows = new Map<number, Decoration>();
  for (const { start, end } of window.visibleRanges()) {
    for (let line = buffer.lineAt(start), last = buffer.lineAt(end); line <= last; line++) {
      const pos = buffer.lineStart(line);
      if (foldsIn(buffer, pos, pos).some((fold) => fold.start! < pos)) continue;
      const props = foldsOn(buffer, line).length > 0 ? CLOSED : canFold(line) ? OPEN : null;
      if (props) arrows.set(line, { start: pos, end: pos, props });
    }
  }
  return [...arrows.values()];
}
