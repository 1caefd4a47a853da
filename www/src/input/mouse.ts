import { clamp, type ClientPoint, type Point } from "../base/geometry.js";
import { isApple } from "../base/keys.js";
import type { Gate } from "../bridge/gate.js";
import type { Edits } from "../model/edits/edits.js";
import type { Updates } from "../model/updates.js";
import type { Scheduler } from "../view/scheduler.js";
import type { WindowView } from "../view/window-view.js";
import type { ClipboardHooks } from "./clipboard-hooks.js";
import { DropTarget } from "./dropping.js";

const LEFT = 0;
const RIGHT = 2;
/** Scrolling starts this far inside the text's edge, since the pointer cannot leave an editor that fills the screen. */
const EDGE = 4;
/** In pixels a millisecond: the least speed, and what each pixel past the edge adds. */
const BASE_SPEED = 0.1;
const SPEED_PER_PIXEL = 0.015;
/** After a stalled frame, the text does not leap. */
const LONGEST_STEP_MS = 50;
/** A press on the selection that moves fewer pixels than this is a click. */
const CARRY_SLOP = 4;

interface Drag {
  pointer: Point;
  /** When the last step of scrolling was taken. */
  scrolledAt?: number;
  /** Where the selected text was taken hold of, if it was. */
  grip?: Point;
  /** Where the pointer is, once it carries that text. */
  carriedTo?: ClientPoint;
}

export interface MouseParts {
  gate: Gate;
  updates: Updates;
  edits: Edits;
  scheduler: Scheduler;
}

/** Places carets, selects and moves selected text in one window. A tap arrives as a click. */
export class Mouse {
  readonly #parts: MouseParts;
  readonly #view: WindowView;
  readonly #onPress: (opensMenu: boolean) => void;
  readonly #dropTarget: DropTarget;
  #isCaptured = false;
  #drag: Drag | undefined;

  constructor(parts: MouseParts, view: WindowView, hooks: ClipboardHooks, onPress: (opensMenu: boolean) => void) {
    this.#parts = parts;
    this.#view = view;
    this.#onPress = onPress;
    this.#dropTarget = new DropTarget(parts.gate, view, hooks, () => onPress(false));
    const { lifetime } = view;
    const surface = view.surface.element;
    // Only pointer events can be captured, and only mouse events count clicks.
    lifetime.listen(surface, "pointerdown", (event) => {
      this.#isCaptured = event.isTrusted && event.button === LEFT && event.pointerType !== "touch" && !opensMenu(event);
      if (this.#isCaptured) surface.setPointerCapture(event.pointerId);
    });
    lifetime.listen(surface, "mousedown", (event) => this.#press(event));
    lifetime.listen(surface, "pointermove", (event) => this.#move(event));
    for (const type of ["pointerup", "lostpointercapture"] as const) {
      lifetime.listen(surface, type, (event) => this.#release(event));
    }
    // A step of scrolling may be waiting for the next frame.
    lifetime.onEnd(() => this.#drag = undefined);
  }

  #press(event: MouseEvent): void {
    if (event.defaultPrevented || event.button > RIGHT) return;
    event.preventDefault(); // The browser would move the focus to the page.
    const { x, y } = this.#view.fromClient(event);
    const { id, buffer } = this.#view.window;
    const forMenu = opensMenu(event);
    this.#onPress(forMenu);
    const selects = event.button === LEFT && !forMenu;
    const { shiftKey, altKey } = event;
    const clicks = clamp(event.detail, 1, 3);
    const adds = selects && (altKey || (isApple() ? event.metaKey : event.ctrlKey));
    const drag: Drag | undefined = this.#drag = this.#isCaptured ? { pointer: { x, y } } : undefined;
    this.#parts.updates.update(buffer, (core) => {
      if (adds) core.pointer_add(id, x, y, clicks, shiftKey, altKey);
      else if (drag && clicks === 1 && !shiftKey && core.grabs_selection(id, x, y)) drag.grip = { x, y };
      else if (selects) core.pointer_down(id, x, y, clicks, shiftKey);
      else if (!core.is_in_selection(id, x, y)) core.pointer_down(id, x, y, 1, false);
    });
  }

  #move(event: PointerEvent): void {
    const drag = this.#drag;
    if (!drag) return;
    const pointer = this.#view.fromClient(event);
    if (pointer.x === drag.pointer.x && pointer.y === drag.pointer.y) return;
    drag.pointer = pointer;
    const { grip } = drag;
    if (grip && !drag.carriedTo && Math.hypot(pointer.x - grip.x, pointer.y - grip.y) < CARRY_SLOP) return;
    if (grip) drag.carriedTo = event;
    this.#follow(drag);
  }

  #follow({ pointer, carriedTo }: Drag): void {
    const { id, buffer } = this.#view.window;
    this.#parts.scheduler.request(this.#autoscroll);
    if (carriedTo) this.#dropTarget.aim(carriedTo);
    else this.#parts.updates.update(buffer, (core) => core.pointer_drag(id, pointer.x, pointer.y));
  }

  #release(event: PointerEvent): void {
    const { grip, carriedTo } = this.#drag ?? {};
    this.#isCaptured = false;
    this.#drag = undefined;
    if (!grip) return;
    const { id, buffer } = this.#view.window;
    const pos = this.#dropTarget.aim(carriedTo);
    this.#dropTarget.aim();
    if (event.type !== "pointerup") return;
    const copies = isApple() ? event.altKey : event.ctrlKey;
    const dropping = { window: this.#view.window, action: "drop" } as const;
    if (!carriedTo) this.#parts.updates.update(buffer, (core) => core.pointer_down(id, grip.x, grip.y, 1, false));
    else if (pos !== null) this.#parts.edits.edit(buffer, (core) => core.drop_selection(id, pos, copies), dropping);
  }

  readonly #autoscroll = (time: number): void => {
    const drag = this.#drag;
    const { window: { id }, painted } = this.#view;
    if (!drag || !painted) return;
    const { x, y } = drag.pointer;
    const elapsed = clamp(time - (drag.scrolledAt ?? time), 1, LONGEST_STEP_MS);
    const dx = step(x, painted.body.left, painted.body.right, elapsed);
    const dy = step(y, painted.body.top, painted.body.bottom, elapsed);
    drag.scrolledAt = time;
    const scrolled = (dx !== 0 || dy !== 0) && this.#parts.gate.call((core) => core.scroll_by(id, dx, dy));
    if (scrolled) this.#follow(drag);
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
