import type { TextEdit } from "vscode-languageserver-protocol";
import { lineEnd } from "../../../kit/index.js";
import type { Call } from "../call.js";
import { selectionOf } from "../caret.js";
import { STRINGS } from "../strings.js";
import { applyTextEdits } from "../workspace-edit.js";

export function formatDocument(call: Call): Promise<void> {
  return format(call, {});
}

/** With nothing selected, the caret's line. */
export function formatSelection(call: Call): Promise<void> {
  const { document, window } = call;
  const selected = selectionOf(window);
  const line = document.buffer.lineAt(selected.start);
  const ownLine = { start: document.buffer.lineStart(line), end: lineEnd(document.buffer, line) };
  return format(call, { range: document.range(selected.start < selected.end ? selected : ownLine) });
}

async function format(call: Call, params: object): Promise<void> {
  const { document, method } = call;
  const { buffer, editor } = document;
  const options = { tabSize: buffer.get("tabWidth"), insertSpaces: !buffer.get("indentTabsMode") };
  const sent = document.sync();
  const edits = await document.ask<TextEdit[]>(method, { ...params, options }, call);
  editor.announce(applyTextEdits(document, sent, edits ?? []) ? STRINGS.formatted : STRINGS.nothingToChange);
}
