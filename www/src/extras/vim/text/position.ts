/** Lines count from 1. `col` is a UTF-16 offset in the line, and may be its length. */
export interface Pos {
  readonly line: number;
  readonly col: number;
}

export type Shape = "char" | "line" | "block";

export interface Visual {
  shape: Shape;
  /** The end that the cursor is not at. Both ends are part of the selection. */
  anchor: Pos;
}

/** What an operator works on. */
export interface Region {
  shape: Shape;
  start: Pos;
  /** Of characters, it is the first that is left out. */
  end: Pos;
  /** Of a block: its first screen column, and the first beyond it, which is `Infinity` after `$`. */
  left: number;
  right: number;
}

export function at(line: number, col = 0): Pos {
  return { line, col };
}

export function compare(a: Pos, b: Pos): number {
  return a.line - b.line || a.col - b.col;
}

export function ordered(a: Pos, b: Pos): [Pos, Pos] {
  return compare(a, b) <= 0 ? [a, b] : [b, a];
}

export function region(shape: Shape, start: Pos, end: Pos): Region {
  return { shape, start, end, left: 0, right: 0 };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
