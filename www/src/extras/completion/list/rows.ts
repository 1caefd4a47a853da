// What a row of the list shows.

import { styledElement } from "../../../kit/index.js";

/** From the popup's edge to the start of a row's content, in pixels. */
export const INSET = 9;
/** Between an icon and the label. */
export const GAP = 6;

const ONE_LINE = { overflow: "hidden", "text-overflow": "ellipsis", "white-space": "pre" };
const ROW = { ...ONE_LINE, display: "flex", gap: `${GAP}px`, padding: `0 ${INSET - 1}px` };
const LABEL = { ...ONE_LINE, flex: "1 0 auto", "max-width": "100%" };
const DETAIL = { ...ONE_LINE, "font-size": "0.9em", "font-style": "italic", "margin-inline-start": "1.5em" };

export interface Row {
  label: string;
  detail?: string | undefined;
  kind?: unknown;
  isDeprecated?: boolean;
  /** The offsets in the label of the units that were typed. */
  typed?: number[];
  /** In place of all the above. */
  content?: string | Node | undefined;
}

export function rowElement(row: Row, icon: Element | undefined, height: number): HTMLElement {
  const styles = { ...ROW, height: `${height}px` };
  if (row.content !== undefined) return styledElement(styles, row.content);
  const detail = row.detail ? [styledElement(DETAIL, row.detail)] : [];
  return styledElement(styles, ...icon ? [icon] : [], labelElement(row), ...detail);
}

function labelElement({ label, typed = [], isDeprecated }: Row): HTMLElement {
  const parts = styledElement({ ...LABEL, "text-decoration": isDeprecated ? "line-through" : "none" });
  // Inline parts neither split the label for a screen reader nor break the joining of letters.
  for (let start = 0, end = 1; start < label.length; end++) {
    const isTyped = typed.includes(start);
    if (end < label.length && typed.includes(end) === isTyped) continue;
    const text = label.slice(start, start = end);
    parts.append(isTyped ? styledElement({ display: "inline", "font-weight": "bold" }, text) : text);
  }
  return parts;
}
