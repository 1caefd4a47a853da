// Which suggestions fit what has been typed, and how well.

import type { Completion } from "./types.js";

/** More would be slow to show and of no use to read. */
const MAX_SHOWN = 100;
/** Those of Latin, Greek and Cyrillic. In other scripts a mark is no less than a letter. */
const ACCENTS = /[\u0300-\u036f]/g;

/** What one source has offered, for the text from `start` to the caret. */
export interface Offer {
  start: number;
  items: Completion[];
}

export interface Match {
  item: Completion;
  start: number;
  /** The offsets in the label of the units that were typed. */
  typed: number[];
  /** Lower is better. */
  rank: number;
}

/** The best first, and among equals in the order given. `typedFrom` gives the text from a position to the caret. */
export function bestMatches(offers: Offer[], typedFrom: (start: number) => string): Match[] {
  const matches = offers.flatMap(({ start, items }) => {
    const query = typedFrom(start);
    return items.flatMap((item) => {
      const found = match(item.label, query);
      return found ? [{ item, start, ...found }] : [];
    });
  });
  return matches.sort((a, b) => a.rank - b.rank).slice(0, MAX_SHOWN);
}

/**
 * The whole label beats a prefix, which beats a run of letters elsewhere, and then scattered ones. The first must start
 * a part of the label. Case and accents count only among whole labels and among prefixes.
 */
function match(label: string, query: string): Pick<Match, "typed" | "rank"> | undefined {
  const [text, wanted] = [folded(label), folded(query).replace(ACCENTS, "")];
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
