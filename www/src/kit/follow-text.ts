// Work whose result depends on the whole text, such as a linter's.
//
// Edits that never pause must not starve it. So a run starts within `maxDelay` of an edit, the oldest run under way is
// never dropped for a newer one that has yet to answer, and typing never cancels it twice in a row.

import { hasTag } from "../base/check.js";
import type { ChangeSet, TextSnapshot } from "../types/changes.js";
import { check } from "./checks.js";
import { checkLifetime, type Lifetime } from "./lifetime.js";
import { type Work, WorkQueue } from "./work-queue.js";

export interface FollowTextOptions<T> {
  /**
   * Works out a result from the snapshot: at once, by a promise, or as a generator, which is run in slices. Once
   * `signal` is aborted, whatever it returns or throws is dropped.
   */
  compute: (request: { snapshot: TextSnapshot; signal: AbortSignal }) => T | PromiseLike<T> | Work<T>;
  /** Gets each result that is newer than the last. `changes` lead from its snapshot to the text as it is now. */
  apply: (result: T, changes: ChangeSet) => void;
  /** How long edits must pause for a run to start, in milliseconds. Default: 300. */
  delay?: number | undefined;
  /** How long after an edit a run starts at the latest. Default: three times `delay`. */
  maxDelay?: number | undefined;
}

/**
 * Computes something from the text of the lifetime's buffer, at first and after edits. Returns the function that
 * computes it again now, for when something other than the text has changed.
 */
export function followText<T>(lifetime: Lifetime, options: FollowTextOptions<T>): () => void {
  const { buffer } = checkLifetime(lifetime);
  const { compute, apply, delay = 300 } = check("object", "options", options);
  const { maxDelay = 3 * check("amount", "options.delay", delay) } = options;
  check("amount", "options.maxDelay", maxDelay);
  check("function", "options.compute", compute);
  check("function", "options.apply", apply);

  /** Those under way, the oldest first. */
  const runs: Lifetime[] = [];
  const endAll = (ending: Lifetime[]) => ending.forEach((run) => run.end());
  let wasInterrupted = false;
  let cancelPause: (() => void) | undefined;
  let cancelLimit: (() => void) | undefined = lifetime.setTimeout(start);

  function start(): void {
    cancelPause?.();
    cancelLimit?.();
    cancelLimit = undefined;
    endAll(runs.splice(1));
    const [run, snapshot] = [lifetime.child(), buffer.snapshot()];
    runs.push(run);
    const settle = (finish: () => void) => run.ended || lifetime.run(() => {
      wasInterrupted = false;
      endAll(runs.splice(0, runs.indexOf(run) + 1));
      finish();
    });
    resultOf(run, () => compute({ snapshot, signal: run.signal })).then(
      (result) => settle(() => apply(result, buffer.changesSince(snapshot))),
      (error: unknown) => settle(() => lifetime.editor.reportError(error)),
    );
  }

  lifetime.onChange(({ action }) => {
    if (action !== null && !wasInterrupted && runs.length > 0) {
      wasInterrupted = true;
      endAll(runs.splice(0));
    }
    cancelPause?.();
    cancelPause = lifetime.setTimeout(start, delay);
    cancelLimit ??= lifetime.setTimeout(start, maxDelay);
  });
  return () => lifetime.run(start);
}

function resultOf<T>(run: Lifetime, compute: () => T | PromiseLike<T> | Work<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const answer = compute();
    if (!hasTag(answer, "Generator")) return resolve(answer as T | PromiseLike<T>);
    new WorkQueue(run).add((function* () {
      try {
        resolve(yield* answer as Work<T>);
      } catch (error) {
        reject(error instanceof Error ? error : new Error(String(error)));
      }
    })());
  });
}
