// A frame's box in the page: its size, its pixel ratio, and the way between its coordinates and the page's.
//
// The host holds a spacer, whose size owes nothing to its content, so the editor never props its host open.
// The frame lies over the spacer, and all else is inside the frame.

import { wrongArgument } from "../base/check.js";
import type { ClientPoint, Edges, Point } from "../base/geometry.js";
import type { Lifetime } from "../base/lifetime.js";
import { plainBox, px, type Styled } from "../base/styled.js";
import type { Gate } from "../bridge/gate.js";
import type { Updates } from "../model/updates.js";
import type { Scheduler } from "./scheduler.js";

/** For a host that takes its size from its content, and would otherwise have none. */
const DEFAULT_SIZE = { width: 480, height: 300 };
const OUTER_SIZE = { width: "offsetWidth", height: "offsetHeight" } as const;
/** A difference in size too small to come from a transform, in pixels. */
const SLACK = 0.1;

type Axis = keyof typeof DEFAULT_SIZE;

export interface FrameBoxParts {
  gate: Gate;
  updates: Updates;
  scheduler: Scheduler;
}

export class FrameBox {
  readonly page: typeof window;
  readonly frame: Styled;
  /** Called when the size has changed, as it does when the editor is hidden or leaves the page. */
  onResize = () => {};
  readonly #host: HTMLElement;
  readonly #parts: FrameBoxParts;
  readonly #id: number;
  readonly #lifetime: Lifetime;
  readonly #spacer: Styled;
  /** The axes on which the editor has never had any room. */
  readonly #unsized = new Set<Axis>(["width", "height"]);
  #size = { width: 0, height: 0, pixelRatio: 0 };

  constructor(parts: FrameBoxParts, host: HTMLElement, id: number, lifetime: Lifetime) {
    const page = this.page = pageOf(host, "host");
    this.#id = id;
    this.#lifetime = lifetime;
    this.#host = host;
    this.#parts = parts;
    this.#spacer = plainBox(page.document.createDocumentFragment(), {
      position: "relative", width: "100%", height: "100%", contain: "size layout", "writing-mode": "horizontal-tb",
      font: "inherit",
    });
    this.frame = plainBox(this.#spacer.element, {
      left: "0", top: "0", width: "100%", height: "100%", contain: "strict", overflow: "clip", cursor: "default",
      "-webkit-user-select": "none", "user-select": "none", "-webkit-tap-highlight-color": "transparent",
      "forced-color-adjust": "none", "image-rendering": "pixelated", font: "inherit",
    });
  }

  /** Follow it with {@link measure}. */
  mount(): void {
    const [{ scheduler }, lifetime] = [this.#parts, this.#lifetime];
    this.#host.append(this.#spacer.element);

    const observer = new this.page.ResizeObserver(() => lifetime.run(() => {
      if (this.#readSize()) scheduler.paintNow();
      // Resizing the host from here would be reported as a loop of observations.
      if (this.#unsized.size > 0 && this.#isRendered()) scheduler.request(() => this.measure());
    }));
    // This one has a size whenever it is rendered, so it tells when a host with no size is first shown.
    const sentinel = plainBox(this.frame.element, { width: "1px", height: "1px", visibility: "hidden" });
    for (const element of [this.#host, this.#spacer.element, sentinel.element]) observer.observe(element);
    lifetime.onEnd(() => observer.disconnect());
    // After a crash, the first frame goes on showing the text.
    if (this.#id !== 0) lifetime.onEnd(() => this.remove());
    const repaint = () => this.#parts.updates.restyle((core) => core.repaint_all());
    lifetime.listen(this.frame.element, "contextrestored", repaint, { capture: true });
    // Safari has no such event, and may empty the canvases of a tab that is not shown.
    lifetime.listen(this.page.document, "visibilitychange" as "change", repaint);
    this.#followPixelRatio();

    // Nothing announces a change of transform, so look again whenever one is likely.
    const checkScale = () => void this.#placement();
    lifetime.listen(this.frame.element, "pointerenter", checkScale);
    for (const type of ["transitionend", "animationend"] as const) {
      lifetime.listen(this.page.document, type, ({ target }) => {
        if ((target as Node).contains(this.#host)) checkScale();
      }, { capture: true });
    }
  }

  /** As the core was last told. */
  get size(): { width: number; height: number } {
    return this.#size;
  }

  /** For a host with no height of its own. */
  offerHeight(height = DEFAULT_SIZE.height): void {
    this.#unsized.delete("height");
    this.#spacer.set({ "contain-intrinsic-height": px(height) });
    this.measure();
  }

  remove(): void {
    this.#spacer.element.remove();
  }

  /** Tells the core the present size. This makes the browser lay out the page, so keys and frames do without it. */
  measure(): void {
    if (this.#lifetime.ended) return;
    if (this.#unsized.size > 0 && this.#isRendered()) for (const axis of this.#unsized) this.#offerDefaultSize(axis);
    this.#readSize();
  }

  /** Device emulation can change the ratio and tell no media query. Reading it costs no layout. */
  checkPixelRatio(): void {
    if (this.page.devicePixelRatio !== this.#size.pixelRatio) this.measure();
  }

  fromClient({ clientX, clientY }: ClientPoint): Point {
    const { left, top, scaleX, scaleY } = this.#placement();
    return { x: (clientX - left) / scaleX, y: (clientY - top) / scaleY };
  }

  toClient(edges: Edges): Edges {
    const { left, top, scaleX, scaleY } = this.#placement();
    return {
      left: left + edges.left * scaleX,
      top: top + edges.top * scaleY,
      right: left + edges.right * scaleX,
      bottom: top + edges.bottom * scaleY,
    };
  }

  /** In the coordinates of one of its windows, which the core's calls take. */
  windowFromClient(window: number, point: ClientPoint): Point {
    const [{ x, y }, { left, top }] = [this.fromClient(point), this.#edgesOf(window)];
    return { x: x - left, y: y - top };
  }

  windowToClient(window: number, { left, top, right, bottom }: Edges): Edges {
    const { left: x, top: y } = this.#edgesOf(window);
    return this.toClient({ left: left + x, top: top + y, right: right + x, bottom: bottom + y });
  }

  #edgesOf(window: number): Edges {
    return this.#parts.gate.call((core) => core.edges(window, false));
  }

  #isRendered(): boolean {
    return this.#spacer.element.getClientRects().length > 0;
  }

  #spacerSize(axis: Axis): number {
    return parseFloat(this.page.getComputedStyle(this.#spacer.element)[axis]) || 0;
  }

  /** Keeps as much of the default as the host grows by, unless the page has given the host a size. */
  #offerDefaultSize(axis: Axis): void {
    if (this.#spacerSize(axis) > 0) return;
    const property = `contain-intrinsic-${axis}`;
    const before = this.#host[OUTER_SIZE[axis]];
    const wasEmpty = axis === "width" || this.#hostContentHeight() === 0;
    this.#spacer.set({ [property]: px(DEFAULT_SIZE[axis]) });
    const growth = this.#host[OUTER_SIZE[axis]] - before;
    if (growth < DEFAULT_SIZE[axis] - 1) this.#spacer.set({ [property]: wasEmpty && growth > 0 ? px(growth) : "none" });
  }

  /** Returns whether anything changed. */
  #readSize(): boolean {
    const size = { width: 0, height: 0, pixelRatio: this.page.devicePixelRatio };
    if (this.#isRendered()) {
      // A percentage is of nothing in a host whose height comes from `min-height`, say.
      const spacerHeight = this.#spacerSize("height");
      size.width = this.#spacerSize("width");
      size.height = spacerHeight || this.#hostContentHeight();
      this.frame.set({ height: spacerHeight ? "100%" : px(size.height) });
    }
    const { width, height, pixelRatio } = this.#size;
    if (size.width === width && size.height === height && size.pixelRatio === pixelRatio) return false;

    this.#size = size;
    for (const axis of this.#unsized) if (size[axis] > 0) this.#unsized.delete(axis);
    this.#parts.updates.restyle((core) => core.set_size(this.#id, size.width, size.height, size.pixelRatio));
    this.#placement();
    this.onResize();
    return true;
  }

  #hostContentHeight(): number {
    const { paddingTop, paddingBottom } = this.page.getComputedStyle(this.#host);
    return Math.max(0, this.#host.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom));
  }

  #followPixelRatio(): void {
    const query = this.page.matchMedia(`(resolution: ${this.page.devicePixelRatio}dppx)`);
    const stop = this.#lifetime.listen(query, "change", () => {
      stop();
      this.#followPixelRatio();
      this.measure();
    });
  }

  /** Where the frame is in the page, and how transforms scale it. Also picks the way to resample the canvases. */
  #placement(): { left: number; top: number; scaleX: number; scaleY: number } {
    const { left, top, width, height } = this.frame.element.getBoundingClientRect();
    const scale = (shown: number, own: number) => shown && own && Math.abs(shown - own) > SLACK ? shown / own : 1;
    const scaleX = scale(width, this.#size.width);
    const scaleY = scale(height, this.#size.height);
    // "pixelated" keeps text sharp at a fractional offset, but makes scaled text ragged.
    this.frame.set({ "image-rendering": scaleX === 1 && scaleY === 1 ? "pixelated" : "auto" });
    return { left, top, scaleX, scaleY };
  }
}

/** The window that the host is in, which is not this module's when the host is in an iframe. */
export function pageOf(host: HTMLElement, name: string): typeof window {
  const node = host as Partial<HTMLElement> | null | undefined;
  const page = node?.ownerDocument?.defaultView;
  if (!page || node.nodeType !== page.Node.ELEMENT_NODE) throw wrongArgument(name, "an element of a page", host);
  return page;
}
