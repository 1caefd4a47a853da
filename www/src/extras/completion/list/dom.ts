export function setStyles({ style }: HTMLElement, styles: Record<string, string>): void {
  for (const [name, value] of Object.entries(styles)) style.setProperty(name, value, "important");
}

export function setAttributes(element: HTMLElement, attributes: Record<string, string>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}

/** Whether `append` can take it. A node may be another frame's, so `instanceof` would not do. */
export function isContent(value: unknown): value is string | Node {
  return typeof value === "string" ? value !== "" : typeof (value as Partial<Node> | null)?.nodeType === "number";
}
