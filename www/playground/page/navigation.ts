// The list of demonstrations: a column beside the editor, or on a narrow screen a menu behind a button.

import { type Demo, DEMOS } from "../demos.js";
import { byId, element } from "./dom.js";

/** The slash keeps a name from being taken for the id of an element. */
const hashOf = (demo: Demo) => `#/${demo.name}`;
const groupOf = (demo: Demo) => DEMOS.slice(0, DEMOS.indexOf(demo) + 1).findLast(({ group }) => group)?.group ?? "";

const nav = byId("demos", HTMLElement);
const toggle = byId("demos-toggle", HTMLButtonElement);
const links = new Map(DEMOS.map((demo) => [demo, element("a", { href: hashOf(demo) }, demo.title)]));

export function addressedDemo(): Demo {
  return DEMOS.find((demo) => location.hash === hashOf(demo)) ?? DEMOS[0];
}

export function markCurrent(current: Demo | undefined): void {
  for (const [demo, link] of links) link.ariaCurrent = demo === current ? "page" : null;
  if (current && !toggle.offsetParent) links.get(current)?.scrollIntoView({ block: "nearest" });
}

export function showNavigation(): void {
  nav.append(...[...new Set(DEMOS.map(groupOf))].map(listOf));
  toggle.addEventListener("click", () => toggle.ariaExpanded = String(toggle.ariaExpanded !== "true"));
  nav.addEventListener("click", ({ target }) => target instanceof HTMLAnchorElement && close());
  nav.addEventListener("keydown", ({ key }) => key === "Escape" && close());
}

function listOf(group: string): HTMLElement {
  const items = [...links].filter(([demo]) => groupOf(demo) === group).map(([, link]) => element("li", {}, link));
  return element("div", {}, element("p", { ariaHidden: "true" }, group), element("ul", { ariaLabel: group }, ...items));
}

function close(): void {
  if (toggle.ariaExpanded !== "true") return;
  toggle.ariaExpanded = "false";
  toggle.focus();
}
