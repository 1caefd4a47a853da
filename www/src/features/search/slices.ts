// Searches that leave the page responsive. Each is a generator that pauses between slices of the text, and a Job runs
// it. They use only the public API. Whoever runs one must cancel it when the text changes.

import type { TextBuffer } from "../../types/buffer.js";
import type { SearchMatch } from "../../types/editing.js";
import type { Editor } from "../../types/editor.js";

const SLICE = 1 << 16;
const MATCHES_AT_ONCE = 500;
const WORK_MS = 8;

export interface Query {
  text: string | RegExp;
  ignoreCase?: boolean;
  wholeWord?: boolean;
}

export type Work<T = void> = Generator<void, T, void>;

/** Gives `take` the matches that start in a range, a few at a time, until it returns false. */
export function* scan(
  buffer: TextBuffer,
  { text, ...options }: Query,
  start: number,
  stop: number,
  take: (matches: SearchMatch[]) => boolean | void,
): Work {
  for (;;) {
    const end = Math.min(start + SLICE, stop);
    const matches = buffer.search(text, { ...options, start, end, limit: MATCHES_AT_ONCE });
    const last = matches.at(-1);
    if (last && take(matches) === false) return;
    const isCut = matches.length === MATCHES_AT_ONCE;
    start = Math.max(isCut ? 0 : end, last ? Math.max(last.end, last.start + 1) : 0);
    if (start > stop || (end === stop && !isCut)) return;
    yield;
  }
}

/** The first match that starts at `from` or later, or going `backward`, the last that starts before it. */
export function* nearest(buffer: TextBuffer, query: Query, from: number, backward: boolean): Work<SearchMatch | void> {
  let found: SearchMatch | undefined;
  if (!backward) {
    if (from <= buffer.length) yield* scan(buffer, query, from, buffer.length, (matches) => !(found = matches[0]));
    return found;
  }
  for (let end = Math.min(from, buffer.length); ; end -= SLICE) {
    yield* scan(buffer, query, Math.max(0, end - SLICE), end, (matches) => {
      found = matches.filter(({ start }) => start < from).at(-1) ?? found;
    });
    if (found || end <= SLICE) return found;
    yield;
  }
}

/** Runs pieces of work one after another, some milliseconds at a time. Work that never pauses is done at once. */
export class Job {
  readonly #editor: Editor;
  readonly #isWanted: () => boolean;
  #queue: Work[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** It ends with the editor, or if `isWanted` says no after a pause. */
  constructor(editor: Editor, isWanted = () => true) {
    this.#editor = editor;
    this.#isWanted = isWanted;
  }

  add(work: Work): void {
    if (this.#queue.push(work) === 1) this.#run();
  }

  readonly cancel = (): void => {
    clearTimeout(this.#timer);
    this.#editor.signal.removeEventListener("abort", this.cancel);
    this.#queue = [];
  };

  #run(): void {
    const [queue, deadline] = [this.#queue, performance.now() + WORK_MS];
    let isPaused = false;
    this.#editor.signal.addEventListener("abort", this.cancel);
    try {
      // Work may cancel itself, as it does when it edits the text.
      while (!isPaused && queue === this.#queue && queue[0]) {
        if (queue[0].next().done) queue.shift();
        else isPaused = performance.now() > deadline;
      }
    } finally {
      if (queue === this.#queue) {
        if (isPaused) this.#timer = setTimeout(() => this.#resume());
        else this.cancel();
      }
    }
  }

  #resume(): void {
    try {
      if (this.#isWanted()) this.#run();
      else this.cancel();
    } catch (error) {
      this.#editor.reportError(error);
    }
  }
}
