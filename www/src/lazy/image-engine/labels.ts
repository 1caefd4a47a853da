// Clear elements over the images on screen, which give their `alt` and their hot spots to screen readers and keyboards.

import type { ShownImage } from "#core";
import { Styled } from "../../base/styled.js";
import type { Area } from "../../bridge/images.js";
import type { HotSpot } from "../../types/pictures.js";
import type { WidgetLayer } from "../../view/widgets/layer.js";
import { cornersOf, holds, type HotSpots } from "./hot-spots.js";

export class Labels {
  readonly #layer: WidgetLayer;
  readonly #hotSpots: HotSpots;
  readonly #focusEditor: () => void;
  /** By what they stand for, so that each keeps the focus as it scrolls. */
  #labels = new Map<string, Styled>();

  constructor(layer: WidgetLayer, hotSpots: HotSpots, focusEditor: () => void) {
    this.#layer = layer;
    this.#hotSpots = hotSpots;
    this.#focusEditor = focusEditor;
  }

  follow(): void {
    const unused = this.#labels;
    this.#labels = new Map();
    const put = (name: string, spot: HotSpot | undefined, [left, top, right, bottom]: Area) => {
      let key = JSON.stringify([name, spot?.id]);
      while (this.#labels.has(key)) key += "+";
      const label = unused.get(key) ?? this.#make(name, spot);
      unused.delete(key);
      this.#labels.set(key, label);
      label.place({ left, top, right, bottom });
    };
    for (const shown of this.#layer.shown) {
      const [[, { alt }], , visible] = shown;
      if (alt) put(alt, undefined, visible);
      for (const [spot, area] of this.#visibleSpots(shown)) put(spot.alt ?? spot.helpEcho ?? spot.id, spot, area);
    }
    for (const { element } of unused.values()) {
      if (element.matches(":focus")) queueMicrotask(() => this.#layer.view.lifetime.run(this.#focusEditor));
      element.remove();
    }
  }

  /** Each with its bounds. Of the slices of an image, the one that has a spot's middle has the spot. */
  *#visibleSpots(shown: ShownImage): Generator<[HotSpot, Area]> {
    const [[, { map }], , visible] = shown;
    const placement = map && this.#hotSpots.placementOf(shown);
    for (const spot of placement ? map : []) {
      const area: Area = [Infinity, Infinity, -Infinity, -Infinity];
      for (const { x, y } of cornersOf(spot).map((corner) => placement!.transformPoint(corner))) {
        area.splice(0, 4, Math.min(area[0], x), Math.min(area[1], y), Math.max(area[2], x), Math.max(area[3], y));
      }
      if (holds(visible, { x: (area[0] + area[2]) / 2, y: (area[1] + area[3]) / 2 })) yield [spot, area];
    }
  }

  #make(name: string, spot: HotSpot | undefined): Styled {
    const label = new Styled(this.#layer.element, "div", { outline: "revert" });
    const { element } = label;
    element.setAttribute("role", spot ? "button" : "img");
    element.setAttribute("aria-label", name);
    if (!spot) return label;
    element.tabIndex = 0;
    element.onclick = (event) => this.#hotSpots.choose(spot, event);
    element.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      this.#hotSpots.choose(spot, event);
    };
    return label;
  }
}
