// Hands a window's touches to the part that knows gestures, and keeps those that come while it is loading.

import { whenLoaded } from "../base/loading.js";
import type { Gestures } from "../lazy/touch/index.js";
import type { Surroundings } from "../lazy/touch/surroundings.js";

export function listenToTouch(surroundings: Surroundings): void {
  const { view } = surroundings;
  let gestures: Gestures | undefined;
  let waiting: TouchEvent[] | undefined;
  const load = () => {
    waiting = [];
    const loading = import("../lazy/touch/index.js");
    loading.catch(() => waiting = undefined);
    void whenLoaded(view.lifetime, loading, ({ Gestures }) => {
      gestures = new Gestures(surroundings);
      for (const event of waiting!.splice(0)) gestures.follow(event);
    });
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
