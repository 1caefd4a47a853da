// Keeps a buffer's faces in step with its syntax tree.
//
// A redisplay parses for a few milliseconds at most. What is left goes on in slices between frames, and the text that
// was passed over is fontified again when the tree has reached it.

import type { Parser, Tree } from "@lezer/common";
import { checkNumbers } from "../../base/check.js";
import { Attachment } from "../../extension/attach.js";
import { floorPosition, growthOf, isInsidePair } from "../../extension/positions.js";
import type { Change, Editor, TextBuffer } from "../../index.js";
import { BufferInput } from "./input.js";
import { Painted, type Range } from "./painted.js";
import type { Run, Styles } from "./styles.js";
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
  readonly #buffer: TextBuffer;
  readonly #parser: Parser;
  readonly #styles: Styles;
  readonly #attachment: Attachment;
  readonly #syntax: Syntax;
  readonly #painted = new Painted();
  /** By the changes heard of. While the buffer's differs, a "change" event is on its way. */
  #length: number;
  /** Whether some text may have other faces than the tree gives it. */
  #isStale = false;
  /** How far the screen is waiting for the tree. */
  #goal = 0;
  #requests: Request[] = [];
  #deadline = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** @internal */
  constructor(editor: Editor, buffer: TextBuffer, parser: Parser, styles: Styles) {
    this.#buffer = buffer;
    this.#parser = parser;
    this.#styles = styles;
    this.#length = buffer.length;
    this.#syntax = new Syntax(parser, () => new BufferInput(buffer));
    const attachment = this.#attachment = new Attachment(editor, buffer);
    attachment.on("change", (event) => {
      if (event.buffer === buffer) event.changes.forEach((change) => this.#edit(change));
    });
    attachment.on("preRedisplay", ({ window }) => {
      if (window.buffer !== buffer) return;
      this.#deadline = this.#syntax.isParsing ? 0 : performance.now() + SLICE_MS;
      this.#refresh();
    });
    attachment.onEnd(() => {
      clearTimeout(this.#timer);
      this.#answer(() => true, null);
    });
    buffer.set({ fontificationFunctions: [this.#fontify, ...buffer.get("fontificationFunctions")] });
  }

  /**
   * The syntax tree of the text as it is when the promise resolves, parsed in slices at least as far as `upTo`, or to
   * the end. It is empty if the parser has thrown, and null if highlighting has stopped.
   */
  syntaxTree(upTo?: number): Promise<Tree | null> {
    if (upTo !== undefined) checkNumbers({ upTo });
    if (this.#attachment.ended) return Promise.resolve(null);
    return new Promise((resolve) => {
      this.#requests.push({ upTo: upTo ?? Infinity, resolve });
      this.#continueLater();
    });
  }

  /** Stops highlighting, and takes the `face` property off the text. It also stops with its buffer or editor. */
  stop(): void {
    const buffer = this.#buffer;
    this.#attachment.detach(() => {
      buffer.transact(() => buffer.removeTextProperties(0, buffer.length, ["face"]), { undoable: false });
      const fontificationFunctions = buffer.get("fontificationFunctions").filter((each) => each !== this.#fontify);
      buffer.set({ fontificationFunctions });
    });
  }

  #edit(change: Change): void {
    this.#syntax.edit(change);
    this.#painted.edit(change);
    this.#length += growthOf(change);
    this.#isStale = true;
    this.#goal = 0;
  }

  readonly #fontify = (buffer: TextBuffer, start: number, end: number): void => {
    if (this.#attachment.ended) return;
    const range = { start, end };
    if (buffer.length !== this.#length) return;
    if (end <= MAX_PARSED && this.#reach(end)) {
      const runs = this.#styles.runs(this.#syntax.tree, start, end);
      this.#painted.record(range, this.#paint(range, runs));
      return;
    }
    this.#painted.record(range, []);
    this.#isStale ||= end <= MAX_PARSED;
    if (end > MAX_PARSED || this.#syntax.unparsedBefore(start) > FAR) this.#paint(range, this.#guess(range));
  };

  /** Has all text fontified again, except what is on screen and has the right faces. */
  #refresh(): void {
    const buffer = this.#buffer;
    if (!this.#isStale || buffer.length !== this.#length) return;
    const ranges = this.#painted.keepWithin(this.#screens());
    if (!this.#reach(Math.max(this.#goal, ...ranges.map(({ end }) => end)))) return;
    for (const range of ranges) {
      this.#painted.confirm(range, this.#styles.runs(this.#syntax.tree, range.start, range.end));
    }
    for (const { start, end } of this.#painted.gaps(this.#length)) buffer.refontify(start, end);
    this.#isStale = false;
  }

  #screens(): Range[] {
    const buffer = this.#buffer;
    return buffer.windows.map(({ start }) => {
      const line = buffer.lineAt(start) + SCREEN.lines;
      const end = line > buffer.lineCount ? buffer.length : buffer.lineStart(line);
      return { start, end: Math.min(end, start + SCREEN.length) };
    });
  }

  /** Returns whether the tree reaches `pos` in the time that is left. If not, it will later. */
  #reach(pos: number): boolean {
    if (this.#syntax.advance(pos, () => performance.now() > this.#deadline)) return true;
    this.#goal = Math.max(this.#goal, pos);
    this.#continueLater();
    return false;
  }

  #continueLater(): void {
    this.#timer ??= setTimeout(() => this.#attachment.run(() => this.#parseSlice()));
  }

  #parseSlice(): void {
    this.#timer = undefined;
    const deadline = this.#deadline = performance.now() + SLICE_MS;
    const goal = this.#requests.reduce((furthest, { upTo }) => Math.max(furthest, upTo), this.#goal);
    try {
      this.#refresh();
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

  /** Parses a range with a few lines before it, as if they were all the text. */
  #guess({ start, end }: Range): Run[] {
    const buffer = this.#buffer;
    const lineStart = buffer.lineStart(Math.max(1, buffer.lineAt(start) - SURROUNDING_LINES));
    const origin = Math.max(lineStart, floorPosition(buffer, start - SURROUNDING_LENGTH));
    return this.#styles.runs(this.#parser.parse(buffer.slice(origin, end)), start, end, origin);
  }

  /** Returns the runs as painted: a parser that is recovering from an error can end a node inside a character. */
  #paint({ start, end }: Range, runs: Run[]): Run[] {
    const buffer = this.#buffer;
    const text = buffer.slice(start, end);
    const snap = (pos: number) => isInsidePair(text, pos - start) ? pos + 1 : pos;
    const whole = runs.map((run) => ({ start: snap(run.start), end: snap(run.end), face: run.face }));
    buffer.removeTextProperties(start, end, ["face"]);
    for (const run of whole) if (run.face) buffer.putTextProperty(run.start, run.end, "face", run.face);
    return whole.filter((run) => run.start < run.end);
  }
}
