// Lets an extension use an editor's colours for code, without importing what makes them.

import type { TextBuffer } from "../types/buffer.js";
import type { Editor } from "../types/editor.js";
import type { Face } from "../types/faces.js";
import { check } from "./checks.js";
import { checkLifetime, type Lifetime } from "./lifetime.js";

/** `glyphrow/code` provides one while any buffer of an editor has a language. */
export interface CodeSupport {
  /** The faces of a piece of code, in order and apart. For a language that it does not know, there are none. */
  highlight: (text: string, language: string) => Promise<{ start: number; end: number; face: Face }[]>;
  /** The face that the theme has for a TextMate scope, such as "entity.name.function". */
  scopeFace: (scope: string) => Face;
  /** Gives a new buffer the language that a file of this name is in. */
  setUpBuffer: (buffer: TextBuffer, fileName: string) => Promise<void>;
}

const provided = new WeakMap<Editor, { support: CodeSupport }[]>();

/** It counts until the lifetime ends, or while a newer one does not. */
export function provideCodeSupport(lifetime: Lifetime, support: CodeSupport): void {
  const { editor } = checkLifetime(lifetime);
  const { highlight, scopeFace, setUpBuffer } = check("object", "support", support);
  for (const [name, value] of Object.entries({ highlight, scopeFace, setUpBuffer })) {
    check("function", `support.${name}`, value);
  }
  const [all, entry] = [provided.get(editor) ?? [], { support }];
  provided.set(editor, all);
  all.push(entry);
  lifetime.add(() => all.splice(all.indexOf(entry), 1));
}

export function getCodeSupport(editor: Editor): CodeSupport | null {
  return provided.get(check("editor", "editor", editor))?.at(-1)?.support ?? null;
}
