import { failure } from "../errors.js";
import type { Context } from "../state/context.js";
import type { FontFile } from "./files.js";

/** Gives the core each of an editor's fonts when it is due. */
export class FontLoader {
  readonly #context: Context;
  /** The files not yet asked for, by the core's slot. */
  readonly #waiting = new Map<number, FontFile>();
  readonly #loading = new Set<Promise<void>>();
  readonly #ended: Promise<void>;

  constructor(context: Context, files: FontFile[]) {
    const { gate, lifetime, box } = context;
    this.#context = context;
    this.#ended = new Promise((resolve) => lifetime.onEnd(resolve));
    for (const file of files) this.#waiting.set(gate.call((core) => core.declare_font(file.description)), file);
    lifetime.listen(box.page.document.fonts, "loadingdone", () => {
      context.restyle((core) => core.system_fonts_changed());
    });
  }

  /** Resolves once the required fonts are in. */
  async start(): Promise<void> {
    for (const [slot, file] of this.#waiting) if (file.urgency === "required") await this.#load(slot, file);
    for (const [slot, file] of this.#waiting) if (file.urgency === "background") this.#loadInBackground(slot, file);
  }

  /** Starts on the fonts that layout has asked for. */
  loadWanted(): void {
    if (this.#waiting.size === 0) return;
    for (const slot of this.#context.gate.call((core) => core.take_wanted_fonts())) {
      const file = this.#waiting.get(slot);
      if (file?.urgency === "onDemand") this.#loadInBackground(slot, file);
    }
  }

  get isLoading(): boolean {
    return this.#loading.size > 0 && !this.#context.lifetime.ended;
  }

  /** Resolves when the fonts now on their way have arrived or failed, or the editor has ended. */
  async settled(): Promise<void> {
    await Promise.race([Promise.all(this.#loading), this.#ended]);
  }

  async #load(slot: number, file: FontFile): Promise<void> {
    this.#waiting.delete(slot);
    const bytes = await file.read();
    try {
      this.#context.restyle((core) => core.load_font(slot, bytes));
    } catch (cause) {
      throw this.#context.lifetime.ended ? cause : failure("font", `${file.name} could not be read`, cause);
    }
  }

  #loadInBackground(slot: number, file: FontFile): void {
    const { events, lifetime } = this.#context;
    const loading = this.#load(slot, file)
      .catch(async (error: unknown) => {
        // The font may have failed before `createEditor` resolved; a new task lets its caller subscribe first.
        await new Promise((resolve) => setTimeout(resolve));
        if (!lifetime.ended) events.emit("error", { error });
      })
      .finally(() => this.#loading.delete(loading));
    this.#loading.add(loading);
  }
}
