// Parses the text within a block.

import { Autolink, type DelimiterType, type Element, InlineContext, type InlineParser, parser } from "@lezer/markdown";
import { decodeHTMLStrict } from "entities/lib/decode.js";

/** Parsing can cost the square of the length, so a longer paragraph goes by lines, and a longer line stays plain. */
export const MAX_INLINE = 10_000;
/** Emphasis or images within more of their kind than this stay plain, since a character pays for each. */
const MAX_DEPTH = 8;

export interface Span {
  name: string;
  start: number;
  end: number;
  children: Span[];
}

/** Addresses by {@link labelKey}. */
export type Definitions = ReadonlyMap<string, string>;

export function labelKey(label: string): string {
  return label.trim().replace(/\s+/g, " ").toLowerCase().toUpperCase();
}

/** Any other text than a character reference comes back as it is. */
export function decodeEntity(text: string): string {
  return /^&(#\d{8}|#x\w{7})/i.test(text) ? text : decodeHTMLStrict(text);
}

/** What a link's destination stands for. */
export function decodeAddress(source: string): string {
  return source.replace(/^<(.*)>$/, "$1")
    .replace(/\\([!-/:-@[-`{-~])|&#?\w+;/g, (found, escaped?: string) => escaped ?? decodeEntity(found));
}

const IN_ADDRESS = String.raw`[^ \t\n()\\]|\\[^ \t\n]`;
const ADDRESS = Array.from({ length: 8 }).reduce<string>((inner) => `(?:${IN_ADDRESS}|\\(${inner}\\))*`, "");
const TITLE = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\((?:[^()\\]|\\[^])*\)`;
const INLINE_TARGET = new RegExp(
  String.raw`\([ \t\n]*(?![ \t\n])(?:<(?:[^<>\n\\]|\\.)*>|(?!<)${ADDRESS})(?:[ \t\n]+(?:${TITLE}))?[ \t\n]*\)`, "y",
);
const LABEL = /\[((?:[^[\]\\]|\\[^]){0,999})\]/y;

/** What Lezer keeps of a bracket that is still open. One with no `side` is dropped when it closes. */
interface Opener {
  type: unknown;
  to: number;
  side: number;
}

/** Lezer takes all text in brackets for a link, as it knows no definitions. */
function onlyDefinedLinks(definitions: () => Definitions): InlineParser {
  const isOpener = (part: Opener | null) => {
    return part?.type === InlineContext.linkStart || part?.type === InlineContext.imageStart;
  };
  return {
    name: "DefinedLink",
    before: "LinkEnd",
    parse(context, next, pos) {
      if (next !== "]".charCodeAt(0)) return -1;
      const { parts } = context as unknown as { parts: (Opener | null)[] };
      let index = parts.length - 1;
      while (index >= 0 && !isOpener(parts[index]!)) index--;
      const opener = parts[index];
      INLINE_TARGET.lastIndex = LABEL.lastIndex = pos + 1 - context.offset;
      if (!opener || INLINE_TARGET.test(context.text)) return -1;
      const label = LABEL.exec(context.text)?.[1] || context.slice(opener.to, pos);
      if (label.length > 999 || !definitions().has(labelKey(label))) opener.side = 0;
      return -1;
    },
  };
}

/** One tilde pairs with one, and two with two. Lezer's own parser knows only the latter. */
const TILDES: DelimiterType[] = [1, 2].map(() => ({ resolve: "Strikethrough", mark: "EmphasisMark" }));
const strikethrough: InlineParser = {
  name: "Strikethrough",
  parse(context, next, start) {
    if (next !== "~".charCodeAt(0)) return -1;
    let end = start;
    while (context.char(end) === next) end++;
    const [before, after] = [context.slice(start - 1, start), context.slice(end, end + 1)];
    const flanks = (inner: string, outer: string) => {
      return /\S/.test(inner) && (!/[\p{P}\p{S}]/u.test(inner) || !/[^\s\p{P}\p{S}]/u.test(outer));
    };
    const type = TILDES[end - start - 1];
    return type ? context.addDelimiter(type, start, end, flanks(after, before), flanks(before, after)) : end;
  },
};

/** A single `$` has no blank on its inner side, and the closing one no digit after it, so prices stay text. */
const MATH = /\$\$(?:[^$\\]|\\[^])+\$\$|\$(?![\s$])(?:[^$\\]|\\[^])*[^\s$\\]\$(?!\d)/y;
const math: InlineParser = {
  name: "Math",
  parse(context, next, start) {
    MATH.lastIndex = start - context.offset;
    if (next !== "$".charCodeAt(0) || !MATH.test(context.text)) return -1;
    return context.addElement(context.elt("Math", start, context.offset + MATH.lastIndex));
  },
};

/** The text of lines without the marks of the quotes around them, and without CR. Nothing in it moves but LF. */
export function withoutPrefixes(text: string): string {
  return text.replace(/\r?\n[ \t>]*/g, (found) => "\n".padEnd(found.length));
}

export function inlineParser(hasMath: boolean, definitions: () => Definitions) {
  const configured = parser.configure([Autolink, {
    defineNodes: ["Strikethrough", "Math"],
    parseInline: [onlyDefinedLinks(definitions), strikethrough, ...hasMath ? [math] : []],
  }]);
  const spansOf = (elements: Element[], depth: number): Span[] => elements.flatMap((element) => {
    const { type, from: start, to: end, children } = element as Element & { children: Element[] };
    if (depth === MAX_DEPTH && children.length > 0) return [];
    return { name: configured.nodeSet.types[type]!.name, start, end, children: spansOf(children, depth + 1) };
  });
  return (text: string, start: number) => spansOf(configured.parseInline(withoutPrefixes(text), start), 0);
}
