// The calls that a page makes, with their arguments checked.

import { argumentError, check } from "../../kit/index.js";
import type { Toolbar } from "./controls/toolbar.js";
import { destroyed } from "./jobs.js";
import type { Log } from "./log.js";
import { unlessAborted } from "./pace.js";
import type { LogView } from "./types.js";

/** By its tag, so that a value from another frame counts too. */
export function isA<T>(type: abstract new (...args: never[]) => T, value: unknown): value is T {
  return Object.prototype.toString.call(value) === `[object ${type.name}]`;
}

function checkPattern(pattern: unknown, expected: string): void {
  if (typeof pattern !== "string" && !isA(RegExp, pattern)) throw argumentError("pattern", expected, pattern);
}

function signalOf(options: { signal?: AbortSignal }): AbortSignal | undefined {
  const { signal } = check("object", "options", options);
  if (signal === undefined || isA(AbortSignal, signal)) return signal;
  throw argumentError("options.signal", "an AbortSignal", signal);
}

export function viewOf(log: Log, toolbar: Toolbar): LogView {
  const { lifetime, lifetime: { editor }, counter } = log;

  /** `prepare` checks the arguments and returns the work. The reader is told if that fails, so the page need not be. */
  function call<T>(prepare: () => () => Promise<T>, signal?: () => AbortSignal | undefined): Promise<T> {
    let work: () => Promise<T>;
    try {
      if (lifetime.ended) throw destroyed();
      work = prepare();
    } catch (error) {
      return Promise.reject(error as Error);
    }
    const result = work().then(async (value) => {
      if (lifetime.ended) throw destroyed();
      log.onUpdate();
      await editor.whenIdle();
      return value;
    });
    result.catch((error: unknown) => signal?.()?.aborted || log.report(error));
    return result;
  }

  async function lineCount(): Promise<number> {
    await counter.finish();
    log.onUpdate();
    return counter.index.lineCount;
  }

  return {
    editor,
    lineCount: () => call(() => async () => {
      const count = await lineCount();
      await log.viewport.settle();
      return count;
    }),
    goToLine: (line, options = {}) => call(() => {
      if (check("integer", "line", line) < 1) throw argumentError("line", "1 or more", line);
      const signal = signalOf(options);
      return () => log.goToLine(line, signal);
    }, () => options.signal),
    goToEnd: () => call(() => async () => {
      log.jobs.get("seek")?.cancel();
      await log.viewport.goToEnd();
    }),
    find: (pattern, options = {}) => call(() => {
      checkPattern(pattern, "a string or a RegExp");
      const [signal, { backward = false }] = [signalOf(options), options];
      check("boolean", "options.backward", backward);
      const matcher = log.compile(pattern);
      toolbar.find.show(pattern);
      log.tell(undefined);
      return () => log.find(matcher, backward ? -1 : 1, { signal });
    }, () => options.signal),
    filter: (pattern, options = {}) => call(() => {
      if (pattern !== null) checkPattern(pattern, "a string, a RegExp or null");
      const signal = signalOf(options);
      const matcher = pattern ? log.compile(pattern) : undefined;
      toolbar.filter.show(pattern);
      log.tell(undefined);
      if (matcher) return () => log.filter(matcher, signal);
      return () => unlessAborted(log.showAll().then(lineCount), signal ?? lifetime.signal);
    }, () => options.signal),
    destroy: () => editor.destroy(),
  };
}
