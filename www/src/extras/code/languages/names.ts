// From names, file names and scopes to languages.

import { check } from "../../../kit/index.js";
import { type LanguageEntry, LANGUAGES } from "../catalogue.js";
import { STRINGS } from "../strings.js";

export const PLAIN = "text";

function table(keysOf: (entry: LanguageEntry) => string[]): Map<string, string> {
  return new Map(LANGUAGES.flatMap((entry) => keysOf(entry).map((key) => [key, entry.id] as const)));
}

export const ENTRIES = new Map(LANGUAGES.map((entry) => [entry.id, entry]));
export const BY_SCOPE = table(({ scope }) => [scope]);
const BY_FILE = table(({ files = [] }) => files);
const BY_NAME = new Map([
  ...table(({ name }) => name ? [name.toLowerCase()] : []),
  ...table(({ id, name, aliases = [] }) => name ? [id, ...aliases] : []),
  ...[PLAIN, "txt", "plain", "plaintext"].map((name) => [name, PLAIN] as const),
]);

/** The id of the language with this name or alias, in any case, or null. For "C++" it is "cpp". */
export function findLanguage(name: string): string | null {
  return BY_NAME.get(check("string", "name", name).toLowerCase()) ?? null;
}

/** The id of the language that a file's name or path tells, or else "text". */
export function languageOfFile(fileName: string): string {
  const name = check("string", "fileName", fileName).slice(-255).toLowerCase().split(/[/\\]/).at(-1)!;
  const extensions = [...name.matchAll(/\./g)].map(({ index }) => name.slice(index));
  const stem = /^(dockerfile|makefile|\.env)(?=\.)/.exec(name)?.[0] ?? name;
  return BY_FILE.get([name, ...extensions].find((key) => BY_FILE.has(key)) ?? stem) ?? PLAIN;
}

/** Plain text first, and then the languages by id. */
export function listLanguages(): { id: string; name: string }[] {
  return [{ id: PLAIN, name: STRINGS.plainText }, ...LANGUAGES.flatMap(({ id, name }) => name ? [{ id, name }] : [])];
}

/** The language that text is in from this scope inwards, if the scope tells. */
export function languageOfScope(scope: string): string | undefined {
  const embedded = /^meta\.embedded\.(?:(?:block|line|inline)\.)?([^.]+)/.exec(scope);
  if (embedded) return BY_NAME.get(embedded[1]!);
  if (!/^(source|text)\./.test(scope)) return undefined;
  const parts = scope.split(".");
  while (parts.length > 0 && !BY_SCOPE.has(parts.join("."))) parts.pop();
  const id = BY_SCOPE.get(parts.join("."));
  return id === "html-derivative" ? "html" : id;
}
