import type { Marker } from "../../api/marker.js";
import type { TextBuffer } from "../../api/buffer/index.js";
import type { Context } from "../../model/context.js";
import type { Holder } from "./holder.js";

/** Remembers where in the text the widget with the focus is, so that typing in it can bring it back on screen. */
export class FocusedWidget {
  readonly #context: Context;
  #place: { holder: Holder; buffer: TextBuffer; marker: Marker } | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  /** To be called when `holder` gets the focus, or with nothing when it loses it. */
  set(holder?: Holder): void {
    const old = this.#place;
    this.#place = undefined;
    try {
      old?.marker.delete();
    } catch (error) {
      if ((error as { code?: string }).code !== "dead") throw error;
    }
    const { window, chrome } = holder?.layer.view ?? {};
    if (!holder?.shown || !window || !chrome) return;
    const [, , [left, top, right, bottom]] = holder.shown;
    const [x, y] = [chrome.canvas.left + (left + right) / 2, chrome.canvas.top + (top + bottom) / 2];
    const target = this.#context.gate.call((core) => core.target_at(window.id, x, y) as [string, number] | null);
    const buffer = window.buffer.handle;
    if (target && !target[0].endsWith("Line")) this.#place = { holder, buffer, marker: buffer.makeMarker(target[1]) };
  }

  reveal(holder: Holder): void {
    const place = this.#place;
    const window = holder.layer.view.window.handle;
    if (place?.holder === holder && place.buffer === window.buffer) window.scrollIntoView(place.marker.pos);
  }
}
