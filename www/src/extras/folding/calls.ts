import type { TextBuffer } from "../../index.js";
import { blockAfter, type Range, startsBlock } from "./blocks.js";

interface Call {
  foldRange: (buffer: TextBuffer, line: number) => Range | null | undefined;
  /** Undefined for all. */
  buffer: TextBuffer | undefined;
  arrows: "fringe" | "gutter";
}

/** The calls of `enableFolding` that are in force in one editor, and what they come to for each buffer. */
export class Calls {
  /** The newest first. */
  #all: Call[] = [];

  get isEmpty(): boolean {
    return this.#all.length === 0;
  }

  add(call: Call): () => void {
    this.#all = [call, ...this.#all];
    return () => this.#all = this.#all.filter((each) => each !== call);
  }

  /** Where its arrows are. Undefined if it does not fold. */
  placeIn(buffer: TextBuffer): Call["arrows"] | undefined {
    const calls = this.#of(buffer);
    return (calls.find(({ arrows }) => arrows === "gutter") ?? calls[0])?.arrows;
  }

  goesByIndentation(buffer: TextBuffer): boolean {
    return this.#of(buffer)[0]?.foldRange === blockAfter;
  }

  rangeOf(buffer: TextBuffer, line: number): Range | null {
    return this.#ask(buffer, line, blockAfter);
  }

  canFold(buffer: TextBuffer, line: number): boolean {
    return Boolean(this.#ask(buffer, line, startsBlock));
  }

  #ask<T>(buffer: TextBuffer, line: number, usual: (buffer: TextBuffer, line: number) => T): Range | T | null {
    const calls = this.#of(buffer);
    for (const { foldRange } of calls) {
      if (foldRange === blockAfter) break;
      const range = foldRange(buffer, line);
      if (range !== undefined) return range;
    }
    return calls.length > 0 ? usual(buffer, line) : null;
  }

  #of(buffer: TextBuffer): Call[] {
    return this.#all.filter((call) => (call.buffer ?? buffer) === buffer);
  }
}
