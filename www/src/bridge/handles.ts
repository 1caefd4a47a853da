// The page's values that the core refers to by number. One table serves all editors, as they share one core.

import { take_released_handles } from "#core";

/** Never 0, which stands for no value, and never used twice. */
export type Handle = number;

const values = new Map<Handle, unknown>();
/** The handle that each value is given when it comes again. */
const handles = new Map<unknown, Handle>();
/** What the core was told of an object, to notice that the page has changed it since. */
const copies = new Map<Handle, unknown>();
/** Made since the last sweep. A call that failed never gave these to the core. */
let untried: Handle[] = [];
let last = 0;

/** The value behind a handle, or null. Ask before the present task or microtask ends. */
export function valueOf(handle: Handle | undefined): unknown {
  return values.get(handle ?? 0) ?? null;
}

/** A handle that no other use of the value shares. */
export function newHandle(value: unknown): Handle {
  values.set(++last, value);
  untried.push(last);
  return last;
}

/** The same for the same value, as long as its `copy` stays the same too. */
export function handleOf(value: unknown, copy?: unknown): Handle {
  let handle = handles.get(value);
  const isCopied = typeof copy === "object";
  if (handle === undefined || (isCopied && copies.has(handle) && !isSameCopy(copies.get(handle), copy))) {
    handles.set(value, handle = newHandle(value));
  }
  if (isCopied) copies.set(handle, copy);
  return handle;
}

/** In a copy, a bigint is a handle. */
function isSameCopy(a: unknown, b: unknown): boolean {
  if (typeof a === "bigint" && typeof b === "bigint") return valueOf(Number(a)) === valueOf(Number(b));
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const entries = Object.entries(a);
  return Array.isArray(a) === Array.isArray(b) && entries.length === Object.keys(b).length
    && entries.every(([key, part]) => isSameCopy(part, (b as Record<string, unknown>)[key]));
}

export function holdsAny(): boolean {
  return values.size > 0;
}

/** Lets go of what the core no longer refers to. No value may be on its way into the core. */
export function sweep(): void {
  const released = take_released_handles(Uint32Array.from(untried));
  untried = [];
  for (const handle of released) {
    const value = values.get(handle);
    if (handles.get(value) === handle) handles.delete(value);
    values.delete(handle);
    copies.delete(handle);
  }
}
