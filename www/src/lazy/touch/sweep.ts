import { clamp, type ClientPoint, type Point } from "../../base/geometry.js";
import type { Surroundings } from "./surroundings.js";

/** Scrolling starts this far inside the text's edge, since a finger cannot leave an editor that fills the screen. */
const EDGE = 6;
/** The share of the distance past the edge that is scrolled in each frame. */
const PULL = 0.25;

/** A finger that moves an end of the selection. While it is past an edge, the text scrolls. */
export class Sweep {
  readonly #surroundings: Surroundings;
  readonly #select: (point: Point) => void;
  #finger: ClientPoint | undefined;

  /** `select` gets points of the text area, in the window's coordinates. */
  constructor(surroundings: Surroundings, select: (point: Point) => void) {
    this.#surroundings = surroundings;
    this.#select = select;
  }

  get hasMoved(): boolean {
    return this.#finger !== undefined;
  }

  moveTo(finger: ClientPoint): void {
    this.#finger = finger;
    this.#follow();
  }

  stop(): void {
    this.#finger = undefined;
  }

  #follow(): void {
    const place = this.#place();
    if (!place) return;
    this.#surroundings.scheduler.request(this.#scroll);
    this.#select(place.inside);
  }

  readonly #scroll = (): void => {
    const { gate, view } = this.#surroundings;
    const past = this.#place()?.past;
    if (!past || (past.x === 0 && past.y === 0)) return;
    const pull = (distance: number) => Math.sign(distance) * Math.ceil(Math.abs(distance) * PULL);
    if (gate.call((core) => core.scroll_by(view.window.id, pull(past.x), pull(past.y)))) this.#follow();
  };

  #place(): { inside: Point; past: Point } | undefined {
    const { view } = this.#surroundings;
    if (!this.#finger || !view.painted || view.lifetime.ended) return undefined;
    const { left, top, right, bottom } = view.painted.body;
    const { x, y } = view.fromClient(this.#finger);
    const inside = { x: clamp(x, left, right - EDGE), y: clamp(y, top + EDGE, bottom - EDGE) };
    return { inside, past: { x: x - inside.x, y: y - inside.y } };
  }
}
