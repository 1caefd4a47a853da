import type { Gate } from "../bridge/gate.js";
import type { FrameState } from "../model/states.js";
import type { Tiling } from "../model/tiling.js";
import type { Workspace } from "../model/workspace.js";
import type { EditorFrame, FrameParameters } from "../types/frame.js";
import type { EditorWindow } from "../types/window.js";
import type { FrameViews } from "../view/frame-views.js";

export interface FrameObjectParts {
  gate: Gate;
  workspace: Workspace;
  tiling: Tiling;
  frameViews: FrameViews;
  focus: () => void;
}

export class FrameObject implements EditorFrame {
  readonly #parts: FrameObjectParts;
  readonly #state: FrameState;

  constructor(parts: FrameObjectParts, state: FrameState) {
    this.#parts = parts;
    this.#state = state;
  }

  get windows(): EditorWindow[] {
    return this.#parts.workspace.windows.filter(({ frame }) => frame === this.#state).map(({ api }) => api);
  }

  get selectedWindow(): EditorWindow {
    const { workspace, gate } = this.#parts;
    return workspace.window(gate.call((core) => core.frame_selected_window(this.#state.id))).api;
  }

  get parent(): EditorFrame | null {
    return this.#state.parent?.api ?? null;
  }

  get isLive(): boolean {
    return !this.#state.lifetime.ended;
  }

  get parameters(): FrameParameters {
    return { ...this.#state.parameters };
  }

  set(parameters: FrameParameters): void {
    this.#parts.frameViews.of(this.#state).set(parameters);
  }

  balance(): void {
    this.#parts.tiling.change((core) => core.balance_windows(core.frame_selected_window(this.#state.id)));
  }

  raise(): void {
    this.#parts.frameViews.of(this.#state).raise();
  }

  focus(): void {
    this.raise();
    this.selectedWindow.select();
    this.#parts.focus();
  }

  delete(): void {
    if (this.isLive) this.#parts.tiling.interrupt((core) => core.delete_frame(this.#state.id));
  }
}
