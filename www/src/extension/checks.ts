// Has the editor check an extra's arguments before anything changes, through the public API alone.

import { checkObject, wrongArgument } from "../base/check.js";
import { type DisplayAction, type Editor, type RichText, TextBuffer } from "../index.js";
import { plainText, renamed } from "../types/plain-text.js";

export function checkBuffer(buffer: TextBuffer): TextBuffer {
  if (!(buffer instanceof TextBuffer)) throw wrongArgument("buffer", "a buffer", buffer);
  return buffer;
}

/** Throws unless `text` is rich text, and returns its characters. */
export function checkedText(buffer: TextBuffer, name: string, text: RichText): string {
  if (text == null) throw wrongArgument(name, "text", text);
  try {
    if (typeof text !== "string") buffer.makeOverlay(0, 0, { beforeString: text }).delete();
  } catch (error) {
    throw renamed(error, name);
  }
  return plainText(text);
}

export function checkAction(editor: Editor, name: string, action: DisplayAction): void {
  checkObject(name, action);
  const rules = editor.displayBufferAlist;
  editor.displayBufferAlist = [{ ...action, condition: () => false }];
  editor.displayBufferAlist = rules;
}
