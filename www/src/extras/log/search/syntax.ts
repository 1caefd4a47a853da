// Reads just enough of a regular expression to search a page of lines with it, quickly and safely.

const ESCAPE = /\\(?:[pPux]\{[^}]*\}|u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|c[A-Za-z]|k<[^>]*>|\d+|.)/y;
const OPENER = /\((?:\?(?:<?[=!]|<[^>]*>|[\w-]*:))?/y;
const QUANTIFIER = /(?:[*+?]|\{\d+,?\d*\})\??/y;
const CHARACTER = /./suy;
/** The browser compares no more characters than this at each position. */
const LONGEST_RUN = 64;

/** What any matching line has, as a pattern that cannot run away. If `isExact`, it is all that the line needs. */
interface Sieve {
  source: string;
  isExact: boolean;
  /** Its fewest characters. The more, the fewer lines pass. */
  weight: number;
}

export function escaped(text: string): string {
  return text.replace(/[$(-+./?[-^{-}]/g, "\\$&");
}

/** The same pattern, in which nothing matches a line break. */
export function withinLines(pattern: RegExp): RegExp {
  const mayBreak = (token: string) => /^(\[|\\[sDWpPnxuc0])/.test(token) || (token === "." && pattern.dotAll);
  const tokens = tokensOf(pattern).map((token) => mayBreak(token) ? `(?:(?!\\n)${token})` : token);
  return new RegExp(tokens.join(""), pattern.flags.replace(/[dgy]/g, ""));
}

/** Whether the editor's engine may take far longer than the text is long. */
export function mayRunAway(pattern: RegExp): boolean {
  return tokensOf(pattern).some((token, at, all) => {
    return /^(\\[1-9k]|\(\?<?[=!])/.test(token) || (token === ")" && all[at + 1]?.startsWith("{"));
  });
}

/** Undefined if any line might match. */
export function sieveOf(pattern: RegExp): { pattern: RegExp; isExact: boolean } | undefined {
  const sieve = alternatives(tokensOf(pattern).reverse());
  return sieve && { pattern: new RegExp(sieve.source, pattern.ignoreCase ? "gimu" : "gmu"), isExact: sieve.isExact };
}

function tokensOf({ source, flags }: RegExp): string[] {
  const tokens: string[] = [];
  const take = (kind: RegExp, at: number) => Object.assign(kind, { lastIndex: at }).exec(source)?.[0];
  for (let at = 0; at < source.length; at += tokens.at(-1)!.length) {
    if (source[at] === "[") tokens.push(source.slice(at, classEnd(source, at, flags.includes("v"))));
    else tokens.push(take(ESCAPE, at) ?? take(OPENER, at) ?? take(QUANTIFIER, at) ?? take(CHARACTER, at)!);
  }
  return tokens;
}

function classEnd(source: string, start: number, nests: boolean): number {
  let depth = 1;
  for (const { 0: token, index } of source.slice(start + 1).matchAll(/\\.|\[:\w+:\](?=.*\])|[[\]]/g)) {
    if (token === "[" && nests) depth++;
    if (token === "]" && --depth === 0) return start + index + 2;
  }
  return source.length;
}

/** Takes the tokens up to the end of a group, from the end of the list. */
function alternatives(tokens: string[]): Sieve | undefined {
  const sieves = [sequence(tokens)];
  while (tokens.pop() === "|") sieves.push(sequence(tokens));
  if (!sieves.every((sieve) => sieve !== undefined)) return undefined;
  return {
    source: sieves.map(({ source }) => source).join("|"),
    isExact: sieves.every(({ isExact }) => isExact),
    weight: sieves.reduce((least, { weight }) => Math.min(least, weight), Infinity),
  };
}

/** The best of its runs of fixed characters, and of the groups that it cannot do without. */
function sequence(tokens: string[]): Sieve | undefined {
  const runs: Sieve[] = [{ source: "", isExact: true, weight: 0 }];
  while (tokens.length > 0 && !/^[|)]$/.test(tokens.at(-1)!)) {
    const token = tokens.pop()!;
    const group = token.startsWith("(") ? alternatives(tokens) : undefined;
    const quantifier = /^([*+?]|\{\d)/.test(tokens.at(-1) ?? "") ? tokens.pop()! : "";
    const [run, fixed] = [runs.at(-1)!, quantifier ? undefined : fixedSource(token)];
    if (fixed && run.weight < LONGEST_RUN) {
      run.source += fixed;
      run.weight += /^(\^|\$|\\b)$/.test(token) ? 0 : token === "\\d" ? 0.25 : 1;
      continue;
    }
    if (group && /^\((\?:|\?<.*>)?$/.test(token) && !/^([*?]|\{0)/.test(quantifier)) runs.push(group);
    runs.push({ source: "", isExact: false, weight: 0 });
  }
  if (runs.length === 1) return runs[0];
  const best = runs.reduce((best, run) => run.weight > best.weight ? run : best);
  return best.weight > 0 ? { ...best, isExact: false } : undefined;
}

/** For a token that means the same to the browser as to the editor, and leaves neither a choice. */
function fixedSource(token: string): string | undefined {
  if (/^(\^|\$|\\[bdt])$/.test(token)) return token;
  const [, sign, other] = /^(?:\\([ -/:-@[-`{-~])|([^\\.([\p{Cs}]))$/u.exec(token) ?? [];
  return escaped(sign ?? other ?? "") || undefined;
}
