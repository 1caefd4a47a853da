// Keeps a buffer and a Y.Text the same.
//
// The edits of others are not undoable, and the buffer's history steps around such edits. So undo takes back one's
// own alone, and reaches the others as an ordinary edit.
//
// A listener or a transaction can change one side before it has heard of a change on the other. Both changes then wait
// until no transaction is open, and are merged. Invariant: the Y.Text is `agreed` with `missed` applied.

import type * as Y from "yjs";
import { type Change, GlyphrowError } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import { changesOf, type Delta, rebased, textOf, write } from "./delta.js";

/** `origin` marks what this does, on both sides. `onAgreement` is called whenever they have become the same. */
export function keepInStep(lifetime: Lifetime, text: Y.Text, origin: object, onAgreement: () => void): void {
  const { buffer } = lifetime;
  const doc = text.doc!;
  const asTheirs = { origin, undoable: false };
  /** The transactions that are open or calling their observers, and those that came with them. */
  const batch = (): { changed: Map<unknown, unknown> }[] => doc._transactionCleanups;
  let agreed = buffer.snapshot();
  let missed: Change[][] = [];
  /** Yjs's deltas can be wrong when an observer changes the text again. */
  let areMissedExact = true;
  let settledVersion = -1;

  function receive({ delta, transaction }: Y.YTextEvent): void {
    areMissedExact &&= batch().every((other) => other === transaction || !other.changed.has(text));
    const isFirst = missed.push(changesOf(delta)) === 1;
    if (!isFirst || !areMissedExact || buffer.inTransaction || buffer.version !== agreed.version) return;
    try {
      buffer.transact(() => {
        agreed = buffer.applyChanges(missed[0]!).after;
        missed = [];
      }, asTheirs);
    } catch (error) {
      // Another editor may have split a surrogate pair, whose halves Yjs replaces without a word. Merging mends that.
      if (!(error instanceof GlyphrowError && error.code === "range")) throw error;
    }
  }

  /** The buffer's listeners hear of it last, or their edits of the Y.Text would pass for ours. */
  function merge(ours: Change[]): void {
    buffer.transact(() => doc.transact(() => {
      write(text, ours);
      buffer.setText((text.toDelta() as Delta).map(({ insert }) => textOf(insert)).join(""));
      agreed = buffer.snapshot();
    }, origin), asTheirs);
  }

  function settle(): void {
    const isBehind = missed.length > 0;
    if (batch().length > 0 || (!isBehind && buffer.version === settledVersion)) return;
    // A transaction may end with no event.
    if (buffer.inTransaction) return queueMicrotask(() => lifetime.run(settle));
    const ours = missed.reduce(rebased, [...buffer.changesSince(agreed).changes]).map((change) => {
      // Where places are not known exactly, it is better to keep too much than to delete the wrong text.
      const start = Math.min(change.start, text.length);
      return areMissedExact ? change : { ...change, start, end: start };
    });
    [agreed, missed, areMissedExact, settledVersion] = [buffer.snapshot(), [], true, buffer.version];
    if (isBehind) merge(ours);
    else if (ours.length > 0) doc.transact(() => write(text, ours), origin);
    onAgreement();
  }

  const observe = (event: Y.YTextEvent) => lifetime.run(() => event.transaction.origin === origin || receive(event));
  const onBatchEnd = () => lifetime.run(settle);
  text.observe(observe);
  doc.on("afterAllTransactions", onBatchEnd);
  lifetime.add(() => {
    text.unobserve(observe);
    doc.off("afterAllTransactions", onBatchEnd);
  });
  lifetime.onChange(settle);
  // An event that is still to come would repeat some of what is copied now.
  areMissedExact = !batch().some(({ changed }) => changed.has(text));
  merge([]);
  buffer.clearHistory();
}
