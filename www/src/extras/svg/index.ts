// Builds SVG images, with no DOM.

import type { ImageSpec } from "../../index.js";
import { check } from "../../kit/index.js";
import { checkNumbers, type SvgAttributes } from "./markup.js";
import { SvgNode } from "./node.js";

export type { SvgAttributes } from "./markup.js";
export type { SvgNode } from "./node.js";
export { type SvgArcOptions, SvgPath, type SvgPathOptions, type SvgPoint } from "./path.js";

/**
 * A drawing. Text and attributes are escaped, so they may come from anywhere.
 *
 * @example
 * const svg = new Svg(16, 16);
 * svg.circle(8, 8, 6, { fill: "crimson" });
 * buffer.putTextProperty(0, 1, "display", { image: svg.image({ ascent: "center" }) });
 */
export class Svg extends SvgNode {
  /** The size is in pixels. `attributes`, such as `stroke` and `strokeWidth`, are defaults for all that is drawn. */
  constructor(width: number, height: number, attributes: SvgAttributes = {}) {
    checkNumbers({ width, height });
    check("object", "attributes", attributes);
    // `toString` writes the namespace, and XML allows it only once.
    const all = { fill: "currentColor", viewBox: `0 0 ${width} ${height}`, ...attributes, xmlns: undefined };
    super("svg", all, { width, height });
  }

  /** The drawing as it is now, with any other properties of an image. */
  image(properties: Omit<ImageSpec, "src" | "data" | "type"> = {}): ImageSpec {
    check("object", "properties", properties);
    return { ...properties, data: this.toString(), type: "svg" };
  }

  /** As a file. */
  override toString(): string {
    const namespaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
    return super.toString().replace("<svg", `<svg ${namespaces}`);
  }
}
