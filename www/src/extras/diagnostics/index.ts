// `glyphrow/diagnostics`: errors and warnings as an underline, a mark in the fringe and a tooltip.

import type { Editor, EditorWindow, TextBuffer, TextSnapshot } from "../../index.js";
import { check, followText, Lifetime } from "../../kit/index.js";
import {
  checkedDiagnostics, defineFaces, describe, type Diagnostic, diagnosticsIn, fringeHelp, Marks,
} from "./marks.js";

export type { Diagnostic };

/**
 * Finds the problems in `snapshot`, the buffer's text at the time of the call. A late answer is mapped through the
 * edits since. Once `signal` is aborted, as when a person types, whatever it returns or throws is dropped.
 */
export type Linter = (request: { buffer: TextBuffer; snapshot: TextSnapshot; signal: AbortSignal }) =>
  Diagnostic[] | Promise<Diagnostic[]>;

export interface DiagnosticsOptions {
  /** Default: `editor.buffer`. */
  buffer?: TextBuffer;
}

export interface LinterOptions extends DiagnosticsOptions {
  /** The pause in edits that brings a call, in milliseconds. Without one, it takes thrice that. Default: 300. */
  delay?: number;
}

/** What `setDiagnostics` has set. */
const given = new WeakMap<TextBuffer, Marks>();
const prepared = new WeakSet<Editor>();

/**
 * Shows these diagnostics in place of those that it was last given for the buffer. They follow their text through
 * edits, and go when it does. F8 and Shift+F8, or `nextDiagnostic` and `previousDiagnostic`, move between them.
 */
export function setDiagnostics(editor: Editor, diagnostics: Diagnostic[], options: DiagnosticsOptions = {}): void {
  const buffer = bufferOf(editor, options);
  const checked = checkedDiagnostics("diagnostics", buffer, diagnostics);
  prepare(editor);
  if (!given.has(buffer)) given.set(buffer, new Marks(new Lifetime(editor, options)));
  given.get(buffer)!.set(checked);
}

/** All of a buffer's diagnostics, with the ranges that are marked now, in the order of the text. */
export function getDiagnostics(editor: Editor, options: DiagnosticsOptions = {}): Required<Diagnostic>[] {
  return diagnosticsIn(bufferOf(editor, options));
}

/**
 * Shows what a linter finds, at first and whenever editing pauses, beside any other diagnostics. Returns the function
 * that removes the linter and what it found.
 */
export function addLinter(editor: Editor, linter: Linter, options: LinterOptions = {}): () => void {
  const lifetime = new Lifetime(editor, options);
  const { buffer } = lifetime;
  check("function", "linter", linter);
  followText(lifetime, {
    delay: options.delay,
    compute: (request) => linter({ buffer, ...request }),
    apply(found: Diagnostic[], changes) {
      marks.set(checkedDiagnostics("linter()", changes.before, found).flatMap((diagnostic) => {
        const [start, end] = [changes.mapPos(diagnostic.start, "after"), changes.mapPos(diagnostic.end, "before")];
        if (diagnostic.start === diagnostic.end) return { ...diagnostic, start: end, end };
        return start < end ? { ...diagnostic, start, end } : [];
      }));
    },
  });
  const marks = new Marks(lifetime);
  prepare(editor);
  return lifetime.end;
}

function bufferOf(editor: Editor, options: DiagnosticsOptions): TextBuffer {
  const { buffer, end } = new Lifetime(editor, options); // It checks both.
  end();
  return buffer;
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
  const all = diagnosticsIn(buffer);
  const target = forward
    ? all.find(({ start }) => start > point) ?? all[0]
    : all.findLast(({ start }) => start < point) ?? all.at(-1);
  if (!target) return editor.message("No problems");
  window.point = target.start;
  window.scrollIntoView(target.start);
  editor.message(describe(all.filter(({ start }) => start === target.start)));
}
