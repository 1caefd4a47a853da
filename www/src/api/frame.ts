import type { Context } from "../model/context.js";
import type { FrameState } from "../view/frame-view.js";
import type { FrameParameters } from "../types/tiling.js";
import type { EditorWindow } from "./window.js";

/**
 * A rectangle that windows tile. The first fills the editor's host. Another is a panel that floats over the page, or
 * fills a second host. A child frame is placed by its parent, and is hidden and deleted with it.
 */
export class EditorFrame {
  readonly #context: Context;
  readonly #state: FrameState;

  private constructor(context: Context, state: FrameState) {
    this.#context = context;
    this.#state = state;
  }

  /** @internal */
  static create(context: Context, state: FrameState): EditorFrame {
    return new EditorFrame(context, state);
  }

  /** In cyclic order, from the top left. */
  get windows(): EditorWindow[] {
    return this.#context.windows.filter(({ frame }) => frame === this.#state).map(({ handle }) => handle);
  }

  /** The window that is selected, or was when this frame last was. */
  get selectedWindow(): EditorWindow {
    const { layout, gate } = this.#context;
    return layout.window(gate.call((core) => core.frame_selected_window(this.#state.id))).handle;
  }

  get parent(): EditorFrame | null {
    return this.#state.parent?.handle ?? null;
  }

  /** False once it is deleted, or the editor destroyed. */
  get isLive(): boolean {
    return !this.#state.lifetime.ended;
  }

  /** A copy, which includes what a person has done to its place, size and visibility. */
  get parameters(): FrameParameters {
    return { ...this.#state.parameters };
  }

  /** Changes these parameters, and keeps the others. A frame in a host has the place and size of its host. */
  set(parameters: FrameParameters): void {
    this.#state.set(parameters);
  }

  /** Gives its windows equal room. Side windows keep their sizes. */
  balance(): void {
    this.#context.layout.change((core) => core.balance_windows(core.frame_selected_window(this.#state.id)));
  }

  /** Makes it visible, and puts it over the other frames. */
  raise(): void {
    this.#state.raise();
  }

  /** Raises it, selects its window and gives that the keyboard. */
  focus(): void {
    this.#state.focus();
  }

  /** With its windows and its child frames. The buffers stay. The first frame cannot be deleted. */
  delete(): void {
    if (this.isLive) this.#context.layout.interrupt((core) => core.delete_frame(this.#state.id));
  }
}
