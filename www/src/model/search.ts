import { check_room } from "#core";
import { check, checkObject, hasTag, wrongArgument } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import type { Gate } from "../bridge/gate.js";
import type { Marshaller } from "../bridge/marshal.js";
import type { SearchMatch, SearchOptions } from "../types/editing.js";
import type { BufferState } from "./states.js";

/** Of the query: as UTF-8, and in the copies that reading it makes. */
const BYTES_PER_UNIT = 12;

interface SearchParts {
  gate: Gate;
  marshaller: Marshaller;
}

export function search(
  { gate, marshaller }: SearchParts, buffer: BufferState, query: unknown, options: SearchOptions,
): SearchMatch[] {
  const isPattern = hasTag(query, "RegExp");
  if (!isPattern && typeof query !== "string") throw wrongArgument("query", "a string or a RegExp", query);
  checkObject("options", options);
  const { length } = buffer.api;
  const { start = 0, end = length, ignoreCase = false, wholeWord = false, limit = 100_000 } = options;
  check("boolean", "ignoreCase", ignoreCase);
  check("boolean", "wholeWord", wholeWord);
  checkRange("start", start, 0, length);
  checkRange("end", end, start, length);
  checkRange("limit", limit, 1, 10_000_000);

  const source = marshaller.data("query", query) as string;
  const found = gate.call((core) => {
    check_room(BYTES_PER_UNIT * source.length);
    return core.search(buffer.id, source, isPattern, ignoreCase, wholeWord, start, end, limit);
  });
  return found.map(([start, end, ...groups]) => ({ start, end, groups }));
}

function checkRange(name: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value)) throw wrongArgument(name, "an integer", value);
  if (value < least || value > most) throw new GlyphrowError("range", `${name} must be from ${least} to ${most}`);
}
