// The parser of blocks. It leaves their text alone: that is parsed when it is shown, with the link definitions known.

import {
  type BlockContext, type BlockParser, type LeafBlock, type LeafBlockParser, type Line, type MarkdownParser, parser,
} from "@lezer/markdown";
import { splitRow } from "./cells.js";

/** A list and its item count as two. What lies deeper is plain text. */
const MAX_DEPTH = 40;
/** The parser reads what may yet become a link definition anew at each of its lines. */
const MAX_DEFINITION = 2000;

function isTableHead(header: string, rule: string): boolean {
  if (!/^[-|: \t]+$/.test(rule) || !rule.includes("|")) return false;
  const cells = splitRow(rule);
  return cells.every(({ start, end }) => /^:?-+:?$/.test(rule.slice(start, end)))
    && cells.length === splitRow(header).length;
}

/** Lezer's own makes a node of each cell, and takes no blank or CR after the row of dashes. */
class TableParser implements LeafBlockParser {
  /** Undefined until the second line. */
  isTable: boolean | undefined;

  nextLine(_: BlockContext, line: Line, leaf: LeafBlock): boolean {
    this.isTable ??= isTableHead(leaf.content, line.text.slice(line.pos));
    return false;
  }

  finish(context: BlockContext, leaf: LeafBlock): boolean {
    if (this.isTable) context.addLeafElement(leaf, context.elt("Table", leaf.start, leaf.start + leaf.content.length));
    return this.isTable ?? false;
  }
}

const table: BlockParser = {
  name: "Table",
  before: "SetextHeading",
  leaf: () => new TableParser(),
  endLeaf(context, line, leaf) {
    const [text, own] = [line.text.slice(line.pos), leaf.parsers.find((each) => each instanceof TableParser)];
    if (own?.isTable) return /^(-+|=+)\s*$/.test(text);
    if (!text.includes("|") || own?.isTable === undefined && isTableHead(leaf.content, text)) return false;
    return isTableHead(text, context.peekLine().replace(/^[ \t>]+/, ""));
  },
};

const limits: BlockParser = {
  name: "Limits",
  before: "LinkReference",
  parse(context, line) {
    if (context.depth <= MAX_DEPTH) return false;
    context.addElement(context.elt("Paragraph", context.lineStart + line.pos, context.lineStart + line.text.length));
    context.nextLine();
    return true;
  },
  endLeaf: (_, __, { content, parsers }) => content.length > MAX_DEFINITION && parsers.some(mayBeDefinition),
};

/** Lezer's parser of definitions is at the stage -1 once it has given up. */
function mayBeDefinition(leafParser: LeafBlockParser & { stage?: number }): boolean {
  return (leafParser.stage ?? -1) >= 0;
}

/** Between two lines of `$$`, no line starts a list or a heading. */
const mathBlock: BlockParser = {
  name: "MathBlock",
  parse(context, line) {
    const isFence = () => line.text.trim() === "$$";
    if (context.depth > 1 || !isFence()) return false;
    const start = context.lineStart + line.pos;
    while (context.peekLine().trim() && context.nextLine() && !isFence());
    context.nextLine();
    context.addElement(context.elt("MathBlock", start, context.prevLineEnd()));
    return true;
  },
};

export function blockParser(hasMath: boolean): MarkdownParser {
  const configured = parser.configure({
    defineNodes: [{ name: "Table", block: true }, { name: "MathBlock", block: true }],
    parseBlock: [limits, table, ...hasMath ? [mathBlock] : []],
  });
  return Object.assign(configured, { parseInline: () => [] });
}
