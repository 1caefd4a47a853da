// Finds the places in a window that may have help.

import type { ClientPoint } from "../../base/geometry.js";
import type { Gate } from "../../bridge/gate.js";
import { valueOf } from "../../bridge/handles.js";
import { propertiesOf } from "../../bridge/lists.js";
import type { Glyph, GlyphRow } from "../../types/glyphs.js";
import type { HelpEcho, WindowArea } from "../../types/properties.js";
import type { WindowView } from "../../view/window-view.js";

export interface Spot extends ClientPoint {
  view: WindowView;
  area: WindowArea;
  pos: number;
  isOnText: boolean;
  help: HelpEcho | null;
}

/** A string's own help wins over that of the text which it stands for. */
export function spotAt(gate: Gate, view: WindowView, { clientX, clientY }: ClientPoint): Spot | undefined {
  if (view.lifetime.ended) return undefined;
  const { x, y } = view.fromClient({ clientX, clientY });
  const { id } = view.window;
  const target = gate.call((core) => core.target_at(id, x, y));
  if (!target) return undefined;
  const { area, pos, isOnText, string: list, help: inForce } = target;
  const string = propertiesOf(list);
  let help: unknown = string.helpEcho ?? (string.category as typeof string | undefined)?.helpEcho;
  if (isOnText && area !== "headerLine" && area !== "modeLine") help ??= valueOf(inForce);
  return { view, area, pos, isOnText, help: help as HelpEcho | undefined ?? null, clientX, clientY };
}

/**
 * What the keyboard can ask about: the glyph at the caret, each other help in its row from the nearest, and each in
 * the header line and the mode line.
 */
export function spotsNearCaret(gate: Gate, view: WindowView): Spot[] {
  const window = view.window.api;
  const caret = window.coordsAtPos(window.point);
  const { body } = view.painted!;
  const from = caret && view.fromClient({ clientX: caret.left, clientY: (caret.top + caret.bottom) / 2 });
  const [caretX, caretY] = from ? [from.x - body.left, from.y - body.top] : [0, NaN];
  const holdsCaret = ({ kind, y, height }: GlyphRow) => kind === "text" && y <= caretY && caretY < y + height;
  // Of the two glyphs that touch the caret, the one on the right comes first.
  const distance = ({ x, width }: Glyph) => Math.max(x - caretX, caretX + 1 - x - width);
  const rows = window.glyphRows();
  const spots: Spot[] = [];
  for (const row of [...rows.filter(holdsCaret), ...rows.filter(({ kind }) => kind !== "text")]) {
    if (row.kind === "text") row.glyphs.sort((first, second) => distance(first) - distance(second));
    for (const { x, width } of row.glyphs) {
      const [left, top] = [body.left + x + width / 2, body.top + row.y + row.height / 2];
      const middle = view.toClient({ left, top, right: left, bottom: top });
      const spot = spotAt(gate, view, { clientX: middle.left, clientY: middle.top });
      if (spot && (spot.help ? spots.every(({ help }) => help !== spot.help) : spots.length === 0)) spots.push(spot);
    }
  }
  return spots;
}
