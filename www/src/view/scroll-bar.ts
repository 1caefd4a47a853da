import type { Palette, WindowChrome } from "#core";
import { clamp } from "../base/geometry.js";
import { plainBox, px, type Styled } from "../base/styled.js";
import type { Updates } from "../model/updates.js";
import type { WindowView } from "./window-view.js";

const MIN_THUMB_LENGTH = 24;
const THUMB_INSET = "2px";

/** The names of things along a bar. */
const AXES = {
  x: { start: "left", end: "right", length: "width", sides: ["top", "bottom"] },
  y: { start: "top", end: "bottom", length: "height", sides: ["left", "right"] },
} as const;

/** A scroll bar: drag the thumb, or press the track to move by a page. */
export class ScrollBar {
  readonly #updates: Updates;
  readonly #view: WindowView;
  readonly #axis: "x" | "y";
  readonly #track: Styled;
  readonly #thumb: Styled;
  /** Along the bar, as last painted. `offset` and `travel` are the thumb's, from the start of the track. */
  #shape = { start: 0, offset: 0, length: 0, travel: 0 };
  /** During a drag, how far along the thumb the pointer holds it. */
  #grip: number | undefined;

  constructor(updates: Updates, view: WindowView, axis: "x" | "y") {
    this.#updates = updates;
    this.#view = view;
    this.#axis = axis;
    this.#track = plainBox(view.element, { display: "none", contain: "strict", "touch-action": "none" });
    const [near, far] = AXES[axis].sides;
    this.#thumb = plainBox(this.#track.element, {
      [near]: THUMB_INSET, [far]: THUMB_INSET, "border-radius": "99px",
    });

    const track = this.#track.element;
    view.lifetime.listen(track, "pointerdown", (event) => this.#press(event));
    view.lifetime.listen(track, "pointermove", (event) => this.#drag(event));
    view.lifetime.listen(track, "lostpointercapture", () => this.#grip = undefined);
    // As with a native scroll bar, the focus stays where it is.
    view.lifetime.listen(track, "mousedown", (event) => event.preventDefault());
  }

  arrange(bar: WindowChrome["vertical"], colours: Palette): void {
    this.#track.set({ display: bar ? "block" : "none" });
    if (!bar) return;
    const names = AXES[this.#axis];
    const start = bar.track[names.start];
    const room = bar.track[names.end] - start;
    // In whole pixels, so that most steps through a long text leave the DOM alone.
    const length = Math.min(room, Math.max(MIN_THUMB_LENGTH, Math.round(room * bar.size)));
    const travel = room - length;
    const offset = Math.round(travel * bar.position);
    this.#shape = { start, offset, length, travel };

    this.#track.place(bar.track);
    this.#track.set({ "background-color": colours.scrollBarTrack });
    this.#thumb.set({
      display: bar.size < 1 ? "block" : "none",
      "background-color": colours.scrollBarThumb,
      [names.start]: px(offset),
      [names.length]: px(length),
    });
  }

  #along(event: PointerEvent): number {
    return this.#view.fromClient(event)[this.#axis] - this.#shape.start;
  }

  #press(event: PointerEvent): void {
    if (event.button !== 0) return;
    const fromThumb = this.#along(event) - this.#shape.offset;
    if (fromThumb < 0 || fromThumb > this.#shape.length) return this.#page(Math.sign(fromThumb));
    this.#grip = fromThumb;
    this.#track.element.setPointerCapture(event.pointerId);
  }

  #drag(event: PointerEvent): void {
    if (this.#grip === undefined || this.#shape.travel <= 0) return;
    const fraction = clamp((this.#along(event) - this.#grip) / this.#shape.travel, 0, 1);
    const { id, buffer } = this.#view.window;
    this.#updates.update(buffer, (core) => core.scroll_to_fraction(id, this.#axis === "x", fraction));
  }

  #page(direction: number): void {
    const { window: { id, buffer }, painted } = this.#view;
    const width = painted ? painted.body.right - painted.body.left : 0;
    this.#updates.update(buffer, (core) => {
      if (this.#axis === "x") core.scroll_by(id, direction * width, 0);
      else core.run_command(id, direction < 0 ? "scrollPageUp" : "scrollPageDown");
    });
  }
}
