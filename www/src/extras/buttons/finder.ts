// Finds the buttons in a buffer.

import type { EditorWindow, Overlay, Properties, TextBuffer } from "../../index.js";
import { Button } from "./button.js";
import { inText, NOWHERE, underOverlay } from "./places.js";
import { Definition } from "./types.js";

/** By overlay, or for text by definition, so that a button is the same object each time it is found. */
const known = new WeakMap<Overlay | Definition, Button>();

export function buttonOfOverlay(overlay: Overlay): Button | null {
  const definition = overlay.get("button");
  if (!(definition instanceof Definition)) return null;
  if (!known.has(overlay)) known.set(overlay, Button.create(definition, underOverlay(overlay, definition)));
  return known.get(overlay)!;
}

export function buttonOfText(buffer: TextBuffer, pos: number): Button | null {
  const definition = buffer.getTextProperty(pos, "button");
  if (!(definition instanceof Definition)) return null;
  // The same rich text may have been inserted in several places.
  const last = known.get(definition);
  if (last?.buffer === buffer && last.start! <= pos && pos < last.end!) return last;
  known.set(definition, Button.create(definition, inText(buffer, pos, definition)));
  return known.get(definition)!;
}

export function buttonOfString({ button }: Properties): Button | null {
  return button instanceof Definition ? Button.create(button, NOWHERE) : null;
}

/** With a window, overlays that apply only in another do not count. */
export function buttonAt(buffer: TextBuffer, pos: number, window?: EditorWindow): Button | null {
  for (const overlay of buffer.overlaysAt(pos, true)) {
    const button = buttonOfOverlay(overlay);
    if (button && (!window || (overlay.get("window") ?? window) === window)) return button;
  }
  return buttonOfText(buffer, pos);
}

/** Every button of a buffer, also those that others cover. */
export function* allButtons(buffer: TextBuffer): Generator<Button> {
  for (const overlay of buffer.overlaysIn(0, buffer.length)) yield* listOf(buttonOfOverlay(overlay));
  for (let pos: number | null = 0; pos !== null; pos = buffer.nextSinglePropertyChange(pos, "button")) {
    yield* listOf(buttonOfText(buffer, pos));
  }
}

const listOf = (button: Button | null) => button ? [button] : [];

/** The buttons that start after `from`, or before it, from the nearest. */
function* buttonsFrom(buffer: TextBuffer, from: number, isForward: boolean): Generator<Button> {
  const step = (pos: number) => isForward
    ? buffer.nextSingleCharPropertyChange(pos, "button")
    : pos === 0 ? null : buffer.previousSingleCharPropertyChange(pos, "button") ?? 0;
  for (let pos = step(from); pos !== null; pos = step(pos)) {
    const button = buttonAt(buffer, pos);
    if (button?.start === pos) yield button;
  }
}

/** The buttons beyond the one at `from`. If it `wraps`, on from the other end of the text as far as that one. */
export function* roundFrom(buffer: TextBuffer, from: number, isForward: boolean, wraps: boolean): Generator<Button> {
  const start = buttonAt(buffer, from)?.start ?? from;
  yield* buttonsFrom(buffer, isForward ? from : start, isForward);
  if (!wraps) return;
  if (isForward) yield* listOf(buttonAt(buffer, 0));
  for (const button of buttonsFrom(buffer, isForward ? 0 : buffer.length, isForward)) {
    if (isForward ? button.start! > from : button.start! < start) return;
    yield button;
  }
}
