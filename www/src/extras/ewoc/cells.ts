// The stretches of text that ewocs keep in a buffer. Each runs from its own marker to that of the next.
//
// Invariant: along the chain, positions never fall. Where markers coincide, only the chain knows their order, so all
// ewocs of a buffer share one: text that is added to the end of one must not become part of the next.

import { GlyphrowError, type Marker, type RichText, type TextBuffer } from "../../index.js";

export class Cell {
  prev: Cell | null = null;
  next: Cell | null = null;
  readonly #buffer: TextBuffer;
  readonly #marker: Marker;

  constructor(buffer: TextBuffer, pos: number) {
    this.#buffer = buffer;
    this.#marker = buffer.makeMarker(pos);
  }

  get pos(): number {
    return this.#marker.pos;
  }

  /** Adds an empty cell in front of this one. */
  addBefore(): Cell {
    return new Cell(this.#buffer, this.pos).linkBetween(this.prev, this);
  }

  linkBetween(prev: Cell | null, next: Cell | null): this {
    [this.prev, this.next] = [prev, next];
    if (prev) prev.next = this;
    if (next) next.prev = this;
    return this;
  }

  /** Any text that it has is left to the cell before it. */
  unlink(): void {
    if (this.prev) this.prev.next = this.next;
    if (this.next) this.next.prev = this.prev;
    if (this.#buffer.isLive) this.#marker.delete();
  }

  /**
   * Replaces its text. A caret or a window's top row in it keeps its offset as far as the new text allows. Call it in a
   * transaction.
   */
  write(text: RichText): void {
    const buffer = this.#buffer;
    const [start, end, length] = [this.pos, this.next!.pos, buffer.length];
    const isInside = (pos: number) => start < pos && pos < end;
    const carets = buffer.windows.map((window) => ({ window, selections: window.selections }))
      .filter(({ selections }) => selections.some(({ anchor, head }) => isInside(anchor) || isInside(head)));
    const tops = buffer.windows.filter((window) => start < end && isInside(window.start))
      .map((window) => ({ window, top: window.scrollPosition }));

    buffer.replace(start, end, text);
    const newEnd = end + buffer.length - length;
    for (let later = this.next; later && later.pos < newEnd; later = later.next) later.#marker.pos = newEnd;

    if (carets.length + tops.length === 0) return;
    const written = buffer.slice(start, newEnd);
    const moved = (pos: number) => {
      if (!isInside(pos)) return pos <= start ? pos : pos + newEnd - end;
      const offset = Math.max(0, Math.min(pos - start, written.length - 1));
      return start + offset - Number(written.codePointAt(offset - 1)! > 0xffff);
    };
    for (const { window, selections } of carets) {
      window.selections = selections.map(({ anchor, head }) => ({ anchor: moved(anchor), head: moved(head) }));
    }
    for (const { window, top } of tops) window.scrollPosition = { ...top, pos: moved(top.pos) };
  }
}

/** The cells of one ewoc. Its nodes' lie between `header` and `footer`, and `end` only marks where the footer ends. */
export interface Frame {
  header: Cell;
  footer: Cell;
  end: Cell;
}

/** In the order of the text. */
const framesByBuffer = new WeakMap<TextBuffer, Frame[]>();

export function openFrame(buffer: TextBuffer, pos: number): Frame {
  const frames = framesByBuffer.get(buffer) ?? [];
  const index = frames.filter(({ end }) => end.pos <= pos).length;
  const following = frames[index]?.header ?? null;
  if (following && following.pos < pos) throw new GlyphrowError("range", "options.pos is inside another ewoc");
  const end = new Cell(buffer, pos).linkBetween(frames[index - 1]?.end ?? null, following);
  const footer = end.addBefore();
  const frame = { header: footer.addBefore(), footer, end };
  frames.splice(index, 0, frame);
  framesByBuffer.set(buffer, frames);
  return frame;
}

/** Frees its cells, and leaves their text. */
export function closeFrame(buffer: TextBuffer, frame: Frame): void {
  for (let cell = frame.header; cell !== frame.end; cell = cell.next!) cell.unlink();
  frame.end.unlink();
  framesByBuffer.set(buffer, framesByBuffer.get(buffer)!.filter((each) => each !== frame));
}
