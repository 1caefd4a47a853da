// SVG is shown through an image element, so its scripts never run and it fetches nothing itself. It is restyled as
// text, since parsing it here would need a Trusted Types policy.

import { fetchBlob, loadElement } from "./canvas.js";
import { byteText } from "./detect.js";

export interface SvgStyle {
  foreground?: string | undefined;
  css?: string | undefined;
  baseUri?: string | undefined;
}

const TROUBLE = "it must be well-formed SVG with an xmlns attribute, and a Content-Security-Policy must allow "
  + "img-src blob:";
const END_TAG = /<\/(?:\w+:)?svg\s*>/g;
const IMAGE_LINK = /(<image\s[^<>]*?href\s*=\s*)(?:"([^"<]*)"|'([^'<]*)')/g;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export async function loadSvg(file: Blob, signal: AbortSignal): Promise<HTMLImageElement> {
  const address = URL.createObjectURL(file.slice(0, file.size, "image/svg+xml"));
  try {
    return await loadElement(address, TROUBLE, signal);
  } finally {
    URL.revokeObjectURL(address);
  }
}

export async function usesCurrentColor(file: Blob): Promise<boolean> {
  return /currentcolor/i.test(await file.text());
}

export async function restyleSvg(file: Blob, style: SvgStyle, signal: AbortSignal): Promise<Blob> {
  const { foreground, css = "", baseUri } = style;
  const linked = baseUri === undefined ? file : await embedLinks(file, new URL(baseUri, document.baseURI), signal);
  const end = [...(await byteText(linked)).matchAll(END_TAG)].at(-1)?.index;
  if (end === undefined) return linked;
  // Whatever the file itself says about its colour wins.
  const rules = (foreground ? `:where(:root:not([color])){color:${foreground}}` : "") + css;
  const escaped = rules.replace(/[<>&\u007f-\u{10ffff}]/gu, (character) => `&#${character.codePointAt(0)};`);
  const sheet = `<style xmlns="http://www.w3.org/2000/svg">${escaped}</style>`;
  return new Blob([linked.slice(0, end), sheet, linked.slice(end)]);
}

async function embedLinks(file: Blob, base: URL, signal: AbortSignal): Promise<Blob> {
  const text = await file.text();
  const embedded = await Promise.all([...text.matchAll(IMAGE_LINK)].map(async ([whole, start, double, single]) => {
    const link = (double ?? single!).replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);
    if (link.startsWith("data:")) return whole;
    const image = await fetchBlob(new URL(link, base), { signal });
    const type = /^image\/[\w+]+/.exec(image.type)?.[0] ?? "image/png";
    return `${start}"data:${type};base64,${btoa(await byteText(image))}"`;
  }));
  return new Blob([text.replace(IMAGE_LINK, () => embedded.shift()!)]);
}
