import type { FrameState } from "../model/states.js";
import type { Workspace } from "../model/workspace.js";
import { type FrameParts, FrameView } from "./frame-view.js";

/** Gives each frame its view. */
export class FrameViews {
  /** That of the frame which fills the editor's host. */
  readonly first: FrameView;
  /** The floating frame that was last put over the others. */
  top: FrameView | undefined;
  readonly #workspace: Workspace;
  readonly #views = new WeakMap<FrameState, FrameView>();

  constructor(parts: FrameParts) {
    const add = (state: FrameState) => {
      const view = new FrameView(parts, this, state);
      this.#views.set(state, view);
      return view;
    };
    this.#workspace = parts.workspace;
    this.first = add(parts.workspace.frames[0]!);
    parts.tiling.onFrame = (state) => add(state).mount();
  }

  /** A frame that has been deleted still has one. */
  of(frame: FrameState): FrameView {
    return this.#views.get(frame)!;
  }

  /** Oldest first. */
  get live(): FrameView[] {
    return this.#workspace.frames.map((frame) => this.of(frame));
  }

  /** That of the selected window. */
  get selected(): FrameView {
    return this.of(this.#workspace.selectedWindow.frame);
  }

  /** Tells the core the present sizes of the hosts. */
  measure(): void {
    for (const { box } of this.live) box.measure();
  }
}
