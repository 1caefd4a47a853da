// What this client tells a server that it can do.

import type { ClientCapabilities, MarkupKind } from "vscode-languageserver-protocol";

/** By the protocol's numbers, from 1. */
export const COMPLETION_KINDS = [
  "text", "method", "function", "constructor", "field", "variable", "class", "interface", "module", "property", "unit",
  "value", "enum", "keyword", "snippet", "color", "file", "reference", "folder", "enumMember", "constant", "struct",
  "event", "operator", "typeParameter",
] as const;

/** For each kind of symbol, from 1, the kind of suggestion that is most like it. */
export const SYMBOL_KINDS: (typeof COMPLETION_KINDS)[number][] = [
  "file", "module", "module", "module", "class", "method", "property", "field", "constructor", "enum", "interface",
  "function", "variable", "constant", "text", "value", "value", "value", "value", "property", "value", "enumMember",
  "struct", "event", "operator", "typeParameter",
];

/** For each type of semantic token, its scope in a theme, and the built-in face for an editor with no such themes. */
export const TOKEN_LOOKS = new Map(Object.entries<[scope: string, face: string]>({
  namespace: ["entity.name.namespace", "typeName"],
  type: ["entity.name.type", "typeName"],
  class: ["entity.name.type.class", "typeName"],
  enum: ["entity.name.type.enum", "typeName"],
  interface: ["entity.name.type.interface", "typeName"],
  struct: ["entity.name.type.struct", "typeName"],
  typeParameter: ["entity.name.type.parameter", "typeName"],
  parameter: ["variable.parameter", "variableName"],
  variable: ["variable.other.readwrite", "variableName"],
  property: ["variable.other.property", "propertyName"],
  event: ["variable.other.event", "propertyName"],
  enumMember: ["variable.other.constant", "constant"],
  function: ["entity.name.function", "functionName"],
  method: ["entity.name.function.member", "functionName"],
  macro: ["entity.name.function.preprocessor", "functionName"],
  decorator: ["entity.name.function.decorator", "functionName"],
  keyword: ["keyword.control", "keyword"],
  modifier: ["storage.modifier", "keyword"],
  comment: ["comment", "comment"],
  string: ["string", "string"],
  regexp: ["string.regexp", "string"],
  number: ["constant.numeric", "number"],
  operator: ["keyword.operator", "operator"],
}));

const dynamic = { dynamicRegistration: true };
const linked = { ...dynamic, linkSupport: true };
const refreshed = { refreshSupport: true };
const formats: MarkupKind[] = ["markdown", "plaintext"];
const numbersOf = (kinds: readonly string[]) => ({ valueSet: kinds.map((_, index) => index + 1 as 1) });
const diagnostics = { tagSupport: { valueSet: [1, 2] as (1 | 2)[] }, dataSupport: true };

export const CLIENT_CAPABILITIES: ClientCapabilities = {
  general: { positionEncodings: ["utf-16"], markdown: { parser: "lezer", allowedTags: [] } },
  window: { showMessage: { messageActionItem: { additionalPropertiesSupport: true } } },
  workspace: {
    applyEdit: true,
    workspaceEdit: { documentChanges: true, failureHandling: "textOnlyTransactional", normalizesLineEndings: true },
    configuration: true,
    didChangeConfiguration: dynamic,
    workspaceFolders: true,
    executeCommand: dynamic,
    symbol: { ...dynamic, symbolKind: numbersOf(SYMBOL_KINDS) },
    diagnostics: refreshed,
    inlayHint: refreshed,
    semanticTokens: refreshed,
    foldingRange: refreshed,
  },
  textDocument: {
    synchronization: { ...dynamic, didSave: true },
    publishDiagnostics: { ...diagnostics, versionSupport: true },
    diagnostic: { ...dynamic, ...diagnostics },
    completion: {
      ...dynamic,
      contextSupport: true,
      completionItemKind: numbersOf(COMPLETION_KINDS),
      completionList: { itemDefaults: ["editRange", "insertTextFormat", "data"] },
      completionItem: {
        snippetSupport: true,
        documentationFormat: formats,
        deprecatedSupport: true,
        preselectSupport: true,
        tagSupport: { valueSet: [1] },
        insertReplaceSupport: true,
        labelDetailsSupport: true,
        resolveSupport: { properties: ["documentation", "detail", "additionalTextEdits"] },
      },
    },
    hover: { ...dynamic, contentFormat: formats },
    signatureHelp: {
      ...dynamic,
      contextSupport: true,
      signatureInformation: {
        documentationFormat: formats, parameterInformation: { labelOffsetSupport: true }, activeParameterSupport: true,
      },
    },
    definition: linked,
    declaration: linked,
    typeDefinition: linked,
    implementation: linked,
    references: dynamic,
    documentHighlight: dynamic,
    documentSymbol: { ...dynamic, symbolKind: numbersOf(SYMBOL_KINDS), hierarchicalDocumentSymbolSupport: true },
    rename: { ...dynamic, prepareSupport: true, prepareSupportDefaultBehavior: 1 },
    codeAction: {
      ...dynamic,
      codeActionLiteralSupport: {
        codeActionKind: {
          valueSet: [
            "", "quickfix", "refactor", "refactor.extract", "refactor.inline", "refactor.rewrite", "source",
            "source.organizeImports",
          ],
        },
      },
      isPreferredSupport: true,
      disabledSupport: true,
      dataSupport: true,
      resolveSupport: { properties: ["edit"] },
    },
    formatting: dynamic,
    rangeFormatting: dynamic,
    inlayHint: dynamic,
    foldingRange: { ...dynamic, lineFoldingOnly: true },
    semanticTokens: {
      ...dynamic,
      requests: { range: true, full: { delta: true } },
      tokenTypes: [...TOKEN_LOOKS.keys()],
      tokenModifiers: ["readonly", "deprecated"],
      formats: ["relative"],
      augmentsSyntaxTokens: true,
    },
  },
};
