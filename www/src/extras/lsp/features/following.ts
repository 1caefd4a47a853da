// Answers that are about the whole text or what is in view, and are asked for again after edits.

import type { ChangeSet } from "../../../index.js";
import { clampPos, followText, type Lifetime } from "../../../kit/index.js";
import type { OpenDocument, Sent } from "../document.js";
import { Outdated } from "../protocol/failure.js";
import type { Span } from "../protocol/lines.js";

/** A server that is still loading drops requests. It is asked again so many times, at longer and longer pauses. */
const MAX_RETRIES = 5;
const RETRY_MS = 250;
/** How much text on each side of a window counts as near. */
const MARGIN = 5000;

export interface Following<T> {
  /** What the server sends a `refresh` for. */
  feature: string;
  delay: number;
  /** It is wanted even while no window shows the buffer. */
  isAlwaysWanted?: boolean;
  ask(signal: AbortSignal): Promise<T>;
  apply(answer: T, sent: Sent, since: ChangeSet): void;
}

/** Returns the function that asks again soon, or else once the buffer is shown. Calls that come together make one. */
export function followServer<T>(document: OpenDocument, lifetime: Lifetime, following: Following<T>): () => void {
  let retries = 0;
  let [isDue, isPutOff] = [false, false];
  const isShown = () => document.buffer.windows.length > 0;
  const askNow = followText(lifetime, {
    delay: following.delay,
    compute: ({ signal }) => document.attempt(async () => {
      isPutOff = !following.isAlwaysWanted && !isShown();
      if (isPutOff) return null;
      const sent = document.sync();
      try {
        return { answer: await following.ask(signal), sent };
      } catch (error) {
        if (error instanceof Outdated && retries < MAX_RETRIES) askSoon(RETRY_MS * 2 ** retries++);
        throw error;
      }
    }),
    apply(result: { answer: T; sent: Sent } | null) {
      if (!result) return;
      retries = 0;
      void document.attempt(() => following.apply(result.answer, result.sent, document.since(result.sent)));
    },
  });
  function askSoon(delay = following.delay / 3): void {
    if (isDue) return;
    isDue = true;
    lifetime.setTimeout(() => {
      isDue = false;
      askNow();
    }, delay);
  }
  lifetime.add(document.session.on(`workspace/${following.feature}/refresh`, () => askSoon()));
  lifetime.on("layoutChange", () => isPutOff && isShown() && askSoon(0));
  return () => {
    if (isShown()) askSoon();
    else isPutOff = true;
  };
}

/** The text in and near the buffer's windows. Work on only that does not grow with the file. */
export class Surroundings {
  readonly #document: OpenDocument;
  #taken: { spans: Span[]; text: Sent["text"] } | undefined;

  /** `onLeave` is called when a window shows more than was last taken. */
  constructor(document: OpenDocument, lifetime: Lifetime, onLeave: () => void) {
    this.#document = document;
    const look = () => this.#taken && !this.#isCovered(this.#taken) && onLeave();
    lifetime.on("scroll", ({ window }) => window.buffer === document.buffer && look());
    lifetime.on("layoutChange", look);
  }

  /** Whole lines of the present text, in order and apart. */
  take(): Span[] {
    const { buffer } = this.#document;
    const spans: Span[] = [];
    const lineStart = (line: number) => line > buffer.lineCount ? buffer.length : buffer.lineStart(line);
    for (const { start, end } of this.#inView().sort((a, b) => a.start - b.start)) {
      const from = lineStart(buffer.lineAt(clampPos(buffer, start - MARGIN)));
      const to = lineStart(buffer.lineAt(clampPos(buffer, end + MARGIN)) + 1);
      const last = spans.at(-1);
      if (last && last.end >= from) last.end = Math.max(last.end, to);
      else spans.push({ start: from, end: to });
    }
    this.#taken = { spans, text: buffer.snapshot() };
    return spans;
  }

  #inView(): Span[] {
    return this.#document.buffer.windows.flatMap((window) => window.visibleRanges());
  }

  #isCovered({ spans, text }: { spans: Span[]; text: Sent["text"] }): boolean {
    const since = this.#document.buffer.changesSince(text);
    return this.#inView().every((view) => spans.some(({ start, end }) => {
      return since.mapPos(start) <= view.start && view.end <= since.mapPos(end, "after");
    }));
  }
}
