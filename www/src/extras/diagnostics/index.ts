// `glyphrow/diagnostics`: errors and warnings as an underline, a mark in the fringe and a tooltip, with fixes.

import type { Editor, EditorWindow, TextBuffer, TextSnapshot } from "../../index.js";
import { check, followText, Lifetime } from "../../kit/index.js";
import { checkedDiagnostics } from "./checks.js";
import { type FixProvider, showQuickFixes } from "./fixes.js";
import { defineFaces, describe, diagnosticsIn, fringeHelp, listen, Marks } from "./marks.js";
import { STRINGS } from "./strings.js";
import type { DetailedDiagnostic, QuickFixSource, ShownDiagnostic } from "./types.js";

export type * from "./types.js";

/**
 * Finds the problems in `snapshot`, the buffer's text at the time of the call. A late answer is mapped through the
 * edits since. Once `signal` is aborted, as when a person types, whatever it returns or throws is dropped.
 */
export type Linter = (request: { buffer: TextBuffer; snapshot: TextSnapshot; signal: AbortSignal }) =>
  DetailedDiagnostic[] | Promise<DetailedDiagnostic[]>;

export interface DiagnosticsOptions {
  /** Default: `editor.buffer`. */
  buffer?: TextBuffer;
}

export interface LinterOptions extends DiagnosticsOptions {
  /** The pause in edits that brings a call, in milliseconds. Without one, it takes thrice that. Default: 300. */
  delay?: number;
}

/** What `setDiagnostics` has set, by owner. */
const given = new WeakMap<TextBuffer, Map<unknown, { marks: Marks; lifetime: Lifetime }>>();
const fixProviders = new WeakMap<Editor, Set<FixProvider>>();

/**
 * Shows these diagnostics in place of those that it was last given for the buffer and the `owner`, which is any value.
 * They follow their text through edits, and go when it does. F8 and Shift+F8, or `nextDiagnostic` and
 * `previousDiagnostic`, move between them.
 */
export function setDiagnostics(
  editor: Editor,
  diagnostics: DetailedDiagnostic[],
  options: DiagnosticsOptions & { owner?: unknown } = {},
): void {
  const buffer = bufferOf(editor, options);
  const checked = checkedDiagnostics("diagnostics", buffer, diagnostics);
  prepare(editor);
  if (!given.has(buffer)) given.set(buffer, new Map());
  const [owners, { owner }] = [given.get(buffer)!, options];
  if (checked.length === 0) return owners.get(owner)?.lifetime.end();
  if (!owners.has(owner)) {
    const lifetime = new Lifetime(editor, { buffer });
    owners.set(owner, { marks: new Marks(lifetime), lifetime });
    lifetime.add(() => owners.delete(owner));
  }
  owners.get(owner)!.marks.set(checked);
}

/** A buffer's diagnostics, with the ranges that are marked now, in order: all, or those that touch a range. */
export function getDiagnostics(
  editor: Editor,
  options: DiagnosticsOptions & { start?: number; end?: number } = {},
): ShownDiagnostic[] {
  const buffer = bufferOf(editor, options);
  const [start, end] = [options.start ?? 0, options.end ?? buffer.length];
  return diagnosticsIn(buffer, check("integer", "options.start", start), check("integer", "options.end", end));
}

/** Calls `listener` when a buffer's diagnostics are set or removed, but not as edits move them. Returns its undoing. */
export function onDiagnosticsChange(
  editor: Editor,
  listener: () => unknown,
  options: DiagnosticsOptions = {},
): () => void {
  const lifetime = new Lifetime(editor, options);
  listen(lifetime, check("function", "listener", listener));
  return lifetime.end;
}

/**
 * Adds a source's fixes to those of the diagnostics, in the list of Mod+. or the command `showQuickFixes`. Without
 * `buffer`, it is asked in every buffer. Returns the function that removes the source.
 */
export function addQuickFixes(
  editor: Editor,
  source: QuickFixSource,
  options: { buffer?: TextBuffer } = {},
): () => void {
  const lifetime = new Lifetime(editor, options);
  const provider = { source: check("function", "source", source), buffer: options.buffer };
  const providers = prepare(editor).add(provider);
  lifetime.add(() => providers.delete(provider));
  return lifetime.end;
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
    apply(found: DetailedDiagnostic[], changes) {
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

/** Gives an editor its faces, commands and keys, once. */
function prepare(editor: Editor): Set<FixProvider> {
  if (fixProviders.has(editor)) return fixProviders.get(editor)!;
  const providers = new Set<FixProvider>();
  fixProviders.set(editor, providers);
  defineFaces(editor);
  editor.tooltips.functions = [...editor.tooltips.functions, fringeHelp];
  editor.defineCommand("nextDiagnostic", (window) => visit(editor, window, { forward: true }));
  editor.defineCommand("previousDiagnostic", (window) => visit(editor, window, { forward: false }));
  editor.addKeymap({ "F8": "nextDiagnostic", "Shift+F8": "previousDiagnostic" });
  editor.defineCommand("showQuickFixes", (window) => showQuickFixes(editor, window, [...providers]));
  editor.addKeymap({ "Mod+.": "showQuickFixes" }, { precedence: "low" });
  return providers;
}

/** Goes round the ends of the text, and says what is wrong where it arrives. */
function visit(editor: Editor, window: EditorWindow, { forward }: { forward: boolean }): void {
  const { buffer, point } = window;
  const all = diagnosticsIn(buffer).filter(({ isHint }) => !isHint);
  const target = forward
    ? all.find(({ start }) => start > point) ?? all[0]
    : all.findLast(({ start }) => start < point) ?? all.at(-1);
  if (!target) return editor.message(STRINGS.noProblems);
  window.point = target.start;
  window.scrollIntoView(target.start);
  editor.message(describe(all.filter(({ start }) => start === target.start)));
}
