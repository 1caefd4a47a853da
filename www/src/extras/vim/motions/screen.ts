// Motions and scrolling that depend on what the window shows.

import type { EditorWindow, ScrollAlignment } from "../../../index.js";
import { fail } from "../task.js";
import { at, clamp, compare } from "../text/position.js";
import type { Prefix, Vim } from "../vim.js";
import type { MotionArgs, Reach } from "./types.js";

/** Each row is laid out, so a count goes no further than this. */
const MAX_ROWS = 2000;

function heightOf(view: EditorWindow): number {
  const { top, bottom } = view.edges({ body: true });
  return bottom - top;
}

function rowHeight(view: EditorWindow): number {
  const row = view.coordsAtPos(view.point) ?? view.coordsAtPos(view.start);
  return row ? row.bottom - row.top : 20;
}

/** The lines that start on screen, without those that are cut off by the lower edge. */
function linesOnScreen({ view, text }: Vim): number[] {
  const lines = new Set<number>();
  for (const { start, end } of view.visibleRanges()) {
    for (let line = text.buffer.lineAt(start); line <= text.buffer.lineAt(end); line = text.foldAround(line)[1] + 1) {
      lines.add(text.foldAround(line)[0]);
    }
  }
  const placed = [...lines].flatMap((line) => {
    const edges = view.coordsAtPos(text.buffer.lineStart(line));
    return edges ? [{ line, ...edges }] : [];
  });
  const top = (view.coordsAtPos(view.start)?.top ?? 0) - view.scrollPosition.y;
  const whole = placed.filter((each) => each.top >= top - 1 && each.bottom <= top + heightOf(view) + 1);
  return whole.length > 0 ? whole.map(({ line }) => line) : [text.buffer.lineAt(view.start)];
}

/** For `H`, `M` and `L`. */
export function lineOnScreen(vim: Vim, { name, count }: MotionArgs): number {
  const lines = linesOnScreen(vim);
  const index = name === "H" ? count - 1 : name === "L" ? lines.length - count : (lines.length - 1) >> 1;
  return lines[clamp(index, 0, lines.length - 1)]!;
}

export function moveByRows(vim: Vim, command: "moveUp" | "moveDown", count: number): Reach {
  const from = vim.cursor;
  vim.natively(() => {
    for (let done = 0; done < Math.min(count, MAX_ROWS); done++) {
      const { point } = vim.view;
      const y = () => vim.view.coordsAtPos(point)?.top === vim.view.coordsAtPos(vim.view.point)?.top;
      vim.editor.runCommand(command);
      // On the first or the last row, the editor's caret goes to the end of the text.
      const isAtEdge = vim.view.point === (command === "moveUp" ? 0 : vim.text.buffer.length) && y();
      if (isAtEdge) return void (vim.view.point = point);
    }
  });
  return compare(from, vim.cursor) === 0 ? fail() : "exclusive";
}

/** `g0`, `g^` and `g$`. */
export function toRowEdge(vim: Vim, { name }: MotionArgs): Reach {
  const { view, text, cursor, line } = vim;
  const point = text.offset(cursor);
  view.scrollIntoView(point);
  const rowOf = (col: number) => view.coordsAtPos(text.offset(text.clamp(at(cursor.line, col), true)))?.top;
  const [row, step] = [rowOf(cursor.col), name === "g$" ? 1 : -1];
  let { col } = cursor;
  while (col + step >= 0 && col + step < line.length && rowOf(col + step) === row) col += step;
  if (name === "g^") col += /^[ \t]*/.exec(line.slice(col))![0].length;
  vim.cursor = text.clamp(at(cursor.line, col), false);
  return name === "g$" ? "inclusive" : "exclusive";
}

/** Ctrl+E and Ctrl+Y scroll by rows, and Ctrl+F and Ctrl+B by pages. The cursor stays on screen. */
export function scroll(vim: Vim, step: 1 | -1, count: number, unit: "row" | "page"): void {
  const { view, cursor } = vim;
  const [row, { start }] = [rowHeight(view), view];
  const rows = unit === "row" ? 1 : Math.max(1, Math.floor(heightOf(view) / row) - 2);
  view.scrollBy(step * Math.min(count * rows * row, 1e8));
  const lines = linesOnScreen(vim);
  const isStuck = unit === "page" && view.start === start;
  const line = isStuck ? lines.at(step > 0 ? -1 : 0)! : clamp(cursor.line, lines[0]!, lines.at(-1)!);
  if (unit === "page") vim.goToLine(line);
  else if (line !== cursor.line) vim.aim(line);
}

/** Ctrl+D and Ctrl+U. Returns how many lines the cursor is to move. */
export function scrollHalf({ view }: Vim, step: 1 | -1, { count, hasCount }: Prefix): number {
  const row = rowHeight(view);
  const rows = hasCount ? count : Math.max(1, Math.floor(heightOf(view) / row / 2));
  view.scrollBy(step * Math.min(rows * row, 1e8));
  return step * rows;
}

/** `zt`, `zz`, `zb` and their kin. */
export function placeLine(vim: Vim, { count, hasCount }: Prefix, align: ScrollAlignment, toStart: boolean): void {
  if (hasCount) vim.aim(Math.min(count, vim.text.count));
  if (toStart) vim.cursor = vim.text.firstNonBlank(vim.cursor.line);
  vim.view.scrollIntoView(vim.text.offset(vim.cursor), { align });
}
