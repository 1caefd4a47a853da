/** A position that stays with its text through edits, made by {@link TextBuffer.makeMarker}. */
export declare class Marker {
  private constructor();

  /** Where the marker is now. Setting it moves the marker. */
  get pos(): number;
  set pos(pos: number);

  /** Frees the marker, which its buffer would otherwise keep. After this, `pos` throws with the code "dead". */
  delete(): void;
}
