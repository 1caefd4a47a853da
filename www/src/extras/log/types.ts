import type { Editor, EditorOptions } from "../../index.js";

/** Some are an editor's, but here `displayLineNumbers` and `truncateLines` are on by default. */
export interface LogOptions extends Pick<
  EditorOptions, "fonts" | "fontSize" | "theme" | "label" | "wasm" | "displayLineNumbers" | "truncateLines"
> {
  /** How many bytes of a stream are kept. Older ones are dropped. At least 1,000,000. Default: 64,000,000. */
  keepBytes?: number;
  /** For each request to a URL, as `fetch` takes them. */
  request?: { headers?: Record<string, string>; credentials?: "omit" | "same-origin" | "include" };
}

/**
 * A log in the page, from {@link openLog}. A call that is cancelled, by its `signal`, by the reader or by a later call,
 * rejects with an "AbortError". One whose read fails rejects with the code "load", and the view shows the reason.
 */
export interface LogView {
  /** Its selected window shows the part of the log that is in view. Its buffer holds only the lines near that. */
  readonly editor: Editor;
  /** Resolves when all that has arrived has been counted. A final line break starts no further line. */
  lineCount(): Promise<number>;
  /** Shows a line and puts the caret there, once the count has reached it. If it is not listed, the nearest that is. */
  goToLine(line: number, options?: { signal?: AbortSignal }): Promise<void>;
  /** Shows the end, with no wait for the count. A stream is followed from then on. */
  goToEnd(): Promise<void>;
  /**
   * Selects the next match after the caret, or from the top of the screen if the caret is not on it, going round at the
   * end. Resolves with whether there is one.
   */
  find(pattern: string | RegExp, options?: { backward?: boolean; signal?: AbortSignal }): Promise<boolean>;
  /** Shows only the lines that match, under their own numbers. Resolves with how many there are. */
  filter(pattern: string | RegExp | null, options?: { signal?: AbortSignal }): Promise<number>;
  /** Takes the view out of the page, destroys its editor and cancels its stream. */
  destroy(): void;
}
