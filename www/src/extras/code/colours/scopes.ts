// What the scopes of a token say about it.

import type { FaceAttributes } from "../../../index.js";
import { languageOfScope } from "../languages/names.js";
import type { Palette, ScopePath, Style } from "../themes/palette.js";
import type { Tokenized } from "../worker/protocol.js";

export interface Scope extends ScopePath {
  style: Style;
  face: FaceAttributes | null;
  kind: "comment" | "string" | null;
  /** It ends before its line's break, whatever the grammar's state there. */
  isLineComment: boolean;
  /** Null for that of the whole text. */
  language: string | null;
}

/** The first that fits counts. Grammars also call bare words and the text of links strings. */
const KINDS: [RegExp, Scope["kind"]][] = [
  [/^string\.(unquoted(?!\.(heredoc|nowdoc|block))|other\.link)/, null],
  [/^(punctuation\.definition\.)?comment\b/, "comment"],
  [/^(punctuation\.definition\.)?string\b/, "string"],
  [/^(meta\.(embedded|interpolation|template\.expression)|source)\b/, null],
];
const MAX_NAMES = 10_000;

/** Grammars put parts of the text into some names, so there is no end of them. */
const meanings = new Map<string, { kind: Scope["kind"] | undefined; language: string | undefined }>();

function meaningOf(name: string) {
  if (!meanings.has(name)) {
    if (meanings.size === MAX_NAMES) meanings.clear();
    meanings.set(name, { kind: KINDS.find(([pattern]) => pattern.test(name))?.[1], language: languageOfScope(name) });
  }
  return meanings.get(name)!;
}

export function readScopes(list: Tokenized["scopes"], palette: Palette): Scope[] {
  const scopes: Scope[] = [
    { scopeName: "", parent: null, style: palette.plain, face: null, kind: null, isLineComment: false, language: null },
  ];
  for (const [scopeName, index] of list.slice(1)) {
    const outer = scopes[index]!;
    const parent = index > 0 ? outer : null;
    const style = palette.styleOf({ scopeName, parent }, outer.style);
    // The examples, types and quotes in a comment are still part of it.
    const { kind = outer.kind, language = outer.language } = parent && outer.kind !== "comment"
      ? meaningOf(scopeName)
      : outer;
    const isLineComment = outer.isLineComment || scopeName.startsWith("comment.line");
    scopes.push({ scopeName, parent, style, face: palette.faceOf(style), kind, isLineComment, language });
  }
  return scopes;
}
