/** What every failed call throws. The call has then changed nothing. */
export class GlyphrowError extends Error {
  override readonly name = "GlyphrowError";

  /**
   * - `"argument"`: a value of the wrong type or shape.
   * - `"range"`: a position or line outside the text, or a position inside a surrogate pair.
   * - `"dead"`: the editor was destroyed or has crashed, or the marker was deleted.
   * - `"limit"`: the request is too large.
   * - `"font"`: a font could not be fetched or read.
   * - `"load"`: one of the package's own files could not be loaded, or a log could not be read.
   * - `"pattern"`, `"image"`, `"window"`: a bad pattern, a bad image, or an impossible arrangement of windows.
   */
  readonly code: "argument" | "range" | "pattern" | "dead" | "limit" | "font" | "image" | "load" | "window";

  constructor(code: GlyphrowError["code"], message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
