import type { EditorWindow, Overlay, TextBuffer } from "../../index.js";
import { foldsIn, foldsOn } from "./folds.js";

export const OPEN_ARROW = "foldOpen";
export const CLOSED_ARROW = "foldClosed";

/** The arrows in the fringe of one window. Only lines that are on screen have them. */
export class Arrows {
  readonly buffer: TextBuffer;
  readonly #window: EditorWindow;
  #overlays: Overlay[] = [];

  constructor(window: EditorWindow) {
    this.#window = window;
    this.buffer = window.buffer;
  }

  /** An arrow that is right already is kept, so that its row is not laid out again. */
  update(canFold: (line: number) => boolean): void {
    const { buffer } = this;
    const wanted = new Map<number, string>();
    for (const { start, end } of this.#window.visibleRanges()) {
      for (let line = buffer.lineAt(start), last = buffer.lineAt(end); line <= last; line++) {
        const pos = buffer.lineStart(line);
        if (foldsIn(buffer, pos, pos).some((fold) => fold.start! < pos)) continue;
        const arrow = foldsOn(buffer, line).length > 0 ? CLOSED_ARROW : canFold(line) && OPEN_ARROW;
        if (arrow) wanted.set(pos, arrow);
      }
    }
    this.#overlays = this.#overlays.filter((overlay) => {
      const pos = overlay.start ?? -1;
      return wanted.get(pos) === overlay.get("foldArrow") ? wanted.delete(pos) : overlay.delete();
    });
    for (const [pos, leftFringe] of wanted) {
      const beforeString = { text: " ", props: { display: { leftFringe } } };
      this.#overlays.push(buffer.makeOverlay(pos, pos, { foldArrow: leftFringe, beforeString, window: this.#window }));
    }
  }

  remove(): void {
    for (const overlay of this.#overlays) if (this.buffer.isLive) overlay.delete();
  }
}
