// The editors of jobs/markdown.mjs, in the page.
import { defaultHighlightStyle, defineLanguageFacet, Language, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { GFM, parser } from "@lezer/markdown";
import { createEditor } from "/dist/glyphrow.js";
import { enableMarkdown } from "/dist/markdown.js";

const HEIGHT = 700;
/** It is in a paragraph. */
const TYPED_AT = "is used by many popular";

async function glyphrow(host, value, isLive) {
  const editor = await createEditor(host, { value });
  const view = editor.selectedWindow;
  if (isLive) enableMarkdown(editor);
  return {
    length: () => editor.buffer.length,
    scroll: () => view.scrollBy(HEIGHT),
    destroy: () => editor.destroy(),
    goTo(pos) {
      view.point = pos;
      view.scrollIntoView(pos, { align: "center" });
      editor.focus();
    },
  };
}

function codeMirror(parent, doc) {
  const view = new EditorView({ parent, doc, extensions: [
    new Language(defineLanguageFacet(), parser.configure(GFM)), syntaxHighlighting(defaultHighlightStyle),
    EditorView.lineWrapping, EditorView.theme({ "&": { height: "100%" } }),
  ] });
  return {
    length: () => view.state.doc.length,
    scroll: () => view.scrollDOM.scrollBy(0, HEIGHT),
    destroy: () => view.destroy(),
    goTo(pos) {
      view.dispatch({ selection: { anchor: pos }, effects: EditorView.scrollIntoView(pos, { y: "center" }) });
      view.focus();
    },
  };
}

/** `call` takes a step, and resolves with the length of the text once the screen shows the result. */
export async function prepare(name, part, size) {
  const host = document.body.appendChild(document.createElement("div"));
  host.style.cssText = `width: 800px; height: ${HEIGHT}px`;
  const text = part.repeat(Math.ceil(size / part.length)).slice(0, size).toWellFormed();
  const make = (value) => (name.startsWith("glyphrow") ? glyphrow : codeMirror)(host, value, name.endsWith("markdown"));
  (await make("warm")).destroy();
  let editor;
  const steps = {
    open: async () => editor = await make(text),
    goToMiddle: () => editor.goTo(text.lastIndexOf(TYPED_AT, size / 2)),
    scroll: () => editor.scroll(),
    length() {},
  };
  return {
    async call(step) {
      await steps[step]();
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      return editor.length();
    },
  };
}
