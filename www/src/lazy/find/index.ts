// The bar for finding, replacing and going to a line. One of the two is open at a time, over one window.

import type { Lifetime } from "../../base/lifetime.js";
import type { FindCommand } from "../../features/find-commands.js";
import type { Editor } from "../../types/editor.js";
import { focusedElement } from "./bar.js";
import { LineBar } from "./line-bar.js";
import { type Memory, SearchBar } from "./search-bar.js";

export class FindBar {
  readonly #editor: Editor;
  readonly #lifetime: Lifetime;
  readonly #frame: () => HTMLElement;
  readonly #memory: Memory = { find: "", replace: "", matchCase: false, wholeWord: false, isPattern: false };
  #bar: SearchBar | LineBar | undefined;

  /** `frame` gives the element that holds the selected window. */
  constructor(editor: Editor, lifetime: Lifetime, frame: () => HTMLElement) {
    this.#editor = editor;
    this.#lifetime = lifetime;
    this.#frame = frame;
  }

  run(command: FindCommand): void {
    const isForLine = command === "goToLine";
    const fits = this.#bar?.view === this.#editor.selectedWindow && this.#bar instanceof LineBar === isForLine;
    if (!fits) this.#bar?.close();
    if (!this.#bar?.isOpen) {
      const place = { editor: this.#editor, lifetime: this.#lifetime, frame: this.#frame(), run: this.run.bind(this) };
      this.#bar = isForLine ? new LineBar(place) : new SearchBar(place, this.#memory);
    }
    this.#bar.run(command);
  }

  /** Runs the command that had this loaded, and then plays what was typed meanwhile to whatever has the focus. */
  async resume(command: FindCommand, typed: (string | KeyboardEvent)[]): Promise<void> {
    const frame = this.#frame();
    this.run(command);
    for (const entry of typed) {
      if (this.#lifetime.ended) return;
      if (typeof entry !== "string") {
        const isLeftToBrowser = focusedElement(frame)?.dispatchEvent(new KeyboardEvent("keydown", entry));
        if (isLeftToBrowser && entry.key === "Backspace") frame.ownerDocument.execCommand("delete");
      } else if (entry) {
        frame.ownerDocument.execCommand("insertText", false, entry);
      }
      await Promise.resolve(); // The editor's own field is brought up to date in a microtask.
    }
  }
}
