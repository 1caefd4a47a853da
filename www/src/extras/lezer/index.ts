// `glyphrow/lezer`: syntax highlighting from any Lezer parser.

import type { Parser } from "@lezer/common";
import type { Editor, TextBuffer } from "../../index.js";
import { argumentError, check, Lifetime } from "../../kit/index.js";
import { SyntaxHighlighter } from "./highlighter.js";
import { Styles, type TagFace } from "./styles.js";

export type { SyntaxHighlighter, TagFace };

export interface HighlightOptions {
  /** Default: `editor.buffer`. */
  buffer?: TextBuffer;
  /** Rules beside the standard ones, or in place of those for the same tag. */
  faces?: TagFace[];
}

const highlighters = new WeakMap<TextBuffer, SyntaxHighlighter>();

/**
 * Highlights a buffer with the theme's faces, in place of any parser that it had. They are in a layer under the
 * text's own properties. It is the first of the buffer's `fontificationFunctions`, so the others can read them.
 *
 * @example
 * import { parser } from "@lezer/javascript";
 * highlight(editor, parser);
 */
export function highlight(editor: Editor, parser: Parser, options: HighlightOptions = {}): SyntaxHighlighter {
  const lifetime = new Lifetime(editor, options);
  const [{ buffer }, faces] = [lifetime, options.faces ?? []];
  if (typeof parser?.startParse !== "function") throw argumentError("parser", "a Lezer parser", parser);
  check({ arrayOf: (name, rule: TagFace) => checkRule(buffer, name, rule) }, "options.faces", faces);

  highlighters.get(buffer)?.stop();
  const highlighter = new SyntaxHighlighter(lifetime, parser, new Styles(faces.map((rule) => ({ ...rule }))));
  highlighters.set(buffer, highlighter);
  return highlighter;
}

function checkRule(buffer: TextBuffer, name: string, rule: TagFace): void {
  const { tag, face } = check("object", name, rule);
  const isTag = [tag].flat().every((each) => Array.isArray(each?.set));
  if (!isTag) throw argumentError(`${name}.tag`, "a Lezer tag, or an array of them", tag);
  buffer.mergedFace(face); // Throws for what is no face.
}
