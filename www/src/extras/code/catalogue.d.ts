// scripts/build/code.mjs makes this module from Shiki's and Linguist's packages.

export interface GrammarModule {
  /** The grammar's JSON. */
  default: string;
  /** The languages that it can hold, and does without until they are met. */
  lazy: string[];
}

export interface LanguageEntry {
  id: string;
  /** None for a grammar that is only a part of others. */
  name?: string;
  scope: string;
  aliases?: string[];
  /** In lower case: extensions with their dot, and whole file names. */
  files?: string[];
  /** The grammars that it cannot do without. */
  needs?: string[];
  load(): Promise<GrammarModule>;
}

export interface ThemeEntry {
  id: string;
  name: string;
  type: "light" | "dark";
  load(): Promise<{ default: object }>;
}

export const LANGUAGES: LanguageEntry[];
export const THEMES: ThemeEntry[];
/** The worker's script and its wasm in base64, for where they cannot be had as files. */
export function loadInlineWorker(): Promise<{ script: string; wasm: string }>;
