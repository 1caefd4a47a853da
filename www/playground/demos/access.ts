// Below the editor is what a screen reader finds in it. With a finger: tap, hold a word, drag its handles, flick. With
// a mouse: right-click for the browser's own menu.

import { createEditor } from "glyphrow";
import { addReadout } from "../page/readout.js";
import value from "../samples/prose.txt";

export async function show(host: HTMLElement) {
  const editor = await createEditor(addReadout(host), {
    value,
    label: "A short story",
    fontSize: 16,
  });
  // Let a phone's keyboard correct this prose.
  Object.assign(editor.inputElement, {
    lang: "en",
    autocapitalize: "sentences",
    autocomplete: "on",
    spellcheck: true,
  });
  return editor;
}
