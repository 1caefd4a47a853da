// Decorates the text within a block: emphasis, code, links, images and escapes.

import type { Face, ImageSpec, Widget } from "../../../index.js";
import { isApple } from "../../../kit/index.js";
import type { Range } from "../ranges.js";
import { STRINGS } from "../strings.js";
import { decodeEntity, type Span, withoutPrefixes } from "../syntax/inline.js";
import { styledText } from "../syntax/lines.js";
import { isLink, mayOpen, readLink } from "../syntax/links.js";
import { FACES, space } from "./looks.js";
import type { Scene } from "./scene.js";

const STYLES: Record<string, Face> = {
  Emphasis: "italic", StrongEmphasis: "bold", Strikethrough: { strikeThrough: true }, InlineCode: FACES.code,
};
const HTML = ["HTMLTag", "Comment", "ProcessingInstruction"];
const MAX_HELP = 300;

/** `room` is the most pixels that an image may be wide. */
export function decorateSpans(scene: Scene, range: Range, room: number): void {
  const spans = scene.syntax.spans(range.start, range.end);
  for (const span of spans) spans.push(...decorateSpan(scene, span, room));
}

/** Returns the spans within it that are yet to be done. */
function decorateSpan(scene: Scene, span: Span, room: number): Span[] {
  const [{ sheet, syntax: { buffer } }, { name, start, end, children }] = [scene, span];
  const isOpen = sheet.touches(span);
  const mark = (from: number, to: number) => sheet.add(from, to, isOpen ? { face: FACES.mark } : { invisible: true });
  const source = () => buffer.slice(start, end);

  if (name in STYLES) {
    const text = styledText(scene.syntax, span);
    sheet.add(start, end, { face: STYLES[name]! });
    mark(start, text.start);
    mark(text.end, end);
    return children;
  }
  if (isLink(span) || name === "Image") {
    const { text, address } = readLink(scene.syntax, span);
    const image = name === "Image" ? scene.embeds.image(address) : null;
    if (image) {
      showInstead(scene, span, { image: { ...image, alt: buffer.slice(text.start, text.end), maxWidth: room } });
      if (!isOpen) return [];
    }
    const shown = address.slice(0, MAX_HELP);
    const helpEcho = isLink(span) && mayOpen(address) ? STRINGS.linkHelp(shown, isApple() ? "⌘" : "Ctrl") : shown;
    sheet.add(text.start, text.end, { face: isLink(span) ? FACES.link : FACES.image, ...shown && { helpEcho } });
    if (text.start === text.end && !isOpen) {
      // It would show nothing at all.
      sheet.add(start, end, { display: { space: { width: 1.5 } }, face: FACES.emptyLink, ...shown && { helpEcho } });
      return [];
    }
    mark(start, text.start);
    mark(text.end, end);
    // An address in a link's text is no link of its own.
    return children.filter((child) => child.start >= text.start && child.end <= text.end && child.name !== "URL");
  }
  if (name === "Escape" || name === "HardBreak" && source().startsWith("\\")) mark(start, start + 1);
  else if (HTML.includes(name)) sheet.add(start, end, { face: FACES.html });
  else if (name === "Entity" && !isOpen && decodeEntity(source()) !== source()) {
    sheet.replace(start, end, decodeEntity(source()).replace(/[\r\n]/, " "));
  } else if (name === "Math") {
    const isBlock = source().startsWith("$$");
    const text = withoutPrefixes(source()).slice(isBlock ? 2 : 1, isBlock ? -2 : -1).trim();
    const widget = !isOpen && scene.embeds.rendered(start, { language: "math", text, isBlock });
    if (widget) showInstead(scene, span, { widget });
    else sheet.add(start, end, { face: FACES.code });
  }
  return [];
}

/** While its source shows, a picture stays behind that, so that what follows does not leap. */
function showInstead({ sheet }: Scene, span: Span, display: { image: ImageSpec } | { widget: Widget }): void {
  if (!sheet.touches(span)) return sheet.replace(span.start, span.end, display);
  const gap = "image" in display && display.image.ascent === 100 ? "\n" : space({ width: 0.5 });
  sheet.add(span.start, span.end, { afterString: { text: [gap, { text: " ", props: { display } }] } });
}
