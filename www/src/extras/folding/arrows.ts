// The arrows beside the lines that fold, in the fringe or in a gutter. Only lines that are on screen have them.

import type { ChangeSet, Editor, EditorWindow, Gutter, GutterMark, TextBuffer } from "../../index.js";
import { decorateWindows, type Lifetime } from "../../kit/index.js";
import type { Calls } from "./calls.js";
import { foldingsOf, foldsIn } from "./folds.js";

const GUTTER_WIDTH = 14;
/** How far before an edit its line is looked at. */
const REACH = 256;

const arrow = (bitmap: string) => ({
  props: { beforeString: { text: " ", props: { display: { leftFringe: bitmap } } } },
  mark: { bitmap } satisfies GutterMark,
});
const [OPEN, CLOSED] = [arrow("foldOpen"), arrow("foldClosed")];

/** Lines on screen, and the folds among them, each as its first line and its last. */
interface Screen {
  stretches: [number, number][];
  folds: [number, number][];
}

interface GutterState {
  own: Lifetime;
  gutter: Gutter;
  /** All that its marks follow from, and those marks. A change of shape empties both. */
  madeFor: string;
  shown: string;
  /** How often it had been folded then and where its windows started, and whether a key has been typed since. */
  starts: string;
  isTyping: boolean;
}

export function defineLook(editor: Editor): void {
  if (!editor.faceAttributes("fold")) editor.defineFace("fold", { inherit: ["shadow", "headerLine"] });
  editor.defineFringeBitmap("foldOpen", { bits: [0b1111111, 0b0111110, 0b0011100, 0b0001000], width: 7 });
  editor.defineFringeBitmap("foldClosed", { bits: [0b1000, 0b1100, 0b1110, 0b1111, 0b1110, 0b1100, 0b1000], width: 4 });
}

export function showArrows(
  lifetime: Lifetime, calls: Calls, toggle: (buffer: TextBuffer, line: number) => boolean,
): void {
  const gutters = new Map<TextBuffer, GutterState>();

  function arrowsOn(buffer: TextBuffer, { stretches, folds }: Screen): [line: number, typeof OPEN][] {
    const arrows = new Map<number, typeof OPEN>();
    for (const [first, last] of stretches) {
      for (let line = first; line <= last; line++) {
        if (folds.some(([from, to]) => from < line && line <= to)) continue;
        const look = folds.some(([from]) => from === line) ? CLOSED : calls.canFold(buffer, line) && OPEN;
        if (look) arrows.set(line, look);
      }
    }
    return [...arrows];
  }

  function addGutter(buffer: TextBuffer): void {
    const own = lifetime.child({ buffer });
    const gutter = own.add(buffer.addGutter({ width: GUTTER_WIDTH, afterNumbers: true, face: "fringe" }));
    const state = { own, gutter, madeFor: "", shown: "", starts: "", isTyping: false };
    gutters.set(buffer, state);
    own.add(() => gutters.delete(buffer));
    own.onChange(({ changeSet, action }) => {
      if (!keepsShape(changeSet)) state.madeFor = state.shown = "";
      state.isTyping = action === "type";
    });
    own.on("layoutChange", () => state.isTyping = false);
    own.on("gutterMouseDown", ({ gutter: pressed, line, event }) => {
      if (pressed === gutter && event.button === 0 && toggle(buffer, line)) event.preventDefault();
    });
  }

  function markGutter(buffer: TextBuffer): void {
    if (!gutters.has(buffer)) addGutter(buffer);
    const [state, { windows }] = [gutters.get(buffer)!, buffer];
    const starts = String([foldingsOf(buffer), ...windows.map(({ start }) => buffer.lineAt(start))]);
    // Typing within a line brings no other onto the screen.
    const isAsItWas = state.isTyping && state.madeFor && state.starts === starts;
    Object.assign(state, { starts, isTyping: false });
    if (isAsItWas) return;
    const screens = windows.map(screenOf);
    const madeFor = calls.goesByIndentation(buffer) ? JSON.stringify([screens, buffer.get("mode")]) : "";
    if (madeFor && madeFor === state.madeFor) return;
    const arrows = new Map(screens.flatMap((screen) => arrowsOn(buffer, screen)));
    const marks = [...arrows].map(([line, { mark }]) => ({ line, mark }));
    const shown = JSON.stringify(marks);
    if (shown !== state.shown) state.gutter.set(marks);
    Object.assign(state, { madeFor, shown });
  }

  decorateWindows(lifetime, (window) => {
    const { buffer } = window;
    const place = calls.placeIn(buffer);
    if (place === "gutter") markGutter(buffer);
    else gutters.get(buffer)?.own.end();
    if (place !== "fringe") return [];
    return arrowsOn(buffer, screenOf(window)).map(([line, { props }]) => {
      return { start: buffer.lineStart(line), end: buffer.lineStart(line), props };
    });
  });
}

function screenOf(window: EditorWindow): Screen {
  const [{ buffer }, ranges] = [window, window.visibleRanges()];
  const lines = ({ start, end }: { start: number | null; end: number | null }): [number, number] => {
    return [buffer.lineAt(start!), buffer.lineAt(end!)];
  };
  const folds = ranges.flatMap(({ start, end }) => foldsIn(buffer, buffer.lineStart(buffer.lineAt(start)), end));
  return { stretches: ranges.map(lines), folds: folds.map(lines) };
}

/** Whether an edit, as most keys, can have changed no indentation, and no start or end of a string or comment. */
function keepsShape({ ranges, before, after }: ChangeSet): boolean {
  return ranges.length === 1 && ranges.every(({ start, end, newStart, newEnd }) => {
    const lineStart = after.lineStart(after.lineAt(start));
    return Math.max(end, newEnd) - lineStart < REACH && /\S/.test(after.slice(lineStart, start))
      && !/["'`\\/*#<>=\r\n-]/.test((start < end ? before.slice(start, end) : "") + after.slice(newStart, newEnd));
  });
}
