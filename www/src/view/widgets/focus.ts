import type { Gate } from "../../bridge/gate.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { Marker } from "../../types/marker.js";
import type { Holder } from "./holder.js";

/** Remembers where in the text the widget with the focus is, so that typing in it can bring it back on screen. */
export class FocusedWidget {
  readonly #gate: Gate;
  #place: { holder: Holder; buffer: TextBuffer; marker: Marker } | undefined;

  constructor(gate: Gate) {
    this.#gate = gate;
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
    const { window, painted } = holder?.layer.view ?? {};
    if (!holder?.shown || !window || !painted) return;
    const [, , [left, top, right, bottom]] = holder.shown;
    const [x, y] = [painted.canvas.left + (left + right) / 2, painted.canvas.top + (top + bottom) / 2];
    const target = this.#gate.call((core) => core.target_at(window.id, x, y));
    const buffer = window.buffer.api;
    if (!target || target.area.endsWith("Line")) return;
    this.#place = { holder, buffer, marker: buffer.makeMarker(target.pos) };
  }

  reveal(holder: Holder): void {
    const place = this.#place;
    const window = holder.layer.view.window.api;
    if (place?.holder === holder && place.buffer === window.buffer) window.scrollIntoView(place.marker.pos);
  }
}
