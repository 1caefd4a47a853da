// What every extra that hooks into an editor needs. Like the extras, it uses the public API alone.

import { wrongArgument } from "../base/check.js";
import { Editor, type EditorEvents, GlyphrowError, TextBuffer } from "../index.js";
import { Lifetime } from "../base/lifetime.js";

export function checkEditor(editor: unknown): void {
  if (!(editor instanceof Editor)) throw wrongArgument("editor", "an editor", editor);
  if (editor.signal.aborted) throw new GlyphrowError("dead", "the editor has been destroyed");
}

/** The buffer that `options` names, or else the editor's first. */
export function chosenBuffer(editor: Editor, buffer: unknown = editor.buffer): TextBuffer {
  if (!(buffer instanceof TextBuffer)) throw wrongArgument("options.buffer", "a buffer", buffer);
  if (!buffer.isLive) throw new GlyphrowError("dead", "options.buffer has been killed");
  if (!editor.buffers.includes(buffer)) throw new GlyphrowError("argument", "options.buffer is another editor's");
  return buffer;
}

/** Ends with the editor, or with `buffer`, or earlier. So its cleanups must call neither. */
export class Attachment extends Lifetime {
  readonly #editor: Editor;

  constructor(editor: Editor, buffer?: TextBuffer) {
    super((error) => editor.reportError(error));
    this.#editor = editor;
    this.listen(editor.signal, "abort", () => this.end());
    this.on("bufferKill", (event) => event.buffer === buffer && this.end());
  }

  on<K extends keyof EditorEvents>(event: K, listener: (event: EditorEvents[K]) => void): void {
    this.onEnd(this.#editor.on(event, listener));
  }

  /** Ends early, and then has `restore` take back what was done to the editor, unless that is gone. */
  detach(restore: () => void): void {
    if (this.ended) return;
    this.end();
    restore();
  }
}
