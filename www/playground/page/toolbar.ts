// Buttons that a demonstration puts above its editor.

import { element } from "./dom.js";

/** `rest` is the part of `host` below them. */
export function addToolbar(host: HTMLElement) {
  const [bar, rest] = [element("p", {}), element("div", {})];
  host.className = "with-toolbar";
  host.append(bar, rest);
  const addButton = (label: string, onclick: () => void) => bar.appendChild(element("button", { onclick }, label));
  return { addButton, rest };
}
