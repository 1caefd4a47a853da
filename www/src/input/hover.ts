import type { ClientPoint } from "../base/geometry.js";
import type { Gate } from "../bridge/gate.js";
import { valueOf } from "../bridge/handles.js";
import { propertiesOf } from "../bridge/lists.js";
import type { Marshaller } from "../bridge/marshal.js";
import type { Events } from "../model/events.js";
import type { RedisplayCallbacks } from "../model/redisplay.js";
import type { Scheduler } from "../view/scheduler.js";
import type { EditorWindow } from "../types/window.js";
import type { WindowView } from "../view/window-view.js";
import { emitGutterPress } from "./gutter-press.js";

/** A press and a release that are further apart than this many pixels are a drag. */
const CLICK_SLOP = 4;

export interface HoverParts {
  gate: Gate;
  events: Events;
  marshaller: Marshaller;
  callbacks: RedisplayCallbacks;
  scheduler: Scheduler;
}

/** Shows `mouseFace` and `pointer` for what the mouse is over in one window. */
export function listenToHover(parts: HoverParts, view: WindowView): void {
  const { window, surface, lifetime } = view;
  const { gate } = parts;
  let pointer: ClientPoint | undefined;
  /** Returns whether the window looks different. */
  const update = () => {
    const point = pointer && view.fromClient(pointer);
    const { looksDifferent, area, pointer: shape } = gate.call((core) => core.hover(window.id, point?.x, point?.y));
    // The browser ignores a shape that it does not know, which leaves the first.
    surface.set({ cursor: area === null || area === "text" ? "text" : "default" });
    if (shape) surface.set({ cursor: valueOf(shape) as string });
    return looksDifferent;
  };
  const moveTo = (point: ClientPoint | undefined) => {
    pointer = point;
    if (update()) parts.scheduler.request();
  };
  lifetime.listen(surface.element, "pointermove", ({ clientX, clientY, pointerType }) => {
    if (pointerType !== "touch") moveTo({ clientX, clientY });
  });
  lifetime.listen(surface.element, "pointerleave", () => moveTo(undefined));
  // Text also moves under a pointer that rests.
  parts.callbacks.afterwardsDuring(lifetime, () => {
    if (pointer && parts.marshaller.hasHoverProperties) update();
  });
}

/** Emits "click" and "gutterMouseDown". It must listen before placing the caret can change what is pointed at. */
export function listenToClicks(parts: HoverParts, view: WindowView): void {
  const { window, surface, lifetime } = view;
  const { gate, events } = parts;
  let press: { at: ClientPoint; emit: (event: MouseEvent) => void } | undefined;
  lifetime.listen(surface.element, "mousedown", (down) => {
    const { x, y } = view.fromClient(down);
    const target = gate.call((core) => core.target_at(window.id, x, y));
    press = undefined;
    if (!target) return;
    const { area, pos, isOnText, string } = target;
    const click = { window: window.api, area, pos, isOnText, stringProperties: propertiesOf(string) };
    const emit = (event: MouseEvent) => {
      if (area === "text" && isOnText) bringKeysInReach(window.api, pos);
      events.emit("click", { ...click, event });
    };
    press = { at: down, emit };
    if (area === "headerLine" || area === "modeLine") down.preventDefault(); // The caret stays where it is.
    else if (area !== "text") emitGutterPress(gate, events, view, area, down);
  });
  lifetime.listen(surface.element, "click", (event) => {
    const ended = press;
    press = undefined;
    if (!ended || Math.hypot(event.clientX - ended.at.clientX, event.clientY - ended.at.clientY) > CLICK_SLOP) return;
    ended.emit(event);
  });
}

/** A picture's own keys apply with the caret in front of it, so a click on either half of it puts the caret there. */
function bringKeysInReach(window: EditorWindow, pos: number): void {
  const { buffer, selections: [main, other] } = window;
  const has = (name: string) => pos < buffer.length && buffer.getCharProperty(pos, name);
  if (!other && main!.anchor === main!.head && has("keymap") && has("display")) window.point = pos;
}
