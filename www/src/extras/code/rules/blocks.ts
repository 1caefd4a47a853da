// Indents languages whose blocks have an end: a bracket, a keyword or a tag. A line starts where the statement before
// it does, and one level further in if that leaves a block open or goes on.

import type { Indenter } from "./indenter.js";
import type { Line } from "./line.js";
import { leadingCloser, type Pair, REACH, type Statement, Statements } from "./statements.js";

export interface BlockRules {
  /** Where there are labels, the first is the braces. */
  pairs: Pair[];
  /** Lines that stay where they are, and that others pass over. */
  ignored?: RegExp;
  /** A line that governs the one statement after it, as `if (a)` does. Parentheses have been emptied. */
  header?: RegExp;
  /** The end of a line that goes on. */
  unfinished?: RegExp;
  /** The start of a line that goes on from the one before. */
  joined?: RegExp;
  /** Lines such as `case 1:`, in a block whose first line matches `within`. `isFlush` ones line up with that. */
  labels?: { start: RegExp; within: RegExp; isFlush: boolean }[];
  startTag?: RegExp;
}

const CONDITION = /^(\} *)?(else +)?(if|elsif|unless|for|while|switch|match)\b/;
const MAX_JOINS = 100;

export function byBlocks(rules: BlockRules): Indenter {
  const { pairs, ignored, joined, labels = [], header, startTag } = rules;
  return {
    startTag,
    kindOf(start) {
      const closer = leadingCloser(start, pairs);
      // A tag's name counts once it is whole.
      if (closer) return closer.name && start.endsWith(">") ? closer.name : true;
      return Boolean(header && start.startsWith("{")) || [joined, ...labels.map((label) => label.start)]
        .some((pattern) => pattern?.test(start));
    },
    column(lines, line) {
      if (ignored?.test(line.code)) return line.columns;
      return new Judge(rules, new Statements(lines, pairs, ignored)).column(line);
    },
  };
}

class Judge {
  readonly #rules: BlockRules;
  readonly #statements: Statements;
  readonly #level: number;

  constructor(rules: BlockRules, statements: Statements) {
    this.#rules = rules;
    this.#statements = statements;
    this.#level = statements.lines.level;
  }

  column(line: Line): number | null {
    const [statements, level] = [this.#statements, this.#level];
    const previous = statements.above(line);
    if (!previous) return line.number < REACH ? 0 : null;
    const closer = leadingCloser(line.code, statements.pairs);
    const block = closer && statements.endingAt(previous, closer);
    if (block) return this.#headOf(block).columns;
    const ofLabel = this.#columnOfLabel(line, previous);
    if (ofLabel !== undefined) return ofLabel;

    const statement = statements.endingAt(previous);
    if (!statement) return null;
    const { first, opened } = statement;
    const isAfterLabel = previous.code.endsWith(":") && this.#labelOf(first);
    if (opened || isAfterLabel) return this.#headOf(statement).columns + level;
    if (this.#isHeader(previous)) return first.columns + (line.code.startsWith("{") ? 0 : level);
    if (this.#goesOn(previous, line)) return first.columns + (this.#continuedBy(first) ? 0 : level);
    const root = this.#rootOf(statement, true);
    return root.first.columns + (root.opened ? level : 0);
  }

  /** The line that a block is indented from. A condition of several lines counts from its first. */
  #headOf(statement: Statement): Line {
    const { first } = this.#rootOf({ ...statement, opened: undefined }, false);
    return CONDITION.test(first.code) ? first : statement.first;
  }

  /** Goes up over the lines that a statement continues, and perhaps the headers that govern it. */
  #rootOf(statement: Statement, passesHeaders: boolean): Statement {
    let root = statement;
    for (let joins = 0; joins < MAX_JOINS && !root.opened; joins++) {
      const above = this.#statements.above(root.first);
      const belongs = above && (this.#goesOn(above, root.first) || (passesHeaders && this.#isHeader(above)));
      const next = belongs && this.#statements.endingAt(above);
      if (!next) break;
      root = next;
    }
    return root;
  }

  #continuedBy(line: Line): boolean {
    const above = this.#statements.above(line);
    return above !== undefined && this.#goesOn(above, line);
  }

  #goesOn(previous: Line, line: Line): boolean {
    const { unfinished, joined } = this.#rules;
    return Boolean(unfinished?.test(previous.code) || (joined?.test(line.start) && !/[,;:([{]$/.test(previous.code)));
  }

  #isHeader({ code }: Line): boolean {
    let depth = 0;
    const outside = (each: string) => each === "(" ? depth++ === 0 : each === ")" ? --depth === 0 : !depth;
    return this.#rules.header?.test([...code].filter(outside).join("")) ?? false;
  }

  #labelOf(line: Line) {
    return this.#rules.labels?.find(({ start }) => start.test(line.start));
  }

  /** That of the block's first label, if it has one already. */
  #columnOfLabel(line: Line, previous: Line): number | undefined {
    const [label, statements] = [this.#labelOf(line), this.#statements];
    const head = label && statements.endingAt(previous, { pair: statements.pairs[0]!, name: undefined })?.first;
    if (!head || !label.within.test((head.code === "{" ? statements.above(head) ?? head : head).code)) return undefined;
    let { number } = head;
    while (++number < line.number && !statements.lines.at(number).code);
    const first = statements.lines.at(number);
    if (first !== line && label.start.test(first.code)) return first.columns;
    return head.columns + (label.isFlush ? 0 : this.#level);
  }
}
