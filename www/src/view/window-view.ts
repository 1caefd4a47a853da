import type { Outline, Palette, WindowChrome } from "#core";
import type { ClientPoint, Edges, Point } from "../base/geometry.js";
import type { Lifetime } from "../base/lifetime.js";
import { plainBox, px, type Styled, templateOf } from "../base/styled.js";
import type { Gate } from "../bridge/gate.js";
import type { WindowState } from "../model/states.js";
import type { Tiling } from "../model/tiling.js";
import type { Updates } from "../model/updates.js";
import { Divider, dragEdge } from "./divider.js";
import type { FrameBox } from "./frame-box.js";
import type { FrameViews } from "./frame-views.js";
import { ScrollBar } from "./scroll-bar.js";

const FILL = { left: "0", top: "0", width: "100%", height: "100%" };
/** A canvas draws text with its element's spacing and font features, which the core did not measure it with. */
const STRIP = {
  position: "absolute", left: "0", top: "0", "will-change": "transform",
  font: "initial", "letter-spacing": "normal", "word-spacing": "normal", "text-rendering": "auto",
  "font-synthesis": "initial", "font-palette": "normal",
};

export interface WindowViewParts {
  gate: Gate;
  lifetime: Lifetime;
  updates: Updates;
  tiling: Tiling;
  frameViews: FrameViews;
}

/** A window as it was last painted. */
export interface PaintedWindow extends Outline {
  /** Missing while it is off screen. */
  caret: Edges | undefined;
}

/** The elements of one window. */
export class WindowView {
  readonly window: WindowState;
  /** Holds the surface and the scroll bars. */
  readonly element: HTMLElement;
  /** What the pointer meets over the text. */
  readonly surface: Styled;
  /** Ends when the window is deleted. */
  readonly lifetime: Lifetime;
  /** That of the window's frame. */
  readonly box: FrameBox;
  /** As last painted. */
  painted: PaintedWindow | undefined;
  readonly #parts: WindowViewParts;
  readonly #styled: Styled;
  /** Made when the window first has a neighbour. */
  #dividers: Divider[] | undefined;
  /** Each is made when it is first shown. */
  readonly #scrollBars: { x?: ScrollBar; y?: ScrollBar } = {};

  constructor(parts: WindowViewParts, window: WindowState) {
    this.window = window;
    this.lifetime = window.lifetime;
    this.box = parts.frameViews.of(window.frame).box;
    this.#parts = parts;
    this.#styled = plainBox(this.box.frame.element, {});
    this.element = this.#styled.element;
    // After a crash, the text stays on the screen.
    this.lifetime.onEnd(() => parts.lifetime.ended || this.element.remove());
    this.element.setAttribute("aria-hidden", "true");
    this.surface = plainBox(this.element, { ...FILL, cursor: "text", border: "0 solid transparent" });
    // Strips come and go while scrolling, and a touch whose target has gone reaches no listener.
    const strips = plainBox(this.surface.element, { ...FILL, contain: "strict", "pointer-events": "none" });
    const canvas = templateOf(this.element.ownerDocument, "canvas", "box", STRIP);
    parts.gate.call((core) => core.attach(window.id, strips.element, canvas));
  }

  /** In the window's own coordinates, which the core's calls take. */
  fromClient(point: ClientPoint): Point {
    return this.box.windowFromClient(this.window.id, point);
  }

  toClient(edges: Edges): Edges {
    return this.box.windowToClient(this.window.id, edges);
  }

  arrange({ outline, caret, vertical, horizontal }: WindowChrome, palette: Palette): void {
    const painted = this.painted = { ...outline ?? this.painted!, caret };
    if (outline) {
      this.#styled.place(outline.edges);
      this.#styled.set({ background: groundOf(outline) });
      this.surface.place(outline.canvas);
      // The padding above and below the canvas takes clicks too. Scroll bars and dividers lie over this.
      const { canvas: { top, bottom }, edges } = outline;
      const below = Math.max(0, edges.bottom - edges.top - bottom - (outline.dividers[1] ?? 0));
      this.surface.set({ "margin-top": px(-top), "border-width": `${px(top)} 0 ${px(below)}` });
      if (outline.dividers.some((thickness) => thickness !== null)) this.#dividers ??= this.#makeDividers();
    }
    for (const divider of this.#dividers ?? []) divider.arrange(painted, palette);
    for (const [axis, bar] of [["y", vertical], ["x", horizontal]] as const) {
      if (bar) this.#scrollBars[axis] ??= new ScrollBar(this.#parts.updates, this, axis);
      this.#scrollBars[axis]?.arrange(bar, palette);
    }
  }

  #makeDividers(): Divider[] {
    const { tiling } = this.#parts;
    // The mode line can be dragged as the bottom edge can.
    dragEdge(tiling, this, "y", this.surface.element, ({ y }) => y >= this.painted!.body.bottom);
    return [new Divider(tiling, this, "x"), new Divider(tiling, this, "y")];
  }
}

/** A header line and a mode line run on past the canvas, above and below the scroll bar. */
function groundOf({ grounds: [above, beside, below], body, canvas }: Outline): string {
  if (body.top === canvas.top && body.bottom === canvas.bottom) return beside!;
  const bars = `${above} ${px(body.top)}, ${beside} 0 ${px(body.bottom)}, ${below} 0 ${px(canvas.bottom)}`;
  return `linear-gradient(${bars}, ${beside} 0)`;
}
