// The mark. While it is active it is the selection's anchor, so the region is simply the selection.

import type { EditorWindow, Marker, TextBuffer } from "../../index.js";

const RING_SIZE = 16;

export class Mark {
  /** The newest first. */
  readonly #rings = new WeakMap<TextBuffer, Marker[]>();
  #activeIn: EditorWindow | undefined;

  /** A click or anything else that moves the anchor ends it too. */
  isActive(view: EditorWindow): boolean {
    if (this.#activeIn === view && view.selections[0]!.anchor !== this.position(view.buffer)) this.deactivate();
    return this.#activeIn === view;
  }

  deactivate(): void {
    this.#activeIn = undefined;
  }

  position(buffer: TextBuffer): number | undefined {
    return this.#rings.get(buffer)?.[0]?.pos;
  }

  push(buffer: TextBuffer, pos: number): void {
    const ring = [buffer.makeMarker(pos), ...this.#rings.get(buffer) ?? []];
    for (const oldest of ring.splice(RING_SIZE)) oldest.delete();
    this.#rings.set(buffer, ring);
  }

  /** Sets it at the caret. Doing so twice leaves it set but not active. Returns whether it is active. */
  set(view: EditorWindow): boolean {
    const isRepeated = this.isActive(view) && this.position(view.buffer) === view.point;
    if (!isRepeated) this.push(view.buffer, view.point);
    view.selections = view.selections.map(({ head }) => ({ anchor: head, head }));
    this.#activeIn = isRepeated ? undefined : view;
    return !isRepeated;
  }

  /** The selection, or else from the mark to the caret. Undefined if there is neither. */
  region(view: EditorWindow): { anchor: number; head: number } | undefined {
    const { anchor, head } = view.selections[0]!;
    const other = anchor === head ? this.position(view.buffer) : anchor;
    return other === undefined ? undefined : { anchor: other, head };
  }

  exchange(view: EditorWindow): boolean {
    const region = this.region(view);
    if (!region) return false;
    this.#rings.get(view.buffer)?.shift()?.delete();
    this.push(view.buffer, region.head);
    view.selections = [{ anchor: region.head, head: region.anchor }];
    view.scrollIntoView(region.anchor);
    this.#activeIn = view;
    return true;
  }

  /** Goes to the mark, and makes the one before it the mark. */
  pop(view: EditorWindow): boolean {
    const ring = this.#rings.get(view.buffer);
    const newest = ring?.shift();
    if (!newest) return false;
    ring!.push(newest);
    this.deactivate();
    view.scrollIntoView(view.point = newest.pos);
    return true;
  }
}
