// What passes between the page and the worker. The worker keeps no text and no state of a grammar, only compiled
// grammars, so it can be ended at any moment and nothing is lost.

/** A grammar's state between two lines. Equal states are equal strings. */
export type State = string;
export const FIRST_STATE: State = "";
/** A longer line is left plain, and does not change the state. */
export const MAX_LINE_LENGTH = 10_000;

export interface GrammarSet {
  /** Of the grammar to start with. */
  scope: string;
  /** The JSON of each. */
  grammars: string[];
  /** The scopes of the languages that they can hold but that have not been fetched, by id. */
  absent: Record<string, string>;
}

export interface Piece {
  /** Whole lines. */
  text: string;
  wantsTokens: boolean;
  /** If it starts in this state, the job ends before it. */
  known?: State | undefined;
}

export interface Job {
  state: State;
  /** One after another. The worker may stop after any of them. */
  pieces: Piece[];
}

export interface Tokenized {
  /** Two numbers for each token: its end in the piece, and its index in `scopes`, negated for a line break. */
  pieces: { state: State; tokens: number[] }[];
  /** Each with the index of the one around it, which comes earlier. The first stands for no scope. */
  scopes: [name: string, parent: number][];
  /** The absent languages that the grammar has run into so far. */
  met: string[];
}

export interface Request extends Job {
  key: number;
  /** With the first request for a key. */
  set?: GrammarSet | undefined;
  /** A key that is no longer needed. */
  forget?: number | undefined;
  /** Lines to leave plain. If given, each other line is announced before it is read. */
  skipped?: string[] | undefined;
}

/** The first message to the worker is its wasm, as an address or in base64. The others are requests. */
export type Start = { address: string } | { base64: string };

export type Reply =
  | { type: "started" }
  | { type: "compiling"; isCompiling: boolean }
  | { type: "line"; text: string }
  | { type: "done"; result: Tokenized }
  | { type: "failed"; message: string };
