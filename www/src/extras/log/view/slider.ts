// Slides the buffer along the log, so that there is always text beyond the screen to scroll to.

import type { ScrollAlignment } from "../../../index.js";
import type { Lifetime } from "../../../kit/index.js";
import type { Listing } from "../listing.js";
import type { Source } from "../sources/source.js";
import type { Page } from "../text/page.js";
import { type Direction, piecesBeyond, type Place } from "../text/pieces.js";
import { rowsOnScreen, topRow } from "./screen.js";
import type { Sheet } from "./sheet.js";

/** Beyond each edge of the screen the buffer has two screens more, and either so many rows or so many pages. */
const MARGIN = { rows: 1000, pages: 8 };
/** For one change of the buffer. A progress bar can fill any number of pages that show nothing. */
const MAX_PAGES = 256;
/** After a failed read, scrolling tries no other for this long. */
const RETRY_MS = 1000;
const FAR_PX = 1e7;

export interface Destination {
  page: number;
  /** Given the nearest page that is listed. Without it, the view goes to the end. */
  place?: (page: Page) => Place;
  align?: ScrollAlignment;
}

export class Slider {
  listing: Listing;
  /** While the pointer is down no text leaves the buffer, as a drag may have started there. */
  isHeld = false;
  readonly #lifetime: Lifetime;
  readonly #source: Source;
  readonly #sheet: Sheet;
  readonly #onFailure: (error: unknown) => void;
  /** That of the pages in the buffer. */
  #shown: Listing | undefined;
  #reading = new AbortController();
  #state: "idle" | "jumping" | "filling" = "idle";
  #failedAt = -Infinity;

  constructor(lifetime: Lifetime, source: Source, sheet: Sheet, listing: Listing, onFailure: (error: unknown) => void) {
    this.#lifetime = lifetime;
    this.#source = source;
    this.#sheet = sheet;
    this.listing = listing;
    this.#onFailure = onFailure;
    lifetime.add(() => this.stop());
  }

  get isJumping(): boolean {
    return this.#state === "jumping";
  }

  /** Whether the buffer has the last line that is listed, or had it when that page was read. */
  get hasEnd(): boolean {
    return this.listing.step(this.#sheet.pages.at(-1)?.index ?? -1, 1) === undefined;
  }

  /** False from a change of the listing until a jump succeeds. */
  get showsListing(): boolean {
    return this.#shown === this.listing;
  }

  get hasAll(): boolean {
    return this.showsListing && !this.#lacks(1) && !this.#lacks(-1);
  }

  /** Ends the reading for a jump or for the margins. */
  stop(): void {
    this.#reading.abort();
    this.#state = "idle";
  }

  /** Resolves with false if a later jump has taken its place. */
  async jump({ page: wanted, place, align = "start" }: Destination, cancel?: AbortSignal): Promise<boolean> {
    const [sheet, listing, own] = [this.#sheet, this.listing, this.#begin("jumping")];
    const signal = cancel ? AbortSignal.any([own, cancel]) : own;
    try {
      const screen = rowsOnScreen(sheet.window) + 1;
      const isPastEnd = listing.step(wanted - 1, 1) === undefined;
      const pages = await this.#beyond(isPastEnd ? wanted : wanted - 1, isPastEnd ? -1 : 1, 1, signal);
      const [first, last] = [pages[0], pages.at(-1)];
      const target = last && place?.(last);
      if (first && last) {
        const row = target?.page === last.index ? last.rowOf(target.line) : isPastEnd ? last.rowCount : 0;
        // The page at an end may be all but empty, and then the other side has to fill the screen.
        if (target) pages.push(...await this.#after(last, screen - (last.rowCount - row), signal));
        pages.unshift(...await this.#beyond(first.index, -1, screen - row, signal));
      }
      signal.throwIfAborted();
      this.#shown = listing;
      sheet.show(pages, () => {
        if (target) sheet.window.scrollIntoView(sheet.posOf(target), { align });
        else this.scrollToBottom();
      });
      return true;
    } catch (error) {
      if (own.aborted) return false;
      throw error;
    } finally {
      if (!own.aborted) this.#state = "idle";
    }
  }

  scrollToBottom(): void {
    const { window, buffer } = this.#sheet;
    window.scrollPosition = { pos: buffer.lineStart(buffer.lineCount), x: window.scrollPosition.x, y: 0 };
    window.scrollBy(FAR_PX);
  }

  /** Reads what the margins lack. */
  fill({ isRetry = false } = {}): void {
    if (this.#state !== "idle" || (!isRetry && performance.now() < this.#failedAt + RETRY_MS)) return;
    if (this.#lifetime.ended || !this.showsListing || !(this.#lacks(1) || this.#lacks(-1))) return;
    const signal = this.#begin("filling");
    this.#extend(signal).then(() => {
      if (signal.aborted) return;
      this.#state = "idle";
      this.#lifetime.setTimeout(() => this.fill());
    }, (error: unknown) => {
      if (signal.aborted) return;
      [this.#state, this.#failedAt] = ["idle", performance.now()];
      this.#onFailure(error);
    });
  }

  #begin(state: "jumping" | "filling"): AbortSignal {
    this.stop();
    this.#state = state;
    return (this.#reading = new AbortController()).signal;
  }

  async #extend(signal: AbortSignal): Promise<void> {
    const sheet = this.#sheet;
    const [rows, last] = [rowsOnScreen(sheet.window), sheet.pages.at(-1)];
    let pages = sheet.pages;
    const isBelow = this.#lacks(1) && !(this.#lacks(-1) && this.#margin(pages, -1).rows < this.#margin(pages, 1).rows);
    const isRedone = isBelow && last !== undefined && this.#isStale(last);
    if (isRedone) pages = [...pages.slice(0, -1), ...await this.#beyond(last.index - 1, 1, rows, signal)];
    else if (isBelow) pages = [...pages, ...await this.#beyond(last?.index ?? -1, 1, rows, signal)];
    else pages = [...await this.#beyond(pages[0]!.index, -1, rows, signal), ...pages];
    signal.throwIfAborted();
    const spare = isBelow ? -1 : 1;
    // One page more than is needed stays, so that a short way back reads nothing.
    const without = (count: number) => isBelow ? pages.slice(count) : pages.slice(0, -count);
    while (!this.isHeld && this.#isEnough(this.#margin(without(2), spare))) pages = without(1);
    sheet.show(pages);
  }

  #lacks(direction: Direction): boolean {
    const { pages } = this.#sheet;
    const edge = pages.at(direction > 0 ? -1 : 0);
    if (!edge && direction < 0) return false;
    const isStale = direction > 0 && edge !== undefined && this.#isStale(edge);
    const hasMore = isStale ? !this.isHeld : this.listing.step(edge?.index ?? -1, direction) !== undefined;
    return hasMore && !this.#isEnough(this.#margin(pages, direction));
  }

  /** How much of `pages` lies beyond the screen. */
  #margin(pages: Page[], direction: Direction): { rows: number; pages: number } {
    const { window } = this.#sheet;
    const edge = this.#sheet.locate(topRow(window) + (direction > 0 ? rowsOnScreen(window) : 0));
    if (!edge || !pages.includes(edge.page)) return { rows: 0, pages: 0 };
    const beyond = pages.filter(({ index }) => (index - edge.page.index) * direction > 0);
    const own = direction > 0 ? edge.page.rowCount - 1 - edge.row : edge.row;
    return { rows: beyond.reduce((sum, { rowCount }) => sum + rowCount, own), pages: beyond.length };
  }

  #isEnough({ rows, pages }: { rows: number; pages: number }): boolean {
    return rows >= 2 * rowsOnScreen(this.#sheet.window) && (rows >= MARGIN.rows || pages >= MARGIN.pages);
  }

  /** Whether a stream has added to a page, and still has it. */
  #isStale({ index, partialAt }: Page): boolean {
    const isSame = partialAt === undefined || (partialAt === this.#source.size && this.#source.isGrowing);
    return !isSame && this.listing.step(index - 1, 1) === index;
  }

  #after(page: Page, rows: number, signal: AbortSignal): Promise<Page[]> {
    return this.#beyond(page.index, 1, page.partialAt === undefined ? rows : 0, signal);
  }

  /** The pages beyond one that make up so many rows, in the log's order. Those in the buffer are not read again. */
  async #beyond(page: number, direction: Direction, rows: number, signal: AbortSignal): Promise<Page[]> {
    const { listing } = this;
    const pages: Page[] = [];
    const isDone = () => {
      return rows <= 0 || pages.length === MAX_PAGES || (direction > 0 && pages.at(-1)?.partialAt !== undefined);
    };
    const take = (next: Page) => {
      pages.push(next);
      [page, rows] = [next.index, rows - next.rowCount];
    };
    while (!isDone() && this.#shown === listing) {
      const index = listing.step(page, direction);
      const held = this.#sheet.pages.find((each) => each.index === index && !this.#isStale(each));
      if (!held) break;
      take(held);
    }
    for await (const piece of isDone() ? [] : piecesBeyond(this.#source, listing.step, page, direction, signal)) {
      take(listing.pageOf(piece));
      if (isDone()) break;
    }
    return direction > 0 ? pages : pages.reverse();
  }
}
