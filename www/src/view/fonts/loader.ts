import { check_room } from "#core";
import { failure } from "../../base/failure.js";
import type { Lifetime } from "../../base/lifetime.js";
import type { Gate } from "../../bridge/gate.js";
import type { Events } from "../../model/events.js";
import type { Scheduler } from "../scheduler.js";
import type { FontFile } from "./files.js";

const MAX_MEGABYTES = 256;

interface FontParts {
  page: typeof window;
  gate: Gate;
  lifetime: Lifetime;
  events: Events;
  scheduler: Scheduler;
}

/** Gives the core each of an editor's fonts when it is due. */
export class FontLoader {
  readonly #parts: FontParts;
  /** The files not yet asked for, by the core's slot. */
  readonly #waiting = new Map<number, FontFile>();
  readonly #loading = new Set<Promise<void>>();
  readonly #ended: Promise<void>;
  readonly #files: FontFile[];
  #shared: Promise<unknown> | undefined;

  constructor(parts: FontParts, files: FontFile[]) {
    const { gate, lifetime, page } = parts;
    this.#parts = parts;
    this.#files = files;
    this.#ended = new Promise((resolve) => lifetime.onEnd(resolve));
    for (const file of files) this.#waiting.set(gate.call((core) => core.declare_font(file.description)), file);
    lifetime.listen(page.document.fonts, "loadingdone", () => {
      gate.call((core) => core.system_fonts_changed());
      parts.scheduler.request();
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
    for (const slot of this.#parts.gate.call((core) => core.take_wanted_fonts())) {
      const file = this.#waiting.get(slot);
      if (file?.urgency === "onDemand") this.#loadInBackground(slot, file);
    }
  }

  /** A font that fails is left out. The core tells of that once it needs the font. */
  async share(): Promise<void> {
    const share = async (file: FontFile) => this.#handToBrowser(file, await file.read());
    await (this.#shared ??= Promise.allSettled(this.#files.map(share)));
  }

  get isLoading(): boolean {
    return this.#loading.size > 0 && !this.#parts.lifetime.ended;
  }

  /** Resolves when the fonts now on their way have arrived or failed, or the editor has ended. */
  async settled(): Promise<void> {
    await Promise.race([Promise.all(this.#loading), this.#ended]);
  }

  async #load(slot: number, file: FontFile): Promise<void> {
    this.#waiting.delete(slot);
    const bytes = await file.read();
    try {
      if (bytes.length > MAX_MEGABYTES << 20) throw new Error(`it is larger than ${MAX_MEGABYTES} MB`);
      this.#parts.gate.call(() => check_room(bytes.length));
      const isForBrowser = this.#parts.gate.call((core) => core.load_font(slot, bytes));
      if (isForBrowser) await this.#handToBrowser(file, bytes);
    } catch (cause) {
      throw this.#parts.lifetime.ended ? cause : failure("font", `${file.name} could not be read`, cause);
    }
    this.#parts.scheduler.request();
  }

  /** Such as a colour font. The core measures in this module's document, and paints in the host's. */
  async #handToBrowser({ description: { family, weight, slant } }: FontFile, bytes: Uint8Array): Promise<void> {
    const { gate, lifetime } = this.#parts;
    for (const page of new Set([window, this.#parts.page])) {
      const face = new page.FontFace(family, bytes.slice(), { weight: String(weight ?? "normal"), style: slant });
      await face.load();
      gate.call((core) => core.system_fonts_changed());
      page.document.fonts.add(face);
      lifetime.onEnd(() => page.document.fonts.delete(face));
    }
  }

  #loadInBackground(slot: number, file: FontFile): void {
    const { events, lifetime } = this.#parts;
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
