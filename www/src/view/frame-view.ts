import { GlyphrowError } from "../base/error.js";
import type { FrameState } from "../model/states.js";
import type { Tiling } from "../model/tiling.js";
import type { Workspace } from "../model/workspace.js";
import type { FrameParameters } from "../types/frame.js";
import { FrameBox, type FrameBoxParts } from "./frame-box.js";
import { FramePanel, type FramePanelParts } from "./frame-panel.js";
import { checkedParameters, VISIBILITIES } from "./frame-parameters.js";
import type { FrameViews } from "./frame-views.js";

export interface FrameParts extends FrameBoxParts, FramePanelParts {
  workspace: Workspace;
  tiling: Tiling;
}

/** A frame's place in the page. */
export class FrameView {
  readonly state: FrameState;
  readonly parent: FrameView | undefined;
  readonly box: FrameBox;
  /** Missing if the page has given a host. */
  readonly panel: FramePanel | undefined;
  readonly #parts: FrameParts;
  readonly #all: FrameViews;

  constructor(parts: FrameParts, all: FrameViews, state: FrameState) {
    const { id, parent, lifetime, parameters: { host } } = state;
    this.#parts = parts;
    this.#all = all;
    this.state = state;
    this.parent = parent && all.of(parent);
    this.panel = host ? undefined : new FramePanel(parts, all, this);
    this.box = new FrameBox(parts, host ?? this.panel!.body, id, lifetime);
  }

  mount(): void {
    this.#apply();
    this.box.mount();
    this.box.measure();
  }

  set(given: FrameParameters): void {
    const [{ workspace, tiling }, state] = [this.#parts, this.state];
    if (state.lifetime.ended) throw new GlyphrowError("dead", "the frame no longer exists");
    const parameters = checkedParameters(workspace, "parameters", given);
    if (parameters.host) throw new GlyphrowError("argument", "parameters.host can be given only to a new frame");
    state.parameters = { ...state.parameters, ...parameters };
    this.#apply();
    this.box.measure();
    tiling.change((core) => {
      // Typing must not go to a window that cannot be seen.
      for (let frame: FrameState | undefined = workspace.selectedWindow.frame; frame; frame = frame.parent) {
        if (frame.parameters.visibility === "visible") continue;
        core.select_window(core.frame_selected_window(frame.parent?.id ?? 0));
      }
    });
  }

  raise(): void {
    this.parent?.raise();
    if (this.state.parameters.visibility !== "visible") this.set({ visibility: "visible" });
    this.#raisePanels();
  }

  #raisePanels(): void {
    this.panel?.raise();
    for (const frame of this.#all.live) if (frame.parent === this) frame.#raisePanels();
  }

  #apply(): void {
    const { id, parameters: { visibility, rightDividerWidth = 0, bottomDividerWidth = 0 } } = this.state;
    const [index, isResizable] = [VISIBILITIES.indexOf(visibility!), Boolean(this.panel)];
    this.#parts.updates.restyle((core) => {
      core.set_frame(id, index, isResizable, rightDividerWidth, bottomDividerWidth);
    });
    if (this.panel) this.panel.arrange();
    else this.box.frame.set({ display: visibility === "visible" ? "block" : "none" });
  }
}
