// Incremental search, in the echo area. While it lasts, a keymap of its own takes every key.

import type { Editor, EditorWindow, SearchMatch, TextBuffer } from "../../index.js";
import { type Lifetime, Search, type SearchQuery, type Work, WorkQueue } from "../../kit/index.js";
import { typedBy } from "./keys.js";
import { lineEnding, wordEnd } from "./reach.js";

/** The search after one key. Backspace goes back to the one before. */
interface Step {
  text: string;
  backward: boolean;
  /** Undefined while the text is empty or is no whole pattern. */
  query?: SearchQuery | undefined;
  /** The last that was found. */
  match?: SearchMatch | undefined;
  fails?: boolean;
  hasWrapped?: boolean;
}

export interface Surroundings {
  /** What a repeated search looks for if nothing has been typed. */
  lastText: string;
  killed: string | undefined;
  /** `origin` is given if the search has moved the caret from there. */
  onEnd(text: string, origin: number | undefined): void;
}

export class Isearch {
  readonly #editor: Editor;
  readonly #view: EditorWindow;
  readonly #buffer: TextBuffer;
  readonly #isPattern: boolean;
  readonly #surroundings: Surroundings;
  readonly #origin: number;
  readonly #steps: Step[];
  readonly #search: Search;
  readonly #queue: WorkQueue;
  readonly #end: () => void;

  /** In the selected window. */
  constructor(parent: Lifetime, backward: boolean, isPattern: boolean, surroundings: Surroundings) {
    const editor = this.#editor = parent.editor;
    const view = this.#view = editor.selectedWindow;
    const lifetime = parent.child({ window: view });
    const buffer = this.#buffer = view.buffer;
    const origin = this.#origin = view.point;
    const end = this.#end = lifetime.end;
    this.#isPattern = isPattern;
    this.#surroundings = surroundings;
    this.#steps = [{ text: "", backward }];
    this.#search = new Search(lifetime, view);
    this.#queue = new WorkQueue(lifetime);
    this.#show();
    const inTurn = (work: () => Work) => () => this.#queue.add(work());
    lifetime.add(editor.addKeymap({
      "Ctrl+S": inTurn(() => this.#repeat(false)),
      "Ctrl+R": inTurn(() => this.#repeat(true)),
      "Ctrl+W": inTurn(() => this.#extend(() => this.#nextWord())),
      "Ctrl+Y": inTurn(() => this.#extend(() => surroundings.killed ?? "")),
      "Ctrl+J": inTurn(() => this.#extend(() => lineEnding(buffer))),
      Backspace: () => this.#takeBack(),
      "Ctrl+G": () => this.#quit(),
      Enter: end,
      Escape: end,
      Any: (_, event) => {
        const typed = typedBy(event);
        if (typed) this.#queue.add(this.#extend(() => typed));
        else end();
        return typed !== undefined;
      },
    }, { precedence: "highest" }));
    lifetime.on("selectionChange", () => view.isLive && view.point === this.#point || end());
    lifetime.onChange(end);
    lifetime.on("blur", end);
    lifetime.add(() => {
      editor.message(null);
      const hasMoved = view.isLive && view.buffer === buffer && this.#point !== origin && origin <= buffer.length;
      surroundings.onEnd(this.#step.text, hasMoved ? origin : undefined);
    });
  }

  get #step(): Step {
    return this.#steps.at(-1)!;
  }

  get #point(): number {
    const { match, backward } = this.#step;
    return (backward ? match?.start : match?.end) ?? this.#origin;
  }

  #nextWord(): string {
    const from = this.#step.match?.end ?? this.#origin;
    return this.#buffer.slice(from, wordEnd(this.#buffer, from));
  }

  /** The match stays where it is if the longer text is there too. */
  *#extend(more: () => string): Work {
    const step = { ...this.#step, text: this.#step.text + more() };
    const from = step.match ? step.match.start + Number(step.backward) : this.#origin;
    if (step.fails && !this.#isPattern) this.#push(step);
    else yield* this.#find(step, from);
  }

  /** After a failure it goes round the end. In the other direction, it first goes to the match's other end. */
  *#repeat(backward: boolean): Work {
    const { text, match, fails, backward: wasBackward } = this.#step;
    const step = { ...this.#step, backward, text: text || this.#surroundings.lastText };
    if (match && backward !== wasBackward) return this.#push({ ...step, fails: false });
    if (fails && backward === wasBackward) {
      return yield* this.#find({ ...step, hasWrapped: true }, backward ? this.#buffer.length + 1 : 0);
    }
    yield* this.#find(step, !match ? this.#origin : backward ? match.start : Math.max(match.end, match.start + 1));
  }

  /** Case counts once a capital letter has been typed. */
  *#find(step: Step, from: number): Work {
    const { text, backward } = step;
    const letters = this.#isPattern ? text.replace(/\\./g, "") : text;
    const query = { text, isPattern: this.#isPattern, ignoreCase: letters === letters.toLowerCase() };
    let finding;
    try {
      if (text) finding = this.#search.find(query, from, backward);
    } catch {
      // The pattern has not been typed in full.
    }
    const match = finding && (yield* finding);
    this.#push({ ...step, query: finding && query, match: match ?? step.match, fails: !!finding && !match });
  }

  #push(step: Step): void {
    this.#steps.push(step);
    this.#show();
  }

  #takeBack(): void {
    this.#queue.cancel();
    if (this.#steps.length > 1) this.#steps.pop();
    this.#show();
  }

  /** Takes back what was not found. If all was found, it goes back to where the search began. */
  #quit(): void {
    const hasFailed = this.#step.fails;
    this.#queue.cancel();
    while (hasFailed ? this.#step.fails : this.#steps.length > 1) this.#steps.pop();
    this.#show();
    if (!hasFailed) this.#end();
  }

  #show(): void {
    const { text, backward, match, query, fails, hasWrapped } = this.#step;
    this.#search.show(query ?? null, match ?? { start: this.#origin, end: this.#origin });
    this.#view.point = this.#point;
    const kinds = [fails && "failing", hasWrapped && "wrapped", this.#isPattern && "regexp"];
    const words = [...kinds, "I-search", backward && "backward"];
    const prompt = words.filter(Boolean).join(" ").replace(/^./, (first) => first.toUpperCase());
    this.#editor.message(`${prompt}: ${text.replace(/\r?\n/g, "^J")}${text && !query ? " [incomplete]" : ""}`);
  }
}
