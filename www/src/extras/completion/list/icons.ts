// The icons of the kinds. They are drawn, so a row's text is its label alone. Shapes differ as well as colours.

import type { TextBuffer } from "../../../index.js";
import type { CompletionKind } from "../types.js";

const SVG = "http://www.w3.org/2000/svg";

/** A path on a grid of 16 by 16, the face whose colour it takes, and the kinds that it stands for. */
const ICONS: [path: string, face: string, kinds: CompletionKind[]][] = [
  ["M8 2l5 3v6l-5 3-5-3V5zM3 5l5 3 5-3M8 8v6", "functionName", ["function", "method", "constructor"]],
  ["M4 3H2v10h2M12 3h2v10h-2M6 6l4 4M10 6l-4 4", "variableName", ["variable", "reference"]],
  ["M2 3h6l6 5-6 5H2zM5 8h1", "propertyName", ["field", "property", "event"]],
  ["M5 2h6v4H5zM2 10h4v4H2zM10 10h4v4h-4zM8 6v2M4 10V8h8v2", "typeName", ["class", "struct", "enum"]],
  ["M1 8h5M6 8a4 4 0 108 0 4 4 0 10-8 0", "typeName", ["interface", "typeParameter"]],
  ["M6 2C2 2 6 8 2 8c4 0 0 6 4 6M10 2c4 0 0 6 4 6-4 0 0 6-4 6", "shadow", ["module"]],
  ["M2 3h12v10H2zM5 6.5h6M5 9.5h6", "constant", ["constant", "enumMember", "value", "unit", "color"]],
  ["M2 11a3 3 0 106 0 3 3 0 10-6 0M7 9l7-7M11 5l2 2", "keyword", ["keyword", "operator"]],
  ["M2 10V3h12v7M2 13h2M7 13h2M12 13h2", "string", ["snippet"]],
  ["M3 2h6l4 4v8H3zM9 2v4h4", "shadow", ["file"]],
  ["M2 13V3h4l2 2h6v8z", "shadow", ["folder"]],
  ["M2 4h12M2 8h12M2 12h7", "shadow", ["text"]],
];

export const KINDS: string[] = ICONS.flatMap(([, , kinds]) => kinds);

/** Makes the icon of a kind, or a blank as wide for one that it does not know. */
export function iconsFor(buffer: TextBuffer): (kind: unknown) => Element {
  const made = new Map<unknown, Element>();
  return (kind) => {
    if (!made.has(kind)) made.set(kind, icon(buffer, kind));
    return made.get(kind)!.cloneNode(true) as Element;
  };
}

function icon(buffer: TextBuffer, kind: unknown): Element {
  const [path = "", face = "shadow"] = ICONS.find(([, , kinds]) => kinds.includes(kind as CompletionKind)) ?? [];
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", path);
  const styles = {
    all: "unset", flex: "none", width: "1em", height: "1em", "align-self": "center", fill: "none",
    stroke: buffer.mergedFace([face, "tooltip"]).foreground!, "stroke-width": "1.3", "stroke-linejoin": "round",
  };
  for (const [name, value] of Object.entries(styles)) svg.style.setProperty(name, value, "important");
  return svg;
}
