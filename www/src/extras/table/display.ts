// Shows a sheet as a table in each of its windows.

import type { Editor, EditorWindow, FaceAttributes, TextSnapshot } from "../../index.js";
import { clampPos, type Lifetime } from "../../kit/index.js";
import { columnAt } from "./cells.js";
import { Columns, rulersFor } from "./columns.js";
import { Grid } from "./grid.js";
import { ROW_HEIGHT } from "./look.js";
import { OpenCells } from "./pointer.js";
import type { Sheet } from "./sheet.js";

const FACES: Record<string, FaceAttributes> = {
  tableHeader: { inherit: "headerLine", weight: "bold", extend: true },
  tableColumnLetter: { inherit: "shadow" },
  tableTitle: { inherit: "shadow" },
  // Grey that lets the ground through suits any theme.
  tableStripe: { background: "#8890a012", extend: true },
  tableGrid: { light: { foreground: "#d5dae1" }, dark: { foreground: "#383e4b" } },
};
/** Its width changes with the font. */
const PROBE = "0iW";

/** Returns the function that has all windows look at their rows again. */
export function showTable(lifetime: Lifetime, sheet: Sheet): () => void {
  const { editor, buffer } = lifetime;
  const grids = new Map<EditorWindow, Grid>();
  let measured: { columns: Columns; snapshot: TextSnapshot; probe: number; lineHeight: number } | undefined;

  function refresh(): void {
    for (const [window, grid] of grids) {
      grid.doubtRows();
      window.forceUpdate();
    }
  }

  function hasLines(pos: number): boolean {
    const cells = sheet.cellsOf(sheet.rowsAt(pos).next().value![0]);
    return cells[columnAt(cells, pos)]!.text.includes("\n");
  }

  function measure() {
    const [snapshot, probe] = [buffer.snapshot(), buffer.stringPixelWidth(PROBE)];
    if (measured?.probe !== probe) {
      const { ascent, descent } = buffer.faceFont("default");
      measured = { columns: Columns.measure(sheet, rulersFor(sheet)), snapshot, probe, lineHeight: ascent + descent };
    } else if (measured.snapshot !== snapshot) {
      const columns = measured.columns.after(buffer.changesSince(measured.snapshot), sheet);
      measured = { ...measured, columns, snapshot };
    }
    return measured;
  }

  function gridIn(window: EditorWindow): Grid {
    if (!grids.has(window)) {
      const shown = lifetime.child({ window });
      grids.set(window, new Grid(shown, window, sheet));
      shown.add(() => grids.delete(window));
    }
    return grids.get(window)!;
  }

  defineFaces(lifetime);
  const openCells = new OpenCells(lifetime, hasLines, refresh);
  lifetime.on("preRedisplay", ({ window }) => {
    if (window.buffer !== buffer) return;
    const { columns, lineHeight } = measure();
    gridIn(window).update(columns, openCells.in(window).map((pos) => clampPos(buffer, pos)), lineHeight);
  });
  lifetime.add(buffer.override({
    truncateLines: true,
    bidiParagraphDirection: "ltr",
    fringeIndicators: { ...buffer.get("fringeIndicators"), truncation: null },
    headerLineScrolls: true,
    headerLineFormat: (window) => grids.get(window)?.headerLine ?? "",
    // Rows that are yet to be decorated are then as tall as they will be.
    linePrefix: { space: { ...ROW_HEIGHT, width: 0 } },
  }));
  // The font of another script may still be on its way.
  void editor.whenIdle().then(() => lifetime.run(() => {
    if (measured && !measured.columns.rulers.body.isStale && !measured.columns.rulers.header.isStale) return;
    measured = undefined;
    refresh();
  }));
  return refresh;
}

/** Of each editor, how many tables use the faces, and which of those the page had not defined itself. */
const users = new WeakMap<Editor, { count: number; names: string[] }>();

function defineFaces(lifetime: Lifetime): void {
  const { editor } = lifetime;
  const use = users.get(editor) ?? { count: 0, names: [] };
  users.set(editor, use);
  if (use.count++ === 0) {
    use.names = Object.keys(FACES).filter((name) => !editor.faceAttributes(name));
    for (const name of use.names) editor.defineFace(name, FACES[name]!);
  }
  lifetime.add(() => {
    if (--use.count === 0) for (const name of use.names) editor.resetFace(name);
  });
}
