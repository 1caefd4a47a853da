import { TextBuffer } from "../../api/buffer/index.js";
import type { Editor } from "../../api/editor.js";
import type { RichText } from "../../types/properties.js";
import { check, checkObject, wrongArgument } from "../../base/check.js";
import { nested } from "../../base/nesting.js";
import { loaded } from "../../base/parts.js";
import type { Context } from "../../model/context.js";
import type { Echo } from "./echo.js";
import { finishWith } from "../../base/finish.js";
import { MessageLog } from "./log.js";
import { checkAmount, checkFlag, checkHook, defineOptions } from "../../base/options.js";
import { OUTPUT_SETTINGS } from "./output.js";
import { type ProgressOptions, ProgressReporter, type Report } from "./progress.js";
import { readText } from "../../model/read-text.js";

const LOG_NAME = "*Messages*";

/** The echo area, which is the line for messages below the text, and the log of what it has shown. */
export class Messages {
  /** How many lines the log keeps. 0 stops the logging, and `Infinity` keeps all. Default: 1000. */
  declare logMax: number;
  /** Messages are logged, but neither shown nor spoken. Default: false. */
  declare inhibit: boolean;
  /** Long lines are cut off instead of wrapped. Default: false. */
  declare truncateLines: boolean;
  /** A caret stands at the end of the message, as after a question. Default: false. */
  declare cursor: boolean;
  /** After how many milliseconds the keys of an unfinished sequence are shown; 0 is never. Default: 1000. */
  declare echoKeystrokes: number;
  /**
   * Sees each message before it is shown. It may return other text to show, or `true` to say that the page has shown
   * the message in its own way, and to screen readers too. Default: null.
   */
  declare setFunction: ((text: RichText) => RichText | boolean | null | void) | null;
  /** Called when the message is to go, to take away what {@link setFunction} showed. Default: null. */
  declare clearFunction: (() => void) | null;

  readonly #context: Context;
  readonly #editor: Editor;
  readonly #echo: Echo;
  readonly #log = new MessageLog();
  #latest = "";

  private constructor(context: Context, editor: Editor, echo: Echo) {
    this.#context = context;
    this.#editor = editor;
    this.#echo = echo;
    defineOptions<Messages>(this, {
      logMax: [1000, checkAmount],
      inhibit: [false, checkFlag],
      truncateLines: [false, checkFlag],
      cursor: [false, checkFlag],
      echoKeystrokes: [1000, checkAmount],
      setFunction: [null, checkHook],
      clearFunction: [null, checkHook],
    }, () => echo.paint());
    // The log opens at its end, where the news is, and from there follows it.
    let wasShown: unknown;
    context.events.on("layoutChange", () => {
      const window = editor.getBuffer(LOG_NAME)?.windows[0];
      if (window && !wasShown) window.scrollIntoView(window.point = window.buffer.length);
      wasShown = window;
    });
  }

  /** @internal */
  static create(context: Context, editor: Editor, echo: Echo): Messages {
    return new Messages(context, editor, echo);
  }

  /** The message in the echo area. */
  get current(): RichText | null {
    return this.#echo.current;
  }

  /** The most lines that the echo area can grow to. */
  get maxLines(): number {
    return this.#context.echoArea.maxLines;
  }

  /** The log: a read-only buffer named `*Messages*`, made when it is needed. It emits no "change" events. */
  get buffer(): TextBuffer {
    let buffer = this.#editor.getBuffer(LOG_NAME);
    if (!buffer) {
      buffer = this.#editor.createBuffer(LOG_NAME);
      buffer.set({ ...OUTPUT_SETTINGS, mode: "messages" });
    }
    // Otherwise a listener that answers each change with a message would never end.
    TextBuffer.stateOf("buffer", buffer).isInternal = true;
    return buffer;
  }

  /** As {@link Editor.message}. With `log: false` it is not logged, and with `announce: false` not spoken. */
  show(text: RichText | null, options: { log?: boolean; announce?: boolean } = {}): void {
    checkObject("options", options);
    const { log = true, announce = true } = options;
    checkFlag("options.log", log);
    checkFlag("options.announce", announce);
    if (!this.#record(text === null ? "" : text, log)) this.#echo.show(null);
    else if (!this.inhibit) this.#echo.show({ text: text!, announce });
  }

  /**
   * Shows a message while `work` runs, or until the promise that it returns settles, and then brings back the message
   * that was there before. Returns what `work` does.
   */
  during<T>(text: RichText, work: () => T): T {
    check("function", "work", work);
    if (!this.#record(text) || this.inhibit) return nested("work", work);
    const end = this.#echo.showTemporarily({ text, announce: true });
    return finishWith(() => nested("work", work), end);
  }

  /** Starts to report on long work, as a percentage if `options.max` is given and otherwise with a spinner. */
  progress(message: string, options: ProgressOptions = {}): ProgressReporter {
    let last: string;
    const report: Report = (text, how, isLate) => {
      // A report that had to wait must not cover a newer message, which may say that the work has failed.
      if (this.#context.lifetime.ended || (isLate && this.#latest !== last)) return;
      this.#record(last = text);
      if (!this.inhibit) this.#echo.show({ text, ...how });
    };
    this.#context.gate.checkOpen();
    return ProgressReporter.create(this.#context, report, message, options);
  }

  /** Shows a message in a modal dialog, and resolves when that is closed. */
  async box(text: RichText): Promise<void> {
    if (!this.#record(text)) return;
    const { showBox } = await loaded(import("../../lazy/message-box/index.js"));
    await showBox(this.#context, text);
  }

  /**
   * A {@link box} if `event` came from a pointer, whose user may not be looking at the echo area, and otherwise an
   * ordinary message. The default is the event that is being handled.
   */
  async showOrBox(text: RichText, event: Event | null | undefined = this.#context.box.page.event): Promise<void> {
    if (event != null && typeof event.preventDefault !== "function") throw wrongArgument("event", "an event", event);
    // A key on a button makes a click too, with no count.
    const isOfPointer = event && "clientX" in event && (event.type !== "click" || (event as MouseEvent).detail > 0);
    return isOfPointer ? this.box(text) : this.show(text);
  }

  /** Checks and logs a message. Returns whether it has any text. */
  #record(text: RichText, log = true): boolean {
    const plain = this.#latest = readText(this.#context, "text", text);
    if (plain && log && this.logMax > 0) this.#log.add(this.buffer, plain, this.logMax);
    return plain !== "";
  }
}
