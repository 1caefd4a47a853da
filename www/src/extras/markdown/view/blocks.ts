// Decorates lines, each by the block that it is in.

import type { SyntaxNode } from "@lezer/common";
import type { RichText, Space } from "../../../index.js";
import { lineEnd } from "../../../kit/index.js";
import type { Range } from "../ranges.js";
import { MAX_INLINE } from "../syntax/inline.js";
import { inlineRange, isCode, type Line } from "../syntax/lines.js";
import { codeOf, languageOf } from "./code.js";
import { FACES, space, STRUT } from "./looks.js";
import { decoratePrefix, type Prefix } from "./prefix.js";
import type { Scene } from "./scene.js";
import { decorateSpans } from "./spans.js";
import type { Tables } from "./tables.js";

const CODE_PADDING = 1.5;
const HEADING_STRUT: Space = { width: 0, relativeHeight: 1.25, ascent: 80 };
/** So many link definitions on each side of the one that is touched show with it. */
const NEIGHBOURS = 50;

/** What a block adds to the prefixes of its line. */
interface Lead {
  first: RichText[];
  rest: RichText[];
}

const PLAIN: Lead = { first: [space(STRUT)], rest: [space(STRUT)] };
const FLAT: Lead = { first: [], rest: [] };

export function decorateLines(scene: Scene, tables: Tables, lines: Line[]): void {
  const { sheet } = scene;
  let doneTo = -1;
  let rendered: Range | null = null;
  for (const line of lines) {
    if (rendered && line.start <= rendered.end) continue;
    const prefix = decoratePrefix(scene, line);
    rendered = showRendered(scene, line);
    const lead = rendered ? PLAIN : decorateLine(scene, tables, line, prefix);
    if (lead !== PLAIN || line.levels.length > 0) {
      const [first, rest] = [[...prefix.first, ...lead.first], [...prefix.rest, ...lead.rest]];
      sheet.add(line.start, line.next, { linePrefix: { text: first }, wrapPrefix: { text: rest } });
    }
    const isQuoted = line.levels.some(({ isQuote }) => isQuote);
    if (isQuoted) sheet.add(line.contentStart, line.end, { face: FACES.quote, priority: -3 });

    const text = inlineRange(scene.syntax, line);
    if (!text || text.start < doneTo) continue;
    doneTo = text.end;
    if (line.task !== null && line.text[line.task + 1 - line.start] !== " ") {
      sheet.add(text.start, text.end, { face: FACES.done, priority: -2 });
    }
    decorateSpans(scene, text, Math.max(1, Math.floor(scene.width - (prefix.indent + 1) * scene.digitWidth)));
  }
}

function extentOf({ syntax: { buffer } }: Scene, node: SyntaxNode): Range {
  return { start: node.from, end: Math.min(node.to, lineEnd(buffer, buffer.lineAt(node.to))) };
}

/** Puts the page's element in place of the block that starts in this line, and returns the range that it covers. */
function showRendered(scene: Scene, { leaf, start }: Line): Range | null {
  const { syntax, sheet, embeds } = scene;
  if (!embeds.mayRender || !leaf || leaf.from < start || leaf.to - leaf.from > MAX_INLINE) return null;
  const isMath = leaf.name === "MathBlock";
  const isFenced = leaf.name === "FencedCode" && leaf.from >= syntax.frontMatterClose;
  const language = isMath ? "math" : isFenced && languageOf(syntax, leaf);
  const range = language && extentOf(scene, leaf);
  if (!range || sheet.touches({ start, end: range.end })) return null;
  const source = syntax.buffer.slice(range.start, range.end);
  const text = isMath ? source.replace(/^\$\$|\$\$\s*$|\r/g, "").trim() : codeOf(syntax, leaf);
  const widget = embeds.rendered(range.start, { language, text, isBlock: true });
  if (widget) sheet.replace(range.start, range.end, { widget });
  return widget && range;
}

function decorateLine(scene: Scene, tables: Tables, line: Line, prefix: Prefix): Lead {
  const [{ sheet }, { leaf, contentStart, end }] = [scene, line];
  if (!leaf) return PLAIN;
  if (isCode(leaf) || leaf.name === "MathBlock") return decorateCode(scene, line, leaf);
  if (leaf.name.includes("Heading")) return decorateHeading(scene, line, leaf);
  if (leaf.name === "Table") return tables.decorateRow(scene, line, prefix) ? FLAT : PLAIN;
  if (leaf.name === "LinkReference") return decorateDefinition(scene, line, leaf);
  if (leaf.name === "HorizontalRule" && !sheet.touches(line)) {
    sheet.add(contentStart, end, { display: { space: { alignTo: "right" } }, face: FACES.rule });
  } else if (leaf.name !== "Paragraph") {
    sheet.add(contentStart, end, { face: leaf.name === "HorizontalRule" ? FACES.mark : FACES.html });
  }
  return PLAIN;
}

function decorateHeading(scene: Scene, line: Line, leaf: SyntaxNode): Lead {
  const [{ sheet }, { contentStart, end }] = [scene, line];
  const face = FACES.headings[Number(leaf.name.at(-1)) - 1]!;
  const isOpen = sheet.touches({ start: Math.min(line.start, leaf.from), end: leaf.to });
  const mark = (from: number, to: number) => sheet.add(from, to, isOpen ? { face: FACES.mark } : { invisible: true });
  if (leaf.name.startsWith("ATX")) {
    const text = inlineRange(scene.syntax, line)!;
    mark(contentStart, text.start);
    mark(text.end, end);
  } else {
    const underline = leaf.lastChild!;
    // One dash under the caret is the start of a list, more often than not.
    if (underline.to - underline.from === 1 && sheet.touches({ start: underline.from, end: leaf.to })) return PLAIN;
    if (underline.from >= line.start && underline.from <= end) {
      if (isOpen) mark(contentStart, end);
      else sheet.replace(contentStart, end, { space: { width: 0, relativeHeight: 0.2 } });
      if (!isOpen) sheet.flatten(line);
      return isOpen ? PLAIN : FLAT;
    }
  }
  sheet.add(contentStart, end, { face, priority: -1 });
  return { first: [space(HEADING_STRUT, face)], rest: [space({ width: 0 }, face)] };
}

function decorateCode({ sheet, syntax }: Scene, line: Line, leaf: SyntaxNode): Lead {
  const { contentStart, end } = line;
  sheet.fill(line, FACES.codeBlock);
  const isFence = [leaf.firstChild, leaf.lastChild].some((node) => {
    return node?.name === "CodeMark" && node.from >= line.start && node.from <= end;
  });
  const padding = space({ ...STRUT, width: CODE_PADDING }, FACES.codeBlock);
  const lead = { first: [padding], rest: [padding] };
  if (!isFence) return lead;
  if (sheet.touches({ start: Math.min(line.start, leaf.from), end: leaf.to })) {
    sheet.add(contentStart, end, { face: FACES.mark });
    return lead;
  }
  const language = leaf.from >= Math.max(line.start, syntax.frontMatterClose) && languageOf(syntax, leaf);
  if (language) sheet.add(contentStart, end, { display: language, face: [FACES.mark, { height: 0.85 }] });
  else sheet.replace(contentStart, end);
  return lead;
}

/** A renderer shows nothing of a definition. Here a faint stroke tells that it is there. */
function decorateDefinition({ sheet }: Scene, line: Line, leaf: SyntaxNode): Lead {
  const [start, end] = (["prevSibling", "nextSibling"] as const).map((side) => {
    let node = leaf;
    for (let count = 0; count < NEIGHBOURS && node[side]?.name === leaf.name; count++) node = node[side]!;
    return side === "prevSibling" ? Math.min(node.from, line.start) : node.to;
  });
  if (sheet.touches({ start: start!, end: end! })) {
    sheet.add(line.contentStart, line.end, { face: FACES.mark });
    return PLAIN;
  }
  sheet.add(line.contentStart, line.end, {
    display: { space: { width: 6, relativeHeight: 0.3 } },
    face: FACES.definition,
    helpEcho: line.text.slice(0, 300),
  });
  sheet.flatten(line);
  return FLAT;
}
