// One import gives the keys of Emacs: the mark, the kill ring, incremental search and windows.

import { createEditor } from "glyphrow";
import { enableEmacsKeymap } from "glyphrow/emacs";

const value = `C- is Ctrl, and M- is Alt or Option.

C-SPC sets the mark, and moving then selects.
C-k and M-d kill, and M-w copies.
C-y yanks, and M-y then goes back through the ring.
C-s and C-r search as you type. C-g gives up.
C-u 8 * types eight stars.
C-x 2 and C-x 3 split the window.
C-x o goes to the other, and C-x 1 leaves one.

Outside a Mac, the browser keeps C-n, C-t and C-w
for itself. Shift+Delete kills the region too.
`;

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value,
    label: "Text with Emacs keys",
    cursorType: "box",
    echoArea: "always",
  });
  enableEmacsKeymap(editor);
  return editor;
}
