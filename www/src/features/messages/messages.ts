import { check, checkObject, wrongArgument } from "../../base/check.js";
import { finishWith } from "../../base/finish.js";
import type { Lifetime } from "../../base/lifetime.js";
import { loaded } from "../../base/loading.js";
import { nested } from "../../base/nesting.js";
import { checkAmount, checkFlag, checkHook, defineOptions } from "../../base/options.js";
import { Timer } from "../../base/timer.js";
import type { Events } from "../../model/events.js";
import { readText, type ReadTextParts } from "../../model/read-text.js";
import type { Tiling } from "../../model/tiling.js";
import type { Workspace } from "../../model/workspace.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { Messages, ProgressOptions, ProgressReporter } from "../../types/messages.js";
import { OUTPUT_SETTINGS } from "../../types/output.js";
import type { RichText } from "../../types/properties.js";
import type { EchoArea } from "../../view/echo-area.js";
import type { Views } from "../../view/views.js";
import type { Echo } from "./echo.js";
import { MessageLog } from "./log.js";
import { ProgressObject, type Report } from "./progress.js";

const LOG_NAME = "*Messages*";

export interface MessagesParts extends ReadTextParts {
  page: typeof window;
  lifetime: Lifetime;
  events: Events;
  workspace: Workspace;
  tiling: Tiling;
  views: Views;
  echoArea: EchoArea;
}

export class MessagesObject implements Messages {
  declare logMax: number;
  declare inhibit: boolean;
  declare truncateLines: boolean;
  declare cursor: boolean;
  declare echoKeystrokes: number;
  declare setFunction: ((text: RichText) => RichText | boolean | null | void) | null;
  declare clearFunction: (() => void) | null;

  readonly #parts: MessagesParts;
  readonly #echo: Echo;
  readonly #log = new MessageLog();
  #latest = "";

  constructor(parts: MessagesParts, echo: Echo) {
    this.#parts = parts;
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
    parts.events.on("layoutChange", () => {
      const window = parts.workspace.bufferNamed(LOG_NAME)?.api.windows[0];
      if (window && !wasShown) window.scrollIntoView(window.point = window.buffer.length);
      wasShown = window;
    });
  }

  get current(): RichText | null {
    return this.#echo.current;
  }

  get maxLines(): number {
    return this.#parts.echoArea.maxLines;
  }

  get buffer(): TextBuffer {
    const { workspace, tiling } = this.#parts;
    let buffer = workspace.bufferNamed(LOG_NAME);
    if (!buffer) {
      buffer = tiling.createBuffer(LOG_NAME, "");
      buffer.api.set({ ...OUTPUT_SETTINGS, mode: "messages" });
    }
    // Otherwise a listener that answers each change with a message would never end.
    buffer.isInternal = true;
    return buffer.api;
  }

  show(text: RichText | null, options: { log?: boolean; announce?: boolean } = {}): void {
    checkObject("options", options);
    const { log = true, announce = true } = options;
    checkFlag("options.log", log);
    checkFlag("options.announce", announce);
    if (!this.#record(text === null ? "" : text, log)) this.#echo.show(null);
    else if (!this.inhibit) this.#echo.show({ text: text!, announce });
  }

  showStatus(text: RichText | null): void {
    this.#echo.showStatus(readText(this.#parts, "text", text === null ? "" : text) ? text : null);
  }

  during<T>(text: RichText, work: () => T): T {
    check("function", "work", work);
    if (!this.#record(text) || this.inhibit) return nested("work", work);
    const end = this.#echo.showTemporarily({ text, announce: true });
    return finishWith(() => nested("work", work), end);
  }

  progress(message: string, options: ProgressOptions = {}): ProgressReporter {
    let last: string;
    const report: Report = (text, how, isLate) => {
      // A report that had to wait must not cover a newer message, which may say that the work has failed.
      if (this.#parts.lifetime.ended || (isLate && this.#latest !== last)) return;
      this.#record(last = text);
      if (!this.inhibit) this.#echo.show({ text, ...how });
    };
    this.#parts.gate.checkOpen();
    return new ProgressObject(new Timer(this.#parts.page, this.#parts.lifetime), report, message, options);
  }

  async box(text: RichText): Promise<void> {
    if (!this.#record(text)) return;
    const { showBox } = await loaded(import("../../lazy/message-box/index.js"));
    await showBox(this.#parts.lifetime, this.#parts.views, text);
  }

  async showOrBox(text: RichText, event: Event | null | undefined = this.#parts.page.event): Promise<void> {
    if (event != null && typeof event.preventDefault !== "function") throw wrongArgument("event", "an event", event);
    // A key on a button makes a click too, with no count.
    const isOfPointer = event && "clientX" in event && (event.type !== "click" || (event as MouseEvent).detail > 0);
    return isOfPointer ? this.box(text) : this.show(text);
  }

  /** Checks and logs a message. Returns whether it has any text. */
  #record(text: RichText, log = true): boolean {
    const plain = this.#latest = readText(this.#parts, "text", text);
    if (plain && log && this.logMax > 0) this.#log.add(this.buffer, plain, this.logMax);
    return plain !== "";
  }
}
