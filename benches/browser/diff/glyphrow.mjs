import { createDiffEditor } from "glyphrow/diff";
import { FONT_SIZE } from "../page/look.mjs";

export async function create(host, { original, modified }) {
  const diff = await createDiffEditor(host, { original, modified, fontSize: FONT_SIZE, truncateLines: true });
  const { editor } = diff;
  await editor.whenIdle();
  return {
    length: () => diff.modified.length,
    count: async () => (await diff.chunks()).length,
    destroy: () => diff.destroy(),
    focusAt(pos) {
      editor.selectedWindow.point = pos;
      editor.selectedWindow.scrollIntoView(pos, { align: "center" });
      editor.focus();
    },
  };
}
