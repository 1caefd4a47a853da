// Any Lezer grammar will do, nested ones too. Only the text up to the end of the screen is parsed, and after a key only
// what has changed. The colours are the theme's: try the other one.

import * as js from "@lezer/javascript";
import * as md from "@lezer/markdown";
import * as python from "@lezer/python";
import * as rust from "@lezer/rust";
import { createEditor } from "glyphrow";
import { highlight } from "glyphrow/lezer";
import cart from "../samples/cart.txt";
import code from "../samples/code.txt";
import notes from "../samples/notes.txt";
import tides from "../samples/tides.txt";
import { addPane, labelled, menuOf } from "./panes.js";

const markdown = md.parser.configure([
  md.GFM,
  md.parseCode({
    codeParser: (info) =>
      info === "js" ? js.parser : null,
  }),
]);

const LANGUAGES = [
  ["Python", python.parser, tides],
  ["JavaScript", js.parser, cart],
  ["Rust", rust.parser, code],
  ["Markdown", markdown, notes],
] as const;

export async function show(host: HTMLElement) {
  const menu = menuOf(LANGUAGES.map(([name]) => name));
  const pane = addPane(host, [labelled("Language", menu)]);
  const editor = await createEditor(pane, {
    label: "Highlighted source",
    displayLineNumbers: true,
  });

  function choose() {
    const [name, parser, text] =
      LANGUAGES[menu.selectedIndex]!;
    editor.value = text;
    editor.selectedWindow.point = 0;
    editor.selectedWindow.start = 0;
    editor.buffer.set({ mode: name.toLowerCase() });
    editor.buffer.clearHistory();
    highlight(editor, parser);
  }
  menu.addEventListener("change", choose);
  choose();
  return editor;
}
