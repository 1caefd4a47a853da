// One buffer's tree of blocks, and its link definitions. The tree grows as far as the screen needs at once, and to the
// end of the text in the background.

import { type PartialParse, Tree } from "@lezer/common";
import type { MarkdownParser } from "@lezer/markdown";
import type { TextBuffer, TextSnapshot } from "../../../index.js";
import { type Lifetime, type Work, WorkQueue } from "../../../kit/index.js";
import { Pending } from "../pending.js";
import { blockParser } from "./grammar.js";
import { type Definitions, inlineParser, MAX_INLINE, type Span } from "./inline.js";
import { frontMatterClose, LineInput, nextLineStart } from "./input.js";
import { lastCut, lookAhead, type Section, sectionOf } from "./section.js";

const SECTION = 6000;
/** So much of the text is always parsed without a pause. */
const AT_ONCE = 100_000;
/** A long block is parsed this far past what is asked for. Its end can wait. */
const MARGIN = 2 * MAX_INLINE;
const REDISPLAY_MS = 10;
/** After an edit that changes all that follows, such as an opened fence, the next keys often change it back. */
const REST_DELAY_MS = 300;

export class Syntax {
  readonly buffer: TextBuffer;
  definitions: Definitions = new Map();
  /** Where the last line of the front matter starts; 0 if there is none. */
  frontMatterClose: number;
  /** Called when text that was asked for in vain has been parsed, and when the definitions change. */
  onNews = () => {};
  readonly #lifetime: Lifetime;
  readonly #queue: WorkQueue;
  readonly #pending: Pending;
  readonly #parser: MarkdownParser;
  readonly #parseInline: (text: string, start: number) => Span[];
  #text: TextSnapshot;
  /** From the start of the text to `#doneTo`, with no gap. */
  #done: Section[] = [];
  #doneTo = 0;
  /** Those that edits have left whole, the last first. Each is right again once the parse arrives at its start. */
  #spare: Section[] = [];
  /** The start of a block at `#doneTo` that is longer than what was parsed. */
  #partial: Section | undefined;
  #parse: { parse: PartialParse; end: number; spareStart: number | undefined } | undefined;
  #tree: Tree | undefined;
  #hasNewDefinitions = false;
  /** Whether much of the text has never been parsed. */
  #isFresh = true;
  #stopWork: (() => void) | undefined;

  constructor(lifetime: Lifetime, hasMath: boolean) {
    this.buffer = lifetime.buffer;
    this.#lifetime = lifetime;
    this.#queue = new WorkQueue(lifetime);
    this.#pending = new Pending(lifetime);
    this.#parser = blockParser(hasMath);
    this.#parseInline = inlineParser(hasMath, () => this.definitions);
    this.#text = this.buffer.snapshot();
    this.frontMatterClose = frontMatterClose(this.buffer);
  }

  get tree(): Tree {
    if (this.#tree) return this.#tree;
    const sections = this.#partial ? [...this.#done, this.#partial] : this.#done;
    const [trees, starts] = [sections.map(({ tree }) => tree), sections.map(({ start }) => start)];
    const top = this.#parser.nodeSet.types.find(({ isTop }) => isTop)!;
    return this.#tree = new Tree(top, trees, starts, this.#text.length);
  }

  /** Makes `tree` right up to `pos`, however long that takes. */
  reach(pos: number): void {
    this.#catchUp();
    while (!this.#reaches(pos)) this.#step(pos);
    this.#readDefinitions();
  }

  /** The same, if it takes little time. If not, it returns false, and {@link onNews} follows. */
  tryToReach(pos: number): boolean {
    this.#catchUp();
    while (!this.#reaches(AT_ONCE)) this.#step(AT_ONCE);
    const deadline = performance.now() + REDISPLAY_MS;
    while (!this.#reaches(pos) && performance.now() < deadline) this.#step(pos);
    this.#readDefinitions();
    if (!this.#reaches(pos)) this.#workAfter(0, pos);
    else if (!this.#reaches(Infinity) && !this.#stopWork) this.#workAfter(this.#isFresh ? 0 : REST_DELAY_MS);
    return this.#reaches(pos);
  }

  /** The marked-up parts of a block's text. */
  spans(start: number, end: number): Span[] {
    return start < end && end - start <= MAX_INLINE ? this.#parseInline(this.buffer.slice(start, end), start) : [];
  }

  #reaches(pos: number): boolean {
    return this.#doneTo === this.#text.length || pos < this.#doneTo + Math.max(0, this.#partialLength - MARGIN);
  }

  get #partialLength(): number {
    return this.#partial?.tree.length ?? 0;
  }

  #workAfter(delay: number, awaited?: number): void {
    this.#stopWork?.();
    const endPending = delay === 0 ? this.#pending.begin() : () => {};
    const cancelTimer = this.#lifetime.setTimeout(() => this.#queue.add(this.#work(awaited, endPending)), delay);
    this.#stopWork = () => {
      this.#stopWork = undefined;
      this.#queue.cancel();
      cancelTimer();
      endPending();
    };
  }

  *#work(awaited: number | undefined, onEnd: () => void): Work {
    try {
      for (const goal of [awaited ?? -1, Infinity]) {
        while (this.buffer.version === this.#text.version && !this.#reaches(goal)) {
          this.#step(goal);
          yield;
        }
        this.#readDefinitions();
        if (goal === awaited) this.onNews();
      }
    } finally {
      onEnd();
    }
  }

  #catchUp(): void {
    if (this.buffer.version === this.#text.version) return;
    const changes = this.buffer.changesSince(this.#text);
    const [before, close] = [this.frontMatterClose, frontMatterClose(this.buffer)];
    const isReadAlike = close === (before && changes.mapPos(before, "after"));
    this.#spare = [...this.#spare, ...this.#done.reverse()].filter((section) => {
      const isKept = isReadAlike && !changes.touches(section.start, section.start + section.reach);
      if (isKept) section.start = changes.mapPos(section.start);
      else this.#noteDefinitions(section);
      return isKept;
    });
    this.#isFresh ||= changes.ranges.some(({ newStart, newEnd }) => newEnd - newStart > AT_ONCE);
    [this.#text, this.frontMatterClose, this.#done, this.#doneTo] = [changes.after, close, [], 0];
    this.#partial = this.#parse = this.#tree = undefined;
    this.#stopWork?.();
    this.#takeOverSpares();
  }

  #takeOverSpares(): void {
    for (let next; (next = this.#spare.at(-1)) && next.start <= this.#doneTo; this.#spare.pop()) {
      if (next.start < this.#doneTo) this.#noteDefinitions(next);
      else this.#add(next);
    }
  }

  #add(section: Section): void {
    this.#done.push(section);
    this.#doneTo += section.tree.length;
    this.#isFresh &&= this.#doneTo < this.#text.length;
  }

  /** Parses a block. */
  #step(goal: number): void {
    const [{ buffer }, start] = [this, this.#doneTo];
    const { parse, end, spareStart } = this.#parse ??= this.#startParse(goal);
    const tree = parse.advance();
    if (!tree) return;
    this.#partial = this.#parse = this.#tree = undefined;
    const limit = spareStart ?? buffer.lineStart(Math.max(1, buffer.lineAt(end) - 2));
    const isLast = end === buffer.length && spareStart === undefined;
    const cut = isLast ? end : lastCut(buffer, tree, start, limit);
    const section = sectionOf(buffer, tree, start, (cut ?? end) - start);
    if (cut === null) return void (this.#partial = section);
    this.#noteDefinitions(section);
    this.#add(section);
    this.#takeOverSpares();
  }

  #startParse(goal: number) {
    const [{ buffer }, start, next] = [this, this.#doneTo, this.#spare.at(-1)?.start ?? Infinity];
    // A long block is parsed again each time, so the stretch grows quickly, unless less will do.
    const grown = Math.min(8 * this.#partialLength, Math.max(2 * this.#partialLength, goal - start + 2 * MARGIN));
    const size = Math.max(SECTION, grown);
    const spareStart = next > start + this.#partialLength && next <= start + 2 * size ? next : undefined;
    const end = spareStart === undefined ? nextLineStart(buffer, start + size) : lookAhead(buffer, spareStart);
    const input = new LineInput(buffer, { start, end }, this.frontMatterClose);
    return { parse: this.#parser.startParse(input), end, spareStart };
  }

  #noteDefinitions({ definitions }: Section): void {
    this.#hasNewDefinitions ||= definitions.length > 0;
  }

  #readDefinitions(): void {
    // While an edited section waits to be parsed again, its links should not flicker.
    if (!this.#hasNewDefinitions || !this.#isFresh && !this.#reaches(Infinity)) return;
    this.#hasNewDefinitions = false;
    const [found, old] = [new Map<string, string>(), this.definitions];
    for (const { definitions } of [...this.#done, ...[...this.#spare].reverse()]) {
      for (const [key, address] of definitions) if (!found.has(key)) found.set(key, address);
    }
    if (found.size === old.size && [...found].every(([key, address]) => old.get(key) === address)) return;
    this.definitions = found;
    this.onNews();
  }
}
