import { OUTPUT_SETTINGS } from "../types/output.js";
import type { TextBuffer } from "../types/buffer.js";
import type { Editor } from "../types/editor.js";
import { check } from "./checks.js";

/**
 * The buffer of this name. If there is none, it is made to be read: read-only, with no line numbers or highlighting,
 * and with Q and Escape to quit its window.
 */
export function getOutputBuffer(editor: Editor, name: string): TextBuffer {
  const existing = check("editor", "editor", editor).getBuffer(name);
  if (existing) return existing;
  const buffer = editor.createBuffer(name);
  buffer.set(OUTPUT_SETTINGS);
  return buffer;
}
