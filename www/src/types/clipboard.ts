// Hooks into copying, cutting, pasting and dropping.

import type { RichText } from "./properties.js";
import type { EditorWindow } from "./window.js";

/**
 * Sees what is about to go to the clipboard. It returns nothing to let that be, the text to put there instead, or false
 * to have nothing copied or cut.
 */
export type CopyHook = (copy: {
  window: EditorWindow;
  action: "copy" | "cut";
  /** The selected text, as earlier hooks have left it. Several selections are a line each. */
  text: string;
  /** Takes further formats, such as "text/html". */
  data: DataTransfer;
}) => string | false | void;

/**
 * Sees what is about to be pasted or dropped. It returns nothing to let that be, the text to insert instead, or false
 * to have nothing inserted and no later hook called.
 */
export type PasteHook = (paste: {
  window: EditorWindow;
  action: "paste" | "drop";
  /** Where it is dropped, or the start of the main selection. */
  pos: number;
  /** The plain text, as earlier hooks have left it. Empty if there is none. */
  text: string;
  files: File[];
  /** All its formats. It can be read only until the hook returns. */
  data: DataTransfer;
}) => RichText | false | void;
