// Which text to read next. What is in view comes first, then what a page of scrolling would show, then the chain of
// states up to the view, and last the rest of the text around it.

import type { TextBuffer } from "../../../index.js";
import { likelyTopLevel } from "./pieces.js";
import type { Place, Range, Stretch, Stretches } from "./stretches.js";

const NEXT_PAGES = 8000;
/** Text this near to a view has its tokens. It is how far brackets are matched. */
const AROUND = 100_000;
/** Text beyond this keeps the colours that its surroundings give it: reading up to there would take minutes. */
const MAX_CHAINED = 20_000_000;
const MAX_EVICTED = 12;

export type Extent = "view" | "near" | "all";

export interface Step extends Place {
  end: number;
}

export class Plan {
  readonly #buffer: TextBuffer;
  readonly #stretches: Stretches;
  readonly #views: Range[];

  constructor(buffer: TextBuffer, stretches: Stretches, views: Range[]) {
    this.#buffer = buffer;
    this.#stretches = stretches;
    this.#views = views;
  }

  next(extent: Extent): Step | undefined {
    const inView = this.#paint(0);
    if (inView || extent === "view") return inView;
    const near = this.#paint(NEXT_PAGES);
    return near || extent === "near" ? near : this.#chain(MAX_CHAINED) ?? this.#paint(AROUND);
  }

  /** What `whenIdle` waits for: all of a short text, and the view, with its true colours if those are not far off. */
  awaited(extent: Extent): Step | undefined {
    if (extent !== "all" || this.#buffer.length <= AROUND) return this.next(extent);
    return this.#paint(0) ?? this.#chain(Math.min(MAX_CHAINED, this.#stretches.frontier.pos + 2 * AROUND));
  }

  wants(range: Range, reach = AROUND): boolean {
    return this.#centres().some(({ start, end }) => range.end >= start - reach && range.start <= end + reach);
  }

  /** Some of the stretches whose tokens are no longer needed. */
  spare(): Stretch[] {
    return this.#stretches.painted().filter((stretch) => !this.wants(stretch, 1.25 * AROUND)).slice(0, MAX_EVICTED);
  }

  /** A buffer that no window shows is most likely to be shown from its start. */
  #centres(): Range[] {
    return this.#views.length > 0 ? this.#views : [{ start: 0, end: 0 }];
  }

  #paint(reach: number): Step | undefined {
    const buffer = this.#buffer;
    for (const { start, end } of this.#centres()) {
      const ahead = { start, end: Math.min(buffer.length, end + reach) };
      for (const range of [ahead, { start: Math.max(0, start - reach), end: start }]) {
        const place = this.#stretches.workFor(range, (pos) => likelyTopLevel(buffer, pos));
        if (place) return { ...place, end: range.end };
      }
    }
    return undefined;
  }

  /** Towards the views that start before `limit`. */
  #chain(limit: number): Step | undefined {
    const { frontier } = this.#stretches;
    const end = this.#views.reduce((furthest, view) => view.start < limit ? Math.max(furthest, view.end) : furthest, 0);
    return frontier.pos < end ? { ...frontier, end } : undefined;
  }
}
