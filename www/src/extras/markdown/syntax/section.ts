// A run of whole blocks that was parsed by itself.
//
// Where a block or an item starts at the top level, the parser carries nothing over from the text before. So the text
// can be cut there, and an edit parses only its own section. Lezer's way, which takes over old nodes one by one, costs
// a key as much as there are blocks above it.

import { NodeType, type SyntaxNode, Tree } from "@lezer/common";
import type { TextBuffer } from "../../../index.js";
import { decodeAddress, labelKey } from "./inline.js";
import { nextLineStart } from "./input.js";

export interface Section {
  start: number;
  tree: Tree;
  /** How much text from its start it depends on. */
  reach: number;
  definitions: [key: string, address: string][];
}

/** Whether a block starts at `pos` depends on that line and, for a table, the next. */
export function lookAhead(buffer: TextBuffer, pos: number): number {
  return nextLineStart(buffer, nextLineStart(buffer, pos));
}

function childrenOf(parent: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) children.push(node);
  return children;
}

/** The last place in `(start, limit]` where a section can begin, by a tree that starts at `start`. */
export function lastCut(buffer: TextBuffer, tree: Tree, start: number, limit: number): number | null {
  const lineEnd = nextLineStart(buffer, limit) - start;
  const block = tree.topNode.childBefore(lineEnd);
  const node = block?.name.endsWith("List") ? block.childBefore(lineEnd) : block;
  const cut = node ? buffer.lineStart(buffer.lineAt(start + node.from)) : start;
  return cut > start ? cut : null;
}

/** The first `length` units of a tree. A list that goes on is cut in two. */
export function sectionOf(buffer: TextBuffer, whole: Tree, start: number, length: number): Section {
  const cut = (type: NodeType, parent: SyntaxNode, size?: number): Tree => {
    const kept = childrenOf(parent).filter(({ from }) => from < length);
    const goesOn = (node: SyntaxNode) => node.to > length && node.name.endsWith("List");
    const trees = kept.map((node) => goesOn(node) ? cut(node.type, node) : node.toTree());
    return new Tree(type, trees, kept.map(({ from }) => from - parent.from), size ?? kept.at(-1)!.to - parent.from);
  };
  const tree = cut(NodeType.none, whole.topNode, length);
  const definitions: Section["definitions"] = [];
  for (const cursor = whole.cursor(); cursor.next(!cursor.type.is("LeafBlock")) && cursor.from < length;) {
    if (cursor.name !== "LinkReference") continue;
    const [label, address] = ["LinkLabel", "URL"].map((name) => {
      const { from, to } = cursor.node.getChild(name)!;
      return buffer.slice(start + from, start + to);
    });
    definitions.push([labelKey(label!.slice(1, -1)), decodeAddress(address!)]);
  }
  return { start, tree, reach: lookAhead(buffer, start + length) - start, definitions };
}
