import { editor as monaco } from "monaco-editor/editor/editor.api.js";
import { FONT_SIZE } from "../page/look.mjs";

globalThis.MonacoEnvironment = { getWorker: () => new Worker("/bundles/monaco-worker.js", { type: "module" }) };

export async function create(host, texts) {
  const diff = monaco.createDiffEditor(host, {
    fontSize: FONT_SIZE, minimap: { enabled: false }, renderOverviewRuler: false, folding: false,
    ignoreTrimWhitespace: false, useInlineViewWhenSpaceIsLimited: false, scrollBeyondLastLine: false,
  });
  const [original, modified] = [texts.original, texts.modified].map((text) => monaco.createModel(text, "plaintext"));
  await new Promise((resolve) => {
    diff.onDidUpdateDiff(resolve);
    diff.setModel({ original, modified });
  });
  const editor = diff.getModifiedEditor();
  return {
    length: () => modified.getValueLength(),
    count: () => diff.getLineChanges().length,
    destroy: () => diff.dispose(),
    focusAt(pos) {
      editor.setPosition(modified.getPositionAt(pos));
      editor.revealPositionInCenter(modified.getPositionAt(pos), monaco.ScrollType.Immediate);
      editor.focus();
    },
  };
}
