import type { Styled } from "../../base/styled.js";
import type { FindCommand } from "../../features/find-commands.js";
import { typedPattern } from "../../kit/search/pattern.js";
import { revealRange } from "../../kit/search/reveal.js";
import type { Query } from "../../kit/search/slices.js";
import { Bar, type Place } from "./bar.js";
import { Finder } from "./finder.js";

/** A longer selection is not taken as the text to find. */
const LONGEST_SEED = 500;

/** What the bar has again when it is next opened. */
export interface Memory {
  find: string;
  replace: string;
  matchCase: boolean;
  wholeWord: boolean;
  isPattern: boolean;
}

const OPTIONS = [
  ["matchCase", "Aa", "Match case", "Alt+C"],
  ["wholeWord", "W", "Whole word", "Alt+W"],
  ["isPattern", ".*", "Regular expression", "Alt+R"],
] as const;

export class SearchBar extends Bar {
  readonly #memory: Memory;
  readonly #finder: Finder;
  readonly #find: HTMLInputElement;
  readonly #replace: HTMLInputElement;
  readonly #status: HTMLElement;
  readonly #expander: Styled<"button">;
  readonly #replaceRow: Styled;
  /** What is shown in place of the count. */
  #notice = "";
  #isReplacing = false;
  /** Whether text was replaced after a field was last typed in, so that undo is meant for the text. */
  #hasReplaced = false;

  constructor(place: Place, memory: Memory) {
    super(place, "Find and replace");
    const { editor, panel, view } = this;
    this.#memory = memory;
    const finder = this.#finder = new Finder(editor, {
      onProgress: () => this.#status.textContent = this.#notice || finder.status,
      onResult: (text) => editor.announce(text),
      onGiveUp: (reason) => {
        this.#status.textContent = this.#notice = "Given up";
        editor.announce(this.#status.title = reason);
      },
      onMatch: ({ start, end }) => {
        revealRange(view, start, end);
        panel.uncover(view, start, end);
      },
    });

    const row = panel.row();
    this.#expander = this.button(row, "›", "Show replace", () => this.#showReplace(!this.#isReplacing));
    this.#find = this.#field(row, "Find", "find");
    for (const option of OPTIONS) this.#addOption(row, option);
    const results = panel.cluster(row);
    this.#status = panel.status(results);
    this.button(results, "↑", "Previous match", () => this.#step(true));
    this.button(results, "↓", "Next match", () => this.#step(false));
    this.button(results, "×", "Close", () => this.close());

    this.#replaceRow = panel.row();
    this.#replaceRow.set({ "padding-left": "28px" });
    this.#replace = this.#field(this.#replaceRow, "Replace with", "replace");
    this.button(this.#replaceRow, "Replace", "Replace", () => finder.replace(memory.replace));
    this.button(this.#replaceRow, "Replace all", "Replace all", () => this.#replaceAll());
    this.#showReplace(false);
    this.#bindKeys();
    this.#followEditor();
  }

  run(command: FindCommand): void {
    const isStep = command === "findNext" || command === "findPrevious";
    if (isStep && this.#memory.find) {
      if (!this.#finder.query) this.#search(false);
      this.panel.follow(this.view);
      return this.#step(command === "findPrevious");
    }
    const isSeeded = this.#seed();
    if (isSeeded || !this.#finder.query) this.#search(isSeeded);
    if (command === "replace") this.#showReplace(true);
    this.focus(this.#find);
  }

  override close(): void {
    if (!this.isOpen) return;
    this.#finder.stop();
    this.#finder.marks.closeWhenLeft(this.editor);
    super.close();
  }

  #field(row: Styled, label: string, name: "find" | "replace"): HTMLInputElement {
    const { element } = this.panel.field(row, label);
    element.value = this.#memory[name];
    this.lifetime.listen(element, "input", () => {
      this.#memory[name] = element.value;
      this.#hasReplaced = false;
      if (name === "find") this.#search(true);
    });
    return element;
  }

  #addOption(row: Styled, [name, text, label, key]: typeof OPTIONS[number]): void {
    const show = () => {
      const isOn = this.#memory[name];
      button.element.ariaPressed = String(isOn);
      button.set({ background: isOn ? "#8884" : "none", "border-color": isOn ? "currentcolor" : "transparent" });
    };
    const toggle = () => {
      this.#memory[name] = !this.#memory[name];
      show();
      this.#search(true);
    };
    const button = this.button(row, text, label, toggle);
    button.element.ariaKeyShortcuts = key;
    this.bind(this.panel.element, { [key]: toggle });
    show();
  }

  #bindKeys(): void {
    this.bind(this.#find, {
      Enter: () => this.#step(false),
      "Shift+Enter": () => this.#step(true),
      "Alt+Enter": () => this.#finder.selectAll((isCut) => {
        this.close();
        if (isCut) this.editor.message("Stopped at 10,000 carets");
      }),
      // Shift+Tab leads back through the buttons that this passes over.
      Tab: () => this.#isReplacing && this.focus(this.#replace),
    });
    this.bind(this.#replace, {
      Enter: () => this.#finder.replace(this.#memory.replace),
      "Mod+Enter": () => this.#replaceAll(),
      "Mod+Alt+Enter": () => this.#replaceAll(),
    });
    this.takeCommands(/^(un|re)do$/, (command) => this.#hasReplaced && void this.editor.runCommand(command));
  }

  #followEditor(): void {
    const { editor, lifetime, view } = this;
    const finder = this.#finder;
    lifetime.onEnd(editor.on("preRedisplay", ({ window }) => {
      if (window === view) finder.markVisible();
    }));
    lifetime.onEnd(editor.on("selectionChange", ({ window }) => {
      if (window === view && this.isOverItsText) finder.noteSelection();
    }));
    lifetime.onEnd(editor.on("change", ({ buffer, action }) => {
      if (buffer !== this.buffer || !this.isOverItsText) return;
      this.#hasReplaced ||= action === "replace";
      if (finder.query) this.#notice = "";
      finder.noteEdit();
    }));
  }

  #showReplace(wanted: boolean): void {
    const isEditable = !this.buffer.get("readOnly");
    const isShown = this.#isReplacing = wanted && isEditable;
    this.#replaceRow.set({ display: isShown ? "flex" : "none" });
    this.#expander.set({ display: isEditable ? "block" : "none", rotate: isShown ? "90deg" : "none" });
    this.#expander.element.ariaExpanded = String(isShown);
  }

  /** Takes the selected text as the one to find, and returns whether it did. */
  #seed(): boolean {
    const { start, end } = this.#finder.selection;
    const text = end - start <= LONGEST_SEED && !this.#finder.isOnMatch ? this.buffer.slice(start, end) : "";
    if (!text || /[\r\n]/.test(text)) return false;
    this.#find.value = this.#memory.find = this.#memory.isPattern ? text.replace(/[$(-+.?[-^{-}]/g, "\\$&") : text;
    return true;
  }

  #search(moves: boolean): void {
    const { find, matchCase, wholeWord, isPattern } = this.#memory;
    let query: Query | undefined;
    this.#notice = this.#status.title = "";
    try {
      const text = isPattern ? typedPattern(find, !matchCase) : find;
      this.buffer.search(text, { end: 0 }); // The core may refuse a pattern that the browser takes.
      if (find) query = { text, ignoreCase: !matchCase, wholeWord };
    } catch (error) {
      this.#notice = "Bad pattern";
      this.editor.announce(this.#status.title = (error as Error).message);
    }
    this.#find.ariaInvalid = String(this.#notice !== "");
    this.#finder.setQuery(query, moves);
    this.#finder.markVisible();
  }

  #step(backward: boolean): void {
    if (this.#finder.query) this.#notice = "";
    this.#finder.step(backward);
  }

  #replaceAll(): void {
    if (this.#finder.query) this.#notice = "";
    this.#finder.replaceAll(this.#memory.replace, (count) => {
      if (!this.isOpen) return;
      this.editor.announce(this.#status.textContent = this.#notice = `${count.toLocaleString("en")} replaced`);
    });
  }
}
