// What an image's `map` and `pointer` do for the mouse.

import type { ShownImage } from "#core";
import type { ClientPoint, Point } from "../../base/geometry.js";
import type { Area } from "../../bridge/images.js";
import type { Help } from "../../features/tooltips/help.js";
import type { Events } from "../../model/events.js";
import type { HotSpot } from "../../types/pictures.js";
import type { WindowView } from "../../view/window-view.js";
import type { ImageCache } from "./cache.js";
import { ownPlacement } from "./draw.js";

export function holds([left, top, right, bottom]: Area, { x, y }: Point): boolean {
  return left <= x && x < right && top <= y && y < bottom;
}

/** A circle's are those of the square around it. */
export function cornersOf(spot: HotSpot): Point[] {
  if ("poly" in spot) return spot.poly.flatMap((x, index) => index % 2 ? [] : { x, y: spot.poly[index + 1]! });
  const [x, y, radius] = "circle" in spot ? spot.circle : [0, 0, 0];
  const [left, top, right, bottom] = "rect" in spot ? spot.rect : [x - radius, y - radius, x + radius, y + radius];
  return [{ x: left, y: top }, { x: right, y: top }, { x: right, y: bottom }, { x: left, y: bottom }];
}

function isIn(spot: HotSpot, { x, y }: Point): boolean {
  if ("circle" in spot) return Math.hypot(x - spot.circle[0], y - spot.circle[1]) <= spot.circle[2];
  // A ray from a point that is inside crosses an odd number of edges.
  const crossed = cornersOf(spot).filter((to, index, corners) => {
    const from = corners.at(index - 1)!;
    return (from.y > y) !== (to.y > y) && x < from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
  });
  return crossed.length % 2 === 1;
}

interface HotSpotParts {
  events: Events;
  help: Help;
}

export class HotSpots {
  readonly #parts: HotSpotParts;
  readonly #view: WindowView;
  readonly #cache: ImageCache;
  #pointer: ClientPoint | undefined;
  #hasSetCursor = false;
  #help: string | undefined;

  /** These listeners come after the text's own, so an image has the last word on the cursor. */
  constructor(parts: HotSpotParts, view: WindowView, cache: ImageCache) {
    this.#parts = parts;
    this.#view = view;
    this.#cache = cache;
    const { lifetime, surface: { element } } = view;
    const moveTo = (point: ClientPoint | undefined) => {
      this.#pointer = point;
      this.#hasSetCursor = false;
      this.follow();
    };
    lifetime.listen(element, "pointermove", (event) => moveTo(event.pointerType === "touch" ? undefined : event));
    lifetime.listen(element, "pointerleave", () => moveTo(undefined));
    let pressed: HotSpot | undefined;
    lifetime.listen(element, "mousedown", (event) => pressed = this.#at(event)?.spot, { capture: true });
    lifetime.listen(element, "click", (event) => {
      if (pressed && pressed.id === this.#at(event)?.spot?.id) this.choose(pressed, event);
    });
  }

  choose({ id }: HotSpot, event: MouseEvent | KeyboardEvent): void {
    this.#parts.events.emit("hotSpotClick", { window: this.#view.window.api, id, event });
  }

  /** Images also move under a pointer that rests. */
  follow(): void {
    const { look, spot } = (this.#pointer && this.#at(this.#pointer)) ?? {};
    const cursor = spot?.pointer ?? look?.pointer ?? (spot && "pointer");
    if (cursor || this.#hasSetCursor) this.#view.surface.set({ cursor: cursor ?? "text" });
    this.#hasSetCursor = cursor !== undefined;
    const help = spot?.helpEcho;
    if (help) this.#parts.help.show(help);
    else if (this.#help) this.#parts.help.hide();
    this.#help = help;
  }

  /** From an image's own pixels to the window's canvas. Undefined until it has loaded. */
  placementOf([subject, [left, top, right, bottom]]: ShownImage): DOMMatrix | undefined {
    const size = this.#cache.get(subject[0])?.size;
    const box = { width: right - left, height: bottom - top };
    return size && new DOMMatrix().translate(left, top).multiply(ownPlacement(subject, size, box));
  }

  #at(client: ClientPoint) {
    const { painted } = this.#view;
    const lively = painted?.images.filter(([[, look]]) => look.map ?? look.pointer) ?? [];
    if (lively.length === 0) return undefined;
    const { x, y } = this.#view.fromClient(client);
    const point = { x: x - painted!.canvas.left, y: y - painted!.canvas.top };
    const shown = lively.find(([, , visible]) => holds(visible, point));
    if (!shown) return undefined;
    const [[, look]] = shown;
    const own = this.placementOf(shown)?.inverse().transformPoint(point);
    return { look, spot: own && look.map?.find((spot) => isIn(spot, own)) };
  }
}
