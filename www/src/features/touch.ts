// Hands a window's touches to the part that knows gestures, and keeps those that come while it is loading.

import type { Gestures } from "../lazy/touch/index.js";
import { whenLoaded } from "../base/parts.js";
import type { Context } from "../model/context.js";
import type { WindowView } from "../view/window-view.js";
import type { Commands } from "../input/commands.js";

/** `press` does what a press of the mouse does before it selects: it ends a composition, and takes the focus. */
export function listenToTouch(context: Context, view: WindowView, commands: Commands, press: () => void): void {
  let gestures: Gestures | undefined;
  let waiting: TouchEvent[] | undefined;
  const load = () => {
    waiting = [];
    const loading = import("../lazy/touch/index.js");
    loading.catch(() => waiting = undefined);
    void whenLoaded(context, loading, ({ Gestures }) => view.lifetime.run(() => {
      gestures = new Gestures({ context, view, commands, press });
      for (const event of waiting!.splice(0)) gestures.follow(event);
    }));
  };
  if (view.box.page.matchMedia("(any-pointer: coarse)").matches) load();

  for (const type of ["touchstart", "touchmove", "touchend", "touchcancel"] as const) {
    view.lifetime.listen(view.surface.element, type, (event) => {
      if (event.defaultPrevented) return;
      if (gestures) return gestures.follow(event);
      if (type === "touchstart" && !waiting) load();
      waiting?.push(event);
      // Once the browser scrolls the page, the gesture cannot be had back.
      if (waiting && type === "touchmove" && event.touches.length === 1 && event.cancelable) event.preventDefault();
    }, { passive: type === "touchstart" });
  }
}
