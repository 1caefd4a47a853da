// Many ranges with properties, as overlays and decorations cross into the core: see src/wasm/overlays.rs.

import { checkNumbers, wrongArgument } from "../base/check.js";
import type { Gate } from "../bridge/gate.js";
import type { Marshaller } from "../bridge/marshal.js";

export const FRONT_ADVANCE = 1;
export const REAR_ADVANCE = 2;
/** A range's list and its two options cross as one number: the list's index times this, plus the options. */
export const OPTION_STATES = 4;
const NO_PROPERTIES = {};

/** Errors call the array `name`. */
export function packRanges<Entry extends { start: number; end: number; props?: object }>(
  { gate, marshaller }: { gate: Gate; marshaller: Marshaller },
  buffer: { id: number },
  name: string,
  entries: Entry[],
  advanceOf: (entry: Entry, index: number) => number,
): { numbers: Float64Array; lists: object[] } {
  if (!Array.isArray(entries)) throw wrongArgument(name, "an array", entries);
  const count = entries.length;
  if (count > 0) gate.call((core) => core.check_room_for_overlays(buffer.id, count));
  const numbers = new Float64Array(3 * count);
  const lists: object[] = [];
  const listIndices = new Map<unknown, number>();
  for (let index = 0; index < count; index++) {
    const entry = entries[index];
    if (typeof entry !== "object" || !entry) throw wrongArgument(`${name}[${index}]`, "an object", entry);
    const { start, end, props = NO_PROPERTIES } = entry;
    if (typeof start !== "number" || typeof end !== "number") {
      checkNumbers({ [`${name}[${index}].start`]: start, [`${name}[${index}].end`]: end });
    }
    let list = listIndices.get(props);
    if (list === undefined) {
      listIndices.set(props, list = lists.length);
      lists.push(marshaller.properties(`${name}[${index}].props`, props));
    }
    numbers[3 * index] = start;
    numbers[3 * index + 1] = end;
    numbers[3 * index + 2] = list * OPTION_STATES + advanceOf(entry, index);
  }
  return { numbers, lists };
}
