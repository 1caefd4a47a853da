// A commit to glyphrow itself, under review. Edit the new text, revert or accept a chunk by its buttons, and open a
// thread beside any line of either side. F7 goes to the next change.

import { createDiffEditor } from "glyphrow/diff";
import { element } from "../page/dom.js";
import modified from "../samples/height-after.txt";
import original from "../samples/height-before.txt";
import { enableThreads } from "./comments.js";
import { addPane, labelled, menuOf } from "./panes.js";

export async function show(host: HTMLElement) {
  const layout = menuOf(["split", "unified"]);
  const [fold, blanks] = [true, false].map((checked) =>
    element("input", { type: "checkbox", checked }));
  const [previous, next] = ["Previous", "Next"].map((name) =>
    element("button", {}, `${name} change`));
  const box = addPane(host, [
    labelled("Layout", layout),
    labelled("Fold unchanged", fold!),
    labelled("Ignore whitespace", blanks!),
    previous!,
    next!,
  ]);

  const diff = await createDiffEditor(box, {
    original,
    modified,
    fileName: "auto-height.ts",
    layout: box.clientWidth < 600 ? "unified" : "split",
    collapseUnchanged: true,
    fontSize: 12,
    label: "Change under review",
  });
  const { editor } = diff;
  enableThreads(editor, diff.original, "✎");
  enableThreads(editor, diff.modified, "✎")(
    14, "Is it still quick at a million pixels?",
    "Yes. Only what is near the viewport is painted now.");

  layout.value = diff.layout;
  editor.on("layoutChange", () => layout.value = diff.layout);
  layout.onchange = () =>
    diff.layout = layout.value as "split" | "unified";
  fold!.onchange = () =>
    diff.collapseUnchanged = fold!.checked;
  blanks!.onchange = () =>
    diff.ignoreWhitespace = blanks!.checked;
  previous!.onclick = () => editor.runCommand("previousChange");
  next!.onclick = () => editor.runCommand("nextChange");
  return editor;
}
