// Reverting and accepting: one side of a chunk gets the lines of the other.

import { type Change, GlyphrowError, type TextBuffer } from "../../index.js";
import { argumentError, check, lineEnding } from "../../kit/index.js";
import { type Source, textsOfChunks } from "./comparison.js";
import { both, opposite, type Pair, type Range, type Side, type Text } from "./hunks.js";
import type { Chunk, CompareOptions } from "./types.js";

const NAMES = ["original", "modified"] as const;

/** Where a chunk that the page has passed is now. */
export function placeOf(chunk: Chunk, sources: Pair<Source>): Pair<Range> {
  const texts = textsOfChunks.get(check("object", "chunk", chunk));
  return both((side) => {
    const [name, now, then] = [`chunk.${NAMES[side]}`, sources[side].snapshot(), texts?.[side]];
    const { start, end } = check("object", name, chunk[NAMES[side]]);
    const range = { start: check("integer", `${name}.start`, start), end: check("integer", `${name}.end`, end) };
    if (!areLines(then ?? now, range)) throw argumentError(name, "whole lines of the text", range);
    if (!then || then === now) return range;

    const changes = sources[side].changesSince(then as never);
    const moved = { start: changes.mapPos(range.start, "before"), end: changes.mapPos(range.end, "after") };
    if (now.slice(moved.start, moved.end) === then.slice(range.start, range.end) && areLines(now, moved)) return moved;
    throw new GlyphrowError("argument", `${name} has been edited since the chunk was found`);
  });
}

function areLines(text: Text, { start, end }: Range): boolean {
  const isEdge = (pos: number) => pos === text.length || text.lineStart(text.lineAt(pos)) === pos;
  try {
    return start <= end && isEdge(start) && isEdge(end);
  } catch {
    return false; // Outside the text, or inside a surrogate pair.
  }
}

/** The change to `target`, which is on `side`. */
export function takeOver(target: TextBuffer, side: Side, from: Text, at: Pair<Range>, options: CompareOptions): Change {
  const [range, { start, end }] = [at[side], at[opposite(side)]];
  let text = from.slice(start, end);
  if (options.ignoreLineEndings && text !== "") {
    // The lines take the endings of those around them, and the last line of all may have none yet.
    const ending = target.lineCount > 1 ? lineEnding(target) : undefined;
    if (ending) text = text.replace(/\r?\n/g, ending);
    if (target.lineStart(target.lineAt(range.start)) < range.start) text = (ending ?? "\n") + text;
  }
  return { ...range, text };
}
