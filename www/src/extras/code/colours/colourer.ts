// Keeps a buffer's colours in step with its text, its windows and the theme, one job of the worker at a time.

import type { ChangedRange, TextBuffer, TextSnapshot } from "../../../index.js";
import type { Lifetime } from "../../../kit/index.js";
import type { Grammar } from "../languages/grammar.js";
import { STRINGS } from "../strings.js";
import type { Palette } from "../themes/palette.js";
import { paletteOf } from "../themes/themes.js";
import { holdWorker } from "../worker/client.js";
import type { GrammarSet } from "../worker/protocol.js";
import { Painter } from "./painter.js";
import { cutPieces, lineAround } from "./pieces.js";
import { type Extent, Plan, type Step } from "./plan.js";
import { readScopes } from "./scopes.js";
import { type Range, shifted, Stretches } from "./stretches.js";

/** Text out of view waits until typing and scrolling have paused for this long. */
const PAUSE_MS = 300;
/** More edits at once than this count as one, from the first to the last. */
const MAX_EDITS = 64;
/** A grammar that has run away on more lines reads only what is in view. */
const MAX_RUNAWAYS = 8;

export class Colourer {
  readonly painter: Painter;
  readonly #lifetime: Lifetime;
  readonly #buffer: TextBuffer;
  readonly #grammar: Grammar;
  /** The text, grammars and theme that the stretches are for. */
  #text: TextSnapshot;
  #set: GrammarSet | undefined;
  #palette: Palette | undefined;
  #stretches = new Stretches();
  /** Those pieces of the job under way that no edit has touched. */
  #pending: Range[] = [];
  #lastEdit: Range | undefined;
  /** The text on screen at the last redisplay, if that has been asked for since. */
  #views: Range[] | undefined;
  /** How far to read while a person is busy, and how to stop waiting for them to pause. */
  #busy: { extent: Extent; cancel(): void } | undefined;
  #status: "loading" | "working" | "resting" | "failed" = "loading";
  #waiting: (() => void)[] = [];

  constructor(lifetime: Lifetime, grammar: Grammar) {
    const buffer = this.#buffer = lifetime.buffer;
    this.#lifetime = lifetime;
    this.#grammar = grammar;
    this.#text = buffer.snapshot();
    this.painter = new Painter(lifetime);
    lifetime.add(holdWorker());
    lifetime.add(() => this.#tellWaiting());
    lifetime.onChange(() => {
      this.#catchUp();
      this.#wake();
    });
    lifetime.on("scroll", ({ window }) => window.buffer === buffer && this.#holdBack("near"));
    lifetime.on("preRedisplay", ({ window }) => window.buffer === buffer && this.#look());
    lifetime.on("layoutChange", () => this.#look());
    lifetime.on("beforeIdle", (event) => {
      if (this.#isFinal()) return;
      event.waitUntil(new Promise<void>((resolve) => this.#waiting.push(resolve)));
      this.#wake();
    });
    void this.#work(grammar.load());
  }

  #isFinal(): boolean {
    if (this.#status === "loading" || this.#status === "failed") return this.#status === "failed";
    return !this.#plan().awaited(this.#extent(true));
  }

  #extent(isAwaited: boolean): Extent {
    if (this.#grammar.runaways.count > MAX_RUNAWAYS) return "view";
    return isAwaited ? "all" : this.#busy?.extent ?? "all";
  }

  #holdBack(extent: Extent): void {
    this.#busy?.cancel();
    const cancel = this.#lifetime.setTimeout(() => {
      this.#busy = undefined;
      this.#wake();
    }, PAUSE_MS);
    this.#busy = { extent, cancel };
  }

  #look(): void {
    this.#views = undefined;
    this.#wake();
  }

  #wake(): void {
    if (this.#status !== "resting") return;
    this.#status = "working";
    void this.#work();
  }

  async #work(loading?: Promise<void>): Promise<void> {
    try {
      await loading; // Even with none, this lets the edit or the redisplay finish.
      this.#status = "working";
      while (!this.#lifetime.ended) {
        const plan = this.#plan();
        const step = plan.next(this.#extent(this.#waiting.length > 0));
        if (!step) break;
        await this.#take(step, plan);
        if (this.#waiting.length > 0 && !this.#lifetime.ended && this.#isFinal()) this.#tellWaiting();
      }
      this.#status = "resting";
    } catch (error) {
      this.#status = "failed";
      this.#report(error);
    }
    this.#tellWaiting();
  }

  #tellWaiting(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  readonly #report = (error: unknown) => this.#lifetime.run(() => {
    this.#lifetime.editor.message(STRINGS.noColours);
    throw error;
  });

  #plan(): Plan {
    this.#catchUp();
    const [{ set }, palette] = [this.#grammar, paletteOf(this.#lifetime.editor)];
    if (set !== this.#set) this.#stretches = new Stretches();
    if (palette !== this.#palette) for (const stretch of this.#stretches.painted()) stretch.isPainted = false;
    [this.#set, this.#palette] = [set, palette];
    this.#views ??= this.#buffer.windows.flatMap((window) => window.visibleRanges());
    return new Plan(this.#buffer, this.#stretches, this.#views);
  }

  async #take({ pos, state, end }: Step, plan: Plan): Promise<void> {
    const options = { lastEdit: this.#lastEdit, wantsTokens: (range: Range) => plan.wants(range) };
    const cuts = cutPieces(this.#buffer, this.#stretches, { start: pos, end }, options);
    this.#pending = cuts.map(({ range }) => range);
    if (cuts.length > 1) this.#evict(plan);
    const result = await this.#grammar.tokenize({ state, pieces: cuts.map(({ piece }) => piece) }, this.#report);
    if (!result || this.#lifetime.ended) return;

    this.#catchUp();
    const scopes = readScopes(result.scopes, this.#palette!);
    for (const [index, { state: to, tokens }] of result.pieces.entries()) {
      const cut = cuts[index]!;
      if (!this.#pending.includes(cut.range)) continue;
      const [from, isPainted] = [result.pieces[index - 1]?.state ?? state, cut.piece.wantsTokens];
      if (isPainted) this.painter.paint(cut, tokens, scopes);
      else this.painter.clear(cut.range);
      this.#stretches.add({ ...cut.range, from, to, isPainted });
    }
  }

  /** Each job takes more tokens off text that is far from every window than it adds. */
  #evict(plan: Plan): void {
    for (const stretch of plan.spare()) {
      this.painter.clear(stretch);
      stretch.isPainted = false;
    }
  }

  /** A redisplay can come before the "change" event, so whatever reads the stretches calls this first. */
  #catchUp(): void {
    const buffer = this.#buffer;
    if (buffer.version === this.#text.version) return;
    const { ranges, before, after } = buffer.changesSince(this.#text);
    this.#text = after;
    const [first, last] = [ranges[0], ranges.at(-1)];
    if (!first || !last) return;
    const isMerged = ranges.length > MAX_EDITS;
    const edits: readonly ChangedRange[] = isMerged ? [{ ...first, end: last.end, newEnd: last.newEnd }] : ranges;
    for (const edit of edits.toReversed()) {
      this.#stretches.edit(edit, before.length);
      this.#pending = shifted(this.#pending, edit, before.length);
    }
    this.#lastEdit = lineAround(buffer, last.newEnd);
    for (const edit of edits) this.painter.edited(edit, !isMerged);
    const growth = after.length - before.length;
    // Typing leaves the view nearly as it is, and the redisplay that follows will tell the rest.
    const isTyping = ranges.length === 1 && Math.abs(growth) < 10 && this.#views?.length === 1;
    const [view] = isTyping ? this.#views! : [];
    this.#views = view && [{ start: view.start, end: Math.min(after.length, view.end + growth) }];
    this.#holdBack("view");
  }
}
