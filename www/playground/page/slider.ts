// A control that a demonstration puts above its editor.

import { element } from "./dom.js";

/** The slider runs from 0 to 1. `rest` is the part of `host` below it. */
export function addSlider(host: HTMLElement, label: string): { slider: HTMLInputElement; rest: HTMLElement } {
  const slider = element("input", { type: "range", min: "0", max: "1", step: "0.005", value: "0.39" });
  const rest = element("div", {});
  host.className = "with-slider";
  host.append(element("label", {}, label, slider), rest);
  return { slider, rest };
}
