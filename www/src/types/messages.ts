import type { TextBuffer } from "./buffer.js";
import type { RichText } from "./properties.js";

/** What {@link Editor.ding} does: nothing, a short tone, a flash of the editor, or whatever the function does. */
export type Bell = "silent" | "audible" | "visible" | (() => void);

/** For {@link Messages.progress}. */
export interface ProgressOptions {
  /** The value at the start. Default: 0. */
  min?: number;
  /** The value at the end. Without it, a spinner stands in for the percentage. */
  max?: number;
  /** The value now. Default: `min`. */
  value?: number;
  /** The least step that is shown, in percent. Default: 1. */
  minChange?: number;
  /** The least time between two reports, in milliseconds. Default: 200. */
  minTime?: number;
}

/** The echo area, which is the line for messages below the text, and the log of what it has shown. */
export declare class Messages {
  private constructor();

  /** How many lines the log keeps. 0 stops the logging, and `Infinity` keeps all. Default: 1000. */
  logMax: number;

  /** Messages are logged, but neither shown nor spoken. Default: false. */
  inhibit: boolean;

  /** Long lines are cut off instead of wrapped. Default: false. */
  truncateLines: boolean;

  /** A caret stands at the end of the message, as after a question. Default: false. */
  cursor: boolean;

  /** After how many milliseconds the keys of an unfinished sequence are shown; 0 is never. Default: 1000. */
  echoKeystrokes: number;

  /**
   * Sees each message before it is shown. It may return other text to show, or `true` to say that the page has shown
   * the message in its own way, and to screen readers too. Default: null.
   */
  setFunction: ((text: RichText) => RichText | boolean | null | void) | null;

  /** Called when the message is to go, to take away what {@link setFunction} showed. Default: null. */
  clearFunction: (() => void) | null;

  /** The message in the echo area. */
  get current(): RichText | null;

  /** The most lines that the echo area can grow to. */
  get maxLines(): number;

  /** The log: a read-only buffer named `*Messages*`, made when it is needed. It emits no "change" events. */
  get buffer(): TextBuffer;

  /** As {@link Editor.message}. With `log: false` it is not logged, and with `announce: false` not spoken. */
  show(text: RichText | null, options?: { log?: boolean; announce?: boolean }): void;

  /**
   * What the echo area shows whenever it has no message, such as a keymap's mode. Keys do not clear it, and it is
   * neither logged nor spoken. null takes it away.
   */
  showStatus(text: RichText | null): void;

  /**
   * Shows a message while `work` runs, or until the promise that it returns settles, and then brings back the message
   * that was there before. Returns what `work` does.
   */
  during<T>(text: RichText, work: () => T): T;

  /** Starts to report on long work, as a percentage if `options.max` is given and otherwise with a spinner. */
  progress(message: string, options?: ProgressOptions): ProgressReporter;

  /** Shows a message in a modal dialog, and resolves when that is closed. */
  box(text: RichText): Promise<void>;

  /**
   * A {@link box} if `event` came from a pointer, whose user may not be looking at the echo area, and otherwise an
   * ordinary message. The default is the event that is being handled.
   */
  // eslint-disable-next-line @typescript-eslint/no-duplicate-type-constituents -- The signature is a released one.
  showOrBox(text: RichText, event?: Event | null | undefined): Promise<void>;
}

/** Tells how far some long work has got. Made by {@link Messages.progress}. */
export declare class ProgressReporter {
  private constructor();

  /**
   * Notes the progress, and shows it as often as `minChange` and `minTime` allow. It is cheap enough for an inner loop.
   * `suffix` follows the percentage or the spinner until another is given.
   */
  update(value?: number, suffix?: string): void;

  /** As {@link update}, but shows it at once. It can also change the message. */
  forceUpdate(value?: number, options?: { message?: string; suffix?: string }): void;

  /** Shows the message with "done". Later updates show nothing. */
  done(): void;

  /** Await this in a busy loop. Every 30 ms it lets the page paint and take input, which awaiting alone does not. */
  yield(): Promise<void>;

  /**
   * Awaits `work` for each item, or for each number below a count, with {@link update} and {@link yield} in between,
   * and then calls {@link done}. If `work` throws, the report ends with "failed" and so does the promise.
   */
  each(count: number, work: (index: number) => unknown): Promise<void>;
  each<T>(items: readonly T[], work: (item: T, index: number) => unknown): Promise<void>;
}
