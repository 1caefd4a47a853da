// Gives the editor's commands the whole log to work on, and not only what the buffer has of it.

import type { Log } from "../log.js";
import { START } from "../text/pieces.js";

const MOTIONS = [
  "Left", "Right", "Up", "Down", "WordLeft", "WordRight", "RowStart", "RowEnd", "RowLeft", "RowRight", "LineStart",
  "LineEnd", "ParagraphUp", "ParagraphDown", "PageUp", "PageDown",
];

export function extendCommands({ lifetime: { editor }, viewport, viewport: { sheet }, jobs, report }: Log): void {
  /** `caret` says what becomes of the selection. */
  const goToEdge = (isEnd: boolean, caret?: "move" | "select") => () => {
    jobs.get("seek")?.cancel();
    const place = isEnd ? viewport.end : START;
    (isEnd ? viewport.goToEnd() : viewport.goTo(START, "start")).then((isThere) => {
      if (!isThere || !caret) return;
      // A reader wants the start of the last line, however long that is.
      const lastLine = sheet.placeAt(sheet.buffer.lineStart(sheet.buffer.lineCount));
      if (caret === "select") sheet.select(sheet.selection.anchor, place);
      else sheet.select(isEnd ? lastLine : place);
    }, report);
  };
  for (const [edge, isEnd] of [["Start", false], ["End", true]] as const) {
    editor.defineCommand(`scrollTo${edge}`, goToEdge(isEnd));
    editor.defineCommand(`moveDocument${edge}`, goToEdge(isEnd, "move"));
    editor.defineCommand(`selectDocument${edge}`, goToEdge(isEnd, "select"));
  }
  editor.defineCommand("selectAll", () => sheet.select(START, viewport.end));

  // A reader who has scrolled away from the caret goes on from what they see.
  for (const motion of MOTIONS) {
    editor.wrapCommand(`move${motion}`, (_, next) => {
      if (!viewport.shows(sheet.selection.head)) sheet.select(viewport.top);
      return next();
    });
    editor.wrapCommand(`select${motion}`, (_, next) => {
      if (!sheet.has(sheet.selection.head)) sheet.select(sheet.selection.anchor, viewport.top);
      return next();
    });
  }
}
