// What one finger does in a window. A single tap is left to the browser, which makes a click of it.

import type { ClientPoint } from "../../base/geometry.js";
import { Handles } from "./handles.js";
import { type Axis, Pan } from "./pan.js";
import type { Surroundings } from "./surroundings.js";
import { Sweep } from "./sweep.js";

const LONG_PRESS_MS = 500;
/** A finger that has strayed no further than this, in pixels, is still at rest. */
const SLOP = 8;
/** How close two taps must be, in time and in pixels, to be a double tap. */
const DOUBLE_TAP_MS = 300;
const DOUBLE_TAP_SLOP = 24;

interface Gesture {
  start: ClientPoint;
  startedAt: number;
  /** Whether it caught the text while that was still moving, and so is no tap. */
  isCatch: boolean;
  /** What it has turned into: scrolling, or selecting after a long press. */
  action?: Pan | Sweep;
}

export class Gestures {
  readonly #surroundings: Surroundings;
  readonly #handles: Handles;
  #gesture: Gesture | undefined;
  #lastPan: Pan | undefined;
  /** Until the next gesture has ended. */
  #lastTap: { at: ClientPoint; time: number } | undefined;
  #cancelLongPress = () => {};

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.#handles = new Handles(surroundings);
    const { lifetime, surface } = surroundings.view;
    surface.set({ "touch-action": "manipulation" }); // A double tap does not zoom.
    let isFinger = false;
    lifetime.listen(surface.element, "pointerup", ({ pointerType }) => isFinger = pointerType === "touch");
    lifetime.listen(surface.element, "click", () => isFinger && this.#handles.show("forRange"));
    // Android has a long press of its own, whose menu knows nothing of the text.
    lifetime.listen(surface.element, "contextmenu", (event) => {
      if (this.#gesture) event.preventDefault();
    });
    // The page that is coasting may be caught anywhere.
    lifetime.listen(surface.element.ownerDocument, "pointerdown", (event) => {
      if (event.pointerType !== "touch" || !event.composedPath().includes(surface.element)) this.#lastPan?.stop();
    }, { capture: true });
  }

  /** Takes the events in order, perhaps late. One whose default is prevented has been kept from the browser for it. */
  follow(event: TouchEvent): void {
    if (event.type === "touchstart") return this.#start(event);
    const gesture = this.#gesture;
    if (!gesture) return;
    if (event.type === "touchcancel" || event.touches.length > 1) return this.#abandon();
    if (event.timeStamp - gesture.startedAt >= LONG_PRESS_MS) this.#longPress(gesture);
    if (event.type === "touchmove") this.#move(gesture, event);
    else this.#end(gesture, event);
  }

  #start({ touches, timeStamp }: TouchEvent): void {
    const isCatch = this.#lastPan?.stop() ?? false;
    this.#abandon();
    if (touches.length !== 1) return;
    const gesture = this.#gesture = { start: pointOf(touches), startedAt: timeStamp, isCatch };
    const { lifetime, box: { page } } = this.#surroundings.view;
    const timer = page.setTimeout(() => lifetime.run(() => this.#longPress(gesture)), LONG_PRESS_MS);
    this.#cancelLongPress = lifetime.onEnd(() => page.clearTimeout(timer));
  }

  #longPress(gesture: Gesture): void {
    if (gesture.action || gesture.isCatch) return;
    const { updates, view: { window: { id, buffer } } } = this.#surroundings;
    gesture.action = new Sweep(this.#surroundings, (to) => {
      updates.update(buffer, (core) => core.pointer_drag(id, to.x, to.y));
    });
    this.#selectWord(gesture.start);
    this.#handles.show("never");
  }

  #selectWord(at: ClientPoint): void {
    const { updates, view, press } = this.#surroundings;
    const { id, buffer, api } = view.window;
    const { x, y } = view.fromClient(at);
    api.select();
    press();
    updates.update(buffer, (core) => core.pointer_down(id, x, y, 2, false));
  }

  #move(gesture: Gesture, event: TouchEvent): void {
    const finger = pointOf(event.touches);
    const dx = Math.abs(finger.clientX - gesture.start.clientX);
    const dy = Math.abs(finger.clientY - gesture.start.clientY);
    const isAtRest = distance(finger, gesture.start) <= SLOP;
    if (gesture.action instanceof Sweep) {
      if (!isAtRest || gesture.action.hasMoved) gesture.action.moveTo(finger);
    } else if (gesture.action) {
      gesture.action.moveTo(finger, event.timeStamp);
    } else if (isAtRest) {
      return;
    } else if (!this.#beginPan(gesture, dx > dy ? "x" : "y", event)) {
      return this.#abandon();
    }
    if (event.cancelable) event.preventDefault();
  }

  /** Returns false if the gesture is better left to the browser, since the text cannot go that way. */
  #beginPan(gesture: Gesture, axis: Axis, event: TouchEvent): boolean {
    // An event that cannot be cancelled belongs to a gesture that is already scrolling the page.
    if (!event.cancelable) return false;
    const pan = new Pan(this.#surroundings, axis, gesture.start, gesture.startedAt);
    gesture.action = this.#lastPan = pan;
    this.#handles.closeMenu();
    return pan.moveTo(pointOf(event.touches), event.timeStamp, { textOnly: !event.defaultPrevented });
  }

  #end({ action, isCatch, start, startedAt }: Gesture, event: TouchEvent): void {
    const tap = this.#lastTap;
    const isRepeat = tap && startedAt - tap.time < DOUBLE_TAP_MS && distance(tap.at, start) < DOUBLE_TAP_SLOP;
    this.#abandon();
    this.#lastTap = action || isCatch || isRepeat ? undefined : { at: start, time: event.timeStamp };
    if (this.#lastTap) return;

    if (event.cancelable) event.preventDefault(); // There is to be no click.
    if (action instanceof Pan) return action.release(event.timeStamp);
    if (isCatch) return;
    if (action) this.#surroundings.press(); // iOS opens its keyboard only for an event, not for a timer.
    else this.#selectWord(start);
    this.#handles.show("always");
  }

  #abandon(): void {
    this.#cancelLongPress();
    if (this.#gesture?.action instanceof Sweep) this.#gesture.action.stop();
    this.#gesture = undefined;
  }
}

function distance(from: ClientPoint, to: ClientPoint): number {
  return Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY);
}

/** A copy, since Safari reuses its objects. */
function pointOf(touches: TouchList): ClientPoint {
  const { clientX, clientY } = touches[0]!;
  return { clientX, clientY };
}
