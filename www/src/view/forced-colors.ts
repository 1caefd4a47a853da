// Keeps the core in step with the colours that a high contrast mode forces on the page.

import type { Lifetime } from "../base/lifetime.js";
import type { Updates } from "../model/updates.js";

const SYSTEM_COLORS = [
  "Canvas", "CanvasText", "LinkText", "VisitedText", "GrayText", "Highlight", "HighlightText", "Mark", "MarkText",
  "ButtonFace", "ButtonText",
];

/** Returns the query for whether colours are forced. */
export function followForcedColors(page: typeof window, lifetime: Lifetime, updates: Updates): MediaQueryList {
  const forced = page.matchMedia("(forced-colors: active)");
  const update = () => updates.restyle((core) => core.force_colors(forced.matches ? readPalette(page) : null));
  lifetime.listen(forced, "change", update);
  // One forced palette may give way to another.
  lifetime.listen(page.matchMedia("(prefers-color-scheme: dark)"), "change", update);
  if (forced.matches) update();
  return forced;
}

/** Only an element in the document is told the user's colours, and the host may not be in it yet. */
function readPalette(page: typeof window): Record<string, string> {
  const probe = page.document.documentElement.appendChild(page.document.createElement("span"));
  const set = (property: string, value: string) => probe.style.setProperty(property, value, "important");
  set("forced-color-adjust", "none");
  set("transition", "none");
  const palette = Object.fromEntries(SYSTEM_COLORS.map((name) => {
    set("color", name);
    // A page that is not rendered may compute no styles.
    return [name, page.getComputedStyle(probe).color || name];
  }));
  probe.remove();
  return palette;
}
