import { Range, editor as monaco } from "monaco-editor/editor/editor.api.js";
import { FONT_SIZE, LINE_HEIGHT, STYLES, cssFamily } from "../page/look.mjs";

globalThis.MonacoEnvironment = { getWorker: () => new Worker("/bundles/monaco-worker.js", { type: "module" }) };

const NO_EXTRAS = {
  minimap: { enabled: false }, overviewRulerLanes: 0, overviewRulerBorder: false, hideCursorInOverviewRuler: true,
  folding: false, renderLineHighlight: "none", renderWhitespace: "none", guides: { indentation: false },
  bracketPairColorization: { enabled: false }, matchBrackets: "never", detectIndentation: false,
  scrollBeyondLastLine: false, scrollbar: { useShadows: false },
};
const decorations = STYLES.map(({ className, background }) =>
  background ? { className } : { inlineClassName: className });

export function create(host, { text, wrap, fonts, language = "plaintext" }) {
  const editor = monaco.create(host, {
    ...NO_EXTRAS,
    value: text,
    language,
    fontFamily: cssFamily(fonts),
    fontSize: FONT_SIZE,
    lineHeight: LINE_HEIGHT,
    wordWrap: wrap ? "on" : "off",
    // By default, Monaco cuts lines off at 10,000 characters and does not wrap large files.
    stopRenderingLineAfter: -1,
    largeFileOptimizations: !wrap,
  });
  const model = editor.getModel();
  return {
    length: () => model.getValueLength(),
    top: (pos) => host.getBoundingClientRect().top + editor.getScrolledVisiblePosition(model.getPositionAt(pos)).top,
    reveal: (pos) => editor.revealPositionInCenter(model.getPositionAt(pos), monaco.ScrollType.Immediate),
    focusAt(pos) {
      editor.setPosition(model.getPositionAt(pos));
      editor.focus();
    },
    scrollBy: (pixels) => editor.setScrollTop(editor.getScrollTop() + pixels, monaco.ScrollType.Immediate),
    resized: () => editor.layout(),
    decorate(ranges) {
      const collection = editor.createDecorationsCollection(ranges.map(({ start, end, style }) => ({
        range: Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)),
        options: decorations[style],
      })));
      return (index) => model.getOffsetAt(collection.getRange(index).getStartPosition());
    },
    destroy: () => editor.dispose(),
  };
}
