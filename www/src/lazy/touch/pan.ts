// Scrolling by a finger, and the momentum after it. What the text cannot take goes to the page.

import type { ClientPoint } from "../../base/geometry.js";
import type { Surroundings } from "./surroundings.js";

export type Axis = "x" | "y";

/** The speed at release is that of the finger over this long. */
const SAMPLE_MS = 100;
/** The time in which the speed falls to 1/e of itself. */
const DECAY_MS = 325;
/** In pixels a millisecond. */
const LEAST_SPEED = 0.05;
const MOST_SPEED = 8;

const NAMES = {
  x: { client: "clientX", side: "left", offset: "scrollLeft", overflow: "overflowX", chain: "overscrollBehaviorX" },
  y: { client: "clientY", side: "top", offset: "scrollTop", overflow: "overflowY", chain: "overscrollBehaviorY" },
} as const;

type PanParts = Pick<Surroundings, "updates" | "scheduler" | "view">;

export class Pan {
  readonly #surroundings: PanParts;
  readonly #axis: Axis;
  /** Where the finger has lately been along the axis, in client coordinates. Never empty. */
  #samples: { at: number; time: number }[];
  /** How far the finger has gone beyond the whole pixels that were scrolled. */
  #remainder = 0;
  #coast: { speed: number; time?: number } | undefined;

  constructor(surroundings: PanParts, axis: Axis, start: ClientPoint, time: number) {
    this.#surroundings = surroundings;
    this.#axis = axis;
    this.#samples = [{ at: start[NAMES[axis].client], time }];
  }

  /** Returns whether anything scrolled. */
  moveTo(finger: ClientPoint, time: number, { textOnly = false } = {}): boolean {
    const at = finger[NAMES[this.#axis].client];
    const last = this.#samples.at(-1)!;
    this.#samples = [...this.#samples.filter((each) => each === last || time - each.time <= SAMPLE_MS), { at, time }];
    return this.#scroll(last.at - at, textOnly);
  }

  release(time: number): void {
    const [first, last] = [this.#samples[0]!, this.#samples.at(-1)!];
    if (time - last.time > SAMPLE_MS || time <= first.time) return;
    const speed = (first.at - last.at) / (time - first.time);
    this.#coast = { speed: Math.sign(speed) * Math.min(Math.abs(speed), MOST_SPEED) };
    this.#surroundings.scheduler.request(this.#step);
  }

  /** Returns whether it was still coasting. */
  stop(): boolean {
    const wasCoasting = this.#coast !== undefined;
    this.#coast = undefined;
    return wasCoasting;
  }

  readonly #step = (time: number): void => {
    const coast = this.#coast;
    this.#coast = undefined;
    if (!coast || this.#surroundings.view.lifetime.ended || Math.abs(coast.speed) < LEAST_SPEED) return;
    const speed = coast.speed * Math.exp(((coast.time ?? time) - time) / DECAY_MS);
    if (!this.#scroll((coast.speed - speed) * DECAY_MS, false)) return;
    this.#coast = { speed, time };
    this.#surroundings.scheduler.request(this.#step);
  };

  /** Returns false at an end. */
  #scroll(distance: number, textOnly: boolean): boolean {
    const pixels = Math.trunc(distance + this.#remainder);
    this.#remainder += distance - pixels;
    return pixels === 0 || this.#scrollText(pixels) || (!textOnly && this.#scrollPage(pixels));
  }

  #scrollText(pixels: number): boolean {
    const { updates, view } = this.#surroundings;
    const { id, buffer } = view.window;
    // A transform may scale the editor.
    const origin = view.fromClient({ clientX: 0, clientY: 0 });
    const own = view.fromClient({ clientX: pixels, clientY: pixels })[this.#axis] - origin[this.#axis];
    const [x, y] = this.#axis === "x" ? [own, 0] : [0, own];
    return updates.update(buffer, (core) => core.scroll_by(id, x, y));
  }

  /** Scrolls the nearest box that can go that way, as the browser would. */
  #scrollPage(pixels: number): boolean {
    const { element, box: { page } } = this.#surroundings.view;
    const { side, offset, overflow, chain } = NAMES[this.#axis];
    const moves = (box: Element) => {
      const before = box[offset];
      box.scrollBy({ [side]: pixels, behavior: "instant" });
      return box[offset] !== before;
    };
    const { body, documentElement: root, scrollingElement } = page.document;
    for (let box = parentOf(element); box && box !== root; box = parentOf(box)) {
      const style = page.getComputedStyle(box);
      if (style[overflow] !== "auto" && style[overflow] !== "scroll") continue;
      if (moves(box)) return true;
      if (box !== body && (style[chain] === "contain" || style[chain] === "none")) return false;
    }
    // The viewport takes the root's overflow, or else the body's.
    const viewport = [root, body].map((box) => page.getComputedStyle(box)[overflow]).find((how) => how !== "visible");
    return viewport !== "hidden" && viewport !== "clip" && moves(scrollingElement ?? root);
  }
}

/** In the tree that is rendered. */
function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}
