import { GlyphrowError } from "../../index.js";

/** An encoding in which a file could be read. */
export interface EncodingChoice {
  encoding: string;
  /** A telling line of the file as that encoding reads it, for a person to choose by. */
  preview: string;
}

/** Bytes that could not be read as text, or text that could not be written. The message is fit to show a person. */
export class EncodingError extends GlyphrowError {
  /**
   * - `"ambiguous"`: it looks like text, but nothing tells in which encoding.
   * - `"binary"`: it does not look like text.
   * - `"invalid"`: it is not in the encoding that it, or the caller, names.
   * - `"unencodable"`: the encoding has no bytes for a character of the text.
   */
  readonly reason: "ambiguous" | "binary" | "invalid" | "unencodable";
  /** The encodings to offer instead, the likeliest first. Never empty. */
  readonly choices: EncodingChoice[];

  /** @internal */
  constructor(reason: EncodingError["reason"], message: string, choices: EncodingChoice[]) {
    super("argument", message);
    this.reason = reason;
    this.choices = choices;
  }
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}
