import { checkName, checkNumbers, hasTag } from "../base/check.js";
import { valueOf } from "../bridge/handles.js";
import { propertiesOf } from "../bridge/lists.js";
import type { DetachableOverlay, Detached, Overlays } from "../model/overlays.js";
import type { TextBuffer } from "../types/buffer.js";
import type { Overlay } from "../types/overlay.js";
import type { OverlayProperties } from "../types/properties.js";
import { stateOfBuffer } from "./buffer/object.js";

export class OverlayObject implements DetachableOverlay {
  #home: Overlays;
  /** Its id in the core, or what it took from there when it was deleted. */
  #state: number | Detached;

  constructor(home: Overlays, state: number | Detached) {
    this.#home = home;
    this.#state = state;
  }

  detach(state: Detached): void {
    this.#state = state;
  }

  get start(): number | null {
    return this.#edge(false);
  }

  get end(): number | null {
    return this.#edge(true);
  }

  get buffer(): TextBuffer | null {
    return this.start === null ? null : this.#home.buffer.api;
  }

  get properties(): OverlayProperties {
    const state = this.#state;
    if (typeof state !== "number") return { ...state.props };
    const { parts, buffer } = this.#home;
    return propertiesOf(parts.gate.call((core) => core.overlay_properties(buffer.id, state)));
  }

  get(name: string): unknown {
    checkName("name", name);
    const state = this.#state;
    if (typeof state !== "number") return ownValue(state.props, name) ?? ownValue(state.props.category, name);
    const { parts, buffer } = this.#home;
    return valueOf(parts.gate.call((core) => core.overlay_property(buffer.id, state, name)));
  }

  put(name: string, value: unknown): void {
    const change = this.#home.parts.marshaller.property(name, value);
    const [home, state] = [this.#home, this.#state];
    if (typeof state === "number") return home.change((core) => core.put_overlay(home.buffer.id, state, change));
    home.parts.gate.call((core) => core.check_properties(change));
    const props = { ...state.props, [name]: value };
    if (value == null) delete props[name];
    this.#state = { ...state, props };
  }

  move(start: number, end: number, buffer?: TextBuffer): void {
    checkNumbers({ start, end });
    const [home, state] = [this.#home, this.#state];
    const target = buffer === undefined ? home : stateOfBuffer("buffer", buffer).overlays;
    if (typeof state === "number" && target === home) {
      return home.change((core) => core.move_overlay(home.buffer.id, state, start, end));
    }
    target.make(start, end, this.properties, typeof state === "number" ? home.optionsOf(state) : state, (id) => {
      [this.#home, this.#state] = [target, id];
      return this;
    });
    if (typeof state === "number") home.forget(state);
  }

  copy(): Overlay {
    const { start, end, properties } = this;
    if (start === null || end === null) return new OverlayObject(this.#home, { props: properties });
    return this.#home.make(start, end, properties, {});
  }

  delete(): void {
    const [home, state] = [this.#home, this.#state];
    if (typeof state === "number") home.change((core) => core.delete_overlay(home.buffer.id, state));
  }

  #edge(isEnd: boolean): number | null {
    const [{ parts, buffer }, state] = [this.#home, this.#state];
    if (typeof state !== "number") return null;
    return parts.gate.call((core) => core.overlay_edge(buffer.id, state, isEnd)) ?? null;
  }
}

function ownValue(object: unknown, name: string): unknown {
  const isOwn = hasTag(object, "Object") && Object.hasOwn(object as object, name);
  return isOwn ? (object as OverlayProperties)[name] ?? null : null;
}
