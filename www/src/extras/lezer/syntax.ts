// One buffer's syntax tree, which is grown no further than it is asked to be.

import { DefaultBufferLength, type Parser, type PartialParse, Tree, TreeFragment } from "@lezer/common";
import type { TextBuffer, TextSnapshot } from "../../index.js";
import { BufferInput } from "./input.js";

/** A parse runs on this far past its goal, so that scrolling does not start one for each line. */
const AHEAD = 3000;
/** This near to where a parse was stopped, nodes may have been closed too soon. */
const MARGIN = 500;
/** An edit discards the parse under way. So a long one is stopped after this much text, and goes on from its tree. */
const LEAST_STAGE = 50_000;
/** Lezer packs small nodes into buffers, and parses a buffer again whole. This is how much text one may cover. */
const BUFFER_LENGTH = 256;

/** What an LR parser has beyond other kinds. */
interface Configurable extends Parser {
  bufferLength?: number;
  configure?(options: { bufferLength: number }): Parser;
}

/** A length that the page has chosen stays. */
function withShortBuffers(parser: Configurable): Parser {
  return parser.bufferLength === DefaultBufferLength && parser.configure?.({ bufferLength: BUFFER_LENGTH }) || parser;
}

export class Syntax {
  tree = Tree.empty;
  readonly #parser: Parser;
  readonly #buffer: TextBuffer;
  /** The text that the fragments are placed in. */
  #text: TextSnapshot;
  #fragments: readonly TreeFragment[] = [];
  /** `tree` is right for the text before this; undefined if the text has changed since it was made. */
  #validTo: number | undefined;
  #parse: PartialParse | undefined;

  constructor(parser: Parser, buffer: TextBuffer) {
    this.#parser = withShortBuffers(parser);
    this.#buffer = buffer;
    this.#text = buffer.snapshot();
  }

  get isParsing(): boolean {
    return this.#parse !== undefined;
  }

  /** How much text before `pos` no tree, old or new, has seen. */
  unparsedBefore(pos: number): number {
    return pos - Math.min(pos, this.#fragments.at(-1)?.to ?? 0);
  }

  reaches(pos: number): boolean {
    return this.#validTo !== undefined && pos <= this.#validTo;
  }

  /** Takes in all edits since the last call, and returns whether there were any. */
  catchUp(): boolean {
    if (this.#buffer.version === this.#text.version) return false;
    const { ranges, after } = this.#buffer.changesSince(this.#text);
    this.#fragments = TreeFragment.applyChanges(this.#fragments, ranges.map(({ start, end, newStart, newEnd }) => {
      return { fromA: start, toA: end, fromB: newStart, toB: newEnd };
    }));
    this.#text = after;
    this.#validTo = this.#parse = undefined;
    return true;
  }

  /** Parses until the tree reaches `goal` or `mustPause` says so, and returns whether it does reach it. */
  advance(goal: number, mustPause: () => boolean): boolean {
    while (!this.reaches(goal)) {
      if (mustPause()) return false;
      try {
        const tree = (this.#parse ??= this.#start(goal)).advance();
        if (tree) this.#finish(tree, this.#parse.stoppedAt);
      } catch (error) {
        this.#finish(Tree.empty, null); // The parser is not tried again until the text changes.
        throw error;
      }
    }
    return true;
  }

  #start(goal: number): PartialParse {
    const input = new BufferInput(this.#buffer, this.#parser);
    const parse = this.#parser.startParse(input, this.#fragments);
    // Stages grow with the tree, which bounds the work done twice even if nothing of it can be reused.
    const parsed = this.#validTo ?? goal - this.unparsedBefore(goal);
    const stop = Math.min(goal, parsed + Math.max(LEAST_STAGE, parsed >> 2)) + AHEAD;
    if (stop < input.length) parse.stopAt(stop);
    return parse;
  }

  #finish(tree: Tree, stoppedAt: number | null): void {
    this.tree = tree;
    this.#parse = undefined;
    this.#fragments = TreeFragment.addTree(tree, this.#fragments, stoppedAt !== null);
    this.#validTo = stoppedAt === null ? Infinity : stoppedAt - MARGIN;
  }
}
