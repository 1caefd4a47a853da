// The files that the language service sees. Their names are their URIs without "file://".

import type TypeScript from "typescript";
import type { Position, Range, TextDocumentIdentifier, TextEdit } from "vscode-languageserver-protocol";

declare function importScripts(url: string): void;
importScripts("typescript.js");
export const { ts } = globalThis as unknown as { ts: typeof TypeScript };

const LIBRARY_FOLDER = "/lib/";
const OPTIONS: TypeScript.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2022.d.ts"],
};
const CONSOLE = "declare var console: Record<'log' | 'warn' | 'error', (...data: unknown[]) => void>;\n";

const files = new Map<string, { text: string; version: number; lineStarts?: number[] }>();

export const nameOf = ({ uri }: TextDocumentIdentifier) => decodeURIComponent(uri.slice("file://".length));
export const uriOf = (name: string) => `file://${encodeURI(name)}`;
export const textOf = (name: string) => files.get(name)?.text;

export function write(name: string, text: string): void {
  files.set(name, { text, version: (files.get(name)?.version ?? 0) + Number(text !== textOf(name)) });
}

export async function loadLibrary(): Promise<void> {
  const library = await (await fetch("library.json")).json() as Record<string, string>;
  for (const [name, text] of Object.entries(library)) write(LIBRARY_FOLDER + name, text);
  write("/console.d.ts", CONSOLE);
}

export const service = ts.createLanguageService({
  getCompilationSettings: () => OPTIONS,
  getScriptFileNames: () => [...files.keys()].filter((name) => !name.startsWith(LIBRARY_FOLDER)),
  getScriptVersion: (name) => String(files.get(name)?.version),
  getScriptSnapshot: (name) => files.has(name) ? ts.ScriptSnapshot.fromString(textOf(name)!) : undefined,
  getCurrentDirectory: () => "/",
  getDefaultLibFileName: () => `${LIBRARY_FOLDER}lib.d.ts`,
  getNewLine: () => "\n",
  fileExists: (name) => files.has(name),
  readFile: textOf,
});

function lineStartsOf(name: string): number[] {
  const file = files.get(name)!;
  return file.lineStarts ??= [0, ...[...file.text.matchAll(/\r\n?|\n/g)].map((found) => found.index + found[0].length)];
}

export function offsetOf(name: string, { line, character }: Position): number {
  return lineStartsOf(name)[line]! + character;
}

export function positionOf(name: string, offset: number): Position {
  const line = lineStartsOf(name).findLastIndex((start) => start <= offset);
  return { line, character: offset - lineStartsOf(name)[line]! };
}

export function rangeOf(name: string, { start, length }: TypeScript.TextSpan): Range {
  return { start: positionOf(name, start), end: positionOf(name, start + length) };
}

export function spanOf(name: string, range: Range): TypeScript.TextSpan {
  return ts.createTextSpanFromBounds(offsetOf(name, range.start), offsetOf(name, range.end));
}

export function editsOf(name: string, changes: readonly TypeScript.TextChange[]): TextEdit[] {
  return changes.map(({ span, newText }) => ({ range: rangeOf(name, span), newText }));
}

export function workspaceEditOf(changed: readonly TypeScript.FileTextChanges[]) {
  const changes: Record<string, TextEdit[]> = {};
  for (const { fileName, textChanges } of changed) {
    (changes[uriOf(fileName)] ??= []).push(...editsOf(fileName, textChanges));
  }
  return { changes };
}
