// Follows links.

import type { EditorWindow } from "../../../index.js";
import type { Lifetime } from "../../../kit/index.js";
import type { MarkdownOptions } from "../options.js";
import type { Range } from "../ranges.js";
import { STRINGS } from "../strings.js";
import { inlineRange, lineAt, spansAt } from "../syntax/lines.js";
import { isLink, mayOpen, readLink } from "../syntax/links.js";
import type { Syntax } from "../syntax/syntax.js";

/** The address of the link that holds a range, if any does. */
export function addressAt(syntax: Syntax, range: Range): string | undefined {
  const spans = spansAt(syntax, range).filter(({ start, end }) => start <= range.start && range.end <= end);
  const span = spans.find((each) => isLink(each) || each.name === "Image");
  return span && readLink(syntax, span).address;
}

export function openLink(
  { editor }: Lifetime, syntax: Syntax, options: MarkdownOptions, window: EditorWindow, address: string,
): void {
  if (!address || !mayOpen(address)) return editor.message(STRINGS.linkRefused);
  if (address.startsWith("#")) {
    const pos = address === "#" ? 0 : findHeading(syntax, address);
    if (pos === undefined) return editor.message(STRINGS.noSuchHeading(address));
    window.point = pos;
    window.scrollIntoView(pos, { align: "start" });
  } else if (options.openLink) {
    options.openLink(address);
  } else {
    editor.inputElement.ownerDocument.defaultView?.open(address, "_blank", "noopener,noreferrer");
  }
}

/** By the names that GitHub gives: lower case, dashes for spaces, no punctuation, and a number for a repeat. */
function findHeading(syntax: Syntax, fragment: string): number | undefined {
  const wanted = new URLSearchParams(`name=${fragment.slice(1)}`).get("name")!.toLowerCase();
  const counts = new Map<string, number>();
  syntax.reach(Infinity);
  for (const cursor = syntax.tree.cursor(); cursor.next(!cursor.type.is("LeafBlock"));) {
    if (!cursor.name.includes("Heading")) continue;
    const { start, end } = inlineRange(syntax, lineAt(syntax, cursor.from))!;
    const name = syntax.buffer.slice(start, end).trim().toLowerCase()
      .replace(/\]\([^()]*\)|[^\p{L}\p{N}\p{M} _-]/gu, "").replaceAll(" ", "-");
    const count = counts.get(name) ?? 0;
    if (wanted === (count > 0 ? `${name}-${count}` : name)) return start;
    counts.set(name, count + 1);
  }
  return undefined;
}
