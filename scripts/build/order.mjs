// Puts functions that resemble each other side by side, which takes 5 KB off the core with brotli. It only names them:
// wasm-opt does the moving, so a poor order costs bytes and nothing else.

import { functionBodies, withFunctionNames } from "./wasm-data.mjs";

/** Functions resemble each other by the runs of this many bytes that they share. */
const RUN_LENGTH = 6;
/** A run that more functions have tells nothing. */
const MAX_SHARERS = 200;
/** How much less a function counts for each that has been placed after it. */
const FADING = 0.9;

/**
 * Names each function by its place, for `--reorder-functions-by-name`.
 * @param {Uint8Array} module
 */
export function namedByLikeness(module) {
  const bodies = functionBodies(module);
  const names = bodies.map(() => "");
  orderOf(bodies.map(runsIn)).forEach((index, place) => names[index] = `f${String(place).padStart(6, "0")}`);
  return withFunctionNames(module, names);
}

/** @param {Uint8Array} body */
function runsIn(body) {
  const bytes = Buffer.from(body);
  return new Set(Array.from({ length: bytes.length - RUN_LENGTH + 1 }, (_, at) => bytes.readUIntLE(at, RUN_LENGTH)));
}

/**
 * The next function is always the one that shares the largest part of its runs with the last few.
 * @param {Set<number>[]} runs Of each function.
 */
function orderOf(runs) {
  const left = new Set(runs.map((own, index) => ({ index, runs: own, shared: 0 })));
  /** @type {Map<number, { shared: number }[]>} */
  const sharers = new Map();
  for (const each of left) {
    for (const run of each.runs) (sharers.get(run) ?? sharers.set(run, []).get(run))?.push(each);
  }

  const likeness = (/** @type {{ runs: Set<number>, shared: number }} */ each) => each.shared / (each.runs.size + 1);
  return runs.map(() => {
    const next = [...left].reduce((best, each) => likeness(each) > likeness(best) ? each : best);
    left.delete(next);
    for (const each of left) each.shared *= FADING;
    for (const run of next.runs) {
      const others = sharers.get(run) ?? [];
      if (others.length < MAX_SHARERS) for (const other of others) other.shared += 1 / Math.log2(1 + others.length);
    }
    return next.index;
  });
}
