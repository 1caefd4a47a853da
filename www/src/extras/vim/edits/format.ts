// Joins lines, and fills paragraphs.

import { indentOf, isBlank, lastCol } from "../text/characters.js";
import { at, type Pos, type Region } from "../text/position.js";
import type { Vim } from "../vim.js";
import type { OperatorArgs } from "./operators.js";

const DEFAULT_WIDTH = 79;
/** What each line of a comment or a quotation starts with. */
const LEADER = /^[ \t]*(?:(?:\/\/[/!]?|#+|--|;+|\*|>+)(?:[ \t]+|$))?/;

/** With `addsSpaces`, one space takes the place of each line's indentation. */
export function join(vim: Vim, first: number, last: number, addsSpaces: boolean): void {
  const { text } = vim;
  const [head = "", ...others] = text.lines(first, last);
  let [length, seam, previous, offset] = [head.length, 0, head, text.offset(text.endOf(first))];
  const edits = others.map((line, index) => {
    const skipped = addsSpaces ? indentOf(line).length : 0;
    const rest = line.slice(skipped);
    let gap = "";
    if (addsSpaces && rest && rest[0] !== ")" && length > 0 && !previous.endsWith("\t")) {
      gap = (previous.endsWith(" ") ? "" : " ") + (vim.options.joinspaces && /[.!?] ?$/.test(previous) ? " " : "");
    }
    const change = { start: offset, end: text.buffer.lineStart(first + index + 1) + skipped, text: gap };
    const start = length + gap.length;
    [seam, length, previous, offset] = [length, start + rest.length, rest, change.end + rest.length];
    const joined = (col: number) => at(first, start + Math.max(0, col - skipped));
    return { change, shift: { after: first, removed: 1, added: 0, joined } };
  });
  text.touch(at(first, head.length), last);
  text.edit(edits.map(({ change }) => change), edits.map(({ shift }) => shift));
  text.marks.bracket(at(first, head.length), at(first, length));
  vim.cursor = at(first, seam);
}

/** Where the character at `pos` is once the lines from `first` on have been filled. */
function placeAfterFilling(pos: Pos, first: number, old: string[], filled: string[]): Pos {
  const index = pos.line - first;
  if (index < 0 || index >= old.length) return pos;
  let left = (old.slice(0, index).join("") + old[index]!.slice(0, pos.col)).replace(/[ \t]/g, "").length;
  for (const [row, line] of filled.entries()) {
    for (let col = 0; col < line.length; col++) if (!isBlank(line[col]) && left-- === 0) return at(first + row, col);
  }
  return pos;
}

/** `gq`, and `gw`, which leaves the cursor where it was. */
export function format(vim: Vim, { start, end }: Region, { name, origin }: OperatorArgs): void {
  const { text, text: { columns }, options } = vim;
  const width = options.textwidth || DEFAULT_WIDTH;
  const isCode = text.buffer.get("mode") !== "text";
  const leaderOf = (line: string) => isCode ? LEADER.exec(line)![0] : "";
  const old = text.lines(start.line, end.line);
  const filled: string[] = [];
  for (let index = 0; index < old.length;) {
    const line = old[index++]!;
    const leader = leaderOf(line);
    const isGap = (it: string) => !/[^ \t]/.test(it.slice(leaderOf(it).length));
    const pieces = [line];
    const goesOn = (next: string) => !isGap(next) && leaderOf(next).trim() === leader.trim();
    while (!isGap(line) && index < old.length && goesOn(old[index]!)) {
      const [previous, next] = [pieces.at(-1)!, old[index++]!];
      const rest = next.slice(leader.trim() ? leaderOf(next).length : indentOf(next).length);
      const isTight = previous.endsWith("\t") || rest[0] === ")";
      const extra = options.joinspaces && /[.!?] ?$/.test(previous) ? " " : "";
      pieces.push((isTight ? "" : (isBlank(previous.at(-1)) ? "" : " ") + extra) + rest);
    }
    const prefix = isCode ? leader : options.autoindent ? columns.fill(0, columns.indentWidth(line)) : "";
    const kept = Math.max(leader.length, indentOf(line).length);
    let row = isGap(line) ? line.slice(0, kept) : columns.withIndent(line.slice(0, kept), columns.indentWidth(line));
    const words = [...pieces.join("").slice(kept).matchAll(/([ \t]*)([^ \t]+|$)/g)];
    for (const [index, [piece, , word]] of words.entries()) {
      const fits = index === 0 || !word || columns.of(row + piece) <= width;
      if (!fits) filled.push(row);
      row = fits ? row + piece : prefix + word;
    }
    filled.push(row);
  }
  const kept = placeAfterFilling(origin, start.line, old, filled);
  if (filled.length === old.length) text.setLines(start.line, filled);
  else text.spliceLines(start.line, end.line, filled);
  const last = start.line + filled.length - 1;
  text.marks.bracket(start, at(last, lastCol(text.line(last))));
  vim.cursor = name === "gw" ? kept : text.firstNonBlank(last);
}
