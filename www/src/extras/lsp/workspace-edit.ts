// An edit over several buffers, which is made in all of them or in none.

import type { TextEdit, WorkspaceEdit } from "vscode-languageserver-protocol";
import type { Change, TextBuffer } from "../../index.js";
import type { OpenDocument, Sent } from "./document.js";
import { openFile, readFile } from "./files.js";
import { Failure } from "./protocol/failure.js";
import { Lines } from "./protocol/lines.js";
import { uriKey } from "./protocol/uri.js";
import { STRINGS } from "./strings.js";
import { changesOf, mapChanges, narrowed } from "./text-edits.js";

/** Transactions can be nested only so deep. Beyond these, buffers are edited one by one, and undone on a failure. */
const MAX_TRANSACTIONS = 100;

interface FileEdit {
  uri: string;
  version: number | undefined;
  edits: TextEdit[];
}

interface Step {
  document: OpenDocument;
  changes: Change[];
}

/**
 * `clock` tells which texts the edit is about, where it names no versions. Throws a `Failure`, with nothing changed,
 * if any part cannot be made.
 */
export async function applyWorkspaceEdit(
  origin: OpenDocument,
  edit: WorkspaceEdit,
  clock: number,
): Promise<{ places: number; files: number }> {
  const { session } = origin;
  const files = filesOf(edit);
  const texts = await Promise.all(files.map(async ({ uri }) => session.documentAt(uri) ? null : readFile(origin, uri)));

  // Nothing waits from here on, so nothing can change between the checks and the edits.
  const plans = files.map(({ uri, version, edits }, index) => {
    const [document, text] = [session.documentAt(uri), texts[index] ?? null];
    if (document) {
      const sent = version === undefined ? document.sentAt(clock) : document.sentAs(version);
      return { uri, changes: checked(document, sent, edits) };
    }
    if (text === null) throw new Failure(STRINGS.editNeedsFile(session.nameOf(uri)));
    return { uri, text, changes: changesOf(new Lines(text, session.encoding), edits) };
  }).filter(({ changes }) => changes.length > 0);
  const steps = plans.map(({ uri, text = "", changes }) => {
    const document = openFile(origin, uri, text);
    const isAsPlanned = !text || document.buffer.text === text;
    if (!isAsPlanned) throw new Failure(STRINGS.editIsStale(session.nameOf(uri)));
    return { document, changes };
  });
  makeAll(steps);
  return { places: steps.reduce((sum, { changes }) => sum + changes.length, 0), files: steps.length };
}

/** The same for one document. Returns whether there was anything to change. */
export function applyTextEdits(document: OpenDocument, sent: Sent, edits: TextEdit[]): boolean {
  const changes = checked(document, sent, edits);
  if (changes.length > 0) makeAll([{ document, changes }]);
  return changes.length > 0;
}

function filesOf({ changes, documentChanges }: WorkspaceEdit): FileEdit[] {
  const parts = documentChanges?.map((change): FileEdit => {
    if ("kind" in change) throw new Failure(STRINGS.editMovesFiles);
    const { uri, version } = change.textDocument;
    return { uri, version: version ?? undefined, edits: change.edits as TextEdit[] };
  }) ?? Object.entries(changes ?? {}).map(([uri, edits]) => ({ uri, version: undefined, edits }));
  const files = new Map<string, FileEdit>();
  for (const part of parts) {
    const known = files.get(uriKey(part.uri));
    if (known) for (const edit of part.edits) known.edits.push(edit);
    else files.set(uriKey(part.uri), { ...part, edits: [...part.edits] });
  }
  return [...files.values()].filter(({ edits }) => edits.length > 0);
}

function checked(document: OpenDocument, sent: Sent | undefined, edits: TextEdit[]): Change[] {
  const changes = sent && mapChanges(document.since(sent), changesOf(sent, edits));
  if (!changes) throw new Failure(STRINGS.editIsStale(document.session.nameOf(document.uri)));
  return changes;
}

function makeAll(steps: Step[]): void {
  const narrow = steps.map(({ document, changes }) => {
    return { document, changes: narrowed(document.editor, document.buffer, changes) };
  });
  // Filters can refuse only in a window, so those buffers come first, where a refusal leaves no trace.
  narrow.sort((a, b) => b.document.buffer.windows.length - a.document.buffer.windows.length);
  const done: TextBuffer[] = [];
  const makeEach = () => narrow.forEach((step, index) => {
    make(step);
    if (index >= MAX_TRANSACTIONS) done.push(step.document.buffer);
  });
  try {
    narrow.slice(0, MAX_TRANSACTIONS).reduceRight((inner, { document: { buffer } }) => {
      return () => buffer.transact(inner, { origin: "user" });
    }, makeEach)();
  } catch (error) {
    for (const buffer of done) buffer.undo();
    throw error;
  }
}

/** It is the person's edit, so read-only text stops it. */
function make({ document: { buffer, editor, session, uri }, changes }: Step): void {
  const window = buffer.windows.find((each) => each === editor.selectedWindow) ?? buffer.windows[0];
  const isMade = window ? window.edit(changes) : isWritable(buffer, changes) && buffer.applyChanges(changes);
  if (!isMade) throw new Failure(STRINGS.editIsRefused(session.nameOf(uri)));
}

function isWritable(buffer: TextBuffer, changes: Change[]): boolean {
  const isLocked = (pos: number) => pos < buffer.length && buffer.getCharProperty(pos, "readOnly") === true;
  return !buffer.get("readOnly") && changes.every(({ start, end }) => {
    return !isLocked(start) && (buffer.nextSingleCharPropertyChange(start, "readOnly") ?? end) >= end;
  });
}
