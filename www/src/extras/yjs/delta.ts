// Yjs describes a change as a delta: steps from the start of the text, which keep, delete or insert.

import type * as Y from "yjs";
import type { Change } from "../../index.js";

export type Delta = Y.YTextEvent["delta"];

/** Stands for an embedded object, which takes one position. */
const OBJECT = "\ufffc";

export function textOf(inserted: unknown = ""): string {
  return typeof inserted === "string" ? inserted : OBJECT;
}

/** As `applyChanges` takes them. */
export function changesOf(delta: Delta): Change[] {
  const changes: Change[] = [];
  let pos = 0;
  for (const { retain = 0, delete: deleted = 0, insert } of delta) {
    if (!retain) {
      if (changes.at(-1)?.end !== pos) changes.push({ start: pos, end: pos, text: "" });
      changes.at(-1)!.end += deleted;
      changes.at(-1)!.text += textOf(insert);
    }
    pos += retain + deleted;
  }
  return changes;
}

/** `ours` as they apply after `theirs`. Both are sorted, and of the same text. What they inserted is never deleted. */
export function rebased(ours: Change[], theirs: Change[]): Change[] {
  const pieces: Change[] = [];
  let [next, growth] = [0, 0];
  for (const change of ours) {
    let { start, text } = change;
    for (let other; (other = theirs[next]) && other.start < change.end; next++) {
      if (start < other.start) {
        pieces.push({ start: start + growth, end: other.start + growth, text });
        text = "";
      }
      start = Math.max(start, other.end);
      if (other.end > change.end) break; // It may cover our next change too.
      growth += other.text.length - (other.end - other.start);
    }
    const end = Math.min(change.end, theirs[next]?.start ?? Infinity);
    pieces.push({ start: Math.min(start, end) + growth, end: end + growth, text });
  }
  return pieces;
}

/** Makes sorted changes in one pass. Call it in a transaction. */
export function write(shared: Y.Text, changes: Change[]): void {
  const [only] = changes;
  if (only && changes.length === 1) {
    // These start from where Yjs was last, and a delta from the start of the text.
    shared.delete(only.start, only.end - only.start);
    return shared.insert(only.start, only.text);
  }
  const [cuts, delta]: [Delta, Delta] = [[], []];
  let pos = 0;
  for (const { start, end, text } of changes) {
    if (start > pos) delta.push({ retain: start - pos });
    if (end > start) delta.push({ delete: end - start });
    if (text) delta.push({ insert: text });
    pos = end;
  }
  // To cut a run of text in two, Yjs moves up all newer runs in an array. So every cut is made before any new run.
  for (const { retain, delete: deleted } of delta) if (retain ?? deleted) cuts.push({ retain: (retain ?? deleted)! });
  shared.applyDelta(cuts);
  shared.applyDelta(delta);
}
