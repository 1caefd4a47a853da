import type { TextBuffer } from "../../index.js";

/** For {@link enableMarkdown}. What one of these functions throws or rejects with is an "error" event. */
export interface MarkdownOptions {
  /** Default: `editor.buffer`. */
  buffer?: TextBuffer;
  /**
   * Given the address of an image as it is written, returns the one to fetch, or null to show its description instead.
   * Without this, no image is fetched.
   */
  resolveImage?: (address: string) => string | null | Promise<string | null>;
  /** Stores an image that was pasted or dropped, and returns the address to write for it, or null to leave it out. */
  saveImage?: (file: File) => string | null | Promise<string | null>;
  /**
   * Returns a new element to show in place of fenced code or maths while the selection is elsewhere, or null to show
   * the text. With this, `$…$` and `$$…$$` are maths, and have the language "math".
   */
  render?: (
    source: { language: string; text: string; isBlock: boolean },
  ) => HTMLElement | null | Promise<HTMLElement | null>;
  /** Opens an http, https, mailto or relative address, in place of a new tab. */
  openLink?: (address: string) => void;
}
