import type { Lifetime } from "../base/lifetime.js";

/** Calls `onChange` when a transition starts in `probe` or inside it. The page hears nothing of those. */
export function onTransition(lifetime: Lifetime, probe: HTMLElement, onChange: () => void): void {
  for (const type of ["transitionrun", "transitionstart", "transitionend", "transitioncancel"] as const) {
    lifetime.listen(probe, type, (event) => {
      event.stopPropagation();
      if (type === "transitionrun") onChange();
    });
  }
}
