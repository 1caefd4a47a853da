import type { EditorWindow, TextBuffer } from "../../index.js";

/** A problem in a range of the text. */
export interface Diagnostic {
  start: number;
  end: number;
  /** Default: "error". */
  severity?: "error" | "warning" | "info";
  message: string;
}

/** What else a diagnostic can have. A field of another type is taken for the page's own, and left out. */
export interface DiagnosticDetails {
  /** What found it, such as "eslint". It is shown after the message, with the code. */
  source?: string;
  code?: string | number;
  /** Offered by the command `showQuickFixes`. */
  fixes?: QuickFix[];
  /** It has no underline or mark, and F8 passes it by. Its tooltip and fixes remain. */
  isHint?: boolean;
  /** Its text is dimmed. */
  isUnnecessary?: boolean;
  /** Its text is struck through. */
  isDeprecated?: boolean;
  /** The page's own. */
  data?: unknown;
}

export interface DetailedDiagnostic extends Diagnostic, DiagnosticDetails {}

/** A diagnostic with the range that is marked now. */
export type ShownDiagnostic = Required<Diagnostic> & DiagnosticDetails;

export interface QuickFix {
  title: string;
  /**
   * Gets the range of its diagnostic as it is now, or that of the selection if it is from a {@link QuickFixSource}.
   * What it edits before it returns is one undo step.
   */
  apply: (context: { window: EditorWindow; start: number; end: number }) => unknown;
}

/** Gives more fixes for the selection. Once `signal` is aborted, whatever it returns or throws is dropped. */
export type QuickFixSource = (request: {
  window: EditorWindow;
  buffer: TextBuffer;
  start: number;
  end: number;
  /** Those that touch the selection. */
  diagnostics: ShownDiagnostic[];
  signal: AbortSignal;
}) => QuickFix[] | null | Promise<QuickFix[] | null>;
