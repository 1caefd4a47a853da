import type { TextBuffer } from "./buffer.js";
import type { OverlayProperties } from "./properties.js";

/**
 * A range of a buffer with properties of its own, made by {@link TextBuffer.makeOverlay}. Its ends follow the text
 * through edits. It is not part of the text: undo passes it by, and overlays may overlap freely.
 */
export declare class Overlay {
  private constructor();

  /** Null while the overlay is deleted. */
  get start(): number | null;

  /** Null while the overlay is deleted. */
  get end(): number | null;

  /** Null while the overlay is deleted. */
  get buffer(): TextBuffer | null;

  /** Its own properties, in a new object. */
  get properties(): OverlayProperties;

  /** The value of a property: its own, or else its `category`'s, or else null. */
  get(name: string): unknown;

  /** Sets a property, or with null removes it. */
  put(name: string, value: unknown): void;

  /** Gives it another range, in another buffer if one is given. This also brings a deleted overlay back. */
  move(start: number, end: number, buffer?: TextBuffer): void;

  /** A new overlay with the same range and properties, but without `frontAdvance` and `rearAdvance`. */
  copy(): Overlay;

  /** Takes it out of its buffer. It keeps its properties, and needs no other cleaning up. */
  delete(): void;
}
