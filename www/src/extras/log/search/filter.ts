// The lines that match a pattern. Only their number in each page is kept, so memory does not grow with the matches.

import type { Extent, Listing } from "../listing.js";
import { countWhile } from "../sorted.js";
import type { Source } from "../sources/source.js";
import { leadOf, plainText } from "../text/escapes.js";
import { Page } from "../text/page.js";
import { type Direction, firstPage, type Piece, piecesBeyond, stepThrough } from "../text/pieces.js";
import type { Matcher } from "./matcher.js";

/** A page with matches. Its extent is in rows. */
interface Hit extends Extent {
  page: number;
  /** The matching lines before it, and up to its end. A long line may match in several pages. */
  linesBefore: number;
  linesThrough: number;
}

export class Filter implements Listing {
  readonly matcher: Matcher;
  /** The last page that has been searched to its end. */
  searched = -1;
  /** Whether the search has come to the end of the log, as that was then. */
  hasReachedEnd = false;
  readonly #source: Source;
  readonly #hits: Hit[] = [];
  /** Whether the line that goes on after the page `searched` has matched already. */
  #hasCutLineMatched = false;
  /** The size of the log when its last page was searched, if that was not full. */
  #partialAt: number | undefined;

  constructor(source: Source, matcher: Matcher) {
    this.#source = source;
    this.matcher = matcher;
  }

  /** Of the lines that are kept. */
  get lineCount(): number {
    const hits = this.#kept();
    return hits[0] ? hits.at(-1)!.linesThrough - hits[0].linesBefore : 0;
  }

  /** Whether a stream has added to what was searched. */
  get isBehind(): boolean {
    return this.#partialAt !== undefined && this.#partialAt < this.#source.size;
  }

  get extent(): Extent {
    const hits = this.#kept();
    return { start: hits[0]?.start ?? 0, end: hits.at(-1)?.end ?? 0 };
  }

  readonly step = (page: number, direction: Direction): number | undefined => {
    const hits = this.#kept();
    if (direction > 0) return hits[countWhile(hits, (hit) => hit.page <= page)]?.page;
    return hits[countWhile(hits, (hit) => hit.page < page) - 1]?.page;
  };

  pageOf(piece: Piece): Page {
    return new Page(piece, (text) => this.#linesOf(piece, text));
  }

  extentOf(page: number): Extent {
    return this.#hits[countWhile(this.#hits, (hit) => hit.page < page)] ?? this.extent;
  }

  pageAt(offset: number): number {
    return this.#hits[countWhile(this.#hits, (hit) => hit.end <= offset)]?.page ?? this.searched + 1;
  }

  /** Searches what has not been searched yet. */
  async search(signal: AbortSignal, onProgress: () => void): Promise<void> {
    for await (const piece of piecesBeyond(this.#source, stepThrough(this.#source), this.searched, 1, signal)) {
      const lines = this.#linesOf(piece, plainText(piece));
      const hasMatched = this.#hasCutLineMatched && piece.continues && piece.page === this.searched + 1;
      // The last page of a stream is searched again as it fills.
      if (this.#hits.at(-1)?.page === piece.page) this.#hits.pop();
      const { end: start = 0, linesThrough: linesBefore = 0 } = this.#hits.at(-1) ?? {};
      const linesThrough = linesBefore + lines.length - (hasMatched && lines[0] === 0 ? 1 : 0);
      const end = start + lines.length;
      if (end > start) this.#hits.push({ page: piece.page, start, end, linesBefore, linesThrough });
      this.#partialAt = piece.partialAt;
      if (piece.partialAt === undefined) {
        this.searched = piece.page;
        this.#hasCutLineMatched = hasMatched || lines.length > 0;
      }
      onProgress();
    }
    this.hasReachedEnd = true;
  }

  #linesOf(piece: Piece, text: string): number[] {
    return text ? this.matcher.linesIn(leadOf(piece) + text) : [];
  }

  #kept(): Hit[] {
    const [hits, first] = [this.#hits, firstPage(this.#source)];
    if (hits[0] && hits[0].page < first) hits.splice(0, countWhile(hits, (hit) => hit.page < first));
    return hits;
  }
}
