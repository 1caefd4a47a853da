// `glyphrow/lezer`: syntax highlighting from any Lezer parser.

import type { Parser } from "@lezer/common";
import { checkObject, wrongArgument } from "../../base/check.js";
import { checkEditor, chosenBuffer } from "../../extension/attach.js";
import type { Editor, TextBuffer } from "../../index.js";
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
 * Highlights a buffer with the theme's faces, in place of any parser that it had. The highlighter owns the `face` text
 * property, and is the first of the buffer's `fontificationFunctions`, so the others can add to what it does.
 *
 * @example
 * import { parser } from "@lezer/javascript";
 * highlight(editor, parser);
 */
export function highlight(editor: Editor, parser: Parser, options: HighlightOptions = {}): SyntaxHighlighter {
  checkEditor(editor);
  if (typeof parser?.startParse !== "function") throw wrongArgument("parser", "a Lezer parser", parser);
  checkObject("options", options);
  const buffer = chosenBuffer(editor, options.buffer);
  const styles = new Styles(checkedFaces(buffer, options.faces ?? []));

  highlighters.get(buffer)?.stop();
  const highlighter = new SyntaxHighlighter(editor, buffer, parser, styles);
  highlighters.set(buffer, highlighter);
  return highlighter;
}

function checkedFaces(buffer: TextBuffer, faces: TagFace[]): TagFace[] {
  if (!Array.isArray(faces)) throw wrongArgument("options.faces", "an array", faces);
  return Array.from(faces, (rule, index) => {
    checkObject(`options.faces[${index}]`, rule);
    const { tag, face } = rule;
    const isTag = [tag].flat().every((each) => Array.isArray(each?.set));
    if (!isTag) throw wrongArgument(`options.faces[${index}].tag`, "a Lezer tag, or an array of them", tag);
    buffer.mergedFace(face); // Throws for what is no face.
    return { tag, face };
  });
}
