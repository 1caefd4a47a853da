// The steps of a composition are only a draft: changing one, or refusing any but the first, would stop the input method
// half-way. So filters and `closeBrackets` pass over them. At its end, it is taken back and its outcome typed.

import type { TextSnapshot } from "../../types/changes.js";
import type { NewChange } from "../../types/properties.js";
import type { BufferState, WindowState } from "../states.js";
import type { IntentParts, Typing } from "./intents.js";
import { packChanges } from "./packing.js";

/** Holds how things were when a composition began. */
export class Draft {
  readonly #parts: IntentParts;
  readonly #window: WindowState;
  readonly #buffer: BufferState;
  readonly #before: TextSnapshot;
  readonly #selections: { anchor: number; head: number }[];

  constructor(parts: IntentParts, window: WindowState) {
    [this.#parts, this.#window, this.#buffer] = [parts, window, window.buffer];
    this.#before = window.buffer.versions.snapshot();
    this.#selections = window.api.selections;
  }

  /** `outcome` is what all the steps come to. It joins their undo step. */
  commit({ text, before, after }: Omit<Typing, "draft">): void {
    const [{ edits }, window, buffer] = [this.#parts, this.#window, this.#buffer];
    const mayPair = buffer.givenSetting("closeBrackets") && /^[()[\]{}"'`]$/.test(text);
    if (!(edits.hasFilters || mayPair) || window.buffer !== buffer || !this.#takeBack()) return;
    const occasion = { window, action: "type", text } as const;
    edits.edit(buffer, (core) => core.input_text(window.id, before, after, "commit", undefined), occasion);
  }

  /** Undoes the changes at the selections, and leaves those that others have made elsewhere. */
  #takeBack(): boolean {
    const [window, { ranges }] = [this.#window, this.#buffer.versions.changesSince(this.#before)];
    const selections = this.#selections.map((selection) => ({ ...selection }));
    const changes: NewChange[] = [];
    let [index, othersGrowth] = [0, 0];
    for (const selection of [...selections].sort((a, b) => a.head - b.head)) {
      const [from, to] = [Math.min(selection.anchor, selection.head), Math.max(selection.anchor, selection.head)];
      for (; index < ranges.length && ranges[index]!.start <= to; index++) {
        const { start, end, newStart, newEnd } = ranges[index]!;
        if (end < from) othersGrowth += newEnd - newStart - (end - start);
        else changes.push({ start: newStart, end: newEnd, text: this.#before.slice(start, end) });
      }
      selection.anchor += othersGrowth;
      selection.head += othersGrowth;
    }
    if (changes.length === 0) return false;
    const { numbers, text, rich } = packChanges(this.#parts, changes);
    const ends = Uint32Array.from(selections.flatMap(({ anchor, head }) => [anchor, head]));
    return this.#parts.edits.editUnannounced(this.#buffer, (core) => {
      return core.edit_changes(window.id, numbers, rich, ends, false, true);
    }, { window, action: "compose", text, draft: "later" });
  }
}
