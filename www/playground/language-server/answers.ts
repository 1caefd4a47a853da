import type TypeScript from "typescript";
import type { MarkupContent } from "vscode-languageserver-protocol";
import { ts } from "./project.js";

/** By method. Each gets the file and the offset that it is asked about, if any, and all the parameters. */
export type Answers = Record<string, (name: string, pos: number, params: never) => unknown>;

export const PREFERENCES: TypeScript.UserPreferences = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  providePrefixAndSuffixTextForRename: true,
  importModuleSpecifierEnding: "js",
  includeInlayParameterNameHints: "literals",
  includeInlayFunctionLikeReturnTypeHints: true,
};

/** For TypeScript's kinds, the protocol's number as a suggestion and as a symbol. */
const KINDS: Record<string, number[]> = {
  "method": [2, 6], "function": [3, 12], "local function": [3, 12], "constructor": [4, 9], "class": [7, 5],
  "interface": [8, 11], "type": [8, 11], "module": [9, 2], "property": [10, 7], "getter": [10, 7], "enum": [13, 10],
  "keyword": [14, 13], "enum member": [20, 22], "const": [21, 14], "type parameter": [25, 26],
};

export const kindsOf = (kind: string) => KINDS[kind] ?? [6, 13];

export function markdownOf(
  { documentation, tags = [] }: { documentation?: TypeScript.SymbolDisplayPart[]; tags?: TypeScript.JSDocTagInfo[] },
): MarkupContent {
  const notes = tags.map(({ name, text }) => `*@${name}* ${ts.displayPartsToString(text)}`);
  return { kind: "markdown", value: [ts.displayPartsToString(documentation), ...notes].join("\n\n") };
}
