// Which suggestions fit what has been typed, and how well.

import type { Completion } from "./types.js";

/** More would be slow to show and of no use to read. */
const MAX_SHOWN = 100;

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

/** A prefix beats a run of letters elsewhere, which beats scattered ones. The first must start a part of the label. */
function match(label: string, query: string): Pick<Match, "typed" | "rank"> | undefined {
  const runAt = (start: number, rank: number) => ({ typed: Array.from(query.split(""), (_, at) => start + at), rank });
  if (label.startsWith(query)) return runAt(0, 0);
  const [text, wanted] = [folded(label), folded(query)];
  if (text.startsWith(wanted)) return runAt(0, 1);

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

/** In lower case, with the same offsets: "İ" alone would grow. */
function folded(text: string): string {
  return text.replaceAll("İ", "i").toLowerCase();
}

function startsPart(label: string, at: number): boolean {
  return at === 0 || /^(\P{Lu}\p{Lu}|[^\p{L}\p{N}].)/u.test(label.slice(at - 1, at + 1));
}
