// From Lezer's highlighting tags to faces.

import type { Tree } from "@lezer/common";
import { type Highlighter, highlightTree, type Tag, tagHighlighter, tags } from "@lezer/highlight";
import type { Face } from "../../index.js";

/** Gives a face to the syntax that has a tag, or a more specific one with no rule of its own. */
export interface TagFace {
  tag: Tag | readonly Tag[];
  face: Face;
}

export interface Range {
  start: number;
  end: number;
}

/** A stretch of text with one face. Equal faces are the same value. */
export interface Run extends Range {
  props: { face: Face };
}

/** Neighbours with the same face become one run, so that equal faces give equal lists. */
export function addRun(runs: Run[], start: number, end: number, props: Run["props"]): void {
  const last = runs.at(-1);
  if (last?.end === start && last.props.face === props.face) last.end = end;
  else if (start < end) runs.push({ start, end, props });
}

const STANDARD: TagFace[] = [
  { tag: [tags.keyword, tags.processingInstruction, tags.meta], face: "keyword" },
  { tag: [tags.string, tags.regexp, tags.monospace, tags.inserted], face: "string" },
  { tag: [tags.comment, tags.contentSeparator], face: "comment" },
  { tag: tags.number, face: "number" },
  { tag: [tags.literal, tags.atom, tags.null, tags.escape, tags.labelName], face: "constant" },
  { tag: [tags.typeName, tags.className, tags.namespace], face: "typeName" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.macroName], face: "functionName" },
  { tag: tags.definition(tags.variableName), face: "variableName" },
  { tag: tags.function(tags.definition(tags.variableName)), face: "functionName" },
  { tag: tags.propertyName, face: "propertyName" },
  { tag: tags.operator, face: "operator" },
  { tag: tags.heading, face: "heading" },
  { tag: [tags.link, tags.url], face: "link" },
  { tag: [tags.invalid, tags.deleted], face: "error" },
  { tag: [tags.emphasis, tags.quote], face: { slant: "italic" } },
  { tag: tags.strong, face: { weight: "bold" } },
  { tag: tags.strikethrough, face: { strikeThrough: true } },
];

export class Styles {
  readonly #rules: TagFace[];
  /** Its class names are indexes of rules. */
  readonly #highlighter: Highlighter;
  readonly #propsByClasses = new Map<string, Run["props"]>();

  /** For one tag, `own` wins over the standard rule. */
  constructor(own: TagFace[]) {
    this.#rules = [...STANDARD, ...own];
    this.#highlighter = tagHighlighter(this.#rules.map(({ tag }, index) => ({ tag, class: String(index) })));
  }

  /** `origin` is the position at which the tree starts. */
  runs(tree: Tree, { start, end }: Range, origin = 0): Run[] {
    const runs: Run[] = [];
    highlightTree(tree, this.#highlighter, (from, to, classes) => {
      addRun(runs, Math.max(start, origin + from), Math.min(end, origin + to), this.#propsOf(classes));
    }, start - origin, end - origin);
    return runs;
  }

  /** Classes go from the outermost node in, and in a list of faces the first wins. */
  #propsOf(classes: string): Run["props"] {
    if (!this.#propsByClasses.has(classes)) {
      const faces = [...new Set(classes.split(" ").reverse())].map((index) => this.#rules[Number(index)]!.face);
      this.#propsByClasses.set(classes, { face: faces.length === 1 ? faces[0]! : faces });
    }
    return this.#propsByClasses.get(classes)!;
  }
}
