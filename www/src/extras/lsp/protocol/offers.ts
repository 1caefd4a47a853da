// What a server can do: as it said at its start, and as it has registered since.

import type { Registration, ServerCapabilities, TextDocumentSyncOptions } from "vscode-languageserver-protocol";
import { matchesGlob } from "./glob.js";
import { pathOf, uriKey } from "./uri.js";

/** The capability of each method, where that is not named after it. */
const PROVIDERS: Record<string, string> = {
  formatting: "documentFormattingProvider",
  rangeFormatting: "documentRangeFormattingProvider",
  symbol: "workspaceSymbolProvider",
};

interface Target {
  uri: string;
  languageId: string;
}

interface Filter {
  language?: string;
  scheme?: string;
  pattern?: string | { baseUri: string | { uri: string }; pattern: string };
}

export class Offers {
  capabilities: ServerCapabilities = {};
  #registrations: Registration[] = [];

  register(registrations: Registration[]): void {
    const added = registrations.map(({ id, method, registerOptions }) => {
      return { id, method, registerOptions: registerOptions as unknown ?? {} };
    });
    this.unregister(added);
    this.#registrations.push(...added);
  }

  unregister(removed: { id: string; method: string }[]): void {
    this.#registrations = this.#registrations.filter((each) => {
      return !removed.some(({ id, method }) => id === each.id && method === each.method);
    });
  }

  /** The options of each offer of a method that holds for a document, the newest first. */
  of<Options>(method: string, target: Target): Options[] {
    const registered = this.#registrations.filter((each) => each.method === method).reverse();
    return [...registered.map(({ registerOptions }) => registerOptions as unknown), this.#atStart(method)]
      .flatMap((options) => options ? [typeof options === "object" ? options : {}] : [])
      .filter((options) => selects((options as { documentSelector?: unknown }).documentSelector, target)) as Options[];
  }

  #atStart(method: string): unknown {
    const name = method.slice(method.indexOf("/") + 1);
    const given = this.capabilities.textDocumentSync ?? 0;
    const sync: TextDocumentSyncOptions = typeof given === "object"
      ? given
      : { openClose: given > 0, change: given, save: given > 0 };
    if (name === "didOpen") return sync.openClose ?? sync.change;
    if (name === "didChange") return sync.change && { syncKind: sync.change };
    if (name === "didSave") return sync.save;
    return Reflect.get(this.capabilities, PROVIDERS[name] ?? `${name}Provider`);
  }
}

function selects(selector: unknown, { uri, languageId }: Target): boolean {
  return !Array.isArray(selector) || selector.some((filter: string | Filter | null) => {
    if (!filter || "notebook" in Object(filter)) return false;
    const { language = "*", scheme = "*", pattern } = typeof filter === "string" ? { language: filter } : filter;
    return ["*", null, languageId].includes(language) && ["*", null, uriKey(uri).split(":", 1)[0]].includes(scheme)
      && fitsPattern(pattern, pathOf(uri));
  });
}

function fitsPattern(pattern: Filter["pattern"], path: string): boolean {
  if (!pattern) return true;
  if (typeof pattern === "string") return matchesGlob(pattern, path);
  const base = typeof pattern.baseUri === "object" ? pattern.baseUri?.uri : pattern.baseUri;
  const folder = pathOf(String(base)).replace(/\/?$/, "/");
  return path.startsWith(folder) && matchesGlob(String(pattern.pattern), path.slice(folder.length));
}
