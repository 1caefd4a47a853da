import { wrongArgument } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import type { Lifetime } from "../base/lifetime.js";
import type { TextBuffer } from "../types/buffer.js";
import type { EditorFrame, FrameParameters } from "../types/frame.js";
import type { EditorWindow } from "../types/window.js";
import { shimDefaults } from "./settings.js";
import { BufferState, FrameState, type Makers, WindowState } from "./states.js";

/** An editor's buffers, windows and frames. It only lists them: `Tiling` changes them. */
export class Workspace {
  /** The settings of `setDefaults`, as the page gave them. */
  readonly defaults = shimDefaults();
  readonly firstBuffer: BufferState;
  /** Oldest first. */
  readonly buffers: BufferState[];
  /** These two are replaced, never changed, so a loop over them may call the page. */
  windows: WindowState[];
  frames: FrameState[];
  selectedWindow: WindowState;
  readonly #make: Makers;
  readonly #lifetime: Lifetime;

  /** `firstFrame` are the parameters of the frame that the core starts with. */
  constructor(make: Makers, lifetime: Lifetime, firstBufferId: number, firstFrame: FrameParameters) {
    this.#make = make;
    this.#lifetime = lifetime;
    this.firstBuffer = this.newBuffer(firstBufferId, "main");
    this.buffers = [this.firstBuffer];
    const frame = this.newFrame(0, undefined, firstFrame);
    this.frames = [frame];
    this.selectedWindow = this.newWindow(0, this.firstBuffer, frame);
    this.windows = [this.selectedWindow];
  }

  /** These make the state for something new in the core, and do not list it. */
  newBuffer(id: number, name: string): BufferState {
    return new BufferState(this.#make, id, name, this.defaults);
  }

  newWindow(id: number, buffer: BufferState, frame: FrameState): WindowState {
    return new WindowState(this.#make, id, this.#lifetime.child(), buffer, frame);
  }

  newFrame(id: number, parent: FrameState | undefined, parameters: FrameParameters): FrameState {
    return new FrameState(this.#make, id, this.#lifetime.child(), parent, parameters);
  }

  bufferNamed(name: string): BufferState | undefined {
    return this.buffers.find((buffer) => buffer.name === name);
  }

  window(id: number): WindowState {
    const window = this.windows.find((each) => each.id === id);
    if (!window) throw new GlyphrowError("dead", "the window no longer exists");
    return window;
  }

  /** These check an argument: it must be live, and this editor's. */
  bufferOf(name: string, buffer: TextBuffer): BufferState {
    return stateAmong(this.buffers, name, buffer, "buffer");
  }

  windowOf(name: string, window: EditorWindow): WindowState {
    return stateAmong(this.windows, name, window, "window");
  }

  frameOf(name: string, frame: EditorFrame): FrameState {
    return stateAmong(this.frames, name, frame, "frame");
  }
}

function stateAmong<T extends { api: object }>(states: T[], name: string, api: unknown, kind: string): T {
  const state = states.find((each) => each.api === api);
  if (state) return state;
  const isDead = (api as Partial<EditorWindow> | null | undefined)?.isLive === false;
  if (isDead) throw new GlyphrowError("dead", `${name} no longer exists`);
  throw wrongArgument(name, `a ${kind} of this editor`, api);
}
