// Runs in the page. Each case opens some JavaScript, and gives the two steps: select all and Tab, and undo.
import { history, indentMore, selectAll, undo } from "@codemirror/commands";
import { EditorView } from "@codemirror/view";
import { parser } from "@lezer/javascript";
import { createEditor } from "glyphrow";
import { setDiagnostics } from "glyphrow/diagnostics";
import { enableFolding } from "glyphrow/folding";
import { highlight } from "glyphrow/lezer";
import { bindText } from "glyphrow/yjs";
import * as Y from "yjs";

const LINE = "  let total = price * count;\n";

const inEachLine = (buffer, entry) => Array.from({ length: buffer.lineCount - 2 }, (_, index) => {
  return entry(buffer.lineStart(index + 2));
});

/** `setUp` may return what is to be done between the two steps, which counts towards the second. */
const glyphrow = (setUp) => async (host, value) => {
  const editor = await createEditor(host, { value, mode: "javascript" });
  const between = await setUp(editor, editor.buffer);
  await editor.whenIdle();
  return {
    length: () => editor.buffer.length,
    indent: () => (editor.runCommand("selectAll"), editor.runCommand("indent")),
    undo: () => (between?.(), editor.runCommand("undo")),
  };
};

export const CASES = {
  glyphrow: glyphrow(() => {}),
  "A change listener": glyphrow((editor) => void editor.on("change", () => {})),
  "A filter": glyphrow((editor) => void editor.addEditFilter(({ changes }) => changes)),
  "An overlay in each line": glyphrow((_, buffer) => {
    const props = { face: "error" };
    buffer.addOverlays(inEachLine(buffer, (start) => ({ start: start + 2, end: start + 5, props })));
  }),
  "A diagnostic in every tenth": glyphrow((editor, buffer) => {
    const all = inEachLine(buffer, (start) => ({ start: start + 2, end: start + 5, severity: "error", message: "No" }));
    setDiagnostics(editor, all.filter((_, index) => index % 10 === 0));
  }),
  "A fold over all": glyphrow((editor) => {
    enableFolding(editor);
    if (!editor.runCommand("fold")) throw new Error("nothing was folded");
  }),
  Lezer: glyphrow(async (editor) => void await highlight(editor, parser).syntaxTree()),
  Yjs: glyphrow((editor) => {
    const text = new Y.Doc().getText();
    text.insert(0, editor.value);
    bindText(editor, text);
  }),
  "A lasting edit in each line before the undo": glyphrow((_, buffer) => () => {
    buffer.applyChanges(
      inEachLine(buffer, (start) => ({ start: start + 6, end: start + 7, text: "L" })),
      { undoable: false },
    );
  }),
  CodeMirror(parent, doc) {
    const view = new EditorView({
      parent,
      doc,
      extensions: [history(), EditorView.theme({ "&": { height: "100%" } })],
    });
    return {
      length: () => view.state.doc.length,
      indent: () => (selectAll(view), indentMore(view)),
      undo: () => undo(view),
    };
  },
};

export async function prepare(name, lines) {
  const host = document.body.appendChild(document.createElement("div"));
  host.style.cssText = "width: 1200px; height: 700px";
  const text = `function sum() {\n${LINE.repeat(lines)}}`;
  const editor = await CASES[name](host, text);
  const painted = async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  };
  const step = (action, isRight) => async () => {
    action();
    await painted();
    if (!isRight(editor.length() - text.length)) throw new Error(`${name} has not done its work`);
  };
  await painted();
  return [step(editor.indent, (growth) => growth >= 2 * lines), step(editor.undo, (growth) => growth === 0)];
}
