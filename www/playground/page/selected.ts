// A demonstration may have several windows and buffers. The page tells of the one that typing goes to.

import type { Editor } from "glyphrow";

/** Calls `listener` now, and whenever another window is selected or the selected one shows another buffer. */
export function followSelected(editor: Editor, listener: () => void): void {
  let window = editor.selectedWindow;
  let { buffer } = window;
  // Each such change is painted.
  editor.on("preRedisplay", () => {
    if (window === editor.selectedWindow && buffer === window.buffer) return;
    window = editor.selectedWindow;
    buffer = window.buffer;
    listener();
  });
  listener();
}
