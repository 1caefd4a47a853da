// Answers that tell about the code.

import type TypeScript from "typescript";
import type { Range, WorkspaceSymbolParams } from "vscode-languageserver-protocol";
import { type Answers, kindsOf, markdownOf, PREFERENCES } from "./answers.js";
import { positionOf, rangeOf, service, spanOf, ts, uriOf } from "./project.js";

/** In the order of TypeScript's classifications. */
export const LEGEND = {
  tokenTypes: [
    "class", "enum", "interface", "namespace", "typeParameter", "type", "parameter", "variable", "enumMember",
    "property", "function", "method",
  ],
  tokenModifiers: ["declaration", "static", "async", "readonly", "defaultLibrary", "local"],
};

/** By TypeScript's categories: warning, error, suggestion and message. */
const SEVERITIES = [2, 1, 4, 3];

const { displayPartsToString: plain } = ts;
const locationOf = ({ fileName, textSpan }: TypeScript.DocumentSpan) => {
  return { uri: uriOf(fileName), range: rangeOf(fileName, textSpan) };
};

export const READING: Answers = {
  "textDocument/diagnostic": (name) => ({
    kind: "full",
    items: [
      ...service.getSyntacticDiagnostics(name),
      ...service.getSemanticDiagnostics(name),
      ...service.getSuggestionDiagnostics(name),
    ].map(({ start = 0, length = 0, messageText, category, code, reportsUnnecessary, reportsDeprecated }) => ({
      range: rangeOf(name, { start, length }),
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      severity: SEVERITIES[category],
      source: "ts",
      code,
      tags: reportsUnnecessary ? [1] : reportsDeprecated ? [2] : [],
    })),
  }),

  "textDocument/hover"(name, pos) {
    const info = service.getQuickInfoAtPosition(name, pos);
    return info && {
      range: rangeOf(name, info.textSpan),
      contents: [{ language: "typescript", value: plain(info.displayParts) }, markdownOf(info).value],
    };
  },

  "textDocument/signatureHelp"(name, pos) {
    const help = service.getSignatureHelpItems(name, pos, undefined);
    return help && {
      activeSignature: help.selectedItemIndex,
      signatures: help.items.map((item) => {
        const parameters = item.parameters.map((each) => {
          return { label: plain(each.displayParts), documentation: markdownOf(each) };
        });
        const inside = parameters.map(({ label }) => label).join(plain(item.separatorDisplayParts));
        return {
          label: plain(item.prefixDisplayParts) + inside + plain(item.suffixDisplayParts),
          documentation: markdownOf({ documentation: item.documentation }),
          activeParameter: item.isVariadic ? Math.min(help.argumentIndex, parameters.length - 1) : help.argumentIndex,
          parameters,
        };
      }),
    };
  },

  "textDocument/definition": (name, pos) => service.getDefinitionAtPosition(name, pos)?.map(locationOf),
  "textDocument/typeDefinition": (name, pos) => service.getTypeDefinitionAtPosition(name, pos)?.map(locationOf),
  "textDocument/implementation": (name, pos) => service.getImplementationAtPosition(name, pos)?.map(locationOf),
  "textDocument/references": (name, pos) => service.getReferencesAtPosition(name, pos)?.map(locationOf),
  "textDocument/documentHighlight": (name, pos) => {
    return service.getDocumentHighlights(name, pos, [name])?.[0]?.highlightSpans.map(({ textSpan, kind }) => {
      return { range: rangeOf(name, textSpan), kind: kind === ts.HighlightSpanKind.writtenReference ? 3 : 2 };
    });
  },

  "textDocument/documentSymbol"(name) {
    const symbolOf = ({ text, kind, spans, nameSpan, childItems }: TypeScript.NavigationTree): object => ({
      name: text,
      kind: kindsOf(kind)[1],
      range: rangeOf(name, spans[0]!),
      selectionRange: rangeOf(name, nameSpan ?? spans[0]!),
      children: childItems?.map(symbolOf),
    });
    const { childItems = [] } = service.getNavigationTree(name);
    return childItems.filter(({ kind }) => kind !== ts.ScriptElementKind.alias).map(symbolOf);
  },

  "workspace/symbol": (_name, _pos, { query }: WorkspaceSymbolParams) => {
    return service.getNavigateToItems(query, 200, undefined, true)
      .map((item) => ({ name: item.name, kind: kindsOf(item.kind)[1], location: locationOf(item) }));
  },

  "textDocument/inlayHint": (name, _pos, { range }: { range: Range }) => {
    const hints = service.provideInlayHints(name, spanOf(name, range), PREFERENCES);
    return hints.filter(({ text }) => !text.startsWith("...")).map((hint) => ({
      position: positionOf(name, hint.position),
      label: hint.text,
      kind: hint.kind === ts.InlayHintKind.Parameter ? 2 : 1,
      paddingRight: hint.whitespaceAfter,
    }));
  },

  "textDocument/semanticTokens/range"(name, _pos, { range }: { range: Range }) {
    const format = ts.SemanticClassificationFormat.TwentyTwenty;
    const { spans } = service.getEncodedSemanticClassifications(name, spanOf(name, range), format);
    const data = [];
    for (let at = 0, last = { line: 0, character: 0 }; at < spans.length; at += 3) {
      const [start, length, classification] = spans.slice(at, at + 3) as [number, number, number];
      const { line, character } = positionOf(name, start);
      const column = line === last.line ? character - last.character : character;
      data.push(line - last.line, column, length, (classification >> 8) - 1, classification & 0xff);
      last = { line, character };
    }
    return { data };
  },
};
