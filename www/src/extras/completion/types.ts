import type { Change, EditorWindow, TextBuffer } from "../../index.js";

/** What an item is. These are the kinds of the Language Server Protocol. */
export type CompletionKind =
  | "text" | "method" | "function" | "constructor" | "field" | "variable" | "class" | "interface" | "module"
  | "property" | "unit" | "value" | "enum" | "keyword" | "snippet" | "color" | "file" | "reference" | "folder"
  | "enumMember" | "constant" | "struct" | "event" | "operator" | "typeParameter";

/** What the list shows for an item, or beside it. A string stays text. */
export type CompletionContent = string | Node | null;

/** One suggestion. Beyond `label`, `detail` and `text`, a field of another type is taken for the page's own. */
export interface Completion {
  /** What is shown, and matched against what has been typed. */
  label: string;
  /** Shown beside the label, such as a type. */
  detail?: string;
  /** What is inserted. Default: the label. */
  text?: string;
  /** Inserted in place of `text`, as by {@link insertSnippet}. */
  snippet?: string;
  /** Shown as an icon. */
  kind?: CompletionKind;
  /** Shown beside the list while the item is chosen. A function is called then, and may answer late. */
  documentation?: CompletionContent | (() => CompletionContent | Promise<CompletionContent>);
  /** The page's own. `render` and `apply` can read it. */
  data?: unknown;
  /** Matched against what has been typed, in place of the label. */
  filterText?: string;
  /** Orders the items that match equally well. Default: the order given. */
  sortText?: string;
  /** It is chosen at first, unless another matches better. */
  isPreselected?: boolean;
  /** Its label is struck through. */
  isDeprecated?: boolean;
  /** Where the text that it replaces begins, in the text as it was asked about. Default: the answer's `start`. */
  start?: number;
  /** Where that text ends. Default: at the caret, or at the end of a word that was there before. */
  end?: number;
  /** Runs in place of inserting. What it edits before it returns is one undo step. */
  apply?: (context: CompletionContext) => void;
}

/** For {@link Completion.apply}. */
export interface CompletionContext {
  window: EditorWindow;
  item: Completion;
  /** The text that the item would replace at the main caret. */
  start: number;
  end: number;
  /** Inserts the item as usual, together with other changes such as an import. Call it before any other edit. */
  insert: (alsoChanges?: Change[]) => void;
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
  /** The one of the source's `triggerCharacters` that is right before the caret, if any is. */
  triggerCharacter?: string;
  /** Aborted once the answer is of no use. Whatever the source then returns or throws is dropped. */
  signal: AbortSignal;
}

export interface CompletionAnswer {
  /** They are narrowed down to those that match the text from `start` to the caret, best first. */
  items: (string | Completion)[];
  /** Where the text that a suggestion replaces begins. Default: where the word does. */
  start?: number;
  /** With false, all are shown as they are, in their own order. Default: true. */
  filter?: boolean;
  /** The source need not be asked again while the word only grows. Default: false. */
  isComplete?: boolean;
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
  /** Its items show only while no other source has any that match. Default: false. */
  isFallback?: boolean;
  /** Draws the inside of an item's row, which is one line tall. With null, the row is as usual. */
  render?: (item: Completion) => CompletionContent;
}
