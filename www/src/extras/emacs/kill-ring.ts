import type { EditorWindow } from "../../index.js";

const RING_SIZE = 120;

export class KillRing {
  /** The newest first. */
  readonly #entries: string[] = [];
  /** That of the entry which was yanked last. */
  #index = 0;

  get current(): string | undefined {
    return this.#entries[this.#index];
  }

  /** Saves the selected text. With `joins` it adds to the newest entry: in front if the selection runs backwards. */
  save(view: EditorWindow, joins: boolean): void {
    const { buffer, selections } = view;
    const isBackward = selections[0]!.head < selections[0]!.anchor;
    const text = selections
      .sort((a, b) => a.head - b.head)
      .map(({ anchor, head }) => buffer.slice(Math.min(anchor, head), Math.max(anchor, head)))
      .join("\n");
    const old = joins && selections.length === 1 ? this.#entries.shift() ?? "" : "";
    const entry = isBackward ? text + old : old + text;
    if (!entry) return;
    this.#entries.unshift(entry);
    this.#entries.splice(RING_SIZE);
    this.#index = 0;
    // Only secure pages have a clipboard, and they may be refused it. The ring works all the same.
    (navigator.clipboard as Clipboard | undefined)?.writeText(entry).catch(() => {});
  }

  /** Makes the next older entry the current one. */
  rotate(): void {
    this.#index = (this.#index + 1) % Math.max(1, this.#entries.length);
  }
}
