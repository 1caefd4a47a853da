import type { Gate } from "../bridge/gate.js";
import type { Events } from "../model/events.js";
import type { WindowArea } from "../types/properties.js";
import type { WindowView } from "../view/window-view.js";

/** Emits "gutterMouseDown", at once so that listeners can still prevent the event's default. */
export function emitGutterPress(
  gate: Gate, events: Events, view: WindowView, area: WindowArea, event: MouseEvent,
): void {
  const [{ id, api, buffer }, { x, y }] = [view.window, view.fromClient(event)];
  const [line, gutterId] = gate.call((core) => core.line_beside(id, x, y));
  const gutter = buffer.gutters.get(gutterId!) ?? null;
  if (line) events.deliverNow("gutterMouseDown", { window: api, area: gutter ? "gutter" : area, gutter, line, event });
}
