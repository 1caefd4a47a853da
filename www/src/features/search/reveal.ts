import type { EditorWindow } from "../../types/window.js";

/** Scrolls to a range. One that was off screen comes to the middle, with the text around it. */
export function revealRange(view: EditorWindow, start: number, end: number): void {
  const [wasShown, before] = [view.coordsAtPos(start) !== null, view.start];
  view.scrollIntoView(end);
  view.scrollIntoView(start);
  if (wasShown) return;
  const { top, bottom } = view.edges({ body: true });
  view.scrollBy(Math.sign(view.start - before) * (bottom - top) * 0.45);
  view.scrollIntoView(start);
}
