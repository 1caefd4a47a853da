// The way into src/lazy/diff, which compares lists of lines.

import { GlyphrowError } from "../../index.js";
import { fetchAsset, type Work } from "../../kit/index.js";
import { type Hunk, type Pair, type Range, rangeOf, type Side, SIDES, type Text } from "./hunks.js";
import type { CompareOptions } from "./types.js";

interface Exports {
  memory: WebAssembly.Memory;
  begin(): void;
  reserve(length: number): number;
  append(side: number, length: number): void;
  step(): number;
  hunk_count(): number;
  hunks(): number;
}

/** In UTF-16 units, of the pieces in which a text is handed over. */
const PIECE = 1 << 18;

const encoder = new TextEncoder();
let compiled: Promise<WebAssembly.Module> | undefined;
let shared: Promise<Comparer> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  try {
    const response = await fetchAsset(new URL("./diff.wasm", import.meta.url));
    return await WebAssembly.compile(await response.arrayBuffer());
  } catch (cause) {
    compiled = undefined; // The next call tries again.
    throw cause instanceof GlyphrowError ? cause : new GlyphrowError("load", "diff.wasm could not be read", { cause });
  }
}

/** Makes one comparison at a time. */
export class Comparer {
  readonly #wasm: Exports;

  private constructor(wasm: Exports) {
    this.#wasm = wasm;
  }

  /** One for long work, whose memory is given back with it. */
  static async create(): Promise<Comparer> {
    const { exports } = await WebAssembly.instantiate(await (compiled ??= compile()));
    return new Comparer(exports as unknown as Exports);
  }

  /** The one for work that is done without a pause. A page has room for only about a hundred. */
  static shared(): Promise<Comparer> {
    return shared ??= Comparer.create().catch((error: unknown) => {
      shared = undefined;
      throw error;
    });
  }

  /** The hunks within a region of two texts. */
  *lines(texts: Pair<Text>, region: Hunk, options: CompareOptions): Work<Hunk[]> {
    this.#wasm.begin();
    for (const side of SIDES) {
      for (const piece of piecesOf(texts[side], rangeOf(texts[side], region, side), options)) {
        this.#append(side, piece);
        yield;
      }
    }
    while (this.#wasm.step()) yield;
    return this.#hunks(region.start);
  }

  /** The same for two short lists of words, which hold no line break. */
  words(words: Pair<string[]>): Hunk[] {
    this.#wasm.begin();
    for (const side of SIDES) this.#append(side, [...words[side], ""].join("\n"));
    while (this.#wasm.step());
    return this.#hunks([0, 0]);
  }

  #append(side: Side, text: string): void {
    const room = 3 * text.length;
    const address = this.#wasm.reserve(room) >>> 0;
    this.#wasm.append(side, encoder.encodeInto(text, new Uint8Array(this.#wasm.memory.buffer, address, room)).written);
  }

  #hunks([old, now]: Pair<number>): Hunk[] {
    const [address, length] = [this.#wasm.hunks() >>> 0, this.#wasm.hunk_count()];
    const edges = new Uint32Array(this.#wasm.memory.buffer, address, 4 * length);
    return Array.from({ length }, (_, index) => ({
      start: [old + edges[4 * index]!, now + edges[4 * index + 2]!],
      end: [old + edges[4 * index + 1]!, now + edges[4 * index + 3]!],
    }));
  }
}

/** Whole lines in pieces, without what is to be ignored. */
function* piecesOf(text: Text, { start, end }: Range, options: CompareOptions): Generator<string> {
  let piece = "\n";
  for (let from = start; from < end; from += piece.length) {
    piece = pieceAt(text, from, end);
    const bare = options.ignoreWhitespace ? piece.replace(/[^\S\r\n]+/g, "") : piece;
    yield options.ignoreLineEndings ? bare.replaceAll("\r\n", "\n") : bare;
  }
  // A last line with no break differs from every line that has one, short of one that ends in this noncharacter.
  if (!piece.endsWith("\n")) yield options.ignoreLineEndings ? "\n" : "\ufdd0\ufdd1\n";
}

/** It ends with a line, so it splits no surrogate pair and no CR LF. */
function pieceAt(text: Text, start: number, end: number): string {
  if (end - start <= PIECE) return text.slice(start, end);
  let [low, high] = [text.lineAt(start), text.lineAt(end)];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (text.lineStart(middle) - start <= PIECE) low = middle;
    else high = middle - 1;
  }
  return text.slice(start, low < text.lineAt(end) ? text.lineStart(low + 1) : end);
}
