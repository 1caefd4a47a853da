// Reads the parts that all commands have.

import type { MapMode } from "../input/input.js";
import type { Task } from "../task.js";
import type { Extent, Prefix, Vim } from "../vim.js";

const MAX_COUNT = 999_999_999;
/** The keys that a second one must follow. */
const PREFIXES = ["g", "z", "Z", "[", "]"];

/** The first key after any digits, and their number or 0. The digits are not logged, since `.` may be given others. */
export function* readCount(vim: Vim, mode: MapMode): Task<[key: string, count: number]> {
  for (let count = 0, digits = 0; ; digits++) {
    const key = yield* vim.input.next(mode);
    if (!(count > 0 ? /^(\d|<Del>)$/ : /^[1-9]$/).test(key)) {
      vim.input.log.splice(-1 - digits, digits);
      return [key, count];
    }
    count = key === "<Del>" ? Math.floor(count / 10) : Math.min(10 * count + Number(key), MAX_COUNT);
  }
}

export function* readName(vim: Vim, key: string): Task<string> {
  return PREFIXES.includes(key) ? key + (yield* vim.input.next()) : key;
}

/** Makes the present command the one that `.` repeats. */
export function noteChange(vim: Vim, { count, hasCount, register }: Prefix, keys: string[], extent?: Extent): void {
  vim.lastChange = { count, hasCount, register, keys: [...keys], extent };
}
