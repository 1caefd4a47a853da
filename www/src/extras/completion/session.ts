// One spell of completing at one caret: from the first question until the list closes.
//
// Invariant: an answer is taken only if neither the text nor the caret has changed since its question.

import { floorPosition, growthOf } from "../../extension/positions.js";
import type { Change, Editor, EditorWindow, TextBuffer } from "../../index.js";
import type { Lifetime } from "../../base/lifetime.js";
import { ask, lastWord, MAX_TYPED, textBefore } from "./ask.js";
import { CompletionList, PAGE_ROWS } from "./list.js";
import { bestMatches, type Match, type Offer } from "./match.js";
import type { CompletionSource } from "./types.js";

export class Session {
  readonly window: EditorWindow;
  readonly buffer: TextBuffer;
  readonly lifetime: Lifetime;
  /** Where the caret was at the last question. */
  pos = 0;
  readonly #editor: Editor;
  readonly #isExplicit: boolean;
  /** In the order of the sources. Earlier answers stand in while later ones are awaited. */
  readonly #offers: Map<CompletionSource, Offer | undefined>;
  #question = new AbortController();
  #unanswered = 0;
  #matches: Match[] = [];
  #index = 0;
  /** The label that the person moved to, which stays chosen when the list changes. */
  #preferred: string | undefined;
  #shown: { list: CompletionList; lifetime: Lifetime } | undefined;

  constructor(editor: Editor, lifetime: Lifetime, sources: CompletionSource[], how: { isExplicit: boolean }) {
    this.#editor = editor;
    this.lifetime = lifetime;
    this.window = editor.selectedWindow;
    this.buffer = this.window.buffer;
    this.#isExplicit = how.isExplicit;
    this.#offers = new Map(sources.map((source) => [source, undefined]));
    lifetime.onEnd(() => this.#question.abort());
    lifetime.onEnd(editor.addKeymap({
      "ArrowDown": () => this.#move(1),
      "ArrowUp": () => this.#move(-1),
      "PageDown": () => this.#move(PAGE_ROWS - 1),
      "PageUp": () => this.#move(1 - PAGE_ROWS),
      "Enter": () => this.#accept(this.#index),
      "Tab": () => this.#accept(this.#index),
      "Escape": () => {
        const wasShown = this.isShown;
        lifetime.end();
        return wasShown;
      },
    }));
  }

  get isShown(): boolean {
    return this.#shown !== undefined;
  }

  /** Narrows the answers so far to the text as it now is. */
  follow(changes: Change[]): void {
    this.#question.abort();
    this.pos = this.window.point;
    for (const [source, offer] of this.#offers) {
      if (!offer) continue;
      for (const change of changes) {
        if (change.start < offer.start) offer.start = change.end > offer.start ? NaN : offer.start + growthOf(change);
      }
      if (!(offer.start <= this.pos && this.pos - offer.start <= MAX_TYPED)) this.#offers.set(source, undefined);
    }
    this.#update();
  }

  /** Asks the sources so far, and `more`. */
  ask(more: CompletionSource[] = []): void {
    for (const source of more) this.#offers.set(source, this.#offers.get(source));
    const { buffer } = this;
    const { signal } = this.#question = new AbortController();
    const pos = this.pos = this.window.point;
    const word = lastWord(textBefore(buffer, pos));
    this.#unanswered = this.#offers.size;
    for (const source of this.#offers.keys()) {
      const take = (offer?: Offer) => this.lifetime.run(() => {
        if (!signal.aborted) this.#take(source, offer);
      });
      ask(source, { buffer, pos, word, isExplicit: this.#isExplicit, signal }).then(take, (error: unknown) => {
        if (!signal.aborted) this.#editor.reportError(error);
        take();
      });
    }
  }

  /** Keeps the list at its word, and ends if that is out of sight. */
  place(): void {
    if (!this.#shown) return;
    const word = this.window.coordsAtPos(this.#matches[0]!.start) ?? this.window.coordsAtPos(this.pos);
    const caret = this.window.coordsAtPos(this.pos);
    const viewport = this.#editor.inputElement.ownerDocument.documentElement;
    if (!word || !caret || caret.bottom < 0 || caret.top > viewport.clientHeight) this.lifetime.end();
    else this.#shown?.list.place(word.top === caret.top ? word : caret);
  }

  #take(source: CompletionSource, offer: Offer | undefined): void {
    this.#offers.set(source, offer);
    this.#update();
    if (--this.#unanswered > 0 || this.isShown) return;
    this.lifetime.end();
    if (this.#isExplicit) this.#editor.announce("No suggestions");
  }

  #update(): void {
    const offers = [...this.#offers.values()].filter((offer) => offer !== undefined);
    const typedFrom = (start: number) => this.buffer.slice(start, this.pos);
    const matches = this.#matches = bestMatches(offers, typedFrom);
    // A list of just what has been typed would only be in the way of Enter.
    if (matches.every(({ item, start }) => (item.text ?? item.label) === typedFrom(start))) {
      this.#shown?.lifetime.end();
      this.#shown = undefined;
      return;
    }
    const { list } = this.#shown ??= this.#open();
    list.show(matches);
    this.place();
    if (this.lifetime.ended) return;
    this.#choose(Math.max(0, matches.findIndex(({ item }) => item.label === this.#preferred)));
  }

  #open(): { list: CompletionList; lifetime: Lifetime } {
    const lifetime = this.lifetime.child();
    const list = new CompletionList(this.#editor, this.buffer, lifetime, (index) => this.#accept(index));
    const page = this.#editor.inputElement.ownerDocument.defaultView!;
    for (const type of ["scroll", "resize"] as const) {
      lifetime.listen(page, type, () => this.place(), { capture: true });
      lifetime.listen(page.visualViewport!, type, () => this.place());
    }
    const count = this.#matches.length;
    this.#editor.announce(`${count} suggestion${count === 1 ? "" : "s"}`);
    return { list, lifetime };
  }

  #choose(index: number): void {
    this.#shown?.list.choose(this.#index = index);
  }

  /** A single step goes round the ends, and a page stops at them. */
  #move(rows: number): boolean {
    if (!this.isShown) return false;
    const [index, count] = [this.#index + rows, this.#matches.length];
    this.#choose(Math.abs(rows) === 1 ? (index + count) % count : Math.max(0, Math.min(index, count - 1)));
    this.#preferred = this.#matches[this.#index]!.item.label;
    return true;
  }

  /** Completes at every caret that has the same text before it. */
  #accept(index: number): boolean {
    if (!this.isShown) return false;
    const { window, buffer } = this;
    const { item: { label, text = label }, start } = this.#matches[index]!;
    const typed = buffer.slice(start, this.pos);
    this.lifetime.end();

    const { selections } = window;
    const ends = selections
      .filter(({ anchor, head }) => anchor === head && textBefore(buffer, head).endsWith(typed))
      .map(({ head }) => head)
      .filter((end) => mayEdit(buffer, end - typed.length, end))
      .sort((a, b) => b - a)
      .filter((end, at, all) => at === 0 || end <= all[at - 1]! - typed.length);
    const moved = (pos: number) => pos + (text.length - typed.length) * ends.filter((end) => end <= pos).length;
    buffer.transact(() => {
      for (const end of ends) buffer.replace(end - typed.length, end, text);
      window.selections = selections.map(({ anchor, head }) => ({ anchor: moved(anchor), head: moved(head) }));
      window.scrollIntoView(window.point);
    }, { origin: "completion" });
    return true;
  }
}

/** The page's calls pass over `readOnly`, but this edit is a person's. */
function mayEdit(buffer: TextBuffer, start: number, end: number): boolean {
  const isLocked = (pos: number) => Boolean(buffer.getTextProperty(pos, "readOnly"));
  if (buffer.get("readOnly")) return false;
  if (start === end) return !(isLocked(start) && isLocked(floorPosition(buffer, start - 1)));
  return !isLocked(start) && (buffer.nextSinglePropertyChange(start, "readOnly") ?? end) >= end;
}
