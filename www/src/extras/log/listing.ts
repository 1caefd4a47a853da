import { BLOCK, type Source } from "./sources/source.js";
import { Page } from "./text/page.js";
import { firstPage, type Piece, type Step, stepThrough } from "./text/pieces.js";

/** The lines that a view scrolls through: all of a log's, or those that pass a filter. */
export interface Listing {
  /** Goes through the pages that have any. */
  readonly step: Step;
  pageOf(piece: Piece): Page;
  /** What the scroll bar stands for, in any unit. */
  readonly extent: Extent;
  extentOf(page: number): Extent;
  /** The page whose extent has this offset. */
  pageAt(offset: number): number;
}

export interface Extent {
  start: number;
  end: number;
}

/** Its unit is the byte, so the scroll bar need not wait for the count. */
export function wholeLog(source: Source): Listing {
  return {
    step: stepThrough(source),
    pageOf: (piece) => new Page(piece),
    get extent() {
      return { start: firstPage(source) * BLOCK, end: source.size };
    },
    extentOf: (page) => ({ start: page * BLOCK, end: Math.min((page + 1) * BLOCK, source.size) }),
    pageAt: (offset) => Math.floor(offset / BLOCK),
  };
}
