import type { TextBuffer } from "../../index.js";

export type VimMode = "normal" | "insert" | "replace" | "visual" | "visualLine" | "visualBlock";

/** For {@link enableVimKeymap}. */
export interface VimOptions {
  /**
   * Commands to run at the start, one on each line: `set`, `let mapleader`, mappings and abbreviations.
   *
   * @example
   * "inoremap jk <Esc>\nset ignorecase smartcase"
   */
  vimrc?: string;
  /**
   * Called for `:w` and its kin, with the name that follows the command or else null. Call `buffer.markSaved()` once
   * the text is saved. `:wq` waits for a promise that this returns. Default: runs the editor's command "save".
   */
  onWrite?: (event: { buffer: TextBuffer; fileName: string | null }) => unknown;
  /** Called for `:q` and its kin in the last window. Without `!`, that is refused while the buffer `isModified`. */
  onQuit?: (event: { buffer: TextBuffer }) => unknown;
  onModeChange?: (event: { mode: VimMode }) => unknown;
}
