// Keeps the index of lines up with a log: by reading a file in the background, or as a stream arrives.

import type { Job, Jobs } from "./jobs.js";
import { pace, unlessAborted } from "./pace.js";
import type { StoredSource } from "./sources/source.js";
import { StreamSource } from "./sources/stream.js";
import { strings } from "./strings.js";
import { LineIndex } from "./text/line-index.js";
import { firstPage } from "./text/pieces.js";

export class Counter {
  readonly index = new LineIndex();
  readonly #source: StoredSource | StreamSource;
  readonly #jobs: Jobs;
  readonly #onProgress: () => void;
  readonly #waiting = new Set<() => void>();
  #counting = Promise.resolve();

  constructor(source: StoredSource | StreamSource, jobs: Jobs, onProgress: () => void) {
    this.#source = source;
    this.#jobs = jobs;
    this.#onProgress = onProgress;
  }

  get isDone(): boolean {
    return this.index.counted === this.#source.size;
  }

  /** Reads a stream to its end. */
  receive(stream: StreamSource, signal: AbortSignal): Promise<void> {
    return stream.run(signal, (bytes) => {
      this.index.add(bytes);
      this.index.dropBefore(firstPage(stream));
      this.#noteProgress();
    });
  }

  /** Counts the rest of a file, or waits for what has arrived of a stream. */
  finish(): Promise<void> {
    const source = this.#source;
    if (source instanceof StreamSource) return source.drained();
    if (this.isDone || this.#jobs.get("count")) return this.#counting;
    return this.#counting = this.#jobs.run("count", strings.counting, async (job) => {
      const pause = pace(job.signal);
      for await (const bytes of source.scan(this.index.counted, job.signal)) {
        await pause();
        this.index.add(bytes);
        job.progress = this.index.counted / source.size;
        this.#noteProgress();
      }
    });
  }

  /** Waits until the count has come to a line, or to the end. */
  async reach(line: number, job: Job): Promise<void> {
    const { index } = this;
    const isThere = () => this.#source instanceof StreamSource ? index.lineCount >= line : index.reaches(line);
    if (isThere()) return;
    let check = () => {};
    const reaching = new Promise<void>((resolve) => check = () => {
      job.progress = Math.max(index.lineCount / line, this.#jobs.get("count")?.progress ?? 0);
      if (isThere()) resolve();
    });
    this.#waiting.add(check);
    await unlessAborted(Promise.race([reaching, this.finish()]), job.signal).finally(() => this.#waiting.delete(check));
  }

  #noteProgress(): void {
    for (const check of this.#waiting) check();
    this.#onProgress();
  }
}
