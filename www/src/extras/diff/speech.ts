import type { TextBuffer } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import type { Comparison } from "./comparison.js";
import type { Folds } from "./folds.js";
import { hunksNear, linesIn, MODIFIED, ORIGINAL, type Pair, SIDES } from "./hunks.js";
import { STRINGS } from "./strings.js";

/** Tells a screen reader what kind of line the caret has come to, unless it was taken there by typing. */
export function describeLines(lifetime: Lifetime, buffers: Pair<TextBuffer>, comparison: Comparison, folds: Folds) {
  const { editor } = lifetime;
  let last = { buffer: buffers[MODIFIED], line: 0, version: buffers[MODIFIED].version };
  lifetime.on("selectionChange", ({ window }) => {
    const side = SIDES.find((each) => buffers[each] === window.buffer);
    if (side === undefined || window !== editor.selectedWindow) return;
    const [{ buffer }, before] = [window, last];
    const { line } = last = { buffer, line: buffer.lineAt(window.point) - 1, version: buffer.version };
    if (buffer === before.buffer && (line === before.line || buffer.version !== before.version)) return;

    const [fold, hunk] = [folds.at(side, line), hunksNear(comparison.now.hunks, side, { start: line, end: line })[0]];
    if (fold) editor.announce(STRINGS.onFold(linesIn(fold, side)));
    else if (hunk && line < hunk.end[side]) editor.announce(side === MODIFIED ? STRINGS.onAdded : STRINGS.onRemoved);
    else if (hunk && linesIn(hunk, MODIFIED) === 0 && side === MODIFIED) {
      editor.announce(STRINGS.afterRemoved(linesIn(hunk, ORIGINAL)));
    }
  });
}
