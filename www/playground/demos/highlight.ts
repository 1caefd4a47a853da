// Colours for the JavaScript of other demonstrations.

import type { Face, TextBuffer } from "glyphrow";

const ink = (light: string, dark: string): Face => ({ light: { foreground: light }, dark: { foreground: dark } });

const TOKEN = /(\/\/.*)|(".*?")|\b(const|else|export|for|function|if|let|of|return|var)\b|\b(true|false|\d+)\b/g;
/** For each group of `TOKEN`. */
const FACES = ["shadow", ink("#0b7350", "#7fd8b0"), ink("#6d35d0", "#c3a6ff"), ink("#a8480a", "#f5b97a")];

export function highlight(buffer: TextBuffer, start: number, end: number): void {
  buffer.removeTextProperties(start, end, ["face"]);
  for (const token of buffer.slice(start, end).matchAll(TOKEN)) {
    const from = start + token.index;
    buffer.putTextProperty(from, from + token[0].length, "face", FACES[token.slice(1).findIndex(Boolean)]);
  }
}
