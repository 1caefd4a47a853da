// One buffer's tree of blocks, and its link definitions. The tree grows as far as the screen needs at once, and to the
// end of the text in the background.

import { type PartialParse, Tree, TreeFragment } from "@lezer/common";
import type { MarkdownParser } from "@lezer/markdown";
import type { TextBuffer, TextSnapshot } from "../../../index.js";
import { type Lifetime, type Work, WorkQueue } from "../../../kit/index.js";
import { Pending } from "../pending.js";
import { blockParser } from "./grammar.js";
import { decodeAddress, type Definitions, inlineParser, labelKey, MAX_INLINE, type Span } from "./inline.js";
import { frontMatterClose, LineInput, nextLineStart } from "./input.js";

/** So much of the text is always parsed without a pause. */
const AT_ONCE = 100_000;
/** An edit discards the parse under way, so one goes at most this far into text that no tree has seen. */
const STAGE = 400_000;
/** A block that reaches this near to the end of a parse may have been cut short. */
const MARGIN = 2 * MAX_INLINE;
const REDISPLAY_MS = 10;
/** Only the definitions wait for the rest of the text, so typing comes first. */
const REST_DELAY_MS = 300;

type Definition = [key: string, address: string];

export class Syntax {
  readonly buffer: TextBuffer;
  tree = Tree.empty;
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
  readonly #definitionsIn = new WeakMap<Tree, Definition[]>();
  #text: TextSnapshot;
  #fragments: readonly TreeFragment[] = [];
  #parse: { parse: PartialParse; end: number } | undefined;
  /** `tree` is right up to here. */
  #validTo = -1;
  #hasBeenWhole = false;
  #cancelTimer: (() => void) | undefined;
  #endPending: (() => void) | undefined;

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

  /** Makes `tree` right up to `pos`, however long that takes. */
  reach(pos: number): void {
    this.#catchUp();
    while (this.#validTo < pos) this.#step(pos);
  }

  /** The same, if it takes little time. If not, it returns false, and {@link onNews} follows. */
  tryToReach(pos: number): boolean {
    this.#catchUp();
    const deadline = pos <= AT_ONCE ? Infinity : performance.now() + REDISPLAY_MS;
    while (this.#validTo < pos && performance.now() < deadline) this.#step(pos);
    const isReached = this.#validTo >= pos;
    if (!isReached) this.#workAfter(0, pos);
    else if (this.#validTo < Infinity && !this.#cancelTimer) this.#workAfter(this.#hasBeenWhole ? REST_DELAY_MS : 0);
    return isReached;
  }

  /** The marked-up parts of a block's text. */
  spans(start: number, end: number): Span[] {
    return start < end && end - start <= MAX_INLINE ? this.#parseInline(this.buffer.slice(start, end), start) : [];
  }

  #workAfter(delay: number, awaited?: number): void {
    this.#stopWork();
    if (delay === 0) this.#endPending = this.#pending.begin();
    this.#cancelTimer = this.#lifetime.setTimeout(() => this.#queue.add(this.#work(awaited)), delay);
  }

  #stopWork(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#queue.cancel();
    this.#endPending?.();
  }

  *#work(awaited: number | undefined): Work {
    const version = this.#text.version;
    try {
      for (const goal of [awaited ?? -1, Infinity]) {
        while (this.buffer.version === version && this.#validTo < goal) {
          this.#step(goal);
          yield;
        }
        if (goal === awaited) this.onNews();
      }
    } finally {
      this.#endPending?.();
    }
  }

  #catchUp(): void {
    if (this.buffer.version === this.#text.version) return;
    const changes = this.buffer.changesSince(this.#text);
    const ranges = changes.ranges.map(({ start, end, newStart, newEnd }) => {
      return { fromA: start, toA: end, fromB: newStart, toB: newEnd };
    });
    const [before, close] = [this.frontMatterClose, frontMatterClose(this.buffer)];
    const isReadAlike = close === (before && changes.mapPos(before, "after"));
    this.#fragments = isReadAlike ? TreeFragment.applyChanges(this.#fragments, ranges) : [];
    [this.#text, this.frontMatterClose, this.#validTo, this.#parse] = [changes.after, close, -1, undefined];
    this.#stopWork();
  }

  /** Parses a block, or takes over a run of them from an earlier tree. */
  #step(goal: number): void {
    const { buffer } = this;
    if (!this.#parse) {
      const seen = Math.max(this.#validTo, this.#fragments.at(-1)?.to ?? 0);
      const end = nextLineStart(buffer, Math.max(AT_ONCE, Math.min(goal, seen + STAGE) + 2 * MARGIN));
      const input = new LineInput(buffer, end, this.frontMatterClose);
      this.#parse = { parse: this.#parser.startParse(input, this.#fragments), end };
    }
    const [tree, isWhole] = [this.#parse.parse.advance(), this.#parse.end === buffer.length];
    if (!tree) return;
    this.tree = tree;
    this.#fragments = TreeFragment.addTree(tree, this.#fragments, !isWhole);
    this.#validTo = isWhole ? Infinity : this.#parse.end - MARGIN;
    this.#parse = undefined;
    if (isWhole || !this.#hasBeenWhole) this.#readDefinitions();
    this.#hasBeenWhole ||= isWhole;
  }

  #readDefinitions(): void {
    const found = new Map<string, string>();
    for (const [key, address] of this.#collect(this.tree, 0)) if (!found.has(key)) found.set(key, address);
    const old = this.definitions;
    if (found.size === old.size && [...found].every(([key, address]) => old.get(key) === address)) return;
    this.definitions = found;
    this.onNews();
  }

  /** A subtree that is taken over has the same text, so it is read once. */
  #collect(tree: Tree, start: number): Definition[] {
    if (tree.type.name === "LinkReference") {
      const [label, address] = ["LinkLabel", "URL"].map((name) => {
        const node = tree.topNode.getChild(name);
        return node ? this.buffer.slice(start + node.from, start + node.to) : "";
      });
      return [[labelKey(label!.slice(1, -1)), decodeAddress(address!)]];
    }
    if (tree.type.is("LeafBlock")) return [];
    let found = this.#definitionsIn.get(tree);
    if (!found) {
      found = tree.children.flatMap((child, index) => {
        return child instanceof Tree ? this.#collect(child, start + tree.positions[index]!) : [];
      });
      this.#definitionsIn.set(tree, found);
    }
    return found;
  }
}
