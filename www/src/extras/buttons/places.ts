// Where a button is: under an overlay, or in text properties.

import type { Overlay, TextBuffer } from "../../index.js";
import { clampPos } from "../../kit/index.js";
import type { Definition } from "./types.js";

export interface Extent {
  buffer: TextBuffer;
  start: number;
  end: number;
}

export interface Place {
  /** Null once the button is gone. */
  extent(): Extent | null;
  /** Gives the editor the definition's present properties. */
  restyle(): void;
  remove(): void;
}

/** For a button in a string, such as the header line. */
export const NOWHERE: Place = { extent: () => null, restyle() {}, remove() {} };

export function underOverlay(overlay: Overlay, definition: Definition): Place {
  return {
    extent() {
      const { buffer, start, end } = overlay;
      return buffer && { buffer, start: start!, end: end! };
    },
    restyle: () => overlay.put("category", definition.carried.category),
    remove: () => overlay.delete(),
  };
}

/** Holds no marker, so a buffer may have any number of these. It looks for its text from where that was last seen. */
export function inText(buffer: TextBuffer, lastSeen: number, definition: Definition): Place {
  const isAt = (pos: number | null) => pos !== null && buffer.getTextProperty(pos, "button") === definition;

  function find(): number | null {
    let ahead: number | null = clampPos(buffer, lastSeen);
    let behind: number | null = ahead;
    while (ahead !== null || behind !== null) {
      if (isAt(ahead)) return ahead;
      if (isAt(behind)) return behind;
      if (ahead !== null) ahead = buffer.nextSinglePropertyChange(ahead, "button");
      if (behind !== null) behind = behind === 0 ? null : buffer.previousSinglePropertyChange(behind, "button") ?? 0;
    }
    return null;
  }

  function extent(): Extent | null {
    const pos = buffer.isLive ? find() : null;
    if (pos === null) return null;
    const end = buffer.nextSinglePropertyChange(pos, "button") ?? buffer.length;
    lastSeen = buffer.previousSinglePropertyChange(end, "button") ?? 0;
    return { buffer, start: lastSeen, end };
  }

  function change(edit: (start: number, end: number) => void): void {
    const found = extent();
    if (found) buffer.transact(() => edit(found.start, found.end), { undoable: false });
  }

  return {
    extent,
    restyle: () => change((start, end) => buffer.addTextProperties(start, end, definition.carried)),
    remove: () => change((start, end) => buffer.removeTextProperties(start, end, ["button", "category"])),
  };
}
