// Every call into the core passes through here.
//
// Invariant: an action given to a gate runs none of the page's code. So whatever it throws is either a refusal,
// which changed nothing, or a trap, after which the shared instance is good only for rescuing text.

import { check_room, EditorCore, rescue_text } from "#core";
import { GlyphrowError } from "../base/error.js";
import { failure } from "../base/failure.js";
import { holdsAny, sweep } from "./handles.js";
import { Transfer } from "./transfer.js";

/** The core always keeps more than this free. */
const UNCHECKED_BYTES = 4096;

const trapHandlers = new Set<(error: GlyphrowError) => void>();
let trap: GlyphrowError | undefined;
let isSweepQueued = false;

function isRefusal(thrown: unknown): thrown is Pick<GlyphrowError, "code" | "message"> {
  return typeof (thrown as { code?: unknown } | null | undefined)?.code === "string";
}

/** Any call may make the core let go of values. In a microtask, no other is half made. */
export function queueSweep(): void {
  if (isSweepQueued) return;
  isSweepQueued = true;
  queueMicrotask(() => {
    if (!trap) enter(sweep);
    isSweepQueued = false;
  });
}

function enter<T>(action: () => T): T {
  if (trap) throw trap;
  if (holdsAny()) queueSweep();
  try {
    return action();
  } catch (thrown) {
    if (isRefusal(thrown)) throw new GlyphrowError(thrown.code, thrown.message);
    trap = failure("dead", "the editor has crashed, but editor.value still holds its text", thrown);
    for (const handler of trapHandlers) handler(trap);
    throw trap;
  }
}

/** One editor's way into the core. */
export class Gate {
  readonly #transfer: Transfer;
  readonly #onTrap: (error: GlyphrowError) => void;
  #core: EditorCore | undefined;

  constructor(memory: WebAssembly.Memory, text: string, onTrap: (error: GlyphrowError) => void) {
    this.#transfer = enter(() => new Transfer(memory));
    this.stage(text);
    this.#core = enter(() => new EditorCore());
    this.#onTrap = onTrap;
    trapHandlers.add(onTrap);
  }

  /** Throws once the editor is destroyed. */
  checkOpen(): EditorCore {
    if (!this.#core) throw new GlyphrowError("dead", "the editor has been destroyed");
    return this.#core;
  }

  call<T>(action: (core: EditorCore) => T): T {
    const core = this.checkOpen();
    return enter(() => action(core));
  }

  /** Hands over the text that the next call takes. */
  stage(text: string): void {
    enter(() => this.#transfer.stage(text));
  }

  /** For numbers that the next call copies in, which the glue cannot fail to do softly. */
  checkRoomFor(numbers: ArrayBufferView): void {
    if (numbers.byteLength > UNCHECKED_BYTES) enter(() => check_room(numbers.byteLength));
  }

  /** Of the present text, or of a `past` version that the core has at hand. */
  slice(buffer: number, start: number, end: number, past?: number): string {
    return this.#transfer.read(start, end, (from) => this.call((core) => core.read_text(buffer, from, end, past)));
  }

  /** A buffer's whole text, even after a trap. */
  text(buffer: number): string {
    this.checkOpen();
    try {
      return this.slice(buffer, 0, this.call((core) => core.length(buffer)));
    } catch (error) {
      if (!trap) throw error;
      return this.#transfer.read(0, Infinity, (from) => rescue_text(buffer, from));
    }
  }

  close(): void {
    const core = this.#core;
    this.#core = undefined;
    trapHandlers.delete(this.#onTrap);
    if (core && !trap) enter(() => core.free());
  }
}
