// A language server for the playground, which runs in a Worker: TypeScript's language service behind the protocol.

import { BrowserMessageReader, BrowserMessageWriter, createMessageConnection } from "vscode-jsonrpc/browser";
import type {
  DidChangeTextDocumentParams, DidOpenTextDocumentParams, Position, ServerCapabilities, TextDocumentIdentifier,
} from "vscode-languageserver-protocol";
import { CHANGING } from "./changing.js";
import { loadLibrary, nameOf, offsetOf, textOf, write } from "./project.js";
import { LEGEND, READING } from "./reading.js";

const capabilities: ServerCapabilities = {
  textDocumentSync: 1,
  diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false },
  completionProvider: { triggerCharacters: ["."], resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ["(", ","], retriggerCharacters: [")"] },
  semanticTokensProvider: { legend: LEGEND, range: true },
  renameProvider: { prepareProvider: true },
  hoverProvider: true,
  definitionProvider: true,
  typeDefinitionProvider: true,
  implementationProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  codeActionProvider: true,
  documentFormattingProvider: true,
  inlayHintProvider: true,
};

const port = globalThis as unknown as MessagePort;
const connection = createMessageConnection(new BrowserMessageReader(port), new BrowserMessageWriter(port));

connection.onRequest("initialize", async () => {
  await loadLibrary();
  return { capabilities };
});
connection.onRequest("shutdown", () => null);
connection.onRequest("playground/readFile", (file: TextDocumentIdentifier) => textOf(nameOf(file)) ?? null);
connection.onNotification("textDocument/didOpen", ({ textDocument }: DidOpenTextDocumentParams) => {
  write(nameOf(textDocument), textDocument.text);
});
connection.onNotification("textDocument/didChange", ({ textDocument, contentChanges }: DidChangeTextDocumentParams) => {
  write(nameOf(textDocument), contentChanges.at(-1)!.text);
});
for (const [method, answer] of Object.entries({ ...READING, ...CHANGING })) {
  connection.onRequest(method, (params: { textDocument?: TextDocumentIdentifier; position?: Position }) => {
    const name = params.textDocument ? nameOf(params.textDocument) : "";
    return answer(name, params.position ? offsetOf(name, params.position) : 0, params as never);
  });
}
connection.listen();
