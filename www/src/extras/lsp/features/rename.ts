import type { PrepareRenameResult, WorkspaceEdit } from "vscode-languageserver-protocol";
import type { Call } from "../call.js";
import type { Span } from "../protocol/lines.js";
import { mapIntactSpan } from "../protocol/spans.js";
import { STRINGS } from "../strings.js";
import { prompt } from "../view/prompt.js";
import { wordAt } from "../words.js";
import { applyWorkspaceEdit } from "../workspace-edit.js";

export async function renameSymbol(call: Call): Promise<void> {
  const { document, window, method } = call;
  const { editor, buffer, session } = document;
  const target = await prepare(call);
  if (!target || !window.isLive || window.buffer !== buffer) return;

  const before = buffer.snapshot();
  const value = target.placeholder ?? buffer.slice(target.start, target.end);
  const newName = await prompt(call.lifetime, { window, pos: target.start, label: STRINGS.newName, value });
  if (!newName || newName === value) return;
  const since = buffer.changesSince(before);
  if (!mapIntactSpan(since, target)) return editor.message(STRINGS.editIsStale(session.nameOf(document.uri)));

  const pos = since.mapPos(target.pos, target.pos === target.start ? "after" : "before");
  const [clock, position] = [session.sync(), document.position(pos)];
  const edit = await document.ask<WorkspaceEdit>(method, { position, newName }, call);
  const { places, files } = await applyWorkspaceEdit(document, edit ?? {}, clock);
  editor.message(places > 0 ? STRINGS.edited(places, files) : STRINGS.cannotRename);
}

/** What is to be renamed, in the present text. */
async function prepare(call: Call): Promise<Span & { pos: number; placeholder?: string } | void> {
  const { document, window, method } = call;
  const { editor, buffer } = document;
  const { point } = window;
  const word = wordAt(buffer, point);
  if (!document.offer<{ prepareProvider?: boolean }>(method)?.prepareProvider) {
    return word ? { ...word, pos: point } : editor.message(STRINGS.cannotRename);
  }

  const [sent, before] = [document.sync(), buffer.snapshot()];
  const answer = await document.ask<PrepareRenameResult>("prepareRename", { position: document.position(point) }, call);
  const since = buffer.changesSince(before);
  const pos = since.mapPos(point);
  // The field would take the keys of someone who has carried on typing.
  if (!window.isLive || window.point !== pos) return;
  const range = answer && ("range" in answer ? answer.range : "start" in answer ? answer : null);
  const span = range
    ? mapIntactSpan(document.since(sent), sent.span(range))
    : answer && word && mapIntactSpan(since, word);
  if (!span) return editor.message(STRINGS.cannotRename);
  return { ...span, pos, placeholder: answer && "placeholder" in answer ? String(answer.placeholder) : undefined };
}
