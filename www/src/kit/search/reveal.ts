import type { EditorWindow } from "../../types/window.js";

/** Scrolls to a range. One that was off screen comes to the middle, with the text around it. */
export function revealRange(view: EditorWindow, start: number, end: number): void {
  view.scrollIntoView({ start, end }, { align: view.coordsAtPos(start) ? "nearest" : "center" });
}
