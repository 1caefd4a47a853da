// Which suggestions fit what has been typed, and how well.

import type { Candidate, Offer, Provider } from "./ask.js";

/** More would be slow to show and of no use to read. */
const MAX_SHOWN = 100;
/** Those of Latin, Greek and Cyrillic. In other scripts a mark is no less than a letter. */
const ACCENTS = /[\u0300-\u036f]/g;

export interface Match {
  candidate: Candidate;
  provider: Provider;
  start: number;
  /** The offsets in the label of the units that were typed. */
  typed: number[];
  /** Lower is better. */
  rank: number;
}

/** The best first. `typedFrom` gives the text from a position to the caret. */
export function bestMatches(offers: Offer[], typedFrom: (start: number) => string): Match[] {
  const matchesOf = (isFallback: boolean) => offers
    .filter(({ provider }) => provider.isFallback === isFallback)
    .flatMap((offer) => matchesIn(offer, typedFrom));
  const matches = matchesOf(false);
  return (matches.length > 0 ? matches : matchesOf(true)).sort((a, b) => a.rank - b.rank).slice(0, MAX_SHOWN);
}

/** In the source's own order. */
function matchesIn(offer: Offer, typedFrom: (start: number) => string): Match[] {
  const { provider, start: from, candidates, filter } = offer;
  const queries = new Map<number, Query>();
  const matches: Match[] = [];
  for (const candidate of candidates) {
    const { label, filterText, startOffset } = candidate;
    const start = from + startOffset;
    if (!queries.has(start)) queries.set(start, queryOf(typedFrom(start)));
    const query = queries.get(start)!;
    const found = match(filterText, query);
    if (filter && !found) continue;
    const { typed = [] } = (filterText === label ? found : match(label, query)) ?? {};
    matches.push({ candidate, provider, start, typed, rank: filter ? found!.rank : 0 });
  }
  if (!candidates.some(({ sortText }) => sortText !== undefined)) return matches;
  const keyOf = ({ candidate }: Match) => candidate.sortText ?? candidate.label;
  return matches.sort((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}

/** What was typed, and the same without case and accents. */
type Query = [typed: string, folded: string];

function queryOf(typed: string): Query {
  return [typed, folded(typed).replace(ACCENTS, "")];
}

/**
 * The whole label beats a prefix, which beats a run of letters elsewhere, and then scattered ones. The first must start
 * a part of the label. Case and accents count only among whole labels and among prefixes.
 */
function match(label: string, [query, wanted]: Query): Pick<Match, "typed" | "rank"> | undefined {
  const text = folded(label);
  const runAt = (start: number, rank: number, { length } = wanted) => {
    return { typed: Array.from({ length }, (_, at) => start + at), rank };
  };
  if (label.startsWith(query)) return runAt(0, label === query ? -2 : 0, query);
  if (text.startsWith(wanted)) return runAt(0, text.replace(ACCENTS, "") === wanted ? -1 : 1);

  const findPart = (part: string) => {
    let at = text.indexOf(part);
    while (at > 0 && !startsPart(label, at)) at = text.indexOf(part, at + 1);
    return at;
  };
  if (findPart(wanted) >= 0) return runAt(findPart(wanted), 2);

  const typed: number[] = [];
  for (const character of wanted) {
    const at = typed.length === 0 ? findPart(character) : text.indexOf(character, typed.at(-1)! + 1);
    if (at < 0) return undefined;
    typed.push(...character.length === 1 ? [at] : [at, at + 1]);
  }
  return { typed, rank: 3 + typed.filter((at) => !typed.includes(at - 1) && !startsPart(label, at)).length };
}

/** In lower case and without the accents that are part of a letter, so with the same offsets. */
function folded(text: string): string {
  const bare = text.replace(/[^\0-~]/g, (letter) => {
    const base = letter.normalize("NFD").replace(ACCENTS, "");
    return base.length === 1 ? base : letter;
  });
  return bare.toLowerCase().replace(/[ςøłđı]/g, (letter) => "σoldi"["ςøłđı".indexOf(letter)]!);
}

function startsPart(label: string, at: number): boolean {
  return at === 0 || /^(\P{Lu}\p{Lu}|[^\p{L}\p{N}].)/u.test(label.slice(at - 1, at + 1));
}
