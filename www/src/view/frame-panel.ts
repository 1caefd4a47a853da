// The floating panel that holds a frame which has no host of its own.

import type { Palette } from "#core";
import { floatingPanel, placePanel, raisePanel } from "../base/floating.js";
import type { Edges } from "../base/geometry.js";
import { px, Styled } from "../base/styled.js";
import type { Gate } from "../bridge/gate.js";
import type { FrameState } from "../model/states.js";
import type { Workspace } from "../model/workspace.js";
import type { Px } from "../types/basics.js";
import type { FrameView } from "./frame-view.js";
import type { FrameViews } from "./frame-views.js";

/** In columns and lines. */
const DEFAULT_SIZE = { popUp: { width: 60, height: 16 }, child: { width: 40, height: 8 } };
const TITLE_HEIGHT = 28;
/** Each further frame opens this much lower and to the right. */
const CASCADE = 24;

export interface FramePanelParts {
  gate: Gate;
  workspace: Workspace;
  /** Settles once the title bar is there, or has failed to load. */
  addTitleBar: (frame: FrameState, panel: FramePanel, height: number) => Promise<void>;
}

export class FramePanel {
  readonly panel: Styled;
  /** The frame's host. */
  readonly body: HTMLElement;
  /** Settled once its title bar, if it has one, has been loaded or has failed to. */
  ready: Promise<void> | undefined;
  /** Brings the title bar up to date. */
  onArrange = () => {};
  readonly #parts: FramePanelParts;
  readonly #all: FrameViews;
  readonly #view: FrameView;
  readonly #frame: FrameState;
  readonly #body: Styled;

  constructor(parts: FramePanelParts, all: FrameViews, view: FrameView) {
    const frame = view.state;
    this.#parts = parts;
    this.#all = all;
    this.#view = view;
    this.#frame = frame;
    this.panel = floatingPanel((view.parent ?? all.first).box.frame.element, {
      "border": "1px solid", "border-radius": "6px", "overflow": "clip", "box-shadow": "0 6px 24px #0004",
    });
    all.top = view;
    this.panel.element.role = "group";
    this.#body = new Styled(this.panel.element, "div", { position: "relative" });
    this.body = this.#body.element;
    frame.lifetime.onEnd(() => this.panel.element.remove());
    const { page } = all.first.box;
    for (const type of ["scroll", "resize"] as const) {
      frame.lifetime.listen(page, type, () => this.arrange(), { capture: true, passive: true });
    }
    frame.lifetime.listen(this.panel.element, "pointerdown", ({ target }) => {
      // A press in a child frame reaches its parent's panel too.
      const isOwn = (target as Element).closest("[role=group]") === this.panel.element;
      if (isOwn && all.top !== view) view.raise();
    });
  }

  get title(): string {
    return this.#frame.parameters.title ?? this.#frame.api.selectedWindow.buffer.name;
  }

  /** What the parameters `left` and `top` count from, in client coordinates. */
  get origin(): { left: number; top: number } {
    return this.#view.parent?.box.frame.element.getBoundingClientRect() ?? { left: 0, top: 0 };
  }

  raise(): void {
    const focused = this.panel.element.querySelector<HTMLElement>(":focus");
    raisePanel(this.panel);
    this.#all.top = this.#view;
    focused?.focus({ preventScroll: true });
  }

  colour({ background, foreground, divider }: Palette): void {
    this.panel.set({ "background-color": background, "color": foreground, "border-color": divider[3]! });
  }

  /** Follows the parameters, the font, the viewport and what it is anchored to. */
  arrange(): void {
    const { parameters, parent } = this.#frame;
    const { visibility, undecorated = Boolean(parent), anchor } = parameters;
    const top = undecorated ? 0 : TITLE_HEIGHT;
    const [column, line] = this.#parts.gate.call((core) => core.cell_size());
    const { clientWidth, clientHeight } = this.body.ownerDocument.documentElement;
    const length = (size: number | Px, cell = 0) => Math.ceil(typeof size === "number" ? size * cell : size.px);
    const usual = DEFAULT_SIZE[parent ? "child" : "popUp"];
    const width = Math.min(length(parameters.width ?? usual.width, column), clientWidth - 2);
    const height = Math.min(length(parameters.height ?? usual.height, line), clientHeight - top - 2);
    const place = anchor && this.#placeOf(anchor.window, anchor.pos);

    this.#body.set({ width: px(width), height: px(height), display: visibility === "visible" ? "block" : "none" });
    this.panel.set({
      "width": px(width + 2), "padding-top": px(top), "display": visibility === "hidden" ? "none" : "block",
      "visibility": anchor && !place ? "hidden" : "inherit",
    });
    this.panel.element.ariaLabel = this.title;
    if (!undecorated) this.ready ??= this.#parts.addTitleBar(this.#frame, this, TITLE_HEIGHT);
    this.onArrange();
    if (place) {
      // Its place is read back at once, and is part of the first download, so it does without the kit's placement.
      const whole = this.panel.element.offsetHeight;
      const goesAbove = place.bottom + whole > clientHeight && place.top >= whole;
      return placePanel(this.panel, place.left, goesAbove ? place.top - whole : place.bottom);
    }

    const around = (this.#view.parent ?? this.#all.first).box.frame.element.getBoundingClientRect();
    const step = parent ? 0 : CASCADE * (this.#parts.workspace.frames.indexOf(this.#frame) - 1);
    const origin = parent ? around : { left: 0, top: 0 };
    const left = parameters.left ?? around.left + (around.width - width) / 2 + step - origin.left;
    const down = parameters.top ?? around.top + (around.height - height - top) / 3 + step - origin.top;
    // A pop-up frame stays where it opened.
    if (!parent) Object.assign(parameters, { left, top: down });
    placePanel(this.panel, origin.left + left, origin.top + down);
  }

  #placeOf(window: object, pos: number): Edges | undefined {
    const state = this.#parts.workspace.windows.find(({ api }) => api === window);
    if (!state || pos > state.buffer.api.length) return undefined;
    const edges = this.#parts.gate.call((core) => core.coords_at_pos(state.id, pos));
    return edges && this.#all.of(state.frame).box.windowToClient(state.id, edges);
  }
}
