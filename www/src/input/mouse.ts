import type { Context } from "../state/context.js";
import { clamp, type Point } from "../view/geometry.js";
import type { WindowView } from "../view/window-view.js";
import { isApple } from "./keys.js";

const LEFT = 0;
const RIGHT = 2;
/** Scrolling starts this far inside the text's edge, since the pointer cannot leave an editor that fills the screen. */
const EDGE = 4;
/** In pixels a millisecond: the least speed, and what each pixel past the edge adds. */
const BASE_SPEED = 0.1;
const SPEED_PER_PIXEL = 0.015;
/** After a stalled frame, the text does not leap. */
const LONGEST_STEP_MS = 50;

interface Drag {
  pointer: Point;
  /** When the last step of scrolling was taken. */
  scrolledAt?: number;
}

/** Places the caret and selects in one window. A tap arrives as a click. */
export class Mouse {
  readonly #context: Context;
  readonly #view: WindowView;
  readonly #onPress: (opensMenu: boolean) => void;
  #isCaptured = false;
  #drag: Drag | undefined;

  constructor(context: Context, view: WindowView, onPress: (opensMenu: boolean) => void) {
    this.#context = context;
    this.#view = view;
    this.#onPress = onPress;
    const { lifetime } = context;
    const surface = view.surface.element;
    // Only pointer events can be captured, and only mouse events count clicks.
    lifetime.listen(surface, "pointerdown", (event) => {
      this.#isCaptured = event.isTrusted && event.button === LEFT && event.pointerType !== "touch" && !opensMenu(event);
      if (this.#isCaptured) surface.setPointerCapture(event.pointerId);
    });
    lifetime.listen(surface, "mousedown", (event) => this.#press(event));
    lifetime.listen(surface, "pointermove", (event) => this.#move(event));
    for (const type of ["pointerup", "lostpointercapture"] as const) {
      lifetime.listen(surface, type, () => {
        this.#isCaptured = false;
        this.#drag = undefined;
      });
    }
  }

  #press(event: MouseEvent): void {
    if (event.defaultPrevented || event.button > RIGHT) return;
    event.preventDefault(); // The browser would move the focus to the page.
    const { x, y } = this.#context.box.fromClient(event);
    const { id, buffer } = this.#view.window;
    const forMenu = opensMenu(event);
    this.#onPress(forMenu);
    if (this.#isCaptured) this.#drag = { pointer: { x, y } };
    const selects = event.button === LEFT && !forMenu;
    this.#context.update(buffer, (core) => {
      if (selects) core.pointer_down(id, x, y, clamp(event.detail, 1, 3), event.shiftKey);
      else if (!core.is_in_selection(id, x, y)) core.pointer_down(id, x, y, 1, false);
    });
  }

  #move(event: PointerEvent): void {
    const drag = this.#drag;
    if (!drag) return;
    const pointer = this.#context.box.fromClient(event);
    if (pointer.x === drag.pointer.x && pointer.y === drag.pointer.y) return;
    drag.pointer = pointer;
    const { id, buffer } = this.#view.window;
    this.#context.scheduler.request(this.#autoscroll);
    this.#context.update(buffer, (core) => core.pointer_drag(id, pointer.x, pointer.y));
  }

  readonly #autoscroll = (time: number): void => {
    const drag = this.#drag;
    const { window: { id, buffer }, chrome } = this.#view;
    if (!drag || !chrome) return;
    const { x, y } = drag.pointer;
    const elapsed = clamp(time - (drag.scrolledAt ?? time), 1, LONGEST_STEP_MS);
    const dx = step(x, chrome.body.left, chrome.body.right, elapsed);
    const dy = step(y, chrome.body.top, chrome.body.bottom, elapsed);
    drag.scrolledAt = time;
    const scrolled = (dx !== 0 || dy !== 0) && this.#context.gate.call((core) => core.scroll_by(id, dx, dy));
    if (!scrolled) return;
    this.#context.scheduler.request(this.#autoscroll);
    this.#context.update(buffer, (core) => core.pointer_drag(id, x, y));
  };
}

function opensMenu({ button, ctrlKey }: MouseEvent): boolean {
  return button === RIGHT || (button === LEFT && ctrlKey && isApple());
}

/** How far to scroll: backwards with the pointer before `start`, forwards past `end`, and not at all between. */
function step(at: number, start: number, end: number, elapsed: number): number {
  const past = at - clamp(at, start + EDGE, end - EDGE);
  return Math.sign(past) * Math.ceil((BASE_SPEED + Math.abs(past) * SPEED_PER_PIXEL) * elapsed);
}
