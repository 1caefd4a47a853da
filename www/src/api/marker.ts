import { checkNumbers } from "../base/check.js";
import type { Gate } from "../bridge/gate.js";
import { GlyphrowError } from "../base/error.js";
import type { BufferState } from "../model/context.js";

/** A position that stays with its text through edits, made by {@link TextBuffer.makeMarker}. */
export class Marker {
  readonly #gate: Gate;
  readonly #buffer: BufferState;
  #id: number | undefined;

  private constructor(gate: Gate, buffer: BufferState, id: number) {
    this.#gate = gate;
    this.#buffer = buffer;
    this.#id = id;
  }

  /** @internal */
  static create(gate: Gate, buffer: BufferState, id: number): Marker {
    return new Marker(gate, buffer, id);
  }

  /** Where the marker is now. Setting it moves the marker. */
  get pos(): number {
    const id = this.#liveId();
    return this.#gate.call((core) => core.marker_pos(this.#buffer.id, id));
  }

  set pos(pos: number) {
    checkNumbers({ pos });
    const id = this.#liveId();
    this.#gate.call((core) => core.set_marker(this.#buffer.id, id, pos));
  }

  /** Frees the marker, which its buffer would otherwise keep. After this, `pos` throws with the code "dead". */
  delete(): void {
    const id = this.#id;
    if (id !== undefined && this.#buffer.handle.isLive) {
      this.#gate.call((core) => core.delete_marker(this.#buffer.id, id));
    }
    this.#id = undefined;
  }

  #liveId(): number {
    if (this.#id === undefined) throw new GlyphrowError("dead", "the marker has been deleted");
    return this.#id;
  }
}
