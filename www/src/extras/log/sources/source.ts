import { GlyphrowError } from "../../../index.js";
import { strings } from "../strings.js";

/** A log is read, counted and kept in blocks of so many bytes. */
export const BLOCK = 1 << 16;
/** What is read at once to go through all of it. */
export const SCAN_SIZE = 32 * BLOCK;

/** The bytes of a log. */
export interface Source {
  /** Where the bytes that are still kept start: a multiple of `BLOCK`. */
  readonly start: number;
  /** Of all that has arrived, kept or not. */
  readonly size: number;
  readonly isGrowing: boolean;
  read(start: number, end: number, signal: AbortSignal): Promise<Uint8Array>;
}

/** One that is all there from the start. */
export interface StoredSource extends Source {
  /** All the bytes from `start` on. Each chunk is valid until the next is asked for. */
  scan(start: number, signal: AbortSignal): AsyncGenerator<Uint8Array, void>;
}

export function readFailure(cause: unknown): GlyphrowError {
  if (cause instanceof GlyphrowError) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new GlyphrowError("load", strings.readFailed(reason), { cause });
}
