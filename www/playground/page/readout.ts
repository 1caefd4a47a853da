// Shows what an editor's focused control tells a screen reader.

import { element } from "./dom.js";

/** Returns the part of `host` above it, for the editor. */
export function addReadout(host: HTMLElement): HTMLElement {
  const rest = element("div", { className: "field" });
  // A screen reader has said all this already.
  const readout = element("div", { className: "readout", ariaHidden: "true" }, "Click in the text.");
  const update = ({ target }: Event) => {
    if (!(target instanceof HTMLTextAreaElement)) return;
    const { value, selectionStart: start, selectionEnd: end, ariaLabel } = target;
    const selected = element("mark", {}, value.slice(start, end) || "|");
    const name = element("b", {}, `${ariaLabel}, multi-line textbox\n`);
    readout.replaceChildren(name, value.slice(0, start), selected, value.slice(end));
    readout.scrollTop = selected.offsetTop - readout.clientHeight / 2;
  };
  for (const type of ["focusin", "selectionchange", "input", "keyup"]) rest.addEventListener(type, update);
  host.append(element("div", { className: "sheet" }, rest, readout));
  return rest;
}
