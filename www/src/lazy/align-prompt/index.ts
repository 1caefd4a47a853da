// Asks a person for a pattern to align by.

import { Bar, type Place } from "../find/bar.js";

/** Returns false if the text is read-only, and throws if the pattern or an option is bad. */
type Align = (pattern: string, options: { group: number; spacing: number; repeat: boolean }) => boolean;

export class AlignPrompt extends Bar {
  readonly #align: Align;
  readonly #pattern: HTMLInputElement;
  readonly #group: HTMLInputElement;
  readonly #spacing: HTMLInputElement;
  readonly #status: HTMLElement;
  #repeats = true;

  constructor(place: Place, align: Align) {
    super(place, "Align by a pattern");
    this.#align = align;
    const [first, second] = [this.panel.row(), this.panel.row()];
    this.#pattern = this.panel.field(first, "Pattern to align, such as = or ,( *)").element;
    this.button(first, "Align", "Align", () => this.#submit());
    this.button(first, "×", "Close", () => this.close());
    this.#group = this.panel.field(second, "Group; -1 aligns right").element;
    this.#spacing = this.panel.field(second, "Spacing").element;
    const repeat = this.button(second, "Repeat", "Align every match on a line", () => show(!this.#repeats));
    const show = (repeats: boolean) => {
      repeat.element.ariaPressed = String(this.#repeats = repeats);
      repeat.set({ "border-color": repeats ? "currentcolor" : "transparent" });
    };
    show(this.#repeats);
    const status = this.panel.row();
    status.set({ display: "contents", "white-space": "normal" });
    this.#status = status.element;
    for (const field of [this.#pattern, this.#group, this.#spacing]) this.bind(field, { Enter: () => this.#submit() });
    // The selection that it was opened for may be gone by the time that a person comes back to it.
    this.lifetime.listen(place.frame, "focusin", ({ target }) => {
      if (!this.panel.element.contains(target as Node)) this.close();
    });
  }

  /** `typed` is what was typed while this was loading, with a line break for Enter. */
  open(typed: string): void {
    const [pattern = "", afterEnter] = typed.split("\n");
    this.focus(this.#pattern);
    this.#pattern.value = pattern;
    if (afterEnter !== undefined) this.#submit();
  }

  #submit(): void {
    if (this.#pattern.value === "") return;
    const group = Number(this.#group.value || 1);
    const spacing = Number(this.#spacing.value || this.buffer.get("alignDefaultSpacing"));
    let problem = "The text is read-only";
    try {
      if (this.#align(this.#pattern.value, { group, spacing, repeat: this.#repeats })) return this.close();
    } catch (error) {
      problem = (error as Error).message.replace("options.", "");
    }
    this.#pattern.ariaInvalid = String(problem.startsWith("pattern"));
    this.editor.announce(this.#status.textContent = problem);
  }
}
