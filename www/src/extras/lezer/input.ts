import type { Input, NodeSet, Parser } from "@lezer/common";
import type { TextBuffer } from "../../index.js";
import { clampPos } from "../../kit/index.js";

const BLOCK_LENGTH = 2048;

/** Lezer's Markdown parser ends a line where a block of text does, and knows no CR. */
export function isMarkdown(parser: Parser & { nodeSet?: NodeSet }): boolean {
  return parser.nodeSet?.types.some(({ name }) => name === "ATXHeading1") ?? false;
}

/** Has a blank for the CR of each CR LF, such that a line ends with a hard break just if it would without the CR. */
export function withoutCarriageReturns(markdown: string): string {
  return markdown.replace(/( {1,2}|\\{1,2})?\r(?=\n)/g, (_, before = "") => {
    return before === "\\" ? "  " : before === " " ? " \t" : `${before} `;
  });
}

/** Lets a parser read a buffer a block at a time. It is good until the next edit. */
export class BufferInput implements Input {
  readonly length: number;
  readonly lineChunks = false;
  readonly #buffer: TextBuffer;
  readonly #isMarkdown: boolean;
  #block = "";
  #blockStart = 0;

  constructor(buffer: TextBuffer, parser: Parser) {
    this.#isMarkdown = isMarkdown(parser);
    this.#buffer = buffer;
    this.length = buffer.length;
  }

  chunk(from: number): string {
    if (!this.#holds(from, from + 1)) this.#load(from, from + BLOCK_LENGTH);
    return this.#block.slice(from - this.#blockStart);
  }

  read(from: number, to: number): string {
    if (!this.#holds(from, to)) this.#load(from, Math.max(to + 1, from + BLOCK_LENGTH));
    return this.#block.slice(from - this.#blockStart, to - this.#blockStart);
  }

  #holds(from: number, to: number): boolean {
    return from >= this.#blockStart && to <= this.#blockStart + this.#block.length;
  }

  #load(from: number, to: number): void {
    const buffer = this.#buffer;
    const nextLine = () => buffer.lineAt(clampPos(buffer, to)) + 1;
    const end = !this.#isMarkdown ? to : nextLine() > buffer.lineCount ? this.length : buffer.lineStart(nextLine());
    // What a CR becomes depends on the two characters before it.
    this.#blockStart = clampPos(buffer, from - 2);
    const block = buffer.slice(this.#blockStart, clampPos(buffer, end));
    this.#block = this.#isMarkdown ? withoutCarriageReturns(block) : block;
  }
}
