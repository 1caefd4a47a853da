export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

/** As `try` and `finally`, but if `work` returns a promise, `end` waits for that. */
export function finishWith<T>(work: () => T, end: () => void): T {
  let result: T | undefined;
  try {
    result = work();
    // A rejection passes through a new promise, so that one which nobody handles is still reported.
    return isPromise(result) ? Promise.resolve(result).finally(end) as T : result;
  } finally {
    if (!isPromise(result)) end();
  }
}
