// One window's scrolling, in terms of its lines.

import type { EditorWindow, MeasuredLine } from "../../index.js";
import { clampPos } from "../../kit/index.js";
import { type Band, type Measured, type PlacedLine, TINY } from "./band.js";
import { countWhile, type Side, startOf } from "./hunks.js";

/** In pixels. No line is measured further, so within a taller one a place is told by its share of the characters. */
const TALL = 20_000;

export const isTall = ({ height }: MeasuredLine) => height >= TALL;

export function heightOf(window: EditorWindow): number {
  const { top, bottom } = window.edges({ body: true });
  return Math.min(bottom - top, 1e5);
}

/** As `measureLines`, with lines from 0. */
function measure(window: EditorWindow, pos: number, distance: number): MeasuredLine[] {
  return window.measureLines(pos, distance).map((line) => ({ ...line, line: line.line - 1 }));
}

/** The lines from a screen above `line` to `below` pixels under its top. */
export function measureAround(window: EditorWindow, line: number, below: number): Measured {
  const [pos, above] = [startOf(window.buffer, Math.min(line, window.buffer.lineCount - 1)), heightOf(window) + 1];
  const [before, after] = [measure(window, pos, -above), measure(window, pos, below)];
  const covers = (lines: MeasuredLine[], distance: number) => {
    return lines.reduce((sum, { height }) => sum + height, 0) > distance - 1;
  };
  return { isCut: [covers(before, above), covers(after, below)], lines: [...before.reverse(), ...after] };
}

/** The line at the top of a window, or the one whose block is there. `y` is where its text starts in the window. */
export function topLine(window: EditorWindow): MeasuredLine & { y: number } {
  const { buffer, scrollPosition: { pos, y } } = window;
  const line = measure(window, pos, 0)[0]!;
  const start = startOf(buffer, line.line);
  if (pos <= start) return { ...line, y };
  const passed = isTall(line) ? TALL * (pos - start) / (startOf(buffer, line.line + 1) - start)
    : window.textPixelSize(start, pos).height - line.above;
  return { ...line, y: y - passed };
}

/** The first line whose text is on screen. Undefined if there are only blocks. */
export function firstShown(window: EditorWindow): (MeasuredLine & { y: number }) | undefined {
  const [top, height] = [topLine(window), heightOf(window)];
  if (top.y + top.height > 0) return top.y < height ? top : undefined;
  const next = measure(window, startOf(window.buffer, top.line), top.height + 1)[1];
  const y = next && top.y + top.height + top.below + next.above;
  return next && y! < height ? { ...next, y: y! } : undefined;
}

/** Where the window's top is in a band. Undefined if it is far from that. */
export function topIn(band: Band, side: Side, window: EditorWindow): number | undefined {
  const { line, y } = topLine(window);
  const placed = band.lines[side].find((each) => each.line === line);
  return placed && placed.top - y;
}

/** Puts the window's top at `top` in a band, and its left at `x`. */
export function scrollTo(band: Band, side: Side, window: EditorWindow, top: number, x: number): void {
  const distance = () => top - (topIn(band, side, window) ?? Infinity);
  // Scrolling by a distance moves what is painted already.
  const near = distance();
  if (Math.abs(near) >= TINY && Math.abs(near) < heightOf(window)) window.scrollBy(near);
  if (Math.abs(distance()) < TINY && window.scrollPosition.x === x) return;

  const [{ buffer }, lines] = [window, band.lines[side]];
  const placed = lines[Math.max(0, countWhile(lines, (each) => startOfRoom(each) <= top) - 1)]!;
  const [start, into] = [startOf(buffer, placed.line), top - placed.top];
  const beyond = top < startOfRoom(placed) - TINY ? (top - startOfRoom(placed)) * band.density[0]
    : Math.max(0, into - placed.height - placed.below - placed.room.below) * band.density[1];
  if (beyond !== 0) {
    window.scrollPosition = { pos: startOf(buffer, placed.line + Math.round(beyond)), x, y: 0 };
  } else if (isTall(placed) && into > 0 && into < TALL) {
    const pos = start + Math.floor((startOf(buffer, placed.line + 1) - start) * into / TALL);
    window.scrollPosition = { pos: clampPos(buffer, pos), x, y: 0 };
  } else {
    window.scrollPosition = { pos: start, x, y: -into };
  }
}

const startOfRoom = ({ top, above, room }: PlacedLine) => top - above - room.above;
