// Finds where a statement starts and what it leaves open, by reading backwards and pairing what opens with what closes.

import type { Line } from "./line.js";
import type { Lines } from "./lines.js";

/** How many lines up the start of anything is looked for. */
export const REACH = 2000;

/** One kind of block. All patterns are global. With a group `name`, only those of one name belong together. */
export interface Pair {
  open: RegExp;
  close: RegExp;
  /** Closes a block and opens the next, as `else` does. */
  middle?: RegExp;
  /** Opens a block whose lines are not indented. */
  flat?: RegExp;
  /** What closes it is indented as the lines within are. */
  closesWithin?: boolean;
}

interface Token {
  pair: Pair;
  role: "open" | "flat" | "close";
  index: number;
  name: string | undefined;
}

export interface Statement {
  first: Line;
  /** The innermost block that it opens and does not close. */
  opened: Pair | undefined;
}

const ROLES = [
  ["close", "close"], ["middle", "close"], ["middle", "open"], ["open", "open"], ["flat", "flat"],
] as const;

export function tokensOf(code: string, pairs: Pair[]): Token[] {
  const tokens: Token[] = [];
  for (const pair of pairs) {
    for (const [key, role] of ROLES) {
      const pattern = pair[key];
      for (let match; (match = pattern?.exec(code));) {
        tokens.push({ pair, role, index: match.index, name: match.groups?.["name"]?.toLowerCase() });
      }
    }
  }
  return tokens.sort((a, b) => a.index - b.index);
}

/** What a line starts by closing, if that takes it back to the indentation of the opener. */
export function leadingCloser(code: string, pairs: Pair[]): Token | undefined {
  const [first] = tokensOf(code, pairs);
  return first?.index === 0 && first.role === "close" && !first.pair.closesWithin ? first : undefined;
}

/** A closer whose name is yet to be typed fits whatever has been indented. */
function closes({ pair, name }: Pick<Token, "pair" | "name">, opener: Token): boolean {
  if (pair !== opener.pair) return false;
  return name === "" ? opener.role === "open" : name === undefined || name === (opener.name ?? name);
}

const tokensByLine = new WeakMap<Line, { pairs: Pair[]; tokens: Token[] }>();

export class Statements {
  readonly lines: Lines;
  readonly pairs: Pair[];
  readonly #ignored: RegExp | undefined;

  /** `ignored` lines are no part of the code around them, as C's directives. */
  constructor(lines: Lines, pairs: Pair[], ignored?: RegExp) {
    this.lines = lines;
    this.pairs = pairs;
    this.#ignored = ignored;
  }

  /** The nearest line with code. */
  above({ number }: Line): Line | undefined {
    for (let at = number - 1; at > Math.max(0, number - REACH); at--) {
      const line = this.lines.at(at);
      if (line.code && !this.#ignored?.test(line.code)) return line;
    }
    return undefined;
  }

  /**
   * The statement that ends with `last`, or with `closer` the one that opens the block which that would close.
   * Undefined if its start is not found.
   */
  endingAt(last: Line, closer?: Pick<Token, "pair" | "name">): Statement | undefined {
    const unopened = closer ? [closer] : [];
    let opened: Pair | undefined;
    for (let line: Line | undefined = last; line && last.number - line.number < REACH; line = this.above(line)) {
      for (const token of this.#tokensBackwards(line)) {
        const { pair, role } = token;
        const closed = unopened.findLastIndex((each) => closes(each, token));
        if (role === "close") unopened.push(token);
        else if (closed >= 0) unopened.length = closed;
        else if (unopened.length === 0 && role === "open") opened ??= pair;
        // No text that makes sense has so many open, and each would cost time at every token.
        if (unopened.length > 200) return undefined;
      }
      if (unopened.length === 0 && !line.isContinued) return { first: line, opened };
    }
    return undefined;
  }

  /** The innermost block that a line is in. */
  around(line: Line): Pair | undefined {
    for (let above = this.above(line); above && line.number - above.number < REACH;) {
      const statement = this.endingAt(above);
      if (!statement || statement.opened) return statement?.opened;
      above = this.above(statement.first);
    }
    return undefined;
  }

  #tokensBackwards(line: Line): Token[] {
    const { pairs } = this;
    if (tokensByLine.get(line)?.pairs !== pairs) {
      tokensByLine.set(line, { pairs, tokens: tokensOf(line.code, pairs).reverse() });
    }
    return tokensByLine.get(line)!.tokens;
  }
}
