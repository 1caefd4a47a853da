// Incremental search, in the echo area. While it lasts, a keymap of its own takes every key.

import type { Editor, EditorWindow, SearchMatch, TextBuffer } from "../../index.js";
import { Marks } from "../../features/search/marks.js";
import { lineEnding } from "../../features/search/nearby.js";
import { typedPattern } from "../../features/search/pattern.js";
import { revealRange } from "../../features/search/reveal.js";
import { Job, nearest, type Query, type Work } from "../../features/search/slices.js";
import { typedBy } from "./keys.js";
import { wordEnd } from "./reach.js";

/** The search after one key. Backspace goes back to the one before. */
interface Step {
  text: string;
  backward: boolean;
  /** Undefined while the text is empty or is no whole pattern. */
  query?: Query | undefined;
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
  readonly #marks: Marks;
  readonly #job: Job;
  readonly #stops: (() => void)[];

  constructor(editor: Editor, backward: boolean, isPattern: boolean, surroundings: Surroundings) {
    const view = this.#view = editor.selectedWindow;
    this.#editor = editor;
    this.#buffer = view.buffer;
    this.#isPattern = isPattern;
    this.#surroundings = surroundings;
    this.#origin = view.point;
    this.#steps = [{ text: "", backward }];
    this.#marks = new Marks(view);
    this.#job = new Job(editor, () => this.#isOverItsText);
    this.#show();
    const inTurn = (work: () => Work) => () => this.#job.add(work());
    this.#stops = [
      editor.addKeymap({
        "Ctrl+S": inTurn(() => this.#repeat(false)),
        "Ctrl+R": inTurn(() => this.#repeat(true)),
        "Ctrl+W": inTurn(() => this.#extend(() => this.#nextWord())),
        "Ctrl+Y": inTurn(() => this.#extend(() => surroundings.killed ?? "")),
        "Ctrl+J": inTurn(() => this.#extend(() => lineEnding(this.#buffer))),
        Backspace: () => this.#takeBack(),
        "Ctrl+G": () => this.#quit(),
        Enter: () => this.end(),
        Escape: () => this.end(),
        Any: (_, event) => {
          const typed = typedBy(event);
          if (typed) this.#job.add(this.#extend(() => typed));
          else this.end();
          return typed !== undefined;
        },
      }),
      editor.on("preRedisplay", () => this.#isOverItsText ? this.#marks.markVisible(this.#step.query) : this.end()),
      editor.on("selectionChange", () => this.#isOverItsText && view.point === this.#point || this.end()),
      editor.on("change", ({ buffer }) => buffer === this.#buffer && this.end()),
      editor.on("blur", () => this.end()),
    ];
  }

  end(): void {
    if (this.#stops.length === 0) return;
    for (const stop of this.#stops.splice(0)) stop();
    this.#job.cancel();
    if (this.#editor.signal.aborted) return;
    this.#marks.markVisible(undefined);
    this.#marks.unmarkCurrent();
    this.#marks.closeWhenLeft(this.#editor);
    this.#editor.message(null);
    const hasMoved = this.#isOverItsText && this.#point !== this.#origin && this.#origin <= this.#buffer.length;
    this.#surroundings.onEnd(this.#step.text, hasMoved ? this.#origin : undefined);
  }

  get #isOverItsText(): boolean {
    return this.#view.isLive && this.#view.buffer === this.#buffer;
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
    else yield* this.#search(step, from);
  }

  /** After a failure it goes round the end. In the other direction, it first goes to the match's other end. */
  *#repeat(backward: boolean): Work {
    const { text, match, fails, backward: wasBackward } = this.#step;
    const step = { ...this.#step, backward, text: text || this.#surroundings.lastText };
    if (match && backward !== wasBackward) return this.#push({ ...step, fails: false });
    if (fails && backward === wasBackward) {
      return yield* this.#search({ ...step, hasWrapped: true }, backward ? this.#buffer.length + 1 : 0);
    }
    yield* this.#search(step, !match ? this.#origin : backward ? match.start : Math.max(match.end, match.start + 1));
  }

  *#search(step: Step, from: number): Work {
    const query = this.#queryFor(step.text);
    const match = query && (yield* nearest(this.#buffer, query, from, step.backward));
    this.#push({ ...step, query, match: match ?? step.match, fails: !!query && !match });
  }

  /** Case counts once a capital letter has been typed. */
  #queryFor(text: string): Query | undefined {
    const letters = this.#isPattern ? text.replace(/\\./g, "") : text;
    const ignoreCase = letters === letters.toLowerCase();
    try {
      const query = { text: this.#isPattern ? typedPattern(text, ignoreCase) : text, ignoreCase };
      this.#buffer.search(query.text, { end: 0 });
      return text ? query : undefined;
    } catch {
      return undefined;
    }
  }

  #push(step: Step): void {
    this.#steps.push(step);
    this.#show();
  }

  #takeBack(): void {
    this.#job.cancel();
    if (this.#steps.length > 1) this.#steps.pop();
    this.#show();
  }

  /** Takes back what was not found. If all was found, it goes back to where the search began. */
  #quit(): void {
    const hasFailed = this.#step.fails;
    this.#job.cancel();
    while (hasFailed ? this.#step.fails : this.#steps.length > 1) this.#steps.pop();
    this.#show();
    if (!hasFailed) this.end();
  }

  #show(): void {
    const { text, backward, match, query, fails, hasWrapped } = this.#step;
    this.#marks.markCurrent(match);
    this.#view.point = this.#point;
    revealRange(this.#view, match?.start ?? this.#origin, match?.end ?? this.#origin);
    const kinds = [fails && "failing", hasWrapped && "wrapped", this.#isPattern && "regexp"];
    const words = [...kinds, "I-search", backward && "backward"];
    const prompt = words.filter(Boolean).join(" ").replace(/^./, (first) => first.toUpperCase());
    this.#editor.message(`${prompt}: ${text.replace(/\r?\n/g, "^J")}${text && !query ? " [incomplete]" : ""}`);
  }
}
