// `glyphrow/yjs`: several people in one text. Yjs does the merging, and its providers the transport.

import * as Y from "yjs";
import { type Editor, GlyphrowError, type TextBuffer } from "../../index.js";
import { argumentError, Lifetime } from "../../kit/index.js";
import { type Awareness, Carets } from "./carets.js";
import { keepInStep } from "./sync.js";

export type { Awareness };

export interface BindOptions {
  /** Default: `editor.buffer`. */
  buffer?: TextBuffer;
  /** With this, carets are shared. Its field `user` gives a peer's `name` and `color`. */
  awareness?: Awareness;
}

/** Made by {@link bindText}. It is the `origin` of its Yjs transactions, and of "change" events for others' edits. */
export interface TextBinding {
  /** Parts the buffer from the shared text, and leaves both as they are. It also stops with its buffer or editor. */
  stop(): void;
}

const bound = new WeakSet<TextBuffer>();

/**
 * Gives a buffer the content of a shared text, clears its history, and keeps the two the same from then on. Undo takes
 * back one's own edits only.
 *
 * @example
 * bindText(editor, doc.getText("notes"), { awareness: provider.awareness });
 */
export function bindText(editor: Editor, text: Y.Text, options: BindOptions = {}): TextBinding {
  const lifetime = new Lifetime(editor, options);
  const [{ buffer }, { awareness }] = [lifetime, options];
  if (!(text instanceof Y.Text) || !text.doc) throw argumentError("text", "a Y.Text that is in a Y.Doc", text);
  if (awareness !== undefined && typeof awareness?.getStates !== "function") {
    throw argumentError("options.awareness", "an Awareness", awareness);
  }
  if (bound.has(buffer)) throw new GlyphrowError("argument", "options.buffer is bound to a text already");

  bound.add(buffer);
  lifetime.add(() => bound.delete(buffer));
  const binding = { stop: lifetime.end };
  let carets: Carets | undefined;
  keepInStep(lifetime, text, binding, () => carets?.follow());
  if (awareness && !lifetime.ended) carets = new Carets(lifetime, text, awareness);
  return binding;
}
