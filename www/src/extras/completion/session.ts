// One spell of completing at one caret: from the first question until the list closes.
//
// A question stands for as long as its word does. An answer that comes after edits elsewhere is mapped through them.

import type { EditorWindow, TextSnapshot } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import { ask, lastWord, MAX_TYPED, textBefore, wordAfter } from "./ask.js";
import { CompletionList, PAGE_ROWS } from "./list.js";
import { bestMatches, type Match, type Offer } from "./match.js";
import type { CompletionSource } from "./types.js";

export class Session {
  readonly lifetime: Lifetime;
  readonly window: EditorWindow;
  readonly #isExplicit: boolean;
  /** Whether it began within a word, and not by typing in front of one. */
  readonly #isWithinWord: boolean;
  /** In the order of the sources. Earlier answers stand in while later ones are awaited. */
  readonly #offers = new Map<CompletionSource, Offer | undefined>();
  /** The text that the offers and `#pos`, the caret, are placed in. */
  #text: TextSnapshot;
  #pos: number;
  #question: { word: string; lifetime: Lifetime } | undefined;
  #matches: Match[] = [];
  #index = 0;
  /** The label that the person moved to, which stays chosen when the list changes. */
  #preferred: string | undefined;
  #list: CompletionList | undefined;

  /** In the selected window. */
  constructor(parent: Lifetime, how: { isExplicit: boolean }) {
    const window = this.window = parent.editor.selectedWindow;
    const lifetime = this.lifetime = parent.child({ window });
    this.#isExplicit = how.isExplicit;
    this.#text = window.buffer.snapshot();
    this.#pos = window.point;
    this.#isWithinWord = [...lastWord(textBefore(window.buffer, this.#pos))].length > (how.isExplicit ? 0 : 1);
    lifetime.add(lifetime.editor.addKeymap({
      "ArrowDown": () => this.#move(1),
      "ArrowUp": () => this.#move(-1),
      "PageDown": () => this.#move(PAGE_ROWS - 1),
      "PageUp": () => this.#move(1 - PAGE_ROWS),
      "Enter": () => this.#accept(this.#index),
      "Tab": () => this.#accept(this.#index),
      "Escape": () => {
        lifetime.end();
        return this.isShown;
      },
    }, { precedence: "highest" }));
  }

  get isShown(): boolean {
    return this.#list !== undefined;
  }

  /** Whether the caret has moved, other than with an edit that is yet to be followed. */
  get isLeft(): boolean {
    return this.lifetime.buffer.version === this.#text.version && this.window.point !== this.#pos;
  }

  /** Narrows the answers so far to the text as it now is. What others insert at the word's start is no part of it. */
  follow(how: { isOwn: boolean }): void {
    const changes = this.lifetime.buffer.changesSince(this.#text);
    [this.#text, this.#pos] = [changes.after, this.window.point];
    for (const [source, offer] of this.#offers) {
      if (!offer) continue;
      offer.start = changes.mapPos(offer.start, how.isOwn ? "before" : "after");
      if (offer.start > this.#pos || this.#pos - offer.start > MAX_TYPED) this.#offers.set(source, undefined);
    }
    this.#update();
  }

  /** Asks the sources so far, and `more`. Without those, it asks only if the word is another than last time. */
  ask(more?: CompletionSource[]): void {
    const [{ buffer, editor }, text, pos] = [this.lifetime, this.#text, this.#pos];
    const word = lastWord(textBefore(buffer, pos));
    if (!more && word === this.#question?.word) return;
    for (const source of more ?? []) this.#offers.set(source, this.#offers.get(source));
    this.#question?.lifetime.end();
    const { lifetime } = this.#question = { word, lifetime: this.lifetime.child() };
    let unanswered = this.#offers.size;
    for (const source of this.#offers.keys()) {
      const take = (offer?: Offer) => lifetime.run(() => {
        if (offer) offer.start = Math.min(buffer.changesSince(text).mapPos(offer.start, "after"), this.#pos);
        this.#offers.set(source, offer);
        this.#update();
        if (--unanswered > 0 || this.isShown) return;
        this.lifetime.end();
        if (this.#isExplicit) editor.announce("No suggestions");
      });
      const request = { buffer, pos, word, isExplicit: this.#isExplicit, signal: lifetime.signal };
      ask(source, request).then(take, (error: unknown) => {
        lifetime.run(() => editor.reportError(error));
        take();
      });
    }
  }

  #update(): void {
    const { window, lifetime } = this;
    const offers = [...this.#offers.values()].filter((offer) => offer !== undefined);
    const typedFrom = (start: number) => lifetime.buffer.slice(start, this.#pos);
    const matches = this.#matches = bestMatches(offers, typedFrom);
    // A list of just what has been typed would only be in the way of Enter.
    if (matches.every(({ item, start }) => (item.text ?? item.label) === typedFrom(start))) {
      this.#list?.lifetime.end();
      this.#list = undefined;
      return;
    }
    if (!this.#list) lifetime.editor.announce(`${matches.length} suggestion${matches.length === 1 ? "" : "s"}`);
    const { start } = matches[0]!;
    const isOnOneRow = window.coordsAtPos(start)?.top === window.coordsAtPos(this.#pos)?.top;
    this.#list ??= new CompletionList(lifetime, (index) => this.#accept(index));
    this.#list.show(matches, isOnOneRow ? start : this.#pos);
    this.#choose(Math.max(0, matches.findIndex(({ item }) => item.label === this.#preferred)));
  }

  #choose(index: number): void {
    this.#list?.choose(this.#index = index);
  }

  /** A single step goes round the ends, and a page stops at them. */
  #move(rows: number): boolean {
    if (!this.isShown) return false;
    const [index, count] = [this.#index + rows, this.#matches.length];
    this.#choose(Math.abs(rows) === 1 ? (index + count) % count : Math.max(0, Math.min(index, count - 1)));
    this.#preferred = this.#matches[this.#index]!.item.label;
    return true;
  }

  /** Completes at every caret that has the same text before it. A word that only follows the caret stays. */
  #accept(index: number): boolean {
    if (!this.isShown) return false;
    const { window, lifetime: { buffer } } = this;
    const { item: { label, text = label }, start } = this.#matches[index]!;
    const typed = buffer.slice(start, this.#pos);
    this.lifetime.end();
    const changes = window.selections
      .filter(({ anchor, head }) => anchor === head && textBefore(buffer, head).endsWith(typed))
      .map(({ head }) => {
        const rest = wordAfter(buffer, head);
        const takesRest = this.#isWithinWord || (typed !== "" && text.slice(typed.length).endsWith(rest));
        return { start: head - typed.length, end: takesRest ? head + rest.length : head, text };
      })
      .sort((a, b) => b.end - a.end)
      .filter(({ end }, at, all) => at === 0 || end <= all[at - 1]!.start);
    buffer.transact(() => {
      const { selections } = window;
      const made = window.edit(changes, { action: "complete", skipReadOnly: true });
      // A caret that was within a word goes behind the new one.
      const moved = (pos: number) => made?.mapPos(pos, "after") ?? pos;
      window.selections = selections.map(({ anchor, head }) => ({ anchor: moved(anchor), head: moved(head) }));
    }, { origin: "completion" });
    return true;
  }
}
