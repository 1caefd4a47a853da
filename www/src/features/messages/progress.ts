import { check, checkNumbers, checkObject, wrongArgument } from "../../base/check.js";
import { checkAmount } from "../../base/options.js";
import type { Timer } from "../../base/timer.js";
import type { ProgressOptions, ProgressReporter } from "../../types/messages.js";

export type Report = (text: string, options: { announce: boolean; holdFor: number }, isLate?: boolean) => void;

const SPINNER = "|/-\\";
/** Speech is far slower than print. */
const ANNOUNCE_EVERY_MS = 5000;
/** Typing leaves a report alone for this long, or the echo area would come and go with each key. */
const HOLD_MS = 1500;
/** How long work may keep the page from painting. */
const SLICE_MS = 30;

export class ProgressObject implements ProgressReporter {
  readonly #report: Report;
  readonly #timer: Timer;
  readonly #min: number;
  readonly #max: number | undefined;
  readonly #minChange: number;
  readonly #minTime: number;
  #message: string;
  #value: number;
  #suffix = "";
  #turns = 0;
  #shown = { percent: 0, suffix: "", time: 0 };
  #announcedAt = -Infinity;
  #yieldedAt = performance.now();
  #isDone = false;

  constructor(timer: Timer, report: Report, message: string, options: ProgressOptions) {
    check("string", "message", message);
    checkObject("options", options);
    const { min = 0, max, value = min, minChange = 1, minTime = 200 } = options;
    checkNumbers({ min, max: max ?? min, value });
    if (max !== undefined && max < min) throw wrongArgument("max", "no less than min", max);
    checkAmount("minChange", minChange);
    checkAmount("minTime", minTime);
    this.#report = report;
    this.#timer = timer;
    this.#min = min;
    this.#max = max;
    this.#minChange = minChange;
    this.#minTime = minTime;
    this.#message = message;
    this.#value = value;
    this.#show();
  }

  update(value?: number, suffix?: string): void {
    this.#note(value, suffix);
    const { percent, suffix: shownSuffix, time } = this.#shown;
    const hasMoved = this.#max === undefined || Math.abs(this.#percent() - percent) >= this.#minChange;
    if (!hasMoved && this.#suffix === shownSuffix) return;
    const wait = time + this.#minTime - performance.now();
    if (wait <= 0) this.#show();
    else if (!this.#timer.isPending) this.#timer.start(wait, () => this.#show(undefined, true));
  }

  forceUpdate(value?: number, options: { message?: string; suffix?: string } = {}): void {
    checkObject("options", options);
    const { message = this.#message, suffix } = options;
    check("string", "message", message);
    this.#note(value, suffix);
    this.#message = message;
    this.#show();
  }

  done(): void {
    this.#show("done");
  }

  async yield(): Promise<void> {
    if (performance.now() - this.#yieldedAt < SLICE_MS) return;
    // A timer would be slowed to one a second in a hidden tab.
    const { port1, port2 } = new MessageChannel();
    await new Promise((resume) => {
      port1.onmessage = resume;
      port2.postMessage(0);
    });
    port1.close();
    this.#yieldedAt = performance.now();
  }

  each(count: number, work: (index: number) => unknown): Promise<void>;
  each<T>(items: readonly T[], work: (item: T, index: number) => unknown): Promise<void>;
  async each(items: number | readonly unknown[], work: (item: never, index: number) => unknown): Promise<void> {
    const isList = Array.isArray(items);
    const count = isList ? items.length : items as number;
    if (!Number.isInteger(count) || count < 0) throw wrongArgument("items", "an array or a count", items);
    check("function", "work", work);
    try {
      for (let index = 0; index < count; index++) {
        await work((isList ? items[index] : index) as never, index);
        this.update(this.#min + ((this.#max ?? 0) - this.#min) * (index + 1) / count);
        await this.yield();
      }
    } catch (error) {
      this.#show("failed");
      throw error;
    }
    this.done();
  }

  #note(value = this.#value, suffix = this.#suffix): void {
    if (!Number.isFinite(value)) checkNumbers({ value });
    check("string", "suffix", suffix);
    this.#value = value;
    this.#suffix = suffix;
  }

  #percent(): number {
    const percent = Math.floor(100 * (this.#value - this.#min) / (this.#max! - this.#min));
    return Math.max(0, Math.min(percent || 0, 100));
  }

  #show(outcome?: string, isLate?: boolean): void {
    if (this.#isDone) return;
    this.#isDone = outcome !== undefined;
    this.#timer.stop();
    const [percent, suffix, time] = [this.#percent(), this.#suffix, performance.now()];
    this.#shown = { percent, suffix, time };
    const announce = this.#isDone || time - this.#announcedAt >= ANNOUNCE_EVERY_MS;
    if (announce) this.#announcedAt = time;
    // The log folds messages that are the same up to an ellipsis.
    const base = /(\.\.\.|…)$/.test(this.#message) ? this.#message : `${this.#message}…`;
    const howFar = this.#max === undefined ? SPINNER[this.#turns++ % SPINNER.length] : percent && `${percent}%`;
    const parts = outcome ? [base, outcome] : [base, howFar, suffix];
    this.#report(parts.filter(Boolean).join(" "), { announce, holdFor: outcome ? 0 : HOLD_MS }, isLate);
  }
}
