import { GlyphrowError } from "../../../index.js";
import { strings } from "../strings.js";

/** A log is read, counted and kept in blocks of so many bytes. */
export const BLOCK = 1 << 16;

/** The bytes of a log. */
export interface Source {
  /** Where the bytes that are still kept start: a multiple of `BLOCK`. */
  readonly start: number;
  /** Of all that has arrived, kept or not. */
  readonly size: number;
  readonly isGrowing: boolean;
  read(start: number, end: number, signal: AbortSignal): Promise<Uint8Array<ArrayBuffer>>;
}

export function readFailure(cause: unknown): GlyphrowError {
  if (cause instanceof GlyphrowError) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new GlyphrowError("load", strings.readFailed(reason), { cause });
}

export function blobSource(blob: Blob): Source {
  return {
    start: 0,
    size: blob.size,
    isGrowing: false,
    async read(start, end, signal) {
      const bytes = await blob.slice(start, end).arrayBuffer().catch((error: Error) => {
        // That is how browsers refuse a file whose time of change is no longer the same.
        throw readFailure(/^Not(Readable|Found)Error$/.test(error.name) ? strings.fileChanged : error);
      });
      signal.throwIfAborted();
      return new Uint8Array(bytes);
    },
  };
}
