// What a server asks or tells of its own accord, apart from diagnostics. Any other request gets "method not found".

import type {
  ApplyWorkspaceEditParams, ApplyWorkspaceEditResult, ConfigurationParams, RegistrationParams, ShowMessageParams,
  ShowMessageRequestParams, UnregistrationParams,
} from "vscode-languageserver-protocol";
import { showChoices } from "../completion/index.js";
import type { OpenDocument } from "./document.js";
import { Failure } from "./protocol/failure.js";
import { OFFERS_CHANGED, type Session } from "./session.js";
import { STRINGS } from "./strings.js";
import { applyWorkspaceEdit } from "./workspace-edit.js";

/** Errors, warnings and information. What is less is for logs. */
const LEAST_SHOWN_TYPE = 3;

export function answerServer(session: Session): void {
  const { handlers, offers } = session;
  const show = ({ type, message }: ShowMessageParams) => {
    if (!(type > LEAST_SHOWN_TYPE)) session.tell(message.trim());
  };
  session.on("window/showMessage", show);

  handlers.set("window/showMessageRequest", async (params: ShowMessageRequestParams) => {
    const [editor, actions] = [activeDocument(session)?.editor, params.actions ?? []];
    show(params);
    // A list would take the next Enter or Tab, so it is not shown to someone who is working elsewhere.
    if (!editor?.inputElement.matches(":focus")) return null;
    const index = await showChoices(editor, actions.map(({ title }) => ({ label: title })), { label: params.message });
    return index === null ? null : actions[index];
  });
  handlers.set("window/showDocument", () => ({ success: false }));
  handlers.set("window/workDoneProgress/create", () => null);

  handlers.set("client/registerCapability", ({ registrations }: RegistrationParams) => {
    offers.register(registrations);
    session.emit(OFFERS_CHANGED);
  });
  handlers.set("client/unregisterCapability", (params: UnregistrationParams & { unregistrations?: [] }) => {
    offers.unregister(params.unregisterations ?? params.unregistrations); // The first is the protocol's own spelling.
    session.emit(OFFERS_CHANGED);
  });

  handlers.set("workspace/workspaceFolders", () => session.folders);
  handlers.set("workspace/configuration", ({ items }: ConfigurationParams) => {
    return items.map(({ section }) => sectionOf(session.settings, section) ?? null);
  });
  for (const feature of ["diagnostic", "inlayHint", "semanticTokens", "foldingRange", "codeLens", "inlineValue"]) {
    const method = `workspace/${feature}/refresh`;
    handlers.set(method, () => session.emit(method));
  }
  handlers.set("workspace/applyEdit", (params: ApplyWorkspaceEditParams) => applyEdit(session, params));
}

/** The document that the person is in, or else any. */
function activeDocument(session: Session): OpenDocument | undefined {
  const all = [...session.documents.values()];
  return all.find(({ editor }) => editor.inputElement.matches(":focus")) ?? all[0];
}

/** A section such as "python.analysis" may be given under that very name, or nested. */
function sectionOf(settings: unknown, section: string | null | undefined): unknown {
  if (!section) return settings;
  if (typeof settings !== "object" || !settings) return undefined;
  const name = Object.keys(settings).find((each) => each === section)
    ?? Object.keys(settings).find((each) => section.startsWith(`${each}.`));
  return name === undefined ? undefined : sectionOf(Reflect.get(settings, name), section.slice(name.length + 1));
}

async function applyEdit(session: Session, params: ApplyWorkspaceEditParams): Promise<ApplyWorkspaceEditResult> {
  const origin = activeDocument(session);
  if (!origin) return { applied: false, failureReason: "No document is open" };
  try {
    await applyWorkspaceEdit(origin, params.edit, session.commandClock ?? session.clock);
    // What the server does next, such as a second edit, must be about the new text.
    if (session.commandClock !== undefined) session.commandClock = session.sync();
    else session.sync();
    return { applied: true };
  } catch (error) {
    const failureReason = error instanceof Failure ? error.message : STRINGS.nonsense;
    session.tell(failureReason, origin.editor);
    return { applied: false, failureReason };
  }
}
