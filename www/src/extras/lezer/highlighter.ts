// Keeps a layer of faces in step with a buffer's syntax tree.
//
// A redisplay parses for a few milliseconds at most. What is left goes on in slices between frames, and the text that
// was passed over is fontified again when the tree has reached it.

import type { Parser, Tree } from "@lezer/common";
import type { TextBuffer } from "../../index.js";
import { check, clampPos, type Lifetime } from "../../kit/index.js";
import { Faces } from "./faces.js";
import { isMarkdown, withoutCarriageReturns } from "./input.js";
import type { Range, Run, Styles } from "./styles.js";
import { Syntax } from "./syntax.js";

const SLICE_MS = 10;
/** How much from a window's start is checked after an edit. Anything shown beyond it is simply done again. */
const SCREEN = { lines: 150, length: 16_000 };
/** Text this far past all that has been parsed is first given faces from its surroundings alone. */
const FAR = 50_000;
const SURROUNDING_LINES = 20;
const SURROUNDING_LENGTH = 2000;
/** Text beyond this keeps those faces: its tree would take too much time and memory. */
const MAX_PARSED = 10_000_000;

interface Request {
  upTo: number;
  resolve(tree: Tree | null): void;
}

/** Made by {@link highlight}. */
export class SyntaxHighlighter {
  readonly #lifetime: Lifetime;
  readonly #buffer: TextBuffer;
  readonly #parser: Parser;
  readonly #styles: Styles;
  readonly #syntax: Syntax;
  readonly #faces: Faces;
  /** Whether some text may have other faces than the tree gives it. */
  #isStale = false;
  /** How far the screen is waiting for the tree. */
  #goal = 0;
  #requests: Request[] = [];
  #deadline = 0;
  #isSliceQueued = false;

  /** @internal */
  constructor(lifetime: Lifetime, parser: Parser, styles: Styles) {
    const buffer = this.#buffer = lifetime.buffer;
    this.#lifetime = lifetime;
    this.#parser = parser;
    this.#styles = styles;
    this.#syntax = new Syntax(parser, buffer);
    this.#faces = new Faces(lifetime);
    lifetime.onChange(() => this.#catchUp());
    lifetime.on("preRedisplay", ({ window }) => {
      if (window.buffer !== buffer) return;
      this.#deadline = this.#syntax.isParsing ? 0 : performance.now() + SLICE_MS;
      this.#refresh();
    });
    buffer.set({ fontificationFunctions: [this.#fontify, ...buffer.get("fontificationFunctions")] });
    lifetime.add(() => {
      this.#answer(() => true, null);
      const fontificationFunctions = buffer.get("fontificationFunctions").filter((each) => each !== this.#fontify);
      buffer.set({ fontificationFunctions });
    });
  }

  /**
   * The syntax tree of the text as it is when the promise resolves, parsed in slices at least as far as `upTo`, or to
   * the end. It is empty if the parser has thrown, and null if highlighting has stopped.
   */
  syntaxTree(upTo?: number): Promise<Tree | null> {
    if (upTo !== undefined) check("number", "upTo", upTo);
    if (this.#lifetime.ended) return Promise.resolve(null);
    return new Promise((resolve) => {
      this.#requests.push({ upTo: upTo ?? Infinity, resolve });
      this.#continueLater();
    });
  }

  /** Stops highlighting, and takes its faces off the text. It also stops with its buffer or editor. */
  stop(): void {
    this.#lifetime.end();
  }

  /** A redisplay can come before the "change" event, so whatever reads the tree calls this first. */
  #catchUp(): void {
    if (!this.#syntax.catchUp()) return;
    this.#isStale = true;
    this.#goal = 0;
  }

  readonly #fontify = (_: TextBuffer, start: number, end: number): void => {
    if (this.#lifetime.ended) return;
    const range = { start, end };
    this.#catchUp();
    if (end <= MAX_PARSED && this.#reach(end)) return this.#faces.paint(range, this.#runs(range));
    this.#isStale ||= end <= MAX_PARSED;
    if (end > MAX_PARSED || this.#syntax.unparsedBefore(start) > FAR) this.#faces.paint(range, this.#guess(range));
  };

  /** Has all text fontified again, except what is on screen and has the right faces. */
  #refresh(): void {
    this.#catchUp();
    if (!this.#isStale) return;
    const screens = this.#screens().filter(({ end }) => end <= MAX_PARSED).map((screen) => this.#faces.read(screen));
    if (!this.#reach(Math.max(this.#goal, ...screens.map((runs) => runs.at(-1)?.end ?? 0)))) return;
    let pos = 0;
    for (const painted of screens) {
      for (const { start, end } of this.#faces.confirmed(painted, (range) => this.#runs(range))) {
        if (start > pos) this.#buffer.refontify(pos, start);
        pos = Math.max(pos, end);
      }
    }
    this.#buffer.refontify(pos);
    this.#isStale = false;
  }

  /** In the order of the text. */
  #screens(): Range[] {
    const buffer = this.#buffer;
    return buffer.windows.map(({ start }) => {
      const line = buffer.lineAt(start) + SCREEN.lines;
      const end = line > buffer.lineCount ? buffer.length : buffer.lineStart(line);
      return { start, end: clampPos(buffer, Math.min(end, start + SCREEN.length)) };
    }).sort((a, b) => a.start - b.start);
  }

  /** Returns whether the tree reaches `pos` in the time that is left. If not, it will later. */
  #reach(pos: number): boolean {
    if (this.#syntax.advance(pos, () => performance.now() > this.#deadline)) return true;
    this.#goal = Math.max(this.#goal, pos);
    this.#continueLater();
    return false;
  }

  #continueLater(): void {
    if (!this.#isSliceQueued) this.#lifetime.setTimeout(() => this.#parseSlice());
    this.#isSliceQueued = true;
  }

  #parseSlice(): void {
    this.#isSliceQueued = false;
    const deadline = this.#deadline = performance.now() + SLICE_MS;
    try {
      this.#refresh();
      const goal = this.#requests.reduce((furthest, { upTo }) => Math.max(furthest, upTo), this.#goal);
      if (!this.#syntax.advance(goal, () => performance.now() > deadline)) this.#continueLater();
      this.#refresh();
    } finally {
      this.#answer(({ upTo }) => this.#syntax.reaches(upTo), this.#syntax.tree);
    }
  }

  #answer(isMet: (request: Request) => boolean, tree: Tree | null): void {
    for (const request of this.#requests.filter(isMet)) request.resolve(tree);
    this.#requests = this.#requests.filter((request) => !isMet(request));
  }

  #runs(range: Range): Run[] {
    return this.#styles.runs(this.#syntax.tree, range);
  }

  /** Parses a range with a few lines before it, as if they were all the text. */
  #guess(range: Range): Run[] {
    const buffer = this.#buffer;
    const lineStart = buffer.lineStart(Math.max(1, buffer.lineAt(range.start) - SURROUNDING_LINES));
    const origin = Math.max(lineStart, clampPos(buffer, range.start - SURROUNDING_LENGTH));
    const text = buffer.slice(origin, range.end);
    const tree = this.#parser.parse(isMarkdown(this.#parser) ? withoutCarriageReturns(text) : text);
    return this.#styles.runs(tree, range, origin);
  }
}
