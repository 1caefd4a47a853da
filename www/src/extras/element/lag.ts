import type { FormControl } from "./form-control.js";

/** Browsers keep the form's value for the person's return to the page, so it does not stay behind for long. */
const PAUSE_MS = 1000;

/** The time in which a control has edits that its form has not been given. The form never sends the older text. */
export class Lag {
  readonly #control: FormControl & { value: string };
  readonly #update: () => void;
  #listening: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `update` gives the form the present text. */
  constructor(control: FormControl & { value: string }, update: () => void) {
    this.#control = control;
    this.#update = update;
  }

  /** To be called for each edit. `older` is the text that the form has. */
  extend(older: string): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.catchUp(), PAUSE_MS);
    if (this.#listening) return;
    const { signal } = this.#listening = new AbortController();
    // At the root, it comes before the listeners of the form itself.
    this.#control.getRootNode().addEventListener("formdata", (event) => {
      if (event.target === this.#control.form) this.#correct((event as FormDataEvent).formData, older);
    }, { capture: true, signal });
  }

  catchUp(): void {
    if (!this.#listening) return;
    this.cancel();
    this.#update();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#listening?.abort();
    this.#listening = undefined;
  }

  /** Entries may share a name, and then only writing them all again keeps their order. */
  #correct(data: FormData, older: string): void {
    const { name, value } = this.#control;
    const entries = [...data];
    const own = entries.find((entry) => entry[0] === name && entry[1] === older);
    if (!own) return;
    own[1] = value;
    for (const [key] of entries) data.delete(key);
    for (const entry of entries) data.append(...entry);
  }
}
