// The line under a log: its size, what went wrong, and the progress of what is being done.

import { styledElement } from "../../../kit/index.js";
import type { Log } from "../log.js";
import { clamp } from "../sorted.js";
import { StreamSource } from "../sources/stream.js";
import { strings } from "../strings.js";
import { firstPage } from "../text/pieces.js";
import { BAR, button, restyle, RULE, setText } from "./elements.js";

const CLIPPED = { overflow: "hidden", "text-overflow": "ellipsis" };

export class StatusBar {
  readonly element: HTMLElement;
  readonly #log: Log;
  readonly #summary = styledElement(CLIPPED);
  readonly #notice = styledElement({ ...CLIPPED, flex: "1 1 auto", "font-weight": "600" });
  readonly #label = styledElement({ flex: "none" });
  readonly #done = styledElement({ height: "100%", background: "var(--log-accent)", "forced-color-adjust": "none" });
  readonly #meter = styledElement(
    { flex: "0 1 72px", height: "4px", "border-radius": "2px", overflow: "hidden", background: "#8885" }, this.#done,
  );
  readonly #action: HTMLElement;

  constructor(log: Log) {
    this.#log = log;
    this.#meter.role = "progressbar";
    this.#action = button(log.lifetime, strings.cancel, strings.cancel, () => this.#act());
    restyle(this.#action, { height: "24px", color: "var(--log-accent)" });
    // Its height never changes, or the text would move under the pointer.
    this.element = styledElement({
      ...BAR, "flex-wrap": "nowrap", gap: "10px", height: "26px", padding: "0 4px 0 8px", "border-top": RULE,
      "font-size": "12px", "font-variant-numeric": "tabular-nums", "white-space": "nowrap",
    }, this.#summary, this.#notice, this.#label, this.#meter, this.#action);
  }

  update(): void {
    const { trouble, notice = trouble, canResume, jobs: { foremost: job } } = this.#log;
    setText(this.#summary, this.#summary.title = this.#summaryText());
    setText(this.#notice, this.#notice.title = notice?.text ?? "");
    restyle(this.#notice, { color: notice?.isFailure ? "var(--log-error)" : "inherit" });
    restyle(this.#summary, { "flex-shrink": notice ? "1000" : "1" });

    const share = clamp(job?.progress ?? 0, 0, 1);
    setText(this.#label, job ? `${job.label} ${strings.percent(share)}` : "");
    Object.assign(this.#meter, { ariaLabel: job?.label ?? null, ariaValueNow: String(Math.floor(100 * share)) });
    restyle(this.#meter, { display: job ? "block" : "none" });
    restyle(this.#done, { width: strings.percent(share) });

    const action = job ? strings.cancel : trouble?.canRetry ? strings.tryAgain : canResume ? strings.resume : "";
    if (!action && this.#action.matches(":focus")) this.#log.lifetime.editor.focus();
    setText(this.#action, action);
    restyle(this.#action, { display: action ? "block" : "none" });
  }

  /** Does what the button says, though the job that it was shown for may just have ended. */
  #act(): void {
    const log = this.#log;
    if (this.#action.textContent === strings.cancel) log.jobs.foremost?.cancel();
    else log.resume();
    this.update();
  }

  #summaryText(): string {
    const { source, filtered, counter: { index, isDone } } = this.#log;
    const firstKept = index.firstLineOf(firstPage(source))!;
    return [
      filtered && (filtered.hasReachedEnd ? strings.matching : strings.matchingSoFar)(filtered.lineCount),
      isDone ? strings.lines(index.lineCount) : index.counted > 0 && strings.atLeast(index.lineCount),
      source instanceof StreamSource && source.start > 0 && strings.dropped(firstKept, source.keeps),
    ].filter(Boolean).join(" · ");
  }
}
