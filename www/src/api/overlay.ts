import { checkName, checkNumbers, hasTag } from "../base/check.js";
import { valueOf } from "../bridge/handles.js";
import { propertiesOf, type ReportedList } from "../bridge/lists.js";
import { marshalProperty } from "../bridge/marshal.js";
import type { Detached, Overlays } from "../model/overlays.js";
import { TextBuffer } from "./buffer/index.js";
import type { OverlayProperties } from "../types/properties.js";

/**
 * A range of a buffer with properties of its own, made by {@link TextBuffer.makeOverlay}. Its ends follow the text
 * through edits. It is not part of the text: undo passes it by, and overlays may overlap freely.
 */
export class Overlay {
  #home: Overlays;
  /** Its id in the core, or what it took from there when it was deleted. */
  #state: number | Detached;

  private constructor(home: Overlays, state: number | Detached) {
    this.#home = home;
    this.#state = state;
  }

  /** @internal */
  static create(home: Overlays, id: number): Overlay {
    return new Overlay(home, id);
  }

  /** @internal */
  detach(state: Detached): void {
    this.#state = state;
  }

  /** Null while the overlay is deleted. */
  get start(): number | null {
    return this.#edge(false);
  }

  /** Null while the overlay is deleted. */
  get end(): number | null {
    return this.#edge(true);
  }

  /** Null while the overlay is deleted. */
  get buffer(): TextBuffer | null {
    return this.start === null ? null : this.#home.buffer.handle;
  }

  /** Its own properties, in a new object. */
  get properties(): OverlayProperties {
    const state = this.#state;
    if (typeof state !== "number") return { ...state.props };
    const { context, buffer } = this.#home;
    return propertiesOf(context.gate.call((core) => core.overlay_properties(buffer.id, state) as ReportedList));
  }

  /** The value of a property: its own, or else its `category`'s, or else null. */
  get(name: string): unknown {
    checkName("name", name);
    const state = this.#state;
    if (typeof state !== "number") return ownValue(state.props, name) ?? ownValue(state.props.category, name);
    const { context, buffer } = this.#home;
    return valueOf(context.gate.call((core) => core.overlay_property(buffer.id, state, name)));
  }

  /** Sets a property, or with null removes it. */
  put(name: string, value: unknown): void {
    const change = marshalProperty(this.#home.context, name, value);
    const [home, state] = [this.#home, this.#state];
    if (typeof state === "number") return home.change((core) => core.put_overlay(home.buffer.id, state, change));
    home.context.gate.call((core) => core.check_properties(change));
    const props = { ...state.props, [name]: value };
    if (value == null) delete props[name];
    this.#state = { ...state, props };
  }

  /** Gives it another range, in another buffer if one is given. This also brings a deleted overlay back. */
  move(start: number, end: number, buffer?: TextBuffer): void {
    checkNumbers({ start, end });
    const [home, state] = [this.#home, this.#state];
    const target = buffer === undefined ? home : TextBuffer.stateOf("buffer", buffer).overlays;
    if (typeof state === "number" && target === home) {
      return home.change((core) => core.move_overlay(home.buffer.id, state, start, end));
    }
    target.make(start, end, this.properties, typeof state === "number" ? home.optionsOf(state) : state, (id) => {
      [this.#home, this.#state] = [target, id];
      return this;
    });
    if (typeof state === "number") home.forget(state);
  }

  /** A new overlay with the same range and properties, but without `frontAdvance` and `rearAdvance`. */
  copy(): Overlay {
    const { start, end, properties } = this;
    if (start === null || end === null) return new Overlay(this.#home, { props: properties });
    return this.#home.make(start, end, properties, {});
  }

  /** Takes it out of its buffer. It keeps its properties, and needs no other cleaning up. */
  delete(): void {
    const [home, state] = [this.#home, this.#state];
    if (typeof state === "number") home.change((core) => core.delete_overlay(home.buffer.id, state));
  }

  #edge(isEnd: boolean): number | null {
    const [{ context, buffer }, state] = [this.#home, this.#state];
    if (typeof state !== "number") return null;
    return context.gate.call((core) => core.overlay_edge(buffer.id, state, isEnd)) ?? null;
  }
}

function ownValue(object: unknown, name: string): unknown {
  const isOwn = hasTag(object, "Object") && Object.hasOwn(object as object, name);
  return isOwn ? (object as OverlayProperties)[name] ?? null : null;
}
