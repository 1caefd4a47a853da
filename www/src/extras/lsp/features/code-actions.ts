// A server's fixes and refactorings, in the list of quick fixes.

import type { CodeAction, CodeActionContext, CodeActionOptions, Command } from "vscode-languageserver-protocol";
import type { Lifetime } from "../../../kit/index.js";
import { addQuickFixes } from "../../diagnostics/index.js";
import type { Call } from "../call.js";
import type { Asking, OpenDocument } from "../document.js";
import type { Span } from "../protocol/lines.js";
import { STRINGS } from "../strings.js";
import { applyWorkspaceEdit } from "../workspace-edit.js";
import { isOwnDiagnostic } from "./diagnostics.js";

const INVOKED = 1;

/** Commands of VS Code's that servers take every client to have. */
const OWN_COMMANDS = new Map([
  ["editor.action.triggerSuggest", "startCompletion"],
  ["editor.action.triggerParameterHints", "showSignatureHelp"],
]);

export function startCodeActions(document: OpenDocument, lifetime: Lifetime): void {
  const { editor, buffer } = document;
  lifetime.add(addQuickFixes(editor, ({ start, end, diagnostics: shown, signal }) => {
    const asking = { signal, isCommand: true };
    return document.attempt(async () => {
      const diagnostics = shown.flatMap(({ data, ...now }) => {
        if (!isOwnDiagnostic(document, data)) return [];
        const range = document.range(now);
        // An empty one is marked wider than it is, and servers know their own by their ranges.
        const isEmpty = data.range.start.line === data.range.end.line
          && data.range.start.character === data.range.end.character;
        return { ...data, range: isEmpty ? { start: range.start, end: range.start } : range };
      });
      const [actions, clock] = await askActions(document, { start, end }, { diagnostics }, asking);
      return actions.map((action) => ({
        title: action.title.replace(/\s+/g, " "),
        apply: () => document.attempt(() => perform(document, action, clock), asking),
      }));
    }, asking);
  }, { buffer }));
}

export async function organizeImports(call: Call): Promise<void> {
  const { document } = call;
  const context = { diagnostics: [], only: ["source.organizeImports"] };
  const [actions, clock] = await askActions(document, { start: 0, end: document.buffer.length }, context, call);
  const action = actions.find(({ kind }) => kind?.startsWith(context.only[0]!));
  if (action) await perform(document, action, clock);
  else document.editor.message(STRINGS.nothingToChange);
}

/** The preferred first, and then fixes before the rest. */
async function askActions(document: OpenDocument, span: Span, context: CodeActionContext, asking: Asking) {
  const clock = document.session.sync();
  const params = { range: document.range(span), context: { ...context, triggerKind: INVOKED } };
  const answer = await document.ask<(CodeAction | Command)[]>("codeAction", params, asking) ?? [];
  const rank = ({ isPreferred, kind }: CodeAction) => isPreferred ? 0 : kind?.startsWith("quickfix") ? 1 : 2;
  const actions = answer
    .map((each) => (typeof each.command === "string" ? { title: each.title, command: each } : each) as CodeAction)
    .filter(({ disabled }) => !disabled);
  return [actions.sort((a, b) => rank(a) - rank(b)), clock] as const;
}

async function perform(document: OpenDocument, offered: CodeAction, offeredAt: number): Promise<void> {
  const { session, editor } = document;
  let [action, clock] = [offered, offeredAt];
  if (!action.edit) {
    // What the server works out now rests on the places that it was told of then.
    if (document.sync() !== document.sentAt(offeredAt)) {
      return editor.message(STRINGS.editIsStale(session.nameOf(document.uri)));
    }
    const isBareCommand = action.command !== undefined && action.data === undefined;
    if (document.offer<CodeActionOptions>("codeAction")?.resolveProvider && !isBareCommand) {
      clock = session.sync();
      action = await document.ask<CodeAction>("codeAction/resolve", action, { isCommand: true }) ?? action;
    }
  }
  if (action.edit) {
    const { places, files } = await applyWorkspaceEdit(document, action.edit, clock);
    if (files > 1) editor.message(STRINGS.edited(places, files));
  }
  if (action.command) await execute(document, action.command, { isCommand: true });
}

export async function execute(document: OpenDocument, { command, arguments: given }: Command, asking: Asking) {
  const { session, editor } = document;
  if (OWN_COMMANDS.has(command)) return void editor.runCommand(OWN_COMMANDS.get(command)!);
  const offers = document.offers<{ commands?: string[] }>("workspace/executeCommand");
  if (!asking.isCommand && !offers.some(({ commands }) => commands?.includes(command))) return;
  session.commandClock = session.sync();
  try {
    await document.ask("workspace/executeCommand", { command, arguments: given }, asking);
  } finally {
    session.commandClock = undefined;
  }
}
