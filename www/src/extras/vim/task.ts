// Commands are generators. They read keys as if these were all there, and give way to the page when they run long.

/** What a command waits for: a key, a key or the timeout of a mapping, the page's turn if that is due, or a promise. */
export type Wait = "key" | "keyOrTimeout" | "turn" | Promise<unknown>;

export type Task<T = void> = Generator<Wait, T, void>;

/** Ends a command, and with it any macro or mapping that it is part of. Not an `Error`, as it needs no stack. */
export class Failure {
  readonly message: string;
  /** It also ends `:normal`, `:global` and insert mode. */
  readonly isFatal: boolean;

  constructor(message = "", isFatal = false) {
    this.message = message;
    this.isFatal = isFatal;
  }
}

export function fail(message?: string, isFatal?: boolean): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- Failing is an everyday outcome of a motion.
  throw new Failure(message, isFatal);
}

/** Lets a table hold both commands that wait and ones that do not. */
export function* perform<T>(result: T | Task<T>): Task<T> {
  return typeof result === "object" && result !== null && Symbol.iterator in result ? yield* result : result;
}

/** For a table in which "a b" gives the same entry to two names. */
export function table<T>(entries: Record<string, T>): Map<string, T> {
  return new Map(Object.entries(entries).flatMap(([names, entry]) => names.split(" ").map((name) => [name, entry])));
}
