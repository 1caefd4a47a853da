// The objects for an editor's buffers, windows and frames, kept in step with the core, which decides about them all.

import type { EditorCore } from "#core";
import type { TextBuffer } from "../api/buffer/index.js";
import type { EditorFrame } from "../api/frame.js";
import type { RichText } from "../types/properties.js";
import type { FrameParameters } from "../types/tiling.js";
import type { EditorWindow } from "../api/window.js";
import { checkName, wrongArgument } from "../base/check.js";
import { nested } from "../base/nesting.js";
import { GlyphrowError } from "../base/error.js";
import { BufferState, type Context, WindowState } from "./context.js";
import { FrameState, MAX_LENGTH } from "../view/frame-view.js";

/** What the core says of each window. -1 is none. */
type Row = [
  window: number, buffer: number, frame: number, parent: number, side: number, slot: number, dedication: number,
  wantedWidth: number, wantedHeight: number,
];
const ROW_LENGTH = 9;
const SIDES = ["left", "top", "right", "bottom"];

export class Layout {
  /** Told of each window that is made. */
  onWindow: (window: WindowState) => void = () => {};
  /** Told of each change, ahead of the page. */
  onChange = () => {};
  /** Ends a composition as it stands. */
  settleInput = () => {};
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  window(id: number): WindowState {
    const window = this.#context.windows.find((each) => each.id === id);
    if (!window) throw new GlyphrowError("dead", "the window no longer exists");
    return window;
  }

  /** These check an argument: it must be live, and this editor's. */
  bufferOf(name: string, buffer: TextBuffer): BufferState {
    return stateAmong(this.#context.buffers, name, buffer, "buffer");
  }

  windowOf(name: string, window: EditorWindow): WindowState {
    return stateAmong(this.#context.windows, name, window, "window");
  }

  frameOf(name: string, frame: EditorFrame): FrameState {
    return stateAmong(this.#context.frames, name, frame, "frame");
  }

  /** Makes a call that may change the layout. A frame that it makes gets `parameters`, which have been checked. */
  change<T>(action: (core: EditorCore) => T, parameters: FrameParameters = {}): T {
    const context = this.#context;
    const result = context.gate.call(action);
    this.#follow(parameters);
    context.scheduler.request();
    context.collectWindowEvents();
    context.events.enqueueOnce("layoutChange", {});
    context.tellPage();
    return result;
  }

  /** As {@link change}, for a call that may take the selected window, or its buffer, from under an input method. */
  interrupt(action: (core: EditorCore) => void): void {
    this.#context.gate.checkOpen();
    this.settleInput();
    this.change(action);
  }

  createBuffer(name: string, text: RichText): TextBuffer {
    const { gate, buffers } = this.#context;
    gate.checkOpen();
    checkName("name", name);
    if (buffers.some(({ handle }) => handle.name === name)) throw wrongArgument("name", "one that no buffer has", name);
    gate.stage(typeof text === "string" ? text : "");
    const buffer = new BufferState(this.#context, gate.call((core) => core.create_buffer()), name);
    // What it starts with is no change, and cannot be undone.
    buffer.isInternal = true;
    try {
      if (typeof text !== "string") buffer.handle.transact(() => buffer.handle.insert(0, text), { undoable: false });
    } catch (error) {
      gate.call((core) => core.kill_buffer(buffer.id));
      throw error;
    }
    buffer.isInternal = false;
    buffers.push(buffer);
    return buffer.handle;
  }

  killBuffer(buffer: BufferState): void {
    const context = this.#context;
    context.gate.call((core) => core.check_killable(buffer.id));
    if (buffer.isDying) return;
    nested("kill", () => {
      buffer.isDying = true;
      context.events.deliverNow("bufferKill", { buffer: buffer.handle });
    });
    buffer.handle.removeOverlays();
    this.interrupt((core) => {
      core.kill_buffer(buffer.id);
      context.buffers.splice(context.buffers.indexOf(buffer), 1);
    });
  }

  #follow(parameters: FrameParameters): void {
    const context = this.#context;
    const numbers = context.gate.call((core) => core.take_layout());
    const [oldWindows, oldFrames] = [context.windows, context.frames];
    const [windows, frames, wishes]: [WindowState[], FrameState[], (() => void)[]] = [[], [], []];
    for (let at = 1; at < numbers.length; at += ROW_LENGTH) {
      const row = [...numbers.subarray(at, at + ROW_LENGTH)] as Row;
      const [id, bufferId, frameId, parent, side, slot, dedication, ...wanted] = row;
      const buffer = context.buffers.find((each) => each.id === bufferId)!;
      const frame = withId(frames, frameId) ?? withId(oldFrames, frameId)
        ?? new FrameState(context, frameId, withId(frames, parent), parameters);
      if (!frames.includes(frame)) frames.push(frame);
      const window = withId(oldWindows, id) ?? new WindowState(context, id, buffer, frame);
      window.buffer = buffer;
      window.dedicated = [false, "side" as const, true][dedication]!;
      if (side >= 0) window.parameters.set("windowSide", SIDES[side]).set("windowSlot", slot);
      windows.push(window);
      const [width, height] = wanted.map((px) => px < 0 ? undefined : { px: Math.min(px, MAX_LENGTH) });
      if (width || height) wishes.push(() => frame.set({ width, height }));
    }
    [context.windows, context.frames] = [windows, frames];
    context.selectedWindow = this.window(numbers[0]!);
    for (const frame of frames) if (!oldFrames.includes(frame)) frame.mount();
    for (const window of windows) if (!oldWindows.includes(window)) this.onWindow(window);
    for (const wish of wishes) wish();
    // The focus moves out of a frame before that leaves the page.
    this.onChange();
    for (const each of oldWindows) if (!windows.includes(each)) each.lifetime.end();
    for (const each of oldFrames) if (!frames.includes(each)) each.lifetime.end();
  }
}

function withId<T extends { id: number }>(states: T[], id: number): T | undefined {
  return states.find((state) => state.id === id);
}

function stateAmong<T extends { handle: object }>(states: T[], name: string, handle: unknown, kind: string): T {
  const state = states.find((each) => each.handle === handle);
  if (state) return state;
  const isDead = (handle as Partial<EditorWindow> | null | undefined)?.isLive === false;
  if (isDead) throw new GlyphrowError("dead", `${name} no longer exists`);
  throw wrongArgument(name, `a ${kind} of this editor`, handle);
}
