import { templateOf } from "../base/styled.js";
import { check } from "./checks.js";

/**
 * A `div` with these styles, by their CSS names, and these children. The page's style sheets cannot reach it, and it
 * needs nothing of a Content Security Policy. Strings among the children stay text.
 */
export function styledElement(styles: Record<string, string>, ...children: (Node | string)[]): HTMLElement {
  check("object", "styles", styles);
  for (const [name, value] of Object.entries(styles)) check("string", `styles.${name}`, value);
  for (const child of children) if (typeof child !== "string") check("number", "children.nodeType", child?.nodeType);
  const element = templateOf(document, "div", "all", { display: "block", ...styles }).cloneNode() as HTMLElement;
  element.append(...children);
  return element;
}
