import { checkNumbers } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import type { Gate } from "../bridge/gate.js";
import type { BufferState } from "../model/states.js";
import type { Marker } from "../types/marker.js";

export class MarkerObject implements Marker {
  readonly #gate: Gate;
  readonly #buffer: BufferState;
  #id: number | undefined;

  constructor(gate: Gate, buffer: BufferState, id: number) {
    this.#gate = gate;
    this.#buffer = buffer;
    this.#id = id;
  }

  get pos(): number {
    const id = this.#liveId();
    return this.#gate.call((core) => core.marker_pos(this.#buffer.id, id));
  }

  set pos(pos: number) {
    checkNumbers({ pos });
    const id = this.#liveId();
    this.#gate.call((core) => core.set_marker(this.#buffer.id, id, pos));
  }

  delete(): void {
    const id = this.#id;
    if (id !== undefined && this.#buffer.api.isLive) {
      this.#gate.call((core) => core.delete_marker(this.#buffer.id, id));
    }
    this.#id = undefined;
  }

  #liveId(): number {
    if (this.#id === undefined) throw new GlyphrowError("dead", "the marker has been deleted");
    return this.#id;
  }
}
