import { defaultKeymap, history } from "@codemirror/commands";
import { MergeView } from "@codemirror/merge";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { FONT_SIZE, HEIGHT } from "../page/look.mjs";

export function create(parent, { original, modified }, options) {
  const extensions = [lineNumbers(), history(), keymap.of(defaultKeymap)];
  const view = new MergeView({
    parent, a: { doc: original, extensions }, b: { doc: modified, extensions }, revertControls: "a-to-b", ...options,
  });
  view.dom.style.cssText = `height: ${HEIGHT}px; overflow: auto; font-size: ${FONT_SIZE}px`;
  return {
    length: () => view.b.state.doc.length,
    count: () => view.chunks.length,
    destroy: () => view.destroy(),
    focusAt(anchor) {
      view.b.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
      view.b.focus();
    },
  };
}
