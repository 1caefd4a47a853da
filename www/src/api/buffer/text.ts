// Reading and searching the text.

import { check, checkNumbers, checkObject } from "../../base/check.js";
import { search } from "../../model/search.js";
import type { SearchMatch, SearchOptions } from "../../types/editing.js";
import type { Marker } from "../../types/marker.js";
import type { BracketMatch } from "../../types/strings.js";
import { MarkerObject } from "../marker.js";
import { type BufferMembers, inside } from "./object.js";

export const textMembers = {
  get text(): string {
    const { gate, id } = inside(this);
    return gate.text(id);
  },

  get length(): number {
    const { gate, id } = inside(this);
    return gate.call((core) => core.length(id));
  },

  get lineCount(): number {
    const { gate, id } = inside(this);
    return gate.call((core) => core.line_count(id));
  },

  slice(start: number, end: number): string {
    checkNumbers({ start, end });
    const { gate, id } = inside(this);
    return gate.slice(id, start, end);
  },

  lineStart(line: number): number {
    checkNumbers({ line });
    const { gate, id } = inside(this);
    return gate.call((core) => core.line_start(id, line));
  },

  lineAt(pos: number): number {
    checkNumbers({ pos });
    const { gate, id } = inside(this);
    return gate.call((core) => core.line_at(id, pos));
  },

  search(query: string | RegExp, options: SearchOptions = {}): SearchMatch[] {
    const { state } = inside(this);
    return search(inside(this), state, query, options);
  },

  isBare(start: number, end: number): boolean {
    const { gate, id } = inside(this);
    return gate.call((core) => core.is_bare(id, start, end));
  },

  makeMarker(pos: number, options: { advance?: boolean } = {}): Marker {
    checkNumbers({ pos });
    checkObject("options", options);
    const { gate, state, id } = inside(this);
    const { advance = false } = options;
    check("boolean", "advance", advance);
    return new MarkerObject(gate, state, gate.call((core) => core.make_marker(id, pos, advance)));
  },

  matchBracket(pos: number, options: { distance?: number } = {}): BracketMatch | null {
    checkObject("options", options);
    const { gate, id } = inside(this);
    const { distance = 100_000 } = options;
    checkNumbers({ pos, "options.distance": distance });
    return gate.call((core) => core.match_bracket(id, pos, distance)) ?? null;
  },

  commentsAndStrings(start: number, end: number) {
    checkNumbers({ start, end });
    const { gate, id } = inside(this);
    const found = gate.call((core) => core.comments_and_strings(id, start, end));
    return Array.from({ length: found.length / 3 }, (_, at) => {
      const [start = 0, end = 0, isComment] = found.subarray(3 * at);
      return { start, end, kind: isComment ? "comment" : "string" } as const;
    });
  },
} satisfies BufferMembers;
