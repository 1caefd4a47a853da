// A field for text or a pattern, with the switches that say how to read it.

import { styledElement } from "../../../kit/index.js";
import type { Log } from "../log.js";
import type { Matcher } from "../search/matcher.js";
import { escaped } from "../search/syntax.js";
import { strings } from "../strings.js";
import { button, field, setPressed } from "./elements.js";

/** Each search may read the whole log, so it waits for a pause in typing. */
const PAUSE_MS = 200;
const SWITCHES = [["matchCase", "Aa", "C"], ["isPattern", ".*", "R"]] as const;

export class QueryField {
  readonly element: HTMLElement;
  readonly input: HTMLInputElement;
  matchCase = false;
  isPattern = false;
  readonly #log: Log;
  readonly #use: (matcher: Matcher | undefined) => void;
  readonly #showSwitches: (() => void)[] = [];
  #cancelPause: (() => void) | undefined;

  /** `use` gets nothing when the field is empty. */
  constructor(log: Log, label: string, use: (matcher: Matcher | undefined) => void) {
    const { lifetime } = this.#log = log;
    this.#use = use;
    this.input = field(label, { flex: "1 1 0", width: "0", "margin-right": "2px" });
    this.element = styledElement({ display: "flex", gap: "2px", flex: "1 1 200px" }, this.input);
    Object.assign(this.element, { role: "group", ariaLabel: label });
    for (const [name, text, letter] of SWITCHES) {
      const toggle = () => {
        this[name] = !this[name];
        show();
        this.#apply();
      };
      const element = this.element.appendChild(button(lifetime, text, strings[name], toggle));
      const show = () => setPressed(element, this[name]);
      element.ariaKeyShortcuts = `Alt+${letter}`;
      lifetime.listen(this.element, "keydown", (event) => {
        if (!event.altKey || event.ctrlKey || event.key.toUpperCase() !== letter) return;
        event.preventDefault();
        toggle();
      });
      this.#showSwitches.push(show);
      show();
    }
    lifetime.listen(this.input, "input", () => {
      this.#cancelPause?.();
      this.#cancelPause = lifetime.setTimeout(() => this.#apply(), PAUSE_MS);
    });
  }

  /** Whether what was typed has yet to be used. */
  get isPending(): boolean {
    return this.#cancelPause !== undefined;
  }

  /** Shows what the page has asked for. */
  show(pattern: string | RegExp | null): void {
    this.#endPause();
    this.input.ariaInvalid = null;
    this.input.value = typeof pattern === "string" ? pattern : pattern?.source ?? "";
    if (!pattern) return;
    this.isPattern = typeof pattern !== "string";
    this.matchCase = typeof pattern === "string" || !pattern.ignoreCase;
    for (const show of this.#showSwitches) show();
  }

  /** Nothing if the field is empty, or if the pattern is bad, which the reader is told. */
  read(): Matcher | undefined {
    const { value } = this.input;
    this.#endPause();
    this.input.ariaInvalid = null;
    this.#log.tell(undefined);
    try {
      const pattern = new RegExp(this.isPattern ? value : escaped(value), this.matchCase ? "" : "i");
      return value ? this.#log.compile(pattern) : undefined;
    } catch (error) {
      this.input.ariaInvalid = "true";
      // The browser's message starts with the pattern, which the reader has before them.
      this.#log.tell({ text: strings.badPattern((error as Error).message.split(": ").at(-1)!), isFailure: true });
      return undefined;
    }
  }

  /** Uses at once what is pending, and returns whether the field is in order. */
  submit(): boolean {
    if (this.isPending) this.#apply();
    return !this.input.ariaInvalid;
  }

  /** While a pattern is half typed, the last good one stays. */
  #apply(): void {
    const matcher = this.read();
    if (!this.input.ariaInvalid) this.#use(matcher);
  }

  #endPause(): void {
    this.#cancelPause?.();
    this.#cancelPause = undefined;
  }
}
