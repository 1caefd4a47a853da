// Indents languages whose blocks are their indentation. There the place of a line has a meaning, so one that has text
// is moved only if it cannot be right where it is.

import type { Indenter } from "./indenter.js";
import type { Line } from "./line.js";
import { leadingCloser, type Pair, REACH, Statements } from "./statements.js";

export interface OffsideRules {
  pairs: Pair[];
  /** A line that opens a block. */
  opener: RegExp;
  /** A statement that ends its block. */
  last?: RegExp;
  /** The start of a line, and that of the earlier one that it lines up with. No partner is looked for past `parent`. */
  partners?: { start: RegExp; partner: RegExp; parent?: RegExp }[];
  /** The marks of list items, where what follows them counts as indented. */
  bullets?: RegExp;
}

export function byOffside({ pairs, opener, last, partners = [], bullets }: OffsideRules): Indenter {
  return {
    kindOf: (start) => partners.some((each) => each.start.test(start)),
    column(lines, line) {
      const statements = new Statements(lines, pairs);
      const previous = statements.above(line);
      const closer = leadingCloser(line.code, pairs);
      const statement = previous && statements.endingAt(previous, closer);
      if (!statement) return line.columns;
      if (closer) return statement.first.columns;
      // A person who has left a block by Backspace stays out of it.
      if (!line.text && previous.number < line.number - 1) return line.columns;

      const goesOn = previous.code.endsWith("\\");
      const first = statement.opened ? statement.first : startOfContinued(statements, statement.first);
      const opens = statement.opened || goesOn || opener.test(previous.code);
      const isEntry = opens || /:\s/.test(first.code);
      const columns = first.columns + (isEntry && bullets?.exec(first.code)?.[0].length || 0);
      if (line.text) {
        const rule = opens ? undefined : partners.find(({ start }) => start.test(line.start));
        const isTooFarOut = opens && line.code && line.columns <= columns && !bullets?.test(line.start);
        return isTooFarOut ? columns + lines.level : (rule && partnerOf(statements, line, rule) || line).columns;
      }
      if (goesOn && first !== statement.first) return statement.first.columns;
      return opens ? columns + lines.level : Math.max(0, columns - (last?.test(first.code) ? lines.level : 0));
    },
  };
}

/** Goes up over lines that end with a backslash. */
function startOfContinued(statements: Statements, line: Line): Line {
  let first = line;
  for (let above; (above = statements.above(first))?.code.endsWith("\\") && line.number - above.number < REACH;) {
    first = statements.endingAt(above)?.first ?? above;
  }
  return first;
}

/** The nearest statement that fits, among the one before `line` at its own depth and those that hold it. */
function partnerOf(
  statements: Statements, line: Line, { partner, parent }: NonNullable<OffsideRules["partners"]>[number],
): Line | undefined {
  let limit = line.columns + 1;
  for (let above = statements.above(line); above && limit > 0 && line.number - above.number < REACH;) {
    const first = statements.endingAt(above)?.first;
    if (!first) break;
    if (first.columns < limit) {
      if (partner.test(first.code)) return first;
      if (first.columns < line.columns && parent?.test(first.code)) break;
      limit = first.columns;
    }
    above = statements.above(first);
  }
  return undefined;
}
