// Folding of your own making. An overlay shows a button in place of a block, and another puts an arrow in the
// fringe. Click either, or press Ctrl+. (Cmd+. on a Mac). The caret steps over a fold, and copying includes it.

import { parser } from "@lezer/javascript";
import { createEditor } from "glyphrow";
import { highlight } from "glyphrow/lezer";
import value from "../samples/cart.txt";

/** From a "{" to the "}" at its line's indent. */
const BLOCK =
  /^( *)(\w.*\{)(?=(\n(?:\1(?: |\} ).*\n|\n)*\1)\})/gm;

export async function show(host: HTMLElement) {
  const editor = await createEditor(host, {
    value,
    label: "JavaScript that folds",
    fontSize: 15,
    leftFringeWidth: 24,
    displayLineNumbers: true,
  });
  highlight(editor, parser);
  const { buffer } = editor;
  editor.defineFace("button", {
    inherit: "shadow",
    background: "#8b85f033",
  });

  const blocks = () =>
    [...buffer.text.matchAll(BLOCK)].map((found) => {
      const start = found.index + found[0].length;
      return { start, end: start + found[3]!.length };
    });
  const foldAt = (pos: number) =>
    buffer.overlaysAt(pos).find((overlay) =>
      overlay.get("fold") && overlay.start === pos);

  function toggle(pos: number) {
    const line = buffer.lineAt(pos);
    const block = blocks().find(({ start, end }) =>
      buffer.lineAt(start) === line
      || buffer.lineAt(end) === line);
    if (!block) return;
    const { start, end } = block;
    const fold = foldAt(start);
    const lines =
      buffer.lineAt(end) - buffer.lineAt(start) - 1;
    if (fold) fold.delete();
    else buffer.makeOverlay(start, end, {
      fold: true,
      // An outer fold wins over those inside it.
      priority: end - start,
      display: ` ${lines} line${lines > 1 ? "s" : ""} `,
      face: "button",
      mouseFace: "highlight",
      pointer: "pointer",
      evaporate: true,
    }, { frontAdvance: true });
    drawArrows();
  }

  function drawArrows() {
    buffer.removeOverlays(0, buffer.length, "arrow", true);
    for (const { start } of blocks()) {
      const leftFringe = foldAt(start)
        ? "rightTriangle"
        : "open";
      buffer.makeOverlay(start - 1, start, {
        arrow: true,
        beforeString: {
          text: " ",
          props: { display: { leftFringe } },
        },
      });
    }
  }

  editor.defineFringeBitmap("open", {
    bits: [0b1111111, 0b0111110, 0b0011100, 0b0001000],
    width: 7,
  });
  editor.on("change", drawArrows);
  editor.on("click", ({ area, pos }) => {
    if (area === "leftFringe" || foldAt(pos)) toggle(pos);
  });
  editor.addKeymap({
    "Mod+.": (view) => toggle(view.point),
  });
  toggle(value.indexOf("function discount"));
  toggle(value.indexOf("if (coupon"));
  return editor;
}
