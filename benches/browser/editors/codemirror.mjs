import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { FONT_SIZE, LINE_HEIGHT, STYLES, cssFamily } from "../page/look.mjs";

const marks = STYLES.map(({ className }) => Decoration.mark({ class: className }));
let theme;

export function create(host, { text, wrap, fonts, language = [] }) {
  theme ??= EditorView.theme({
    "&": { height: "100%" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": {
      overflow: "auto", background: "white", font: `${FONT_SIZE}px/${LINE_HEIGHT}px ${cssFamily(fonts)}`,
    },
  });
  const view = new EditorView({
    parent: host,
    doc: text,
    extensions: [
      theme, lineNumbers(), history(), keymap.of([...defaultKeymap, ...historyKeymap]),
      wrap ? EditorView.lineWrapping : [], language,
    ],
  });
  return {
    length: () => view.state.doc.length,
    top: (pos) => view.coordsAtPos(pos)?.top ?? null,
    reveal: (pos) => view.dispatch({ effects: EditorView.scrollIntoView(pos, { y: "center" }) }),
    focusAt(pos) {
      view.dispatch({ selection: { anchor: pos } });
      view.focus();
    },
    scrollBy(pixels) {
      view.scrollDOM.scrollTop += pixels;
    },
    resized: () => view.requestMeasure(),
    decorate(ranges) {
      const field = StateField.define({
        create: () => Decoration.set(ranges.map(({ start, end, style }) => marks[style].range(start, end))),
        update: (set, { changes }) => set.map(changes),
        provide: (self) => EditorView.decorations.from(self),
      });
      view.dispatch({ effects: StateEffect.appendConfig.of(field) });
      return (index) => {
        const cursor = view.state.field(field).iter();
        while (index--) cursor.next();
        return cursor.from;
      };
    },
    destroy: () => view.destroy(),
  };
}
