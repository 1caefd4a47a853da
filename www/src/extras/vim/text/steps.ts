// Undo by Vim's steps. The buffer has the history of the text; this has what Vim remembers beside it.

import type { TextBuffer } from "../../../index.js";
import type { Pos } from "./position.js";

const MAX_STEPS = 1000;

export interface Step {
  /** As the first change began. */
  cursor: Pos;
  marks: [string, Pos][];
  /** The lines of its topmost change. */
  first: number;
  last: number;
  /** A command such as `~` on a digit is a step of Vim's, and none of the buffer's. */
  isIdle: boolean;
}

export class Steps {
  readonly #buffer: TextBuffer;
  #done: Step[] = [];
  #undone: Step[] = [];
  #open: { release(): void; version: number; step?: Step; isMixed?: boolean } | undefined;

  constructor(buffer: TextBuffer) {
    this.#buffer = buffer;
  }

  /** From now until `close`, all edits are one step. */
  open() {
    return this.#open ??= { release: this.#buffer.groupUndo(), version: this.#buffer.version };
  }

  /** Returns whether this begins the step. */
  note(cursor: Pos, marks: Map<string, Pos>, first: number, last: number): boolean {
    const open = this.open();
    const isNew = !open.step;
    open.step ??= { cursor, marks: [...marks].filter(([name]) => /[a-z]/i.test(name)), first, last, isIdle: true };
    if (first < open.step.first) Object.assign(open.step, { first, last });
    return isNew;
  }

  close(): void {
    const open = this.#open;
    this.#open = undefined;
    open?.release();
    if (!open || !this.#buffer.isLive) return;
    const isIdle = open.version === this.#buffer.version;
    if (open.isMixed || (!open.step && !isIdle)) return this.forget();
    if (!open.step || this.#buffer.get("readOnly")) return;
    if (this.#done.push({ ...open.step, isIdle }) > MAX_STEPS) this.#done.shift();
    this.#undone = [];
  }

  /** After someone else's edit, there is no telling which of the buffer's steps is which. */
  forget(): void {
    [this.#done, this.#undone] = [[], []];
    if (this.#open) this.#open.isMixed = true;
  }

  /** Returns the step if it is known, and otherwise whether there was one. */
  travel(command: "undo" | "redo", run: () => void): Step | boolean {
    this.close();
    const [from, to] = command === "undo" ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const step = from.pop();
    const { version } = this.#buffer;
    if (!step?.isIdle) run();
    const hasTravelled = step?.isIdle || version !== this.#buffer.version;
    if (step && hasTravelled) to.push(step);
    else if (step || hasTravelled) this.forget();
    return hasTravelled && (step ?? true);
  }
}
