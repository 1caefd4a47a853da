// Overlays.

import { check, checkNumbers, checkObject } from "../../base/check.js";
import { DecorationLayer } from "../../model/layers.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { Overlay } from "../../types/overlay.js";
import type { Layer, NewOverlay, OverlayOptions, OverlayProperties } from "../../types/properties.js";
import { type BufferMembers, inside } from "./object.js";

export const overlaysMembers = {
  createLayer(options: { priority?: number } = {}): Layer {
    checkObject("options", options);
    const { priority = 0 } = options;
    const { gate, state, id } = inside(this);
    gate.call((core) => core.length(id)); // Throws if the buffer is gone.
    return new DecorationLayer(inside(this), state, priority);
  },

  makeOverlay(start: number, end: number, props: OverlayProperties = {}, options: OverlayOptions = {}): Overlay {
    const { state } = inside(this);
    return state.overlays.make(start, end, props, options);
  },

  addOverlays(overlays: NewOverlay[]): Overlay[] {
    const { state } = inside(this);
    return state.overlays.addAll(overlays);
  },

  overlaysAt(pos: number, sorted = false): Overlay[] {
    checkNumbers({ pos });
    check("boolean", "sorted", sorted);
    const { state, id } = inside(this);
    return state.overlays.find((core) => core.overlays_at(id, pos));
  },

  overlaysIn(start: number, end: number): Overlay[] {
    checkNumbers({ start, end });
    const { state, id } = inside(this);
    return state.overlays.find((core) => core.overlays_in(id, start, end));
  },

  removeOverlays(this: TextBuffer, start = 0, end = this.length, name?: string, value?: unknown): void {
    const { state } = inside(this);
    state.overlays.remove(start, end, name, value);
  },

  nextOverlayChange(pos: number): number {
    checkNumbers({ pos });
    const { gate, id } = inside(this);
    return gate.call((core) => core.overlay_change(id, pos, true));
  },

  previousOverlayChange(pos: number): number {
    checkNumbers({ pos });
    const { gate, id } = inside(this);
    return gate.call((core) => core.overlay_change(id, pos, false));
  },
} satisfies BufferMembers;
