import type { TextBuffer } from "../../index.js";

/** One suggestion. */
export interface Completion {
  /** What is shown, and matched against what has been typed. */
  label: string;
  /** Shown beside the label, such as a type. */
  detail?: string;
  /** What is inserted. Default: the label. */
  text?: string;
}

/** What a source is asked. While the list is open, it is asked again as the word changes. */
export interface CompletionRequest {
  buffer: TextBuffer;
  /** The caret. */
  pos: number;
  /** The letters, digits, `_` and `$` right before the caret. */
  word: string;
  /** Whether the person asked for the list, as opposed to just typing. */
  isExplicit: boolean;
  /** Aborted once the answer is of no use. Whatever the source then returns or throws is dropped. */
  signal: AbortSignal;
}

export interface CompletionAnswer {
  /** They are narrowed down to those that match the text from `start` to the caret, best first. */
  items: (string | Completion)[];
  /** Where the text that a suggestion replaces begins. Default: where the word does. */
  start?: number;
}

/** With null, it has nothing to suggest here. */
export type CompletionSource =
  (request: CompletionRequest) => CompletionAnswer | null | Promise<CompletionAnswer | null>;

export interface CompletionOptions {
  /** Default: every buffer. */
  buffer?: TextBuffer;
  /** Whether typing opens the list. Ctrl+Space always does. Default: true. */
  opensOnTyping?: boolean;
  /** Characters that open the list besides those of words, such as ".". Default: none. */
  triggerCharacters?: string[];
}
