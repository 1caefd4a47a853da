// From a set of grammars to a tokenizer.

import { type IGrammar, type IOnigLib, type IRawGrammar, Registry } from "@shikijs/vscode-textmate";
import type { GrammarSet } from "./protocol.js";

export interface Compiled {
  grammar: IGrammar;
  met: Set<string>;
  dispose(): void;
}

type Raw = IRawGrammar & { injectTo?: string[] };

const EVERYTHING = "glyphrow.everything";

/** Matches nothing. A rule's patterns are compiled when it is first entered, which shows that a language is met. */
const markerOf = (id: string) => `(?!)(?#absent ${id})`;

/** Stands in for an absent grammar. Without one, the rules that include it would be dropped. */
function standIn(id: string, scopeName: string, grammars: string[]): Raw {
  const rule = () => ({ patterns: [{ match: markerOf(id) }] });
  const parts = grammars.flatMap((json) => json.split(`"${scopeName}#`).slice(1).map((rest) => rest.split('"', 1)[0]!));
  return { scopeName, ...rule(), repository: Object.fromEntries(parts.map((name) => [name, rule()])) };
}

export function compile({ scope, grammars, absent }: GrammarSet, engine: IOnigLib): Compiled {
  const standIns = Object.entries(absent).map(([id, scopeName]) => standIn(id, scopeName, grammars));
  const all = [...standIns, ...grammars.map((json) => JSON.parse(json) as Raw)];
  // The registry finds no grammar that only a capture includes, so it is first given one that includes them all.
  all.push({ scopeName: EVERYTHING, patterns: all.map(({ scopeName }) => ({ include: scopeName })), repository: {} });
  const markers = new Map(Object.keys(absent).map((id) => [markerOf(id), id]));
  const met = new Set<string>();
  const registry = new Registry({
    onigLib: {
      createOnigString: (text) => engine.createOnigString(text),
      createOnigScanner(sources) {
        for (const source of sources as string[]) if (markers.has(source)) met.add(markers.get(source)!);
        return engine.createOnigScanner(sources);
      },
    },
    loadGrammar: (scopeName) => all.findLast((each) => each.scopeName === scopeName),
    getInjections: (scopeName) => scopeName.split(".").flatMap((_, index, parts) => {
      const target = parts.slice(0, index + 1).join(".");
      return all.filter(({ injectTo }) => injectTo?.includes(target)).map((each) => each.scopeName);
    }),
  });
  registry.loadGrammar(EVERYTHING);
  const grammar = registry.loadGrammar(scope)!;
  grammar.tokenizeLine2("", null); // Reads all of its rules.
  return { grammar, met, dispose: () => registry.dispose() };
}
