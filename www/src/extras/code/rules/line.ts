import type { TextBuffer } from "../../../index.js";

/** A longer line is taken for one word, so no pattern has much to read. */
export const MAX_LINE_LENGTH = 500;

export type Region = ReturnType<TextBuffer["commentsAndStrings"]>[number];

/** Of the blanks that a text starts with. */
export function columnsOf(text: string, tabWidth: number): number {
  let columns = 0;
  for (let at = 0; text[at] === " " || text[at] === "\t"; at++) {
    columns += text[at] === " " ? 1 : tabWidth - columns % tabWidth;
  }
  return columns;
}

/** A line as the rules see it. Its strings and comments are looked for only once its code is wanted. */
export class Line {
  readonly number: number;
  /** Of its indentation. */
  columns: number;
  readonly #raw: string;
  readonly #pos: number;
  readonly #regions: () => Region[];
  #masked: { start: string; code: string; isContinued: boolean } | undefined;

  /** `regions` gives those of the text around it, in order. */
  constructor(number: number, raw: string, pos: number, tabWidth: number, regions: () => Region[]) {
    this.number = number;
    this.columns = columnsOf(raw, tabWidth);
    this.#raw = raw;
    this.#pos = pos;
    this.#regions = regions;
  }

  /** Without blanks at either end. */
  get text(): string {
    return this.#raw.trim();
  }

  /** The same with its comments blanked, and nothing left of what its strings say. */
  get code(): string {
    return (this.#masked ??= this.#mask()).code;
  }

  /** Its code with the blanks at the end, which tell a keyword from a word that is still being typed. */
  get start(): string {
    return (this.#masked ??= this.#mask()).start;
  }

  /** Whether it starts inside a string or a comment from an earlier line. */
  get isContinued(): boolean {
    return (this.#masked ??= this.#mask()).isContinued;
  }

  #mask() {
    const [text, pos] = [this.#raw, this.#pos];
    let [code, isContinued] = ["", false];
    for (const { start, end, kind } of this.#regions()) {
      if (start > pos + text.length) break;
      if (end <= pos) continue;
      // A grammar may take half a keyword for a string, as a pattern of a shell's `case`. A word hides nothing.
      if (kind === "string" && start >= pos && /^\w+\s*$/.test(text.slice(start - pos, end - pos))) continue;
      isContinued ||= start < pos;
      code += text.slice(code.length, Math.max(0, start - pos));
      const length = Math.min(end - pos, text.length) - code.length;
      code += kind === "comment" ? " ".repeat(length) : length < 2 ? "_".repeat(length) : `"${"_".repeat(length - 2)}"`;
    }
    // Until a grammar has read it, the end of a tag looks like the start of a regular expression.
    if (!isContinued && /^\s*\/>/.test(text)) code = "";
    const start = text.length > MAX_LINE_LENGTH ? "_" : (code + text.slice(code.length)).trimStart().replace("\r", "");
    return { start, code: start.trimEnd(), isContinued };
  }
}
