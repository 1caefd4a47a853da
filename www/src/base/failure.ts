import { GlyphrowError } from "./error.js";

/** Says what could not be done, and keeps the reason. */
export function failure(code: GlyphrowError["code"], what: string, cause: unknown): GlyphrowError {
  return new GlyphrowError(code, `${what}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
}
