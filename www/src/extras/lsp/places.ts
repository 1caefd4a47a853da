// Going to a place that a server has named, in any file, and back again.

import type { Location, Range } from "vscode-languageserver-protocol";
import type { DisplayAction, Editor, EditorWindow, Marker, TextBuffer } from "../../index.js";
import type { Lifetime } from "../../kit/index.js";
import type { OpenDocument, Sent } from "./document.js";
import { openFile, readFile } from "./files.js";
import { Cancelled, Failure } from "./protocol/failure.js";
import { mapSpan } from "./protocol/spans.js";
import { uriKey } from "./protocol/uri.js";
import { STRINGS } from "./strings.js";

const MAX_HISTORY = 100;

export interface PlacesInFile {
  uri: string;
  /** In order, each once. */
  ranges: Range[];
  /** The text that the ranges are in, once the file is attached. */
  known?: { document: OpenDocument; sent: Sent | undefined };
}

const histories = new WeakMap<Editor, { buffer: TextBuffer; marker: Marker }[]>();

/** `clock` is when the server was asked. The file of `origin` comes first. */
export function placesByFile(origin: OpenDocument, locations: Location[], clock: number): PlacesInFile[] {
  const files = new Map<string, { uri: string; ranges: Map<string, Range> }>();
  for (const { uri, range } of locations) {
    const file = files.get(uriKey(uri)) ?? { uri, ranges: new Map<string, Range>() };
    file.ranges.set(`${range.start.line}:${range.start.character}`, range);
    files.set(uriKey(uri), file);
  }
  return [...files.values()].map(({ uri, ranges }) => {
    const document = origin.session.documentAt(uri);
    return {
      uri,
      ranges: [...ranges.values()].sort((a, b) => a.start.line - b.start.line || a.start.character - b.start.character),
      known: document && { document, sent: document.sentAt(clock) },
    };
  }).sort((a, b) => Number(b.known?.document === origin) - Number(a.known?.document === origin));
}

/** Shows a range in place of what `from` shows, unless the page's rules for `displayBuffer` say otherwise. */
export async function goToPlace(
  origin: OpenDocument,
  file: PlacesInFile,
  range: Range,
  { from, signal }: { from: EditorWindow; signal?: AbortSignal },
): Promise<void> {
  const { session } = origin;
  const name = session.nameOf(file.uri);
  if (!file.known || file.known.document.lifetime.ended) {
    const text = session.documentAt(file.uri) ? "" : await readFile(origin, file.uri);
    if (signal?.aborted) throw new Cancelled();
    if (text === null) throw new Failure(STRINGS.cannotOpen(name));
    const document = openFile(origin, file.uri, text);
    file.known = { document, sent: document.sentAt(0) };
  }
  const { document, sent } = file.known;
  const span = sent && mapSpan(document.since(sent), sent.span(range));
  if (!span) throw new Failure(STRINGS.placeIsGone);

  const { editor, buffer } = document;
  if (from.isLive && editor === origin.editor) {
    from.select();
    remember(editor, from);
  }
  if (!show(editor, buffer, span.start)) throw new Failure(STRINGS.cannotOpen(name));
  if (editor !== origin.editor) editor.focus();
  editor.announce(STRINGS.arrived(name, buffer.lineAt(span.start)));
}

/** Defines the command `goBack`. */
export function startHistory(lifetime: Lifetime): void {
  const { editor } = lifetime;
  const history: { buffer: TextBuffer; marker: Marker }[] = [];
  let hasGoneBack = false;
  histories.set(editor, history);
  lifetime.add(() => history.splice(0).forEach(forget));
  lifetime.add(editor.defineCommand("goBack", () => {
    while (history.at(-1)?.buffer.isLive === false) history.pop();
    const last = history.pop();
    // One press too many must not reach the browser, where the same key leaves the page.
    if (!last) return hasGoneBack;
    hasGoneBack = true;
    show(editor, last.buffer, last.marker.pos);
    return forget(last);
  }));
}

function remember(editor: Editor, { buffer, point }: EditorWindow): void {
  const history = histories.get(editor)!;
  if (history.push({ buffer, marker: buffer.makeMarker(point) }) > MAX_HISTORY) forget(history.shift()!);
}

function forget({ buffer, marker }: { buffer: TextBuffer; marker: Marker }): void {
  if (buffer.isLive) marker.delete();
}

function show(editor: Editor, buffer: TextBuffer, pos: number): boolean {
  const action: DisplayAction = { actions: ["reuseWindow", "sameWindow", "useSomeWindow"] };
  const window = editor.selectedWindow.buffer === buffer ? editor.selectedWindow : editor.displayBuffer(buffer, action);
  if (!window) return false;
  window.select();
  const isInView = window.visibleRanges().some(({ start, end }) => start <= pos && pos <= end);
  window.point = pos;
  window.scrollIntoView(pos, { align: isInView ? "nearest" : "center" });
  return true;
}
