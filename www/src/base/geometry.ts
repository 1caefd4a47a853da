export interface Point {
  x: number;
  y: number;
}

/** Where a mouse, pointer or touch event happened. */
export interface ClientPoint {
  clientX: number;
  clientY: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** The sides of a rectangle. */
export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}
