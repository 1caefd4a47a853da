// `glyphrow/diagnostics`: errors and warnings as an underline, a mark in the fringe and a tooltip.

import { check, checkNumbers, checkObject, wrongArgument } from "../../base/check.js";
import { Attachment, checkEditor, chosenBuffer } from "../../extension/attach.js";
import type { Editor, EditorWindow, TextBuffer } from "../../index.js";
import {
  checkedDiagnostics, defineFaces, describe, type Diagnostic, diagnosticsOf, fringeHelp, replaceMarks,
} from "./marks.js";

export type { Diagnostic };

/** Finds the problems in a buffer. After an edit `signal` is aborted, and whatever it returns or throws is dropped. */
export type Linter = (request: { buffer: TextBuffer; signal: AbortSignal }) => Diagnostic[] | Promise<Diagnostic[]>;

export interface DiagnosticsOptions {
  /** Default: `editor.buffer`. */
  buffer?: TextBuffer;
}

export interface LinterOptions extends DiagnosticsOptions {
  /** How long after the last edit the linter is called, in milliseconds. Default: 300. */
  delay?: number;
}

/** The owner of what `setDiagnostics` sets. */
const PAGE = {};
const prepared = new WeakSet<Editor>();

/**
 * Shows these diagnostics in place of those that it was last given for the buffer. They follow their text through
 * edits, and go when it does. F8 and Shift+F8, or `nextDiagnostic` and `previousDiagnostic`, move between them.
 */
export function setDiagnostics(editor: Editor, diagnostics: Diagnostic[], options: DiagnosticsOptions = {}): void {
  const buffer = bufferOf(editor, options);
  const checked = checkedDiagnostics("diagnostics", buffer, diagnostics);
  prepare(editor);
  replaceMarks(buffer, PAGE, checked);
}

/** All of a buffer's diagnostics, with the ranges that are marked now, in the order of the text. */
export function getDiagnostics(editor: Editor, options: DiagnosticsOptions = {}): Required<Diagnostic>[] {
  const buffer = bufferOf(editor, options);
  return diagnosticsOf(buffer.overlaysIn(0, buffer.length));
}

/**
 * Shows what a linter finds, at first and whenever editing pauses, beside any other diagnostics. Returns the function
 * that removes the linter and what it found.
 */
export function addLinter(editor: Editor, linter: Linter, options: LinterOptions = {}): () => void {
  const buffer = bufferOf(editor, options);
  check("function", "linter", linter);
  const { delay = 300 } = options;
  checkNumbers({ "options.delay": delay });
  if (delay < 0) throw wrongArgument("options.delay", "0 or more", delay);
  prepare(editor);

  const attachment = new Attachment(editor, buffer);
  const lint = async (signal: AbortSignal) => {
    try {
      const found = await linter({ buffer, signal });
      if (!signal.aborted) replaceMarks(buffer, attachment, checkedDiagnostics("linter()", buffer, found));
    } catch (error) {
      if (!signal.aborted) editor.reportError(error);
    }
  };
  const lintAfter = (wait: number) => {
    const question = new AbortController();
    const timer = setTimeout(() => void lint(question.signal), wait);
    return attachment.onEnd(() => {
      clearTimeout(timer);
      question.abort();
    });
  };
  let cancel = lintAfter(0);
  attachment.on("change", (event) => {
    if (event.buffer !== buffer) return;
    cancel();
    cancel = lintAfter(delay);
  });
  return () => attachment.detach(() => replaceMarks(buffer, attachment, []));
}

function bufferOf(editor: Editor, options: DiagnosticsOptions): TextBuffer {
  checkEditor(editor);
  checkObject("options", options);
  return chosenBuffer(editor, options.buffer);
}

function prepare(editor: Editor): void {
  if (prepared.has(editor)) return;
  prepared.add(editor);
  defineFaces(editor);
  editor.tooltips.functions = [...editor.tooltips.functions, fringeHelp];
  editor.defineCommand("nextDiagnostic", (window) => visit(editor, window, { forward: true }));
  editor.defineCommand("previousDiagnostic", (window) => visit(editor, window, { forward: false }));
  editor.addKeymap({ "F8": "nextDiagnostic", "Shift+F8": "previousDiagnostic" });
}

/** Goes round the ends of the text, and says what is wrong where it arrives. */
function visit(editor: Editor, window: EditorWindow, { forward }: { forward: boolean }): void {
  const { buffer, point } = window;
  const all = diagnosticsOf(buffer.overlaysIn(0, buffer.length));
  const target = forward
    ? all.find(({ start }) => start > point) ?? all[0]
    : all.findLast(({ start }) => start < point) ?? all.at(-1);
  if (!target) return editor.message("No problems");
  window.point = target.start;
  window.scrollIntoView(target.start);
  editor.message(describe(all.filter(({ start }) => start === target.start)));
}
