// A server's Markdown as elements. Text only ever becomes text nodes: HTML is shown as it is written, a picture by its
// description, and only links to the web are links.

import type { SyntaxNode } from "@lezer/common";
import { parser, Strikethrough, Table } from "@lezer/markdown";
import type { MarkedString, MarkupContent } from "vscode-languageserver-protocol";
import type { OpenDocument } from "../document.js";
import { renderCode } from "./code.js";
import { block, codeFont, element, RULE, type Styles } from "./elements.js";

const MAX_LENGTH = 10_000;
const MAX_DEPTH = 30;
const MARKDOWN = parser.configure([Table, Strikethrough]);
/** The named ones that servers use to escape Markdown and to indent. Others are shown as they are written. */
const ENTITIES = new Map(Object.entries({
  amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0", ensp: "\u2002", emsp: "\u2003",
}));

const STACK = { display: "grid", "grid-template-columns": "minmax(0, 1fr)", gap: "0.4em" };
const PROSE = { display: "block", "unicode-bidi": "plaintext" };
const LINK = { "text-decoration": "underline", "cursor": "pointer", "outline": "revert" };
const CELL = { display: "table-cell", padding: "0 0.5em", border: RULE };
const CONTAINERS: Record<string, [tag: keyof HTMLElementTagNameMap, Styles]> = {
  Document: ["div", { ...STACK, "overflow-wrap": "anywhere", "white-space": "normal" }],
  Blockquote: ["blockquote", { ...STACK, "padding-inline-start": "0.7em", "border-inline-start": "3px solid #8886" }],
  BulletList: ["ul", { display: "block", "padding-inline-start": "1.4em", "list-style-type": "disc" }],
  OrderedList: ["ol", { display: "block", "padding-inline-start": "1.8em", "list-style-type": "decimal" }],
  ListItem: ["li", { display: "list-item" }],
  Table: ["table", { display: "table", "border-collapse": "collapse", "justify-self": "start" }],
  TableHeader: ["tr", { display: "table-row", "font-weight": "bold" }],
  TableRow: ["tr", { display: "table-row" }],
  HorizontalRule: ["hr", { display: "block", "border-top": RULE }],
};
const PHRASES: typeof CONTAINERS = {
  Paragraph: ["p", PROSE],
  Heading: ["p", { ...PROSE, "font-weight": "bold" }],
  TableCell: ["td", CELL],
  Emphasis: ["em", { "font-style": "italic" }],
  StrongEmphasis: ["strong", { "font-weight": "bold" }],
  Strikethrough: ["s", { "text-decoration": "line-through" }],
};

type Content = MarkupContent | MarkedString | MarkedString[];

/** For a hover, where a bare string is Markdown. Null if there is nothing to read. */
export function renderContent(document: OpenDocument, content: Content | null | undefined): HTMLElement | null {
  const parts = [content ?? []].flat().flatMap((part) => {
    const whole = typeof part === "string" ? part : part.value;
    const text = (whole.length > MAX_LENGTH ? `${whole.slice(0, MAX_LENGTH)}…` : whole).replace(/\r\n?/g, "\n");
    if (!text.trim()) return [];
    if (typeof part !== "string" && "language" in part) return renderCode(document, text, part.language);
    if (typeof part === "string" || part.kind === "markdown") return new Renderer(document, text).render();
    return block({ ...PROSE, "white-space": "pre-wrap", "overflow-wrap": "anywhere" }, text.trim());
  });
  return parts.some(({ textContent }) => textContent?.trim()) ? block(STACK, ...parts) : null;
}

/** For documentation, where a bare string is plain text. */
export function renderDocumentation(document: OpenDocument, content: string | MarkupContent | undefined) {
  return renderContent(document, typeof content === "string" ? { kind: "plaintext", value: content } : content);
}

class Renderer {
  readonly #document: OpenDocument;
  readonly #text: string;
  readonly #root: SyntaxNode;
  readonly #references = new Map<string, string>();

  constructor(document: OpenDocument, text: string) {
    [this.#document, this.#text, this.#root] = [document, text, MARKDOWN.parse(text).topNode];
    for (const node of this.#root.getChildren("LinkReference").reverse()) {
      this.#references.set(this.#source(node.getChild("LinkLabel")).toLowerCase(), this.#source(node.getChild("URL")));
    }
  }

  render(): HTMLElement {
    return this.#node(this.#root, 0)[0] as HTMLElement;
  }

  #source(node: { from: number; to: number } | null): string {
    return node ? this.#text.slice(node.from, node.to) : "";
  }

  #node(node: SyntaxNode, depth: number): (Node | string)[] {
    const { name } = node;
    const source = this.#source(node);
    if (depth > MAX_DEPTH) return [source];
    if (/Mark$|^(TableDelimiter|LinkReference|Comment|CommentBlock)$/.test(name)) return [];
    const container = CONTAINERS[name];
    if (container) {
      const made = element(...container, ...childrenOf(node).flatMap((each) => this.#node(each, depth + 1)));
      if (name === "OrderedList") made.setAttribute("start", String(parseInt(source)));
      return [made];
    }
    const phrase = PHRASES[/Heading\d$/.test(name) ? "Heading" : name];
    if (phrase) return [element(...phrase, ...this.#inside(node, depth))];
    switch (name) {
      case "FencedCode":
      case "CodeBlock": {
        const code = node.getChildren("CodeText").map((each) => this.#source(each)).join("");
        return [renderCode(this.#document, code, this.#source(node.getChild("CodeInfo")).split(/[\s,]/, 1)[0])];
      }
      case "InlineCode": {
        const code = this.#source({ from: node.firstChild!.to, to: node.lastChild!.from }).replace(/^ (.+) $/s, "$1");
        const styles = { "background-color": "#8882", "border-radius": "3px", padding: "0 0.25em" };
        return [element("code", { ...codeFont(this.#document.buffer), ...styles }, code)];
      }
      case "Link":
      case "Image":
        return this.#link(node, depth);
      case "Autolink":
        return this.#anchor(source.slice(1, -1), [source.slice(1, -1)]);
      case "Escape":
        return [source.slice(1)];
      case "Entity":
        return [characterOf(source)];
      case "HTMLBlock":
        return [element("p", PROSE, source)];
      default:
        return [name === "HardBreak" || /^<br ?\/?>$/i.test(source) ? document.createElement("br") : source];
    }
  }

  /** The text between two places in a node, with its children there rendered. */
  #inside(node: SyntaxNode, depth: number, from = node.from, to = node.to): (Node | string)[] {
    const parts = childrenOf(node).filter((child) => child.from >= from && child.to <= to).flatMap((child) => {
      const before = this.#text.slice(from, child.from);
      from = child.to;
      return [before, ...this.#node(child, depth + 1)];
    });
    return [...parts, this.#text.slice(from, to)];
  }

  #link(node: SyntaxNode, depth: number): (Node | string)[] {
    const [open, close, parenthesis] = node.getChildren("LinkMark") as [SyntaxNode, SyntaxNode, SyntaxNode?];
    const label = this.#source(node.getChild("LinkLabel")).replace("[]", "");
    const address = parenthesis
      ? this.#source(node.getChild("URL"))
      : this.#references.get((label || `[${this.#source({ from: open.to, to: close.from })}]`).toLowerCase());
    const content = this.#inside(node, depth, open.to, close.from);
    // Brackets that name no reference are only brackets, as in `list[int]`.
    if (address === undefined) return [this.#source(open), ...content, this.#source({ from: close.from, to: node.to })];
    return node.name === "Image" ? content : this.#anchor(address.replace(/^<|>$|\\(?=\W)/g, ""), content);
  }

  #anchor(href: string, content: (Node | string)[]): (Node | string)[] {
    if (!/^https?:\/\//i.test(href)) return content;
    const color = this.#document.buffer.mergedFace("link").foreground!;
    const link = element("a", { ...LINK, color }, ...content);
    return [Object.assign(link, { href, title: href, target: "_blank", rel: "noopener noreferrer" })];
  }
}

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

function characterOf(entity: string): string {
  if (entity[1] !== "#") return ENTITIES.get(entity.slice(1, -1)) ?? entity;
  const code = Number(`0${entity.slice(2, -1)}`);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
}
