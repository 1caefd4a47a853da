// One spell of completing at one caret: from the first question until the list closes.
//
// A question stands for as long as its word does. An answer that comes after edits elsewhere is mapped through them.

import type { EditorWindow, TextSnapshot } from "../../index.js";
import { clampPos, type Lifetime } from "../../kit/index.js";
import { accept } from "./accept.js";
import { ask, type Offer, type Provider } from "./ask.js";
import { showDocumentation } from "./list/documentation.js";
import { isContent } from "./list/dom.js";
import { List, movingKeys, needsIcons } from "./list/list.js";
import type { Row } from "./list/rows.js";
import { bestMatches, type Match } from "./match.js";
import { STRINGS } from "./strings.js";
import { hasMovedInList, showsSuggestedText } from "./tab-key.js";
import { lastWord, MAX_TYPED, textBefore } from "./words.js";

export class Session {
  readonly lifetime: Lifetime;
  readonly window: EditorWindow;
  readonly #isExplicit: boolean;
  /** Whether it began within a word, and not by typing in front of one. */
  readonly #isWithinWord: boolean;
  /** In the order of the sources. Earlier answers stand in while later ones are awaited. */
  readonly #offers = new Map<Provider, Offer | undefined>();
  /** The text that the offers and `#pos`, the caret, are placed in. */
  #text: TextSnapshot;
  #pos: number;
  #question: { word: string; lifetime: Lifetime } | undefined;
  #matches: Match[] = [];
  /** The label that the person moved to, which stays chosen when the list changes. */
  #preferred: string | undefined;
  #list: List | undefined;
  #documentation: Lifetime | undefined;

  /** In the selected window. */
  constructor(parent: Lifetime, how: { isExplicit: boolean }) {
    const { editor } = parent;
    const window = this.window = editor.selectedWindow;
    const lifetime = this.lifetime = parent.child({ window });
    this.#isExplicit = how.isExplicit;
    this.#text = window.buffer.snapshot();
    this.#pos = window.point;
    this.#isWithinWord = [...lastWord(textBefore(window.buffer, this.#pos))].length > (how.isExplicit ? 0 : 1);
    lifetime.add(() => hasMovedInList.delete(editor));
    lifetime.add(editor.addKeymap({
      ...movingKeys((rows) => this.#move(rows)),
      "Enter": () => this.#accept(),
      "Tab": () => (!showsSuggestedText.has(editor) || hasMovedInList.has(editor)) && this.#accept(),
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
    for (const [provider, offer] of this.#offers) {
      if (!offer) continue;
      offer.start = changes.mapPos(offer.start, how.isOwn ? "before" : "after");
      if (offer.start > this.#pos || this.#pos - offer.start > MAX_TYPED) this.#offers.set(provider, undefined);
    }
    this.#update();
  }

  /** Asks the sources so far, and `more`. Without those, it asks only if the word is another than last time. */
  ask(more?: Provider[]): void {
    const [{ buffer, editor }, text, pos] = [this.lifetime, this.#text, this.#pos];
    const before = textBefore(buffer, pos);
    const word = lastWord(before);
    if (!more && word === this.#question?.word) return;
    for (const provider of more ?? []) this.#offers.set(provider, this.#offers.get(provider));
    this.#question?.lifetime.end();
    const { lifetime } = this.#question = { word, lifetime: this.lifetime.child() };
    const asked = [...this.#offers].flatMap(([provider, offer]) => offer && covers(offer, word, pos) ? [] : provider);
    let unanswered = asked.length;
    for (const provider of asked) {
      const take = (offer?: Offer) => lifetime.run(() => {
        if (offer) offer.start = Math.min(buffer.changesSince(text).mapPos(offer.start, "after"), this.#pos);
        this.#offers.set(provider, offer);
        this.#update();
        if (--unanswered > 0 || this.isShown) return;
        this.lifetime.end();
        if (this.#isExplicit) editor.announce(STRINGS.noSuggestions);
      });
      const triggerCharacter = provider.triggerCharacters.find((each) => before.endsWith(each));
      const request = { buffer, pos, word, isExplicit: this.#isExplicit, signal: lifetime.signal };
      ask(provider, { ...request, ...triggerCharacter && { triggerCharacter } }).then(take, (error: unknown) => {
        lifetime.run(() => editor.reportError(error));
        take();
      });
    }
  }

  #update(): void {
    const { window, lifetime, lifetime: { buffer } } = this;
    const offers = [...this.#offers.values()].filter((offer) => offer !== undefined);
    const within = (start: number) => Math.min(clampPos(buffer, start), this.#pos);
    const typedFrom = (start: number) => buffer.slice(within(start), this.#pos);
    const matches = this.#matches = bestMatches(offers, typedFrom);
    const rows = matches.map((match) => this.#rowFor(match));
    const [wasShown, hasIcons] = [this.isShown, needsIcons(rows)];
    // A list of just what has been typed would only be in the way of Enter.
    const isIdle = matches.every(({ candidate: { text, snippet = text }, start }) => snippet === typedFrom(start));
    if (isIdle || this.#list?.hasIcons !== hasIcons) {
      this.#list?.lifetime.end();
      this.#list = undefined;
    }
    if (isIdle || lifetime.ended) return;

    if (!wasShown) lifetime.editor.announce(STRINGS.suggestionCount(matches.length));
    const start = within(matches[0]!.start);
    const isOnOneRow = window.coordsAtPos(start)?.top === window.coordsAtPos(this.#pos)?.top;
    const onPick = (index: number) => this.#accept(index);
    this.#list ??= new List(lifetime, { label: STRINGS.suggestions, hasIcons, onPick, onHide: lifetime.end });
    this.#list.show(rows, isOnOneRow ? start : this.#pos);
    this.#list.choose(this.#firstChoice());
    this.#document(this.#list);
  }

  #rowFor({ candidate: { item, label, detail }, provider: { render }, typed }: Match): Row {
    const row: Row = { label, detail, typed, kind: item.kind, isDeprecated: item.isDeprecated === true };
    if (render) {
      this.lifetime.run(() => {
        const content = render(item);
        if (isContent(content)) row.content = content;
      });
    }
    return row;
  }

  #firstChoice(): number {
    const matches = this.#matches;
    const preferred = matches.findIndex(({ candidate }) => candidate.label === this.#preferred);
    const best = matches.filter(({ rank }) => rank === matches[0]!.rank);
    const preselected = best.findIndex(({ candidate }) => candidate.item.isPreselected === true);
    return preferred >= 0 ? preferred : Math.max(0, preselected);
  }

  #document(list: List): void {
    this.#documentation?.end();
    const { item } = this.#matches[list.index]!.candidate;
    if (item.documentation) showDocumentation(this.#documentation = list.lifetime.child(), list, item);
  }

  #move(rows: number): boolean {
    if (!this.#list) return false;
    this.#list.move(rows);
    this.#preferred = this.#matches[this.#list.index]!.candidate.label;
    hasMovedInList.add(this.lifetime.editor);
    this.#document(this.#list);
    return true;
  }

  #accept(index = this.#list?.index): boolean {
    if (index === undefined) return false;
    this.lifetime.end();
    accept(this.lifetime.editor, this.window, this.#matches[index]!, this.#isWithinWord);
    return true;
  }
}

/** Whether the offer is all that its source has for the word that ends at `pos`. */
function covers({ completeFor, start }: Offer, word: string, pos: number): boolean {
  return completeFor !== undefined && word !== "" && word.startsWith(completeFor) && start >= pos - word.length;
}
