// The overlays of one buffer, each with the one object by which the page knows it.
//
// An overlay that leaves the text also leaves the core, and takes its properties along. It is then an ordinary object,
// which is collected once the page drops it, even if one of its properties refers back to it.

import type { EditorCore } from "#core";
import { check, checkName, checkNumbers, checkObject } from "../base/check.js";
import type { Gate } from "../bridge/gate.js";
import { valueOf } from "../bridge/handles.js";
import { propertiesOf } from "../bridge/lists.js";
import type { Marshaller } from "../bridge/marshal.js";
import type { Overlay } from "../types/overlay.js";
import type { NewOverlay, OverlayOptions, OverlayProperties } from "../types/properties.js";
import { FRONT_ADVANCE, OPTION_STATES, packRanges, REAR_ADVANCE } from "./ranges.js";
import type { BufferState } from "./states.js";
import type { Updates } from "./updates.js";

/** All that there is to an overlay but its place. `props` may be shared, and is never changed. */
export interface Detached extends OverlayOptions {
  props: OverlayProperties;
}

/** An overlay that can be told that it has left the core. */
export interface DetachableOverlay extends Overlay {
  detach(state: Detached): void;
}

interface OverlaysParts {
  gate: Gate;
  marshaller: Marshaller;
  updates: Updates;
  makeOverlay: (home: Overlays, id: number) => DetachableOverlay;
}

export class Overlays {
  readonly parts: OverlaysParts;
  readonly buffer: BufferState;
  /** By the core's id. */
  readonly #known: (DetachableOverlay | undefined)[] = [];

  constructor(parts: OverlaysParts, buffer: BufferState) {
    this.parts = parts;
    this.buffer = buffer;
  }

  /** `adopt` is given the new id before any listener can hear of it. */
  make(start: number, end: number, props: unknown, options: OverlayOptions, adopt = this.objectFor): Overlay {
    checkNumbers({ start, end });
    checkObject("options", options);
    const advance = advanceOf(options);
    const list = this.parts.marshaller.properties("props", props);
    return this.change((core) => {
      const id = core.make_overlay(this.buffer.id, start, end, list, advance);
      return this.#known[id] = adopt(id);
    });
  }

  addAll(overlays: NewOverlay[]): Overlay[] {
    const { numbers, lists } = packRanges(this.parts, this.buffer, "overlays", overlays, advanceOf);
    return this.change((core) => this.#objectsFor(core.add_overlays(this.buffer.id, numbers, lists)));
  }

  find(query: (core: EditorCore) => Uint32Array): Overlay[] {
    return this.#objectsFor(this.parts.gate.call(query));
  }

  remove(start: number, end: number, name: string | undefined, value: unknown): void {
    checkNumbers({ start, end });
    if (name !== undefined) checkName("name", name);
    const { id } = this.buffer;
    const wanted: unknown[] = [value ?? null]; // `includes` also finds NaN.
    this.change((core) => {
      if (name === undefined) return core.remove_overlays(id, start, end, undefined, 0);
      // One value can have several handles: a display string has one for each call that passed it.
      for (const handle of new Set(core.overlay_values(id, start, end, name))) {
        if (wanted.includes(valueOf(handle))) core.remove_overlays(id, start, end, name, handle);
      }
    });
  }

  change<T>(action: (core: EditorCore) => T): T {
    return this.parts.updates.update(this.buffer, action);
  }

  /** The overlay with this id has gone to another buffer. */
  forget(id: number): void {
    this.#known[id] = undefined;
    this.change((core) => core.free_overlay(this.buffer.id, id));
  }

  optionsOf(id: number): OverlayOptions {
    return optionsOf(this.parts.gate.call((core) => core.overlay_advance(this.buffer.id, id)));
  }

  /** Takes the deleted overlays out of the core. */
  collectDeleted(): void {
    if (this.#known.length === 0) return;
    const report = this.parts.gate.call((core) => core.take_deleted_overlays(this.buffer.id));
    if (!report) return;
    const [numbers, lists] = report;
    const props = lists.map(propertiesOf);
    for (let index = 0; index < numbers.length; index += 2) {
      const [id, state] = [numbers[index]!, numbers[index + 1]!];
      this.#known[id]?.detach({ props: props[Math.floor(state / OPTION_STATES)]!, ...optionsOf(state) });
      this.#known[id] = undefined;
    }
  }

  readonly objectFor = (id: number): DetachableOverlay => this.#known[id] ??= this.parts.makeOverlay(this, id);

  #objectsFor(ids: Uint32Array): Overlay[] {
    const objects = new Array<Overlay>(ids.length);
    for (let index = 0; index < ids.length; index++) objects[index] = this.objectFor(ids[index]!);
    return objects;
  }
}

/** `index` is that of the entry of `addOverlays`. */
function advanceOf({ frontAdvance = false, rearAdvance = false }: OverlayOptions, index?: number): number {
  if (typeof frontAdvance !== "boolean" || typeof rearAdvance !== "boolean") {
    const owner = index === undefined ? "options" : `overlays[${index}]`;
    check("boolean", `${owner}.frontAdvance`, frontAdvance);
    check("boolean", `${owner}.rearAdvance`, rearAdvance);
  }
  return (frontAdvance ? FRONT_ADVANCE : 0) | (rearAdvance ? REAR_ADVANCE : 0);
}

function optionsOf(state: number): OverlayOptions {
  return { frontAdvance: (state & FRONT_ADVANCE) !== 0, rearAdvance: (state & REAR_ADVANCE) !== 0 };
}
