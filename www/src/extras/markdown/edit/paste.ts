// An address that is pasted over text makes a link, and an image goes to the page.

import type { EditorWindow, PasteHook } from "../../../index.js";
import { check, type Lifetime } from "../../../kit/index.js";
import type { MarkdownOptions } from "../options.js";
import { rangeOf } from "../ranges.js";
import { inlineRange, lineAt, spansAt } from "../syntax/lines.js";
import type { Syntax } from "../syntax/syntax.js";
import { isWebAddress } from "./styles.js";

/** Within these, an address is pasted as it is. */
const LITERAL = ["Link", "Image", "Autolink", "URL", "InlineCode", "HTMLTag", "Math"];

function asDestination(address: string): string {
  return address.replace(/[\s<>|]/g, encodeURIComponent).replace(/[()\\]/g, "\\$&");
}

function asLinkText(text: string): string {
  return text.replace(/\\.|[[\]]/g, (found) => found.length === 1 ? `\\${found}` : found);
}

export function pasteHook(lifetime: Lifetime, syntax: Syntax, { saveImage }: MarkdownOptions): PasteHook {
  return ({ window, action, pos, text, files, data }) => {
    if (window.buffer !== lifetime.buffer) return undefined;
    const images = files.filter(({ type }) => type.startsWith("image/"));
    // Office programs put a picture of the copied text beside it.
    if (saveImage && images.length > 0 && !(text && data.types.includes("text/html"))) {
      void insertImages(lifetime.child({ window }), window, { action, pos }, images, saveImage);
      return false;
    }
    return action === "paste" && isWebAddress(text.trim()) ? linkOver(syntax, window, text.trim()) : undefined;
  };
}

function linkOver(syntax: Syntax, window: EditorWindow, address: string): string | undefined {
  const [main, other] = window.selections;
  const { start, end } = rangeOf(main!);
  const line = lineAt(syntax, start);
  const holdsText = line.leaf?.name === "Table" || start >= (inlineRange(syntax, line)?.start ?? Infinity);
  if (other || end > line.end || start < line.contentStart || !holdsText) return undefined;
  const isLiteral = spansAt(syntax, { start, end }).some((span) => {
    const isWithin = start <= span.start && span.end <= end && span.name === "InlineCode";
    return LITERAL.includes(span.name) && span.start < end && span.end > start && !isWithin;
  });
  const selected = syntax.buffer.slice(start, end);
  const text = selected.trim();
  if (!text || isLiteral) return undefined;
  return selected.replace(text, () => `[${text.includes("`") ? text : asLinkText(text)}](${asDestination(address)})`);
}

/** They go where they were put, whatever is typed while the page stores them. */
async function insertImages(
  lifetime: Lifetime,
  window: EditorWindow,
  { action, pos }: { action: "paste" | "drop"; pos: number },
  files: File[],
  saveImage: NonNullable<MarkdownOptions["saveImage"]>,
): Promise<void> {
  const [{ editor, buffer }, before] = [lifetime, lifetime.buffer.snapshot()];
  const { start, end } = action === "paste" ? rangeOf(window.selections[0]!) : { start: pos, end: pos };
  const links = await Promise.all(files.map(async (file) => {
    try {
      const address = check({ nullOr: "string" }, "options.saveImage()", await saveImage(file) ?? null);
      const description = asLinkText(file.name.replace(/\.\w+$/, "").replace(/[\s\\]+/g, " "));
      return address ? [`![${description}](${asDestination(address)})`] : [];
    } catch (error) {
      if (!lifetime.ended) editor.reportError(error);
      return [];
    }
  }));
  lifetime.run(() => {
    const [changes, text] = [buffer.changesSince(before), links.flat().join(" ")];
    const from = changes.mapPos(start);
    const to = changes.touches(start, end) ? from : from + end - start;
    if (text) window.edit([{ start: from, end: to, text }], { action });
  });
  lifetime.end();
}
