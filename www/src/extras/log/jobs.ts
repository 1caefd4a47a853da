// Work that takes a while: it has a name, tells its progress and can be cancelled.

import { GlyphrowError } from "../../index.js";
import { unlessAborted } from "./pace.js";

/** One job of each kind runs at a time. "seek" is whatever the reader waits for: a find, a line or a copy. */
export type JobKind = "count" | "filter" | "seek";

export interface Job {
  /** Empty if it is not to be shown. */
  readonly label: string;
  readonly signal: AbortSignal;
  /** From 0 to 1. */
  progress: number;
  cancel(reason?: unknown): void;
}

const FOREMOST_FIRST: JobKind[] = ["seek", "filter", "count"];

export function isAbort(error: unknown): boolean {
  return (error as Error | undefined)?.name === "AbortError";
}

export function destroyed(): GlyphrowError {
  return new GlyphrowError("dead", "the log has been destroyed");
}

export class Jobs {
  readonly #running = new Map<JobKind, Job>();
  readonly #onChange: () => void;

  constructor(ending: AbortSignal, onChange: () => void) {
    this.#onChange = onChange;
    ending.addEventListener("abort", () => this.#running.forEach((job) => job.cancel(destroyed())));
  }

  /** The one to show. */
  get foremost(): Job | undefined {
    return FOREMOST_FIRST.map((kind) => this.#running.get(kind)).find((job) => job?.label);
  }

  get(kind: JobKind): Job | undefined {
    return this.#running.get(kind);
  }

  /** Cancels the running job of its kind. */
  async run<T>(kind: JobKind, label: string, work: (job: Job) => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const controller = new AbortController();
    const end = () => {
      if (this.#running.get(kind) === job) this.#running.delete(kind);
      this.#onChange();
    };
    const job: Job = {
      label,
      signal: controller.signal,
      progress: 0,
      cancel(reason) {
        controller.abort(reason);
        end();
      },
    };
    const cancel = () => job.cancel(signal!.reason);
    this.#running.get(kind)?.cancel();
    this.#running.set(kind, job);
    this.#onChange();
    signal?.addEventListener("abort", cancel);
    try {
      return await unlessAborted(work(job), job.signal);
    } finally {
      signal?.removeEventListener("abort", cancel);
      end();
    }
  }
}
