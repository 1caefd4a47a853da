// A language's grammar with those that it holds, fetched as they are needed.

import { argumentError, check, isKind } from "../../../kit/index.js";
import type { GrammarModule } from "../catalogue.js";
import { loaded } from "../loading.js";
import { Runaways, startWorker, tokenize } from "../worker/client.js";
import type { GrammarSet, Job, Tokenized } from "../worker/protocol.js";
import { BY_SCOPE, ENTRIES, findLanguage, PLAIN } from "./names.js";

const bundled = new Map<string, Grammar>();

/** Null for plain text. `name` is what errors call the argument. */
export function grammarOf(name: string, language: string | object): Grammar | null {
  if (isKind("object", language)) return ownGrammar(name, language as Record<string, string>);
  const id = typeof language === "string" && findLanguage(language);
  if (!id) throw argumentError(name, "a language of listLanguages(), an alias, or a TextMate grammar", language);
  if (id === PLAIN) return null;
  if (!bundled.has(id)) bundled.set(id, new Grammar(id, ENTRIES.get(id)!.scope));
  return bundled.get(id)!;
}

function ownGrammar(name: string, grammar: Record<string, string>): Grammar {
  const scope = check("string", `${name}.scopeName`, grammar.scopeName!);
  check("array", `${name}.patterns`, grammar.patterns);
  const id = check("string", `${name}.name`, grammar.name ?? scope);
  let json: string;
  try {
    json = JSON.stringify(grammar);
  } catch {
    throw argumentError(name, "a grammar that JSON can hold", grammar);
  }
  const included = [...json.matchAll(/"include":"([^"#]+)/g)].map((match) => match[1]!);
  const lazy = included.flatMap((other) => other === scope ? [] : BY_SCOPE.get(other) ?? []);
  return new Grammar(id, scope, { default: json, lazy });
}

export class Grammar {
  readonly id: string;
  readonly runaways = new Runaways();
  /** The grammar's states mean nothing once this is another object. */
  set: GrammarSet;
  readonly #own: GrammarModule | undefined;
  readonly #modules = new Map<string, GrammarModule>();
  /** Embedded languages that could not be fetched. */
  readonly #missing = new Set<string>();

  constructor(id: string, scope: string, own?: GrammarModule) {
    this.id = id;
    this.#own = own;
    this.set = { scope, grammars: [], absent: {} };
    if (own) this.#gather();
  }

  /** Has to come before `tokenize`. What failed earlier is tried again. */
  async load(): Promise<void> {
    this.#missing.clear();
    await Promise.all([startWorker(), this.#own || this.#add(this.id)]);
  }

  /** Null if it has met a language that it lacked. That has been fetched by then, or `report` has been told. */
  async tokenize(job: Job, report: (error: unknown) => void): Promise<Tokenized | null> {
    const { set } = this;
    const result = await tokenize(set, job, this.runaways);
    const met = result.met.filter((id) => !this.#missing.has(id));
    await Promise.all(met.map((id) => this.#add(id).catch((error) => {
      this.#missing.add(id);
      report(error);
    })));
    return set === this.set ? result : null;
  }

  async #add(wanted: string): Promise<void> {
    const ids = new Set([wanted]);
    for (const id of ids) for (const other of ENTRIES.get(id)!.needs ?? []) ids.add(other);
    const modules = await Promise.all([...ids].map(async (id) => {
      return [id, this.#modules.get(id) ?? await loaded(`the grammar "${id}"`, () => ENTRIES.get(id)!.load())] as const;
    }));
    const count = this.#modules.size;
    // Each comes after those that it needs, which is the order that its injections are tried in.
    const byId = new Map(modules);
    const place = (id: string) => {
      const module = byId.get(id);
      if (!module || !byId.delete(id)) return;
      ENTRIES.get(id)!.needs?.forEach(place);
      this.#modules.set(id, module);
    };
    place(wanted);
    if (this.#modules.size > count) this.#gather();
  }

  #gather(): void {
    const modules = [...this.#modules.values(), ...this.#own ? [this.#own] : []];
    const absent = modules.flatMap(({ lazy }) => lazy).filter((id) => !this.#modules.has(id));
    this.set = {
      scope: this.set.scope,
      grammars: modules.map((module) => module.default),
      absent: Object.fromEntries(absent.map((id) => [id, ENTRIES.get(id)!.scope])),
    };
  }
}
