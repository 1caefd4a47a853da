// Opens a document, and keeps each feature running for just as long as the server offers it.

import { type Editor, GlyphrowError } from "../../index.js";
import { argumentError, check, Lifetime } from "../../kit/index.js";
import { OpenDocument } from "./document.js";
import { startCodeActions } from "./features/code-actions.js";
import { startCompletion } from "./features/completion.js";
import { startPulledDiagnostics, startPushedDiagnostics } from "./features/diagnostics.js";
import { startFolding } from "./features/folding.js";
import { startHighlights } from "./features/highlights.js";
import { startInlayHints } from "./features/inlay-hints.js";
import { startSemanticTokens } from "./features/semantic-tokens.js";
import { startSignatureHelp } from "./features/signature-help.js";
import { addToEditor } from "./per-editor.js";
import { OFFERS_CHANGED, type Session } from "./session.js";
import { STRINGS } from "./strings.js";
import type { LanguageDocument, LanguageFeature } from "./types.js";

type Feature = [
  name: LanguageFeature,
  /** With null, it needs only a server. */
  method: string | null,
  start: (document: OpenDocument, lifetime: Lifetime) => void,
];

const FEATURES: Feature[] = [
  ["diagnostics", null, startPushedDiagnostics],
  ["diagnostics", "diagnostic", startPulledDiagnostics],
  ["completion", "completion", startCompletion],
  ["codeActions", "codeAction", startCodeActions],
  ["signatureHelp", "signatureHelp", startSignatureHelp],
  ["highlights", "documentHighlight", startHighlights],
  ["inlayHints", "inlayHint", startInlayHints],
  ["semanticTokens", "semanticTokens", startSemanticTokens],
  ["folding", "foldingRange", startFolding],
];

/** Hovers belong to the editor, as they gather the answers of all its clients. */
export const FEATURE_NAMES = [...new Set(FEATURES.map(([name]) => name)), "hover"];

export function attach(session: Session, editor: Editor, target: LanguageDocument): OpenDocument {
  check("editor", "editor", editor);
  const { uri, languageId, buffer = editor.buffer } = check("object", "document", target);
  if (!/^[a-z][\w+.-]*:/i.test(check("string", "document.uri", uri))) {
    throw argumentError("document.uri", 'a URI, such as "file:///main.py"', uri);
  }
  check("string", "document.languageId", languageId);
  check("buffer", "document.buffer", buffer);
  if (session.isStopped) throw new GlyphrowError("dead", "the client has been stopped");
  if (session.documentAt(uri)) throw new GlyphrowError("argument", `document.uri is attached already: ${uri}`);
  if (session.documentOf(buffer)) throw new GlyphrowError("argument", "document.buffer is attached already");

  const document = new OpenDocument(session, new Lifetime(editor, { buffer }), target);
  addToEditor(document);
  for (const feature of FEATURES) if (session.options.features?.[feature[0]] !== false) keepRunning(document, feature);
  if (session.connection.isOpen) session.tellUntold();
  else session.tell(STRINGS.stopped, editor);
  return document;
}

function keepRunning(document: OpenDocument, [, method, start]: Feature): void {
  const { session, lifetime } = document;
  let [running, offered] = [undefined as Lifetime | undefined, "[]"];
  const update = () => void document.attempt(() => {
    const offers = JSON.stringify(method ? document.offers(method) : session.connection.isOpen ? [true] : []);
    if (offers === offered) return;
    offered = offers;
    running?.end();
    if (offers !== "[]") start(document, running = lifetime.child());
  });
  lifetime.add(session.on(OFFERS_CHANGED, update));
  update();
}
