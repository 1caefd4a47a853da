// Waits for the parts that are loaded on first use.

import { failure } from "./failure.js";
import type { Lifetime } from "./lifetime.js";

export function loaded<Part>(loading: Promise<Part>): Promise<Part> {
  return loading.catch((cause) => {
    throw failure("load", "a part of the editor could not be loaded", cause);
  });
}

/** Does nothing if `lifetime` has ended by then. A failure is an "error" event. */
export function whenLoaded<Part>(lifetime: Lifetime, loading: Promise<Part>, use: (part: Part) => void): Promise<void> {
  return loaded(loading).then((part) => lifetime.run(() => use(part)), (error) => lifetime.run(() => {
    throw error;
  }));
}
