// The text has no padding, and the font is proportional: the columns exist only on screen. Lengthen a name and its
// section makes room. Ctrl+Alt+A (⌘⌥A) writes the alignment into the text, and with Shift asks for a pattern.

import { createEditor } from "glyphrow";
import value from "../samples/align.txt";
import { bookFonts } from "../samples/fonts.js";

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value,
    label: "Code that lines itself up",
    mode: "javascript",
    alignLive: true,
    fonts: bookFonts,
    fontSize: 18,
    lineSpacing: 0.2,
    leftFringeWidth: 24,
    headerLineFormat: ({ buffer }) => {
      return buffer.get("alignLive")
        ? " Aligned. F2 shows it as written."
        : " As written. F2 aligns it.";
    },
  });
  editor.addKeymap({
    F2: ({ buffer }) => buffer.set({
      alignLive: !buffer.get("alignLive"),
    }),
  });
  return editor;
}
