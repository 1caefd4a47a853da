// The fields and buttons above a log, and their keys.

import { isApple, styledElement } from "../../../kit/index.js";
import type { Log } from "../log.js";
import type { Matcher } from "../search/matcher.js";
import { escaped } from "../search/syntax.js";
import { strings } from "../strings.js";
import type { Direction } from "../text/pieces.js";
import { BAR, button, field, restyle, RULE, setPressed, setText } from "./elements.js";
import { QueryField } from "./query-field.js";

/** A longer selection is not taken as the text to find. */
const LONGEST_SEED = 500;

export class Toolbar {
  readonly element: HTMLElement;
  readonly find: QueryField;
  readonly filter: QueryField;
  readonly #log: Log;
  readonly #line = field(strings.goToLine, { flex: "0 1 100px", width: "100px" });
  readonly #wrap: HTMLElement;
  readonly #end: HTMLElement;

  constructor(log: Log) {
    const { lifetime, lifetime: { editor, buffer }, viewport } = this.#log = log;
    this.find = new QueryField(log, strings.find, (matcher) => this.#seek(matcher, 1, true));
    this.filter = new QueryField(log, strings.filter, (matcher) => {
      (matcher ? log.filter(matcher) : log.showAll()).catch(log.report);
    });
    this.find.element.append(
      button(lifetime, "↑", strings.previous, () => this.#step(-1)),
      button(lifetime, "↓", strings.next, () => this.#step(1)),
    );
    this.#line.inputMode = "numeric";
    this.#wrap = button(lifetime, strings.wrap, strings.wrap, () => {
      buffer.set({ truncateLines: !buffer.get("truncateLines") });
    });
    this.#end = button(lifetime, strings.end, strings.end, () => {
      if (viewport.isFollowing && log.source.isGrowing) viewport.isFollowing = false;
      else editor.runCommand("moveDocumentEnd");
      log.update();
    });
    const rest = styledElement({ display: "flex", gap: "4px" }, this.#line, this.#wrap, this.#end);
    this.element = styledElement({ ...BAR, gap: "4px 12px", padding: "4px 6px", "border-bottom": RULE });
    this.element.append(this.find.element, this.filter.element, rest);
    Object.assign(this.element, { role: "group", ariaLabel: strings.controls });

    const commands: Record<string, () => boolean | void> = {
      find: () => this.#startFinding(),
      replace: () => false,
      findNext: () => this.#step(1),
      findPrevious: () => this.#step(-1),
      filterLines: () => focus(this.filter.input),
      goToLine: () => focus(this.#line),
    };
    for (const [name, command] of Object.entries(commands)) editor.defineCommand(name, command);
    editor.addKeymap({ "Mod+Shift+F": "filterLines", Escape: () => this.#cancel() });
    lifetime.listen(this.element, "keydown", (event) => {
      if (!event.isComposing && !event.defaultPrevented && this.#press(event)) event.preventDefault();
    });
    // The page listens for these on its host, to hear of an editor's text.
    for (const type of ["input", "change"] as const) lifetime.listen(this.element, type, (it) => it.stopPropagation());
  }

  update(): void {
    const { source: { isGrowing }, viewport, lifetime } = this.#log;
    setPressed(this.#wrap, !lifetime.buffer.get("truncateLines"));
    setText(this.#end, isGrowing ? strings.follow : strings.end);
    if (isGrowing) return setPressed(this.#end, viewport.isFollowing);
    this.#end.ariaPressed = null;
    restyle(this.#end, { background: "none", "border-color": "transparent" });
  }

  /** Returns whether the key was taken. */
  #press(event: KeyboardEvent): boolean {
    const { editor } = this.#log.lifetime;
    const command = commandOf(event);
    if (command) return editor.runCommand(command);
    if (event.key === "Escape") {
      if (!this.#cancel()) editor.focus();
      return true;
    }
    if (event.key !== "Enter") return false;
    if (event.target === this.find.input) this.#step(event.shiftKey ? -1 : 1);
    else if (event.target === this.#line) this.#goToLine();
    else if (event.target !== this.filter.input) return false;
    else if (this.filter.submit()) editor.focus();
    return true;
  }

  /** Returns whether there was something that the reader waited for. */
  #cancel(): boolean {
    const job = this.#log.jobs.foremost;
    if (!job || job === this.#log.jobs.get("count")) return false;
    job.cancel();
    return true;
  }

  #startFinding(): void {
    const { lifetime: { editor, buffer }, viewport: { sheet }, sought } = this.#log;
    const { anchor, head } = sheet.window.selections[0]!;
    const length = Math.abs(head - anchor);
    const text = length <= LONGEST_SEED ? buffer.slice(Math.min(anchor, head), Math.max(anchor, head)) : "";
    const isMatch = sought?.rangesIn(text).some(({ start, end }) => end - start === length);
    if (editor.inputElement.matches(":focus") && /^.+$/.test(text) && !isMatch) {
      this.find.input.value = this.find.isPattern ? escaped(text) : text;
      this.#log.mark(this.find.read());
    }
    focus(this.find.input);
  }

  #step(direction: Direction): void {
    if (!this.find.input.value) return focus(this.find.input);
    // Enter before the pause in typing is over finds the first match, not the second.
    const isRefined = this.find.isPending && direction > 0;
    this.#seek(this.find.read(), direction, isRefined);
  }

  #seek(matcher: Matcher | undefined, direction: Direction, isRefined: boolean): void {
    const log = this.#log;
    if (matcher) log.find(matcher, direction, { isRefined }).catch(log.report);
    else log.mark(undefined);
  }

  #goToLine(): void {
    const log = this.#log;
    // As the status bar writes it, or any language would.
    const digits = this.#line.value.replace(/[\s,.'_]/g, "");
    const isValid = /^\d{1,15}$/.test(digits);
    this.#line.ariaInvalid = String(!isValid);
    log.tell(isValid ? undefined : { text: strings.badLine, isFailure: true });
    if (!isValid) return;
    log.goToLine(Math.max(1, Number(digits))).catch(log.report);
    log.lifetime.editor.focus();
  }
}

function focus(input: HTMLInputElement): void {
  input.focus({ preventScroll: true });
  input.select();
}

/** The editor's keys for these commands, which work in the fields too. */
function commandOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string | undefined {
  const [letter, hasMod] = [key.toLowerCase(), !altKey && (isApple() ? metaKey : ctrlKey)];
  if (key === "F3" || (metaKey && hasMod && letter === "g")) return shiftKey ? "findPrevious" : "findNext";
  if (hasMod && letter === "f") return shiftKey ? "filterLines" : "find";
  if (ctrlKey && !altKey && letter === "g") return "goToLine";
  return key === "PageUp" || key === "PageDown" ? `scroll${key}` : undefined;
}
