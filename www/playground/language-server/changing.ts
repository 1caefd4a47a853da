// Answers that change the code.

import type TypeScript from "typescript";
import type { CodeActionParams, CompletionItem, RenameParams } from "vscode-languageserver-protocol";
import { type Answers, kindsOf, markdownOf, PREFERENCES } from "./answers.js";
import { editsOf, rangeOf, service, spanOf, ts, workspaceEditOf } from "./project.js";

const FORMAT = { ...ts.getDefaultFormatCodeSettings("\n"), indentSize: 2, tabSize: 2 };

interface Origin {
  file: string;
  pos: number;
  entry: Pick<TypeScript.CompletionEntry, "name" | "source" | "data">;
}

export const CHANGING: Answers = {
  "textDocument/completion"(file, pos) {
    const list = service.getCompletionsAtPosition(file, pos, PREFERENCES, FORMAT);
    return list?.entries.map(({ name, source, data, kind, sortText, insertText = name, replacementSpan }) => ({
      label: name,
      labelDetails: { description: data?.moduleSpecifier },
      kind: kindsOf(kind)[0],
      sortText,
      insertText,
      ...replacementSpan && {
        textEdit: { range: rangeOf(file, replacementSpan), newText: insertText },
        filterText: insertText.replace(/^\?/, ""),
      },
      data: { file, pos, entry: { name, source, data } } satisfies Origin,
    }));
  },

  "completionItem/resolve"(_name, _pos, item: CompletionItem) {
    const { file, pos, entry: { name, source, data } } = item.data as Origin;
    const details = service.getCompletionEntryDetails(file, pos, name, FORMAT, source, PREFERENCES, data);
    const imports = details?.codeActions?.flatMap(({ changes }) => changes.flatMap((each) => each.textChanges)) ?? [];
    return !details ? item : {
      ...item,
      detail: details.kind === ts.ScriptElementKind.keyword ? undefined : ts.displayPartsToString(details.displayParts),
      documentation: markdownOf(details),
      additionalTextEdits: editsOf(file, imports),
    };
  },

  "textDocument/prepareRename"(name, pos) {
    const info = service.getRenameInfo(name, pos, PREFERENCES);
    return info.canRename ? rangeOf(name, info.triggerSpan) : null;
  },

  "textDocument/rename"(name, pos, { newName }: RenameParams) {
    const places = service.findRenameLocations(name, pos, false, false, PREFERENCES) ?? [];
    return workspaceEditOf(places.map(({ fileName, textSpan, prefixText = "", suffixText = "" }) => {
      return { fileName, textChanges: [{ span: textSpan, newText: prefixText + newName + suffixText }] };
    }));
  },

  "textDocument/codeAction"(fileName, _pos, { context }: CodeActionParams) {
    if (context.only) {
      const edit = workspaceEditOf(service.organizeImports({ type: "file", fileName }, FORMAT, PREFERENCES));
      return [{ title: "Organize imports", kind: "source.organizeImports", edit }];
    }
    return context.diagnostics.flatMap(({ range, code }) => {
      const { start, length } = spanOf(fileName, range);
      return service.getCodeFixesAtPosition(fileName, start, start + length, [Number(code)], FORMAT, PREFERENCES);
    }).map(({ description, changes }) => ({ title: description, kind: "quickfix", edit: workspaceEditOf(changes) }));
  },

  "textDocument/formatting": (name) => editsOf(name, service.getFormattingEditsForDocument(name, FORMAT)),
};
