// Bounds how deep the page's functions and the editor call each other. The stack must never run out inside the core,
// where that is a trap.

import { GlyphrowError } from "./error.js";

const MAX_DEPTH = 200;

let depth = 0;

/** Calls a function of the page's that may lead back to its own caller. `name` is for the error. */
export function nested<T>(name: string, work: () => T): T {
  if (depth === MAX_DEPTH) throw new GlyphrowError("limit", `${name} is nested more than ${MAX_DEPTH} calls deep`);
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}
