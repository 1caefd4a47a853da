import type { Editor, TextBuffer } from "../../index.js";
import type { CodeOptions } from "../code/index.js";

/** Whole lines that differ, as positions. One of the two ranges may be empty. */
export interface Chunk {
  original: { start: number; end: number };
  modified: { start: number; end: number };
}

/** What does not count as a difference. */
export interface CompareOptions {
  /** Spaces and tabs, wherever they stand in a line. Default: false. */
  ignoreWhitespace?: boolean;
  /** CR LF against LF, and whether the last line has a break. Default: false. */
  ignoreLineEndings?: boolean;
}

/** What can be changed on a {@link DiffEditor} at any time. */
export interface DiffSettings extends CompareOptions {
  /** The two texts side by side, or removed lines among those of the modified text. Default: "split". */
  layout?: "split" | "unified";
  /** Folds long stretches of equal lines. Setting it again closes those that were opened. Default: false. */
  collapseUnchanged?: boolean;
  /** The equal lines that stay in view beside each change, 1 or more. Default: 3. */
  contextLines?: number;
  /** Each chunk has buttons to revert and accept it, unless the modified text is `readOnly`. Default: true. */
  chunkButtons?: boolean;
}

/**
 * For {@link createDiffEditor}. The options of an editor apply to both sides. With a `language`, a `fileName` or one of
 * the code editor's themes, it is a code editor.
 */
export interface DiffOptions extends DiffSettings, Omit<CodeOptions, "value"> {
  original: string;
  modified: string;
}

/** Two texts in one editor, with what differs between them. */
export interface DiffEditor extends Required<DiffSettings> {
  readonly editor: Editor;
  /** It is read-only to a person. */
  readonly original: TextBuffer;
  /** The same as `editor.buffer`. */
  readonly modified: TextBuffer;
  /** In order. Resolves once they are up to date. */
  chunks(): Promise<Chunk[]>;
  /**
   * Gives the modified text the original's lines, as one undo step. A chunk from {@link chunks} is still good after
   * edits elsewhere, and is refused once its own text has changed.
   */
  revert(chunk: Chunk): void;
  /** The reverse: gives the original the modified text's lines, so that they no longer differ. */
  accept(chunk: Chunk): void;
  /** Destroys the editor. */
  destroy(): void;
}

/** For {@link markChanges}. */
export interface MarkChangesOptions extends CompareOptions {
  /** Default: `editor.buffer`. */
  buffer?: TextBuffer;
}

/** The marks of {@link markChanges}. They end with their buffer. */
export interface ChangeMarks {
  /** The text to compare with. Assign to change it, as after a commit. */
  original: string;
  /** In order. Resolves once they are up to date. */
  chunks(): Promise<Chunk[]>;
  /** As {@link DiffEditor.revert}. */
  revert(chunk: Chunk): void;
  /** Takes the marks and their commands away. */
  stop(): void;
}
