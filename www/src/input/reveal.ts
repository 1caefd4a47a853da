// Keeps the caret where a person can see it: the page scrolls after it, and an on-screen keyboard does not cover it.

import type { Lifetime } from "../base/lifetime.js";
import type { Updates } from "../model/updates.js";
import type { Workspace } from "../model/workspace.js";

/** In pixels: more than a browser's bars take when they slide in, and less than any keyboard. */
const LEAST_KEYBOARD_HEIGHT = 120;

export interface RevealParts {
  page: typeof window;
  lifetime: Lifetime;
  workspace: Workspace;
  updates: Updates;
}

/** Returns the function to call after each paint, once `field` has been put at the caret, whose top it takes. */
export function revealCaret(parts: RevealParts, field: HTMLElement): (top: number) => void {
  const { lifetime, page } = parts;
  const viewport = page.visualViewport;
  let isAfterKey = false;
  let isWanted = false;
  let lastTop: number | undefined;

  lifetime.listen(field, "keydown", () => isAfterKey = true, { capture: true });
  lifetime.listen(field, "keyup", () => isAfterKey = false);
  lifetime.listen(field, "blur", () => isAfterKey = false);
  parts.updates.watchers.push(({ edited, selectionMoved }) => isWanted ||= isAfterKey && (edited || selectionMoved));

  if (viewport && page.navigator.maxTouchPoints > 0) {
    // Pinching leaves this as it is.
    const heightOf = () => Math.round(viewport.height * viewport.scale);
    let [width, height, tallest] = [page.outerWidth, heightOf(), heightOf()];
    lifetime.listen(viewport, "resize", () => {
      const before = height;
      height = heightOf();
      tallest = page.outerWidth === width ? Math.max(tallest, height) : height;
      width = page.outerWidth;
      if (height >= before || tallest - height < LEAST_KEYBOARD_HEIGHT || !field.matches(":focus")) return;
      const { api } = parts.workspace.selectedWindow;
      api.scrollIntoView(api.point);
      isWanted = true;
      lastTop = undefined;
    });
  }

  return (top) => {
    // This makes the browser lay out the page, so keys that stay on one row do without it.
    if (isWanted && top !== lastTop) field.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
    isWanted = false;
    lastTop = top;
  };
}
