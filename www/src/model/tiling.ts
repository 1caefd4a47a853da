// Keeps the workspace in step with the core, which decides about every buffer, window and frame.

import type { EditorCore } from "#core";
import { checkName, wrongArgument } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import { nested } from "../base/nesting.js";
import type { Gate } from "../bridge/gate.js";
import type { Px } from "../types/basics.js";
import type { FrameParameters } from "../types/frame.js";
import type { RichText } from "../types/properties.js";
import type { Events } from "./events.js";
import type { BufferState, FrameState, WindowState } from "./states.js";
import type { Repaints, Updates } from "./updates.js";
import type { Workspace } from "./workspace.js";

/** In pixels. */
export const MAX_FRAME_LENGTH = 16_000;
const DEDICATED = { none: false, side: "side", strong: true } as const;

interface TilingParts {
  gate: Gate;
  events: Events;
  workspace: Workspace;
  updates: Updates;
  repaints: Repaints;
}

export class Tiling {
  /** Told of each frame that is made, before its windows. */
  onFrame: (frame: FrameState) => void = () => {};
  /** Told of each window that is made. */
  onWindow: (window: WindowState) => void = () => {};
  /** Told of each change, ahead of the page. */
  onChange = () => {};
  /** Ends a composition as it stands. */
  settleInput = () => {};
  readonly #parts: TilingParts;

  constructor(parts: TilingParts) {
    this.#parts = parts;
  }

  /** Makes a call that may change the tiling. A frame that it makes gets `parameters`, which have been checked. */
  change<T>(action: (core: EditorCore) => T, parameters: FrameParameters = {}): T {
    const { gate, events, updates, repaints } = this.#parts;
    const result = gate.call(action);
    this.#follow(parameters);
    repaints.request();
    updates.collectWindowEvents();
    events.enqueueOnce("layoutChange", {});
    updates.tellPage();
    return result;
  }

  /** As {@link change}, for a call that may take the selected window, or its buffer, from under an input method. */
  interrupt(action: (core: EditorCore) => void): void {
    this.#parts.gate.checkOpen();
    this.settleInput();
    this.change(action);
  }

  createBuffer(name: string, text: RichText): BufferState {
    const { gate, workspace } = this.#parts;
    gate.checkOpen();
    this.#checkUnused(name);
    gate.stage(typeof text === "string" ? text : "");
    const buffer = workspace.newBuffer(gate.call((core) => core.create_buffer()), name);
    // What it starts with is no change, and cannot be undone.
    buffer.isInternal = true;
    try {
      if (typeof text !== "string") buffer.api.transact(() => buffer.api.insert(0, text), { undoable: false });
    } catch (error) {
      gate.call((core) => core.kill_buffer(buffer.id));
      throw error;
    }
    buffer.isInternal = false;
    buffer.api.markSaved();
    workspace.buffers.push(buffer);
    return buffer;
  }

  renameBuffer(buffer: BufferState, name: string): void {
    const { gate, events, workspace, repaints } = this.#parts;
    gate.checkOpen();
    if (!workspace.buffers.includes(buffer)) throw new GlyphrowError("dead", "the buffer no longer exists");
    const oldName = buffer.name;
    if (name === oldName) return;
    this.#checkUnused(name);
    buffer.name = name;
    // Title bars show names, and so may a header line or a mode line that is a function.
    for (const { id } of workspace.windows) gate.call((core) => core.force_update(id));
    repaints.request();
    events.emit("bufferRename", { buffer: buffer.api, oldName });
  }

  killBuffer(buffer: BufferState): void {
    const { gate, events, workspace: { buffers } } = this.#parts;
    gate.call((core) => core.check_killable(buffer.id));
    if (buffer.isDying) return;
    nested("kill", () => {
      buffer.isDying = true;
      events.deliverNow("bufferKill", { buffer: buffer.api });
    });
    buffer.api.removeOverlays();
    this.interrupt((core) => {
      core.kill_buffer(buffer.id);
      buffers.splice(buffers.indexOf(buffer), 1);
    });
  }

  #checkUnused(name: string): void {
    checkName("name", name);
    if (this.#parts.workspace.bufferNamed(name)) throw wrongArgument("name", "one that no buffer has", name);
  }

  #follow(parameters: FrameParameters): void {
    const { gate, workspace } = this.#parts;
    const tiles = gate.call((core) => core.take_tiles());
    const [oldWindows, oldFrames] = [workspace.windows, workspace.frames];
    const [windows, frames, wishes]: [WindowState[], FrameState[], (() => void)[]] = [[], [], []];
    for (const tile of tiles.windows) {
      const buffer = workspace.buffers.find((each) => each.id === tile.buffer)!;
      const frame = withId(frames, tile.frame) ?? withId(oldFrames, tile.frame)
        ?? workspace.newFrame(tile.frame, withId(frames, tile.parentFrame), parameters);
      if (!frames.includes(frame)) frames.push(frame);
      const window = withId(oldWindows, tile.window) ?? workspace.newWindow(tile.window, buffer, frame);
      window.buffer = buffer;
      window.dedicated = DEDICATED[tile.dedication];
      if (tile.side) window.parameters.set("windowSide", tile.side).set("windowSlot", tile.slot);
      windows.push(window);
      const [width, height] = [frameLength(tile.wantedWidth), frameLength(tile.wantedHeight)];
      if (width || height) wishes.push(() => frame.api.set({ width, height }));
    }
    [workspace.windows, workspace.frames] = [windows, frames];
    workspace.selectedWindow = workspace.window(tiles.selected);
    for (const frame of frames) if (!oldFrames.includes(frame)) this.onFrame(frame);
    for (const window of windows) if (!oldWindows.includes(window)) this.onWindow(window);
    for (const wish of wishes) wish();
    // The focus moves out of a frame before that leaves the page.
    this.onChange();
    for (const each of oldWindows) if (!windows.includes(each)) each.lifetime.end();
    for (const each of oldFrames) if (!frames.includes(each)) each.lifetime.end();
  }
}

function frameLength(wanted: number | null): Px | undefined {
  return wanted === null ? undefined : { px: Math.min(wanted, MAX_FRAME_LENGTH) };
}

function withId<T extends { id: number }>(states: T[], id: number | null): T | undefined {
  return states.find((state) => state.id === id);
}
