// A search in one window: its current match, its count, and replacing. It knows nothing of the bar's elements.

import { GlyphrowError } from "../../base/error.js";
import { Lifetime } from "../../kit/lifetime.js";
import { addScrollMarks, type ScrollMarks } from "../../kit/scroll-marks.js";
import { Marks } from "../../kit/search/marks.js";
import { nearest, type Query, scan } from "../../kit/search/slices.js";
import { type Work, WorkQueue } from "../../kit/work-queue.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { SearchMatch } from "../../types/editing.js";
import type { Editor } from "../../types/editor.js";
import type { EditorWindow } from "../../types/window.js";
import { replaceAll } from "./replace.js";
import { Template } from "./template.js";

/** Counting stops here, and so does selecting. */
const MAX_COUNT = 10_000;

export interface Listener {
  /** The count or the current match has changed. */
  onProgress(): void;
  /** `match` has been selected, and is to be scrolled to. */
  onMatch(match: SearchMatch): void;
  /** For screen readers. */
  onResult(text: string): void;
  /** The query has run into a limit, and has been dropped. */
  onGiveUp(reason: string): void;
}

export class Finder {
  readonly view: EditorWindow;
  readonly buffer: TextBuffer;
  readonly marks: Marks;
  query: Query | undefined;
  readonly #listener: Listener;
  readonly #lifetime: Lifetime;
  /** What the person asked for, in order. It does not wait for counting. */
  readonly #actions: WorkQueue;
  readonly #counting: WorkQueue;
  /** Unlike the others, it goes on after an edit. */
  readonly #replacing: WorkQueue;
  /** Only in an editor that has defined their face. */
  readonly #scrollMarks: ScrollMarks | null;
  #isReplacing = false;
  /** Of the matches counted so far. */
  #starts: number[] = [];
  #isCounted = false;
  #current: SearchMatch | undefined;
  /** Where the search starts while the query is being typed. */
  #origin: number;
  #owesResult = false;

  /** In the selected window. */
  constructor(editor: Editor, listener: Listener) {
    const view = this.view = editor.selectedWindow;
    this.#lifetime = new Lifetime(editor, { window: view });
    this.buffer = view.buffer;
    this.marks = new Marks(view);
    this.#listener = listener;
    this.#actions = new WorkQueue(this.#lifetime);
    this.#counting = new WorkQueue(this.#lifetime);
    this.#replacing = new WorkQueue(this.#lifetime);
    const face = "matchScrollMark";
    this.#scrollMarks = editor.faceAttributes(face) && addScrollMarks(this.#lifetime, { face, lane: "left" });
    this.#origin = this.selection.start;
  }

  get selection(): { start: number; end: number } {
    const { anchor, head } = this.view.selections[0]!;
    return { start: Math.min(anchor, head), end: Math.max(anchor, head) };
  }

  get isOnMatch(): boolean {
    const { start, end } = this.selection;
    return start === this.#current?.start && end === this.#current.end;
  }

  get status(): string {
    if (!this.query) return "";
    if (this.#isReplacing) return "Replacing…";
    const count = this.#starts.length;
    if (count === 0) return this.#isCounted ? "No matches" : "Searching…";
    const total = Math.min(count, MAX_COUNT).toLocaleString("en") + (this.#isCounted && count <= MAX_COUNT ? "" : "+");
    const index = this.#current ? this.#starts.indexOf(this.#current.start) + 1 : 0;
    return index ? `${index.toLocaleString("en")} of ${total}` : `${total} ${total === "1" ? "match" : "matches"}`;
  }

  /** With `moves`, it goes to the first match from where the search began. */
  setQuery(query: Query | undefined, moves: boolean): void {
    this.query = query;
    if (!query) this.#markScrollBar([]);
    this.#replacing.cancel();
    this.#isReplacing = false;
    this.#restart();
    if (this.query && moves) this.#start(this.#actions, this.#goTo(this.query, this.#origin, false));
    else this.#owesResult = !!this.query;
    this.#report();
  }

  step(backward: boolean): void {
    if (this.query) this.#start(this.#actions, this.#step(this.query, backward));
  }

  /** Replaces the selection if it is a match, and goes to the next. */
  replace(template: string): void {
    if (this.query) this.#start(this.#actions, this.#replace(this.query, template));
  }

  replaceAll(template: string, done: (count: number) => void): void {
    if (!this.query || this.#isReplacing) return;
    this.#isReplacing = true;
    this.#listener.onProgress();
    this.#start(this.#replacing, this.#replaceAll(this.query, template, done));
  }

  /** `done` is told whether some matches were left out. */
  selectAll(done: (isCut: boolean) => void): void {
    if (this.query) this.#start(this.#actions, this.#selectAll(this.query, done));
  }

  /** Call it before each redisplay. */
  markVisible(): void {
    try {
      this.marks.markVisible(this.query);
    } catch (error) {
      this.#giveUp(error);
    }
  }

  noteEdit(): void {
    this.marks.noteEdit();
    this.#restart();
    this.noteSelection();
  }

  noteSelection(): void {
    if (this.isOnMatch) return;
    this.#origin = this.selection.start;
    this.#setCurrent(undefined);
    this.marks.closeBehindCaret();
    this.#listener.onProgress();
  }

  stop(): void {
    this.#lifetime.end();
    this.query = undefined;
    this.#restart();
    this.marks.markVisible(undefined);
  }

  #start(queue: WorkQueue, work: Work): void {
    queue.add(this.#guarded(work));
  }

  *#guarded(work: Work): Work {
    try {
      yield* work;
    } catch (error) {
      this.#giveUp(error);
    }
  }

  /** Or each redisplay and each edit would wait for the same limit again. */
  #giveUp(error: unknown): void {
    if (!(error instanceof GlyphrowError && error.code === "limit")) throw error;
    this.setQuery(undefined, false);
    this.#listener.onGiveUp(error.message);
  }

  #restart(): void {
    this.#actions.cancel();
    this.#counting.cancel();
    this.#setCurrent(undefined);
    this.#starts = [];
    this.#isCounted = this.#owesResult = false;
    if (this.query) this.#start(this.#counting, this.#count(this.query));
  }

  #setCurrent(match: SearchMatch | undefined): void {
    this.#current = match;
    if (match) this.marks.markCurrent(match);
    else this.marks.unmarkCurrent();
  }

  *#count(query: Query): Work {
    yield* scan(this.buffer, query, 0, this.buffer.length, (matches) => {
      this.#starts.push(...matches.map(({ start }) => start));
      this.#listener.onProgress();
      return this.#starts.length <= MAX_COUNT;
    });
    this.#isCounted = true;
    this.#markScrollBar(this.#starts);
    this.#report();
  }

  #markScrollBar(starts: number[]): void {
    this.#lifetime.run(() => this.#scrollMarks?.set(starts.map((start) => ({ start, end: start }))));
  }

  *#goTo(query: Query, from: number, backward: boolean): Work {
    const { buffer } = this;
    const match = (yield* nearest(buffer, query, from, backward))
      ?? (yield* nearest(buffer, query, backward ? buffer.length + 1 : 0, backward));
    this.#owesResult = true;
    if (match) {
      this.#setCurrent(match);
      this.view.selections = [{ anchor: match.start, head: match.end }];
      this.#listener.onMatch(match);
    }
    this.#report();
  }

  *#step(query: Query, backward: boolean): Work {
    const { start, end } = this.selection;
    yield* this.#goTo(query, backward ? start : end + (this.isOnMatch && start === end ? 1 : 0), backward);
    this.#origin = this.selection.start;
  }

  *#replace(query: Query, template: string): Work {
    const { text, ...options } = query;
    const { start, end } = this.selection;
    const [match] = this.buffer.search(text, { ...options, start, end: Math.min(start + 1, this.buffer.length) });
    if (match?.start !== start || match.end !== end) return yield* this.#step(query, false);
    this.view.selections = [{ anchor: start, head: end }];
    const change = { start, end, text: new Template(this.buffer, text, template).fill(match) };
    const caret = start + change.text.length;
    this.view.edit([change], { action: "replace", selections: [{ anchor: caret, head: caret }], skipReadOnly: true });
    // The edit has cancelled this work, so what follows is new work.
    this.#start(this.#actions, this.#goTo(query, this.view.point + (start === end ? 1 : 0), false));
  }

  *#replaceAll(query: Query, template: string, done: (count: number) => void): Work {
    try {
      done(yield* replaceAll(this.view, query, template));
    } finally {
      this.#isReplacing = false;
    }
  }

  *#selectAll(query: Query, done: (isCut: boolean) => void): Work {
    const all: EditorWindow["selections"] = [];
    yield* scan(this.buffer, query, 0, this.buffer.length, (matches) => {
      return all.push(...matches.map(({ start, end }) => ({ anchor: start, head: end }))) <= MAX_COUNT;
    });
    if (all.length === 0) return;
    this.view.selections = all.slice(0, MAX_COUNT);
    this.view.scrollIntoView(all[0]!.head);
    done(all.length > MAX_COUNT);
  }

  #report(): void {
    this.#listener.onProgress();
    if (!this.#owesResult || !this.#isCounted) return;
    this.#owesResult = false;
    const place = this.#current ? `, on line ${this.buffer.lineAt(this.#current.start)}` : "";
    this.#listener.onResult(this.status + place);
  }
}
