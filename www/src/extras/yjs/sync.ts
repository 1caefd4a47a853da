// Keeps a buffer and a Y.Text the same.
//
// The edits of others are not undoable, and the buffer's history steps around such edits. So undo takes back one's
// own alone, and reaches the others as an ordinary edit.

import type * as Y from "yjs";
import type { Attachment } from "../../extension/attach.js";
import { isInsidePair } from "../../extension/positions.js";
import { type Change, GlyphrowError, type TextBuffer } from "../../index.js";

type Delta = Y.YTextEvent["delta"];

/** Stands for an embedded object, which takes one position. */
const OBJECT = "\ufffc";

/** `origin` marks what this does, on both sides. */
export function keepInStep(attachment: Attachment, buffer: TextBuffer, text: Y.Text, origin: object): void {
  const apply = (changes: Change[]) => buffer.transact(() => {
    for (const change of changes) buffer.replace(change.start, change.end, change.text);
  }, { origin, undoable: false });
  const catchUp = () => apply(difference(buffer.text, contentOf(text)));

  let isBehind = false;
  /** In a microtask, no transaction is open on either side and every event has been delivered. */
  const catchUpSoon = () => {
    if (isBehind) return;
    isBehind = true;
    queueMicrotask(() => attachment.run(() => {
      isBehind = false;
      catchUp();
    }));
  };

  const receive = ({ delta, transaction }: Y.YTextEvent) => attachment.run(() => {
    if (transaction.origin === origin) return;
    // The lengths disagree if an edit of either side is yet to be reported.
    if (isBehind || buffer.length + growthOfDelta(delta) !== text.length) return catchUpSoon();
    try {
      apply(changesOf(delta));
    } catch (error) {
      // Another editor has split a surrogate pair, and Yjs has replaced both halves without a word.
      if (error instanceof GlyphrowError && error.code === "range") catchUp();
      else throw error;
    }
  });

  catchUp();
  buffer.clearHistory();
  text.observe(receive);
  attachment.onEnd(() => text.unobserve(receive));
  attachment.on("change", (event) => {
    if (event.buffer !== buffer || event.origin === origin) return;
    text.doc!.transact(() => {
      for (const change of event.changes) {
        const [start, end] = [Math.min(change.start, text.length), Math.min(change.end, text.length)];
        text.delete(start, end - start);
        text.insert(start, change.text);
      }
    }, origin);
  });
}

function textOf(inserted: unknown): string {
  return typeof inserted === "string" ? inserted : OBJECT;
}

function contentOf(text: Y.Text): string {
  return (text.toDelta() as Delta).map(({ insert }) => textOf(insert)).join("");
}

function growthOfDelta(delta: Delta): number {
  return delta.reduce((sum, step) => sum + (step.insert ? textOf(step.insert).length : 0) - (step.delete ?? 0), 0);
}

function changesOf(delta: Delta): Change[] {
  let pos = 0;
  return delta.flatMap((step) => {
    const [start, text] = [pos, step.insert ? textOf(step.insert) : ""];
    pos += step.retain ?? text.length;
    return step.retain ? [] : [{ start, end: start + (step.delete ?? 0), text }];
  });
}

/** The one change that leaves the common start and end alone; none if the texts are equal. */
function difference(old: string, fresh: string): Change[] {
  if (old === fresh) return [];
  const shortest = Math.min(old.length, fresh.length);
  let start = 0;
  while (start < shortest && old[start] === fresh[start]) start++;
  if (isInsidePair(old, start) || isInsidePair(fresh, start)) start--;
  let kept = 0;
  while (kept < shortest - start && old.at(-1 - kept) === fresh.at(-1 - kept)) kept++;
  if (isInsidePair(old, old.length - kept) || isInsidePair(fresh, fresh.length - kept)) kept--;
  return [{ start, end: old.length - kept, text: fresh.slice(start, fresh.length - kept) }];
}
