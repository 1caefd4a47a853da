// Versions of a text, and what lies between them.

import type { Change } from "./basics.js";

/**
 * A buffer's text at one version, from {@link TextBuffer.snapshot}. It needs no releasing. Once its buffer is gone,
 * reading it throws with the code "dead".
 */
export interface TextSnapshot {
  readonly version: number;
  readonly length: number;
  readonly lineCount: number;
  /** A copy of all of it. */
  readonly text: string;
  slice(start: number, end: number): string;
  lineAt(pos: number): number;
  lineStart(line: number): number;
}

/** `start` to `end` of the earlier text became `newStart` to `newEnd` of the later one. */
export interface ChangedRange {
  readonly start: number;
  readonly end: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** What differs between two snapshots of a buffer, however many edits lie between them. */
export interface ChangeSet {
  readonly before: TextSnapshot;
  readonly after: TextSnapshot;
  readonly isEmpty: boolean;
  /** In order. Two may meet, but none overlap. */
  readonly ranges: readonly ChangedRange[];
  /** The ranges with their new text, as {@link TextBuffer.applyChanges} takes them. */
  readonly changes: Change[];
  /**
   * Where a position of the earlier text is in the later one. `side` decides whether it goes before or after text that
   * was inserted right at it, or that replaced the text around it. Default: "before".
   */
  mapPos(pos: number, side?: "before" | "after"): number;
  /** Whether a change overlaps a range of the earlier text, or meets it at an end. */
  touches(start: number, end: number): boolean;
  /** This and then `next`, which must start from the snapshot that this ends with. */
  compose(next: ChangeSet): ChangeSet;
  /** The changes that lead back. */
  invert(): ChangeSet;
}

/** What a person did. "compose" is an input method's text, and "command" any other editing command. */
export type EditAction =
  | "type" | "compose" | "paste" | "drop" | "cut" | "delete" | "complete" | "replace" | "command" | "undo" | "redo";
