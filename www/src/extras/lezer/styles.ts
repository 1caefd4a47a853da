// From Lezer's highlighting tags to faces.

import type { Tree } from "@lezer/common";
import { type Highlighter, highlightTree, type Tag, tagHighlighter, tags } from "@lezer/highlight";
import type { Face } from "../../index.js";

/** Gives a face to the syntax that has a tag, or a more specific one with no rule of its own. */
export interface TagFace {
  tag: Tag | readonly Tag[];
  face: Face;
}

/** A stretch of text with one face, or with none. Equal faces are the same value. */
export interface Run {
  start: number;
  end: number;
  face: Face | null;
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
  readonly #facesByClasses = new Map<string, Face>();

  /** For one tag, `own` wins over the standard rule. */
  constructor(own: TagFace[]) {
    this.#rules = [...STANDARD, ...own];
    this.#highlighter = tagHighlighter(this.#rules.map(({ tag }, index) => ({ tag, class: String(index) })));
  }

  /** Runs that cover the range without a gap. `origin` is the position at which the tree starts. */
  runs(tree: Tree, start: number, end: number, origin = 0): Run[] {
    const runs: Run[] = [];
    let pos = start;
    const extendTo = (to: number, face: Face | null) => {
      const last = runs.at(-1);
      if (to <= pos) return;
      if (last?.face === face) last.end = to;
      else runs.push({ start: pos, end: to, face });
      pos = to;
    };
    highlightTree(tree, this.#highlighter, (from, to, classes) => {
      extendTo(origin + from, null);
      extendTo(origin + to, this.#faceOf(classes));
    }, start - origin, end - origin);
    extendTo(end, null);
    return runs;
  }

  /** Classes go from the outermost node in, and in a list of faces the first wins. */
  #faceOf(classes: string): Face {
    const known = this.#facesByClasses.get(classes);
    if (known) return known;
    const faces = [...new Set(classes.split(" ").reverse())].map((index) => this.#rules[Number(index)]!.face);
    const face = faces.length === 1 ? faces[0]! : faces;
    this.#facesByClasses.set(classes, face);
    return face;
  }
}
