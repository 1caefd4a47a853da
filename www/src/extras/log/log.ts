// What can be done with a log, whether the reader or the page asks for it.

import { GlyphrowError, type TextBuffer } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import { Counter } from "./counter.js";
import { isAbort, Jobs } from "./jobs.js";
import { type Listing, wholeLog } from "./listing.js";
import { Filter } from "./search/filter.js";
import { find } from "./search/find.js";
import { Matcher } from "./search/matcher.js";
import { BLOCK, type StoredSource } from "./sources/source.js";
import { StreamSource } from "./sources/stream.js";
import { RangeSource } from "./sources/url.js";
import { strings } from "./strings.js";
import { comparePlaces, type Direction, firstPage, lastPage, type Place, START } from "./text/pieces.js";
import { Viewport } from "./view/viewport.js";

/** How often the screen gets the lines of a stream, and the progress of work on a file. */
const UPDATE_MS = { growing: 50, stored: 120 };

export interface Notice {
  text: string;
  isFailure?: boolean;
  canRetry?: boolean;
}

interface FindOptions {
  /** The match that is selected may stay so, as when one more letter of it is typed. */
  isRefined?: boolean;
  signal?: AbortSignal;
}

export class Log {
  readonly lifetime: Lifetime;
  readonly source: StoredSource | StreamSource;
  readonly jobs: Jobs;
  readonly counter: Counter;
  readonly viewport: Viewport;
  /** What is marked on screen. */
  sought: Matcher | undefined;
  /** The selection, while it is the match that was found. */
  found: object | undefined;
  filtered: Filter | undefined;
  /** Shown until the reader's next key or press. */
  notice: Notice | undefined;
  /** What is amiss with the source. It is shown whenever there is no `notice`. */
  trouble: Notice | undefined;
  /** Called when what the controls show may have changed. */
  onUpdate = () => {};
  readonly #whole: Listing;
  #scratch: TextBuffer | undefined;
  #isUpdateDue = false;
  /** The filter that goes on as lines arrive, while it waits for them. */
  #resting: Filter | undefined;

  constructor(lifetime: Lifetime, source: StoredSource | StreamSource, surface: HTMLElement) {
    this.lifetime = lifetime;
    this.source = source;
    this.jobs = new Jobs(lifetime.signal, this.update);
    this.counter = new Counter(source, this.jobs, this.update);
    const [{ index }, listing] = [this.counter, this.#whole = wholeLog(source)];
    this.viewport = new Viewport({ lifetime, source, index, listing, surface, onFailure: this.report });
    if (source instanceof RangeSource) source.onGrown = () => this.#tellOfTrouble({ text: strings.grown });
  }

  /** Whether a count or a filter was cancelled, or has failed. */
  get canResume(): boolean {
    const { jobs, filtered } = this;
    return !jobs.foremost && (!this.counter.isDone || (filtered !== undefined && !filtered.hasReachedEnd));
  }

  /** Shows the first screen. */
  async start(): Promise<void> {
    const { source, viewport } = this;
    if (source instanceof StreamSource) {
      this.counter.receive(source, this.lifetime.signal).catch(this.report).finally(this.update);
      await source.drained(BLOCK);
      viewport.isFollowing = !source.isFinite;
    }
    await (viewport.isFollowing ? viewport.goToEnd() : viewport.goTo(START, "start"));
    this.#makeRoomForNumbers();
  }

  /** Goes on with what was cancelled or has failed. */
  resume(): void {
    if (this.trouble?.canRetry) this.trouble = undefined;
    this.counter.finish().catch(this.report);
    if (this.filtered && !this.filtered.hasReachedEnd) this.#search(this.filtered).catch(this.report);
    this.viewport.refresh({ isRetry: true });
  }

  /** Throws if the editor refuses the pattern. */
  compile(pattern: string | RegExp): Matcher {
    if (!this.#scratch?.isLive) this.#scratch = this.lifetime.editor.createBuffer("*log search*");
    return new Matcher(pattern, this.#scratch);
  }

  goToLine(line: number, signal?: AbortSignal): Promise<void> {
    const { counter, viewport, viewport: { sheet } } = this;
    return this.jobs.run("seek", strings.goingTo(line), async (job) => {
      await counter.reach(line, job);
      const place = counter.index.placeOf(counter.isDone ? Math.min(line, counter.index.lineCount) : line);
      if (!await viewport.goTo(place, "center", job.signal)) return job.cancel();
      const row = sheet.buffer.lineAt(sheet.posOf(place));
      sheet.select(sheet.placeAt(sheet.buffer.lineStart(row)));
      sheet.window.scrollIntoView(sheet.window.point);
      this.lifetime.editor.announce(strings.line(sheet.numberOf(row - 1) ?? line));
    }, signal);
  }

  find(matcher: Matcher, direction: Direction, options: FindOptions): Promise<boolean> {
    const { source, viewport, viewport: { sheet, listing } } = this;
    const [start, end] = [sheet.selection.anchor, sheet.selection.head].sort(comparePlaces) as [Place, Place];
    const isInView = viewport.shows(sheet.selection.head) && !viewport.isFollowing;
    const offScreen = viewport.isFollowing && direction < 0 ? viewport.end : viewport.top;
    const from = !isInView ? offScreen : direction > 0 && !options.isRefined ? end : start;
    this.mark(matcher);
    return this.jobs.run("seek", strings.finding, async (job) => {
      const found = await find({ source, listing, matcher, direction, from }, job.signal, (share) => {
        job.progress = share;
        this.update();
      });
      if (found) {
        const align = viewport.shows(found.start) ? "nearest" : "center";
        if (!await viewport.goTo(found.start, align, job.signal)) job.cancel();
        job.signal.throwIfAborted();
        sheet.select(found.start, found.end);
        this.found = sheet.selection;
        sheet.window.scrollIntoView({ start: sheet.posOf(found.start), end: sheet.posOf(found.end) });
        this.lifetime.editor.announce(strings.found(sheet.numberOf(sheet.buffer.lineAt(sheet.window.point) - 1)));
      }
      if (!found || found.wentRound) this.tell({ text: found ? strings.wentRound(direction < 0) : strings.notFound });
      return found !== undefined;
    }, options.signal);
  }

  mark(matcher: Matcher | undefined): void {
    this.jobs.get("seek")?.cancel();
    [this.sought, this.found] = [matcher, matcher && this.found];
    this.viewport.sheet.repaint();
  }

  async filter(matcher: Matcher, signal?: AbortSignal): Promise<number> {
    signal?.throwIfAborted();
    this.jobs.get("seek")?.cancel();
    const filter = this.filtered = new Filter(this.source, matcher);
    await this.#search(filter, signal, this.viewport.list(filter, START, "start"));
    this.lifetime.editor.announce(strings.matching(filter.lineCount));
    return filter.lineCount;
  }

  /** The line that the reader was at stays in view, now among its neighbours. */
  async showAll(): Promise<void> {
    const { viewport, viewport: { sheet } } = this;
    if (!this.filtered) return;
    for (const kind of ["seek", "filter"] as const) this.jobs.get(kind)?.cancel();
    const { head } = sheet.selection;
    const isAtCaret = sheet.rowCount === 0 || viewport.shows(sheet.placeAt(sheet.posOf(head)));
    this.filtered = this.#resting = undefined;
    await viewport.list(this.#whole, isAtCaret ? head : viewport.top, isAtCaret ? "center" : "start");
    this.update();
  }

  tell(notice: Notice | undefined): void {
    if (notice) this.lifetime.editor.announce(notice.text);
    this.notice = notice;
    this.onUpdate();
  }

  /** Tells the reader of a failure. */
  readonly report = (error: unknown): void => {
    if (this.lifetime.ended || isAbort(error)) return;
    const code = error instanceof GlyphrowError && error.code;
    const canRetry = !(this.source instanceof StreamSource);
    if (code === "load") this.#tellOfTrouble({ text: (error as Error).message, isFailure: true, canRetry });
    else if (code === "limit") this.tell({ text: strings.givenUp, isFailure: true });
    else this.lifetime.editor.reportError(error);
  };

  readonly update = (): void => {
    if (this.#isUpdateDue) return;
    this.#isUpdateDue = true;
    this.lifetime.setTimeout(() => {
      this.#isUpdateDue = false;
      this.#filterNewLines();
      this.#makeRoomForNumbers();
      this.viewport.refresh();
      this.onUpdate();
    }, UPDATE_MS[this.source.isGrowing ? "growing" : "stored"]);
  };

  #tellOfTrouble(trouble: Notice): void {
    if (trouble.text !== this.trouble?.text) this.lifetime.editor.announce(trouble.text);
    this.trouble = trouble;
    this.tell(undefined);
  }

  #search(filter: Filter, signal?: AbortSignal, shown?: Promise<void>): Promise<void> {
    const { source, viewport } = this;
    this.#resting = undefined;
    return this.jobs.run("filter", strings.filtering, async (job) => {
      await shown;
      const search = () => filter.search(job.signal, () => {
        job.progress = (filter.searched - firstPage(source)) / (lastPage(source) - firstPage(source) || 1);
        this.update();
      });
      // The matches need their numbers, but a count that the reader cancels leaves the search be.
      await Promise.all([search(), this.counter.finish().catch(this.report)]);
      if (filter.isBehind) await search();
      job.signal.throwIfAborted();
      this.#resting = filter;
      await viewport.settle();
    }, signal);
  }

  /** The lines that have been seen stand for the rest. */
  #makeRoomForNumbers(): void {
    const { source: { size }, counter: { index }, viewport: { sheet } } = this;
    const [lines, bytes] = index.counted ? [index.lineCount, index.counted] : [sheet.pages[0]?.rowCount ?? 0, BLOCK];
    sheet.makeRoomForNumbers(lines * Math.max(1, size / bytes));
  }

  #filterNewLines(): void {
    const filter = this.#resting;
    if (!filter?.isBehind) return;
    this.#resting = undefined;
    this.jobs.run("filter", "", async (job) => {
      await filter.search(job.signal, this.update);
      this.#resting = filter;
    }).catch(this.report);
  }
}
