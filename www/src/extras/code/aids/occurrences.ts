import type { Decoration, EditorWindow } from "../../../index.js";
import { clampPos, decorateWindows, type Lifetime } from "../../../kit/index.js";

const MAX_LENGTH = 200;
const MAX_MARKS = 1000;
const WORD = /[\p{L}\p{N}_]/u;
const props = { face: "selectionMatch" };

/** Highlights the other places on screen that have the selected text. A whole word is looked for as one. */
export function markOccurrences(lifetime: Lifetime): void {
  const { editor } = lifetime;
  if (!editor.faceAttributes("selectionMatch")) {
    editor.defineFace("selectionMatch", {
      light: { background: "#e0edff" }, dark: { background: "#233650" }, forcedColors: { underline: true },
    });
  }
  decorateWindows(lifetime, occurrencesIn);
}

function occurrencesIn(window: EditorWindow): Decoration[] {
  const { buffer, selections } = window;
  const { anchor, head } = selections[0]!;
  const [start, end] = [Math.min(anchor, head), Math.max(anchor, head)];
  const text = end > start && end - start <= MAX_LENGTH ? buffer.slice(start, end) : "";
  if (!text.trim() || text.includes("\n")) return [];
  const isWordAt = (from: number, to: number) => WORD.test(buffer.slice(clampPos(buffer, from), clampPos(buffer, to)));
  const wholeWord = !isWordAt(start - 1, start) && !isWordAt(end, end + 1);
  const selected = new Set(selections.map((each) => Math.min(each.anchor, each.head)));
  return window.visibleRanges()
    .flatMap((range) => buffer.search(text, { ...range, wholeWord, limit: MAX_MARKS }))
    .filter((match) => !selected.has(match.start))
    .map((match) => ({ start: match.start, end: match.end, props }));
}
