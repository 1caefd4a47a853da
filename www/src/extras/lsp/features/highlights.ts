// Marks the other uses of the name at the caret.

import type { DocumentHighlight } from "vscode-languageserver-protocol";
import type { Lifetime } from "../../../kit/index.js";
import { onPersonMove, selectionOf } from "../caret.js";
import type { OpenDocument } from "../document.js";
import { mapIntactSpan } from "../protocol/spans.js";
import { wordAt } from "../words.js";

const DELAY_MS = 200;
const MAX_SHOWN = 5000;
const WRITE = 3;

const FACES = {
  symbolRead: { light: { background: "#57606a22" }, dark: { background: "#c9d1d926" } },
  symbolWrite: { light: { background: "#0969da22" }, dark: { background: "#58a6ff33" } },
};

export function startHighlights(document: OpenDocument, lifetime: Lifetime): void {
  const { editor, buffer } = document;
  for (const [name, face] of Object.entries(FACES)) {
    if (!editor.faceAttributes(name)) editor.defineFace(name, { ...face, forcedColors: { underline: true } });
  }
  const [read, write] = [{ face: "symbolRead" }, { face: "symbolWrite" }];
  const layer = lifetime.add(buffer.createLayer());
  /** From the wait for the caret to rest until the marks are taken away. */
  let current: { abort: AbortController; cancel: () => void; isShown: boolean } | undefined;

  function clear(): void {
    current?.abort.abort();
    current?.cancel();
    if (current?.isShown) layer.set([]);
    current = undefined;
  }

  async function show(signal: AbortSignal): Promise<void> {
    const window = editor.selectedWindow;
    if (window.buffer !== buffer) return;
    const { start, end } = selectionOf(window);
    if (start < end || !wordAt(buffer, start)) return;
    const [sent, position] = [document.sync(), document.position(start)];
    const answer = await document.ask<DocumentHighlight[]>("documentHighlight", { position }, { signal }) ?? [];
    const since = document.since(sent);
    current!.isShown = true;
    layer.set(answer.slice(0, MAX_SHOWN).flatMap(({ range, kind }) => {
      const span = mapIntactSpan(since, sent.span(range));
      return span && span.start < span.end ? { ...span, props: kind === WRITE ? write : read } : [];
    }));
  }

  function showSoon(): void {
    clear();
    const abort = new AbortController();
    const cancel = lifetime.setTimeout(() => document.attempt(() => show(abort.signal)), DELAY_MS);
    current = { abort, cancel, isShown: false };
  }

  lifetime.add(() => current?.abort.abort());
  onPersonMove(lifetime, ({ hasEdited }) => {
    const { start, end } = selectionOf(editor.selectedWindow);
    const isOnMark = start === end && current?.isShown && layer.get({ start, end }).length > 0;
    if (hasEdited || !isOnMark) showSoon();
  });
}
