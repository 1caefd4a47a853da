// Where in the log the reader is: scrolling, jumping, and following a stream at its end.

import type { ScrollAlignment } from "../../../index.js";
import type { Lifetime } from "../../../kit/index.js";
import type { Listing } from "../listing.js";
import { clamp } from "../sorted.js";
import type { Source } from "../sources/source.js";
import type { LineIndex } from "../text/line-index.js";
import type { Page } from "../text/page.js";
import { comparePlaces, lastPage, type Place, START } from "../text/pieces.js";
import { isOnScreen, rowsOnScreen, topRow } from "./screen.js";
import { Sheet } from "./sheet.js";
import { type Destination, Slider } from "./slider.js";

export interface ViewportParts {
  lifetime: Lifetime;
  source: Source;
  index: LineIndex;
  listing: Listing;
  /** The element that holds the editor. */
  surface: HTMLElement;
  onFailure: (error: unknown) => void;
}

export class Viewport {
  readonly sheet: Sheet;
  /** The view stays at the end as lines arrive. */
  isFollowing = false;
  readonly #source: Source;
  readonly #slider: Slider;
  readonly #onFailure: (error: unknown) => void;
  /** Where the view was after the last scroll, to tell the reader's scrolling from a late event of its own. */
  #scrolledTo = "";
  /** The pointer is down with Shift. */
  #isExtending = false;

  constructor({ lifetime, source, index, listing, surface, onFailure }: ViewportParts) {
    const sheet = this.sheet = new Sheet(lifetime, index);
    const slider = this.#slider = new Slider(lifetime, source, sheet, listing, onFailure);
    this.#source = source;
    this.#onFailure = onFailure;
    lifetime.on("scroll", () => this.#noteScroll());
    lifetime.on("layoutChange", () => this.refresh());
    lifetime.on("selectionChange", () => {
      const before = sheet.selection;
      sheet.noteSelection({ keepsAnchor: this.#isExtending && !sheet.has(before.anchor) });
      const { anchor, head } = sheet.selection;
      // What the reader selects must not run away.
      if (sheet.selection !== before && comparePlaces(anchor, head) !== 0) this.isFollowing = false;
    });
    // The caret may stand there already, for want of its own line.
    lifetime.on("click", () => {
      const { anchor, head } = sheet.window.selections[0]!;
      if (anchor === head) sheet.select(sheet.placeAt(head));
    });
    lifetime.listen(surface, "pointerdown", (event) => {
      [slider.isHeld, this.#isExtending] = [event.button === 0, event.shiftKey];
    }, { capture: true });
    for (const type of ["pointerup", "pointercancel"] as const) {
      lifetime.listen(surface.ownerDocument, type, () => {
        if (!slider.isHeld) return;
        slider.isHeld = this.#isExtending = false;
        lifetime.setTimeout(() => this.refresh());
      }, { capture: true });
    }
  }

  get listing(): Listing {
    return this.#slider.listing;
  }

  /** The first place on screen. */
  get top(): Place {
    return this.sheet.placeAt(this.sheet.window.start);
  }

  get end(): Place {
    return { page: lastPage(this.#source), line: Infinity, column: 0 };
  }

  /** Where the scroll bar's thumb is along its way, and its share of the track. */
  get thumb(): { position: number; size: number } {
    const { start, length, shown } = this.#extents();
    const isAtEnd = this.isFollowing || this.#isAtEnd();
    if (isAtEnd && start === 0) return { position: 0, size: 1 };
    return { position: isAtEnd ? 1 : clamp(start / (length - shown || 1), 0, 1), size: Math.min(shown / length, 0.99) };
  }

  shows(place: Place): boolean {
    const { sheet } = this;
    return sheet.has(place) && isOnScreen(sheet.window, sheet.posOf(place));
  }

  /** Shows other lines from a place on, or from their end if that is being followed. */
  async list(listing: Listing, place: Place, align: ScrollAlignment): Promise<void> {
    this.#slider.listing = listing;
    await (this.isFollowing ? this.goToEnd() : this.goTo(place, align));
  }

  goTo(place: Place, align: ScrollAlignment, signal?: AbortSignal): Promise<boolean> {
    this.isFollowing = false;
    return this.#jump({ page: place.page, place: () => place, align }, signal);
  }

  goToEnd(): Promise<boolean> {
    this.isFollowing = this.#source.isGrowing;
    return this.#jump({ page: Infinity });
  }

  /** Goes to where the scroll bar's thumb is at `position`. */
  goToShare(position: number): Promise<boolean> {
    if (position >= 1) return this.goToEnd();
    const { listing } = this;
    const { length, shown } = this.#extents();
    const offset = listing.extent.start + position * (length - shown);
    const place = (page: Page): Place => {
      const { start, end } = listing.extentOf(page.index);
      const row = Math.round((offset - start) / (end - start || 1) * page.rowCount);
      return { page: page.index, line: page.lineOf(clamp(row, 0, page.rowCount - 1)), column: 0 };
    };
    const { x } = this.sheet.window.scrollPosition;
    this.isFollowing = false;
    return this.#jump({ page: listing.pageAt(offset), place }).then((isThere) => {
      if (isThere) this.sheet.window.scrollPosition = { ...this.sheet.window.scrollPosition, x };
      return isThere;
    });
  }

  /** Takes in what has been added to the listing. */
  refresh(options?: { isRetry: boolean }): void {
    const slider = this.#slider;
    if (slider.isJumping) return;
    if (this.isFollowing) {
      if (!slider.isHeld) this.#jump({ page: Infinity }).catch(this.#onFailure);
    } else if (slider.showsListing) {
      slider.fill(options);
    } else {
      this.goTo(this.top, "start").catch(this.#onFailure);
    }
  }

  /** Resolves once the screen has all that the listing has for it. */
  async settle(): Promise<void> {
    const isShort = this.sheet.rowCount <= rowsOnScreen(this.sheet.window) && !this.#slider.hasAll;
    if (this.isFollowing) await this.#jump({ page: Infinity });
    else if (!this.#slider.isJumping && isShort) await this.#jump({ page: 0, place: () => START });
  }

  async #jump(destination: Destination, signal?: AbortSignal): Promise<boolean> {
    if (!await this.#slider.jump(destination, signal)) return false;
    this.#scrolledTo = this.#scrollKey();
    if (!this.isFollowing) this.#slider.fill();
    return true;
  }

  #noteScroll(): void {
    const [before, slider] = [this.#scrolledTo, this.#slider];
    this.#scrolledTo = this.#scrollKey();
    if (this.sheet.isChanging || this.#scrolledTo === before) return;
    const wasFollowing = this.isFollowing;
    const { window, buffer } = this.sheet;
    this.isFollowing = wasFollowing ? isOnScreen(window, buffer.length) : this.#source.isGrowing && this.#isAtEnd();
    if (wasFollowing && !this.isFollowing) slider.stop();
    if (!this.isFollowing) slider.fill();
  }

  #scrollKey(): string {
    const { pos, y } = this.sheet.window.scrollPosition;
    return JSON.stringify([this.sheet.placeAt(pos), y]);
  }

  #isAtEnd(): boolean {
    return this.#slider.hasEnd && isOnScreen(this.sheet.window, this.sheet.buffer.length);
  }

  /** In the listing's unit: where the screen starts, the length of it all, and how much of that the screen shows. */
  #extents(): { start: number; length: number; shown: number } {
    const { sheet, listing } = this;
    const offsetOf = (row: number) => {
      const found = sheet.locate(row);
      const { start, end } = found ? listing.extentOf(found.page.index) : listing.extent;
      return found ? start + (end - start) * found.row / found.page.rowCount : start;
    };
    const [top, all] = [topRow(sheet.window), listing.extent];
    const [start, end] = [offsetOf(top), offsetOf(top + rowsOnScreen(sheet.window))];
    return { start: Math.max(0, start - all.start), length: all.end - all.start || 1, shown: Math.max(0, end - start) };
  }
}
