// One call makes a code editor. It has some 260 languages and 65 themes, each fetched when it is first chosen. The text
// is shaped, laid out and painted by Rust.

import {
  createCodeEditor, listLanguages, listThemes,
  setLanguage, setTheme,
} from "glyphrow/code";
import { SAMPLES } from "../samples/languages.js";
import { addPane, chooser } from "./panes.js";

export async function show(host: HTMLElement) {
  const languages = listLanguages();
  const themes = [
    { id: "auto", name: "As the page" },
    ...listThemes(),
  ];
  const pane = addPane(host, [
    chooser("Language", languages, "rust", choose),
    chooser("Colours", themes, "auto", (id) =>
      setTheme(editor, id)),
  ]);
  const editor = await createCodeEditor(pane, {
    value: SAMPLES.rust!,
    fileName: "wrap.rs",
  });

  async function choose(id: string) {
    // What you have typed stays.
    const sample = SAMPLES[id];
    if (sample && !editor.buffer.isModified) {
      editor.value = sample;
      editor.buffer.markSaved();
      editor.selectedWindow.point = 0;
      editor.selectedWindow.start = 0;
    }
    await setLanguage(editor, id);
  }
  return editor;
}
