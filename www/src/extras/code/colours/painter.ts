// Puts tokens on a buffer's text: their faces, which of them are strings and comments, and their languages.

import type { ChangedRange, TextBuffer } from "../../../index.js";
import type { Lifetime } from "../../../kit/index.js";
import { type Cut, lineAround } from "./pieces.js";
import { extend, type Run, RunLayer } from "./runs.js";
import type { Scope } from "./scopes.js";
import type { Range } from "./stretches.js";

/** A longer insertion was not typed, and its neighbour says little about it. */
const MAX_TYPED = 80;

export class Painter {
  readonly #buffer: TextBuffer;
  readonly #faces: RunLayer;
  readonly #literals: RunLayer;
  /** Lies under all the text that the grammar has read. Elsewhere, the core goes by the rules of the mode. */
  readonly #code: RunLayer;
  readonly #languages: RunLayer;

  constructor(lifetime: Lifetime) {
    this.#buffer = lifetime.buffer;
    this.#code = new RunLayer(lifetime, "syntaxClass", { priority: -3, spreads: false });
    this.#literals = new RunLayer(lifetime, "syntaxClass", { priority: -2, spreads: false });
    this.#faces = new RunLayer(lifetime, "face", { priority: -2, spreads: true });
    this.#languages = new RunLayer(lifetime, "glyphrow:language", { priority: -2, spreads: true });
  }

  embeddedAt(pos: number): string | undefined {
    return this.#languages.valueAt(pos) as string | undefined;
  }

  paint({ range, piece }: Cut, tokens: number[], scopes: Scope[]): void {
    const [faces, literals, languages, code]: [Run[], Run[], Run[], Run[]] = [[], [], [], []];
    for (let index = 0, start = range.start; index < tokens.length; index += 2) {
      const [end, isBreak] = [range.start + tokens[index]!, tokens[index + 1]! < 0];
      const { face, kind, isLineComment, language } = scopes[Math.abs(tokens[index + 1]!)]!;
      if (!isBreak) extend(faces, start, end, face);
      // Some grammars take the blanks before such a comment into it.
      const opens = isLineComment && literals.at(-1)?.end !== start;
      const blanks = opens ? piece.text.slice(start - range.start, end - range.start).search(/\S|$/) : 0;
      if (!isBreak || !isLineComment) extend(literals, start + blanks, end, kind);
      extend(languages, start, end, language);
      extend(code, start, end, tokens[index + 1] ? "code" : null); // A line that was left plain has no scope.
      start = end;
    }
    this.#faces.set(range, faces);
    this.#literals.set(range, literals);
    this.#languages.set(range, languages);
    this.#code.set(range, code);
  }

  clear(range: Range): void {
    for (const layer of [this.#faces, this.#literals, this.#languages, this.#code]) layer.set(range, []);
  }

  /**
   * Old colours stay until new ones come. But the very next key may ask whether it is in a string, so where one may
   * have been opened, the rules of the mode stand in for the grammar.
   */
  edited({ newStart: start, newEnd: end }: ChangedRange, isOneEdit: boolean): void {
    const buffer = this.#buffer;
    const isLong = end - start > MAX_TYPED;
    if (isLong && isOneEdit) this.clear({ start, end });
    const typed = isLong ? undefined : buffer.slice(start, end);
    // In code, blanks mostly have no face. Taking it off now spares a second paint.
    if (typed?.trim() === "" && start < end && !this.#literals.valueAt(start)) this.#faces.set({ start, end }, []);
    if (typed !== undefined && /^[\w\s]*$/.test(typed)) return;
    this.#code.set({ start: lineAround(buffer, start).start, end: lineAround(buffer, end).end }, []);
  }
}
