// What a link or an image shows, and where it leads.

import type { Range } from "../ranges.js";
import { decodeAddress, labelKey, type Span, withoutPrefixes } from "./inline.js";
import type { Syntax } from "./syntax.js";

export interface Link {
  text: Range;
  address: string;
}

export function isLink({ name }: Span): boolean {
  return name === "Link" || name === "Autolink" || name === "URL";
}

/** For an image too. */
export function readLink({ buffer, definitions }: Syntax, span: Span): Link {
  const source = ({ start, end }: Range) => buffer.slice(start, end);
  const [open, close, target] = span.children.filter(({ name }) => name === "LinkMark");
  const text = open && close ? { start: open.end, end: close.start } : span;
  if (span.name === "Autolink" || span.name === "URL") {
    const address = source(text);
    const scheme = /^[a-z][\w+.-]*:/i.test(address) ? "" : /^www\.[^@]*(\/|$)/.test(address) ? "http://" : "mailto:";
    return { text, address: /^www\.[^/]*:\d/.test(address) ? `http://${address}` : scheme + address };
  }
  const after = (wanted: string) => span.children.find(({ name, start }) => name === wanted && start > text.end);
  const [url, label] = [after("URL"), after("LinkLabel")];
  if (target) return { text, address: url ? decodeAddress(source(url)) : "" };
  const name = label && source(label).slice(1, -1) || source(text);
  return { text, address: definitions.get(labelKey(withoutPrefixes(name))) ?? "" };
}

/** Whether it is http, https, mailto or relative. The browser's own parser decides, as it skips tabs and the like. */
export function mayOpen(address: string): boolean {
  try {
    return ["http:", "https:", "mailto:"].includes(new URL(address, "https://relative.invalid/").protocol);
  } catch {
    return false;
  }
}
