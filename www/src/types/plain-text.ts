import { GlyphrowError } from "../base/error.js";
import type { RichText } from "./properties.js";

/** `rich` must have been checked. */
export function plainText(rich: RichText): string {
  if (typeof rich === "string") return rich;
  return typeof rich.text === "string" ? rich.text : rich.text.map(plainText).join("");
}

/** Rich text is checked as a `beforeString`. This puts the argument's own name in the complaint. */
export function renamed(error: unknown, name: string): unknown {
  if (!(error instanceof GlyphrowError)) return error;
  return new GlyphrowError(error.code, error.message.replace(/\S*beforeString/, name));
}
