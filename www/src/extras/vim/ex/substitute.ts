// `:s`.

import { clampPos } from "../../../kit/index.js";
import { join } from "../edits/format.js";
import { ask, isEscape } from "../input/prompt.js";
import { type Found, scan, usePattern } from "../search/find.js";
import { translate } from "../search/pattern.js";
import { strings } from "../strings.js";
import { fail, type Task } from "../task.js";
import { checkLength } from "../text/characters.js";
import { at } from "../text/position.js";
import type { Vim } from "../vim.js";
import type { ExArgs } from "./types.js";

const SIGNS: Record<string, string> = { r: "\n", n: "\0", t: "\t", "\r": "\r" };

function expand(replacement: string, groups: string[]): string {
  let [result, once, lasting] = ["", "", ""];
  const cased = (text: string, how: string) => /u/i.test(how) ? text.toUpperCase() : how ? text.toLowerCase() : text;
  for (const [token, escaped] of replacement.matchAll(/\\(.)|[&\r]|[^\\&\r]+|\\/gsu)) {
    if (escaped === "u" || escaped === "l") once = escaped;
    else if (escaped && "ULeE".includes(escaped)) lasting = escaped.replace(/e/i, "");
    else {
      const group = token === "&" ? groups[0] : /\d/.test(escaped ?? "") ? groups[Number(escaped)] ?? "" : undefined;
      const piece = cased(group ?? (escaped ? SIGNS[escaped] ?? escaped : token.replace("\r", "\n")), lasting);
      result += piece.replace(/^./u, (first) => cased(first, once));
      if (piece) once = "";
    }
  }
  return result;
}

function readArguments(vim: Vim, { name, source }: ExArgs) {
  const last = vim.lastSubstitute;
  const delimiter = name === "substitute" ? source.take(/^\s*([^\w\s\\"|&])/)?.[1] : undefined;
  let { pattern, replacement } = delimiter ? { pattern: "", replacement: "" } : last ?? fail(strings.noPattern);
  if (name === "~") pattern = "";
  if (delimiter) {
    pattern = source.takePattern(delimiter);
    const given = source.take(new RegExp(`^((?:\\\\.?|[^\\\\\\${delimiter}])*).?`, "s"))![1]!;
    replacement = given.replace(/\\.|~/gs, (token) => token === "~" ? last?.replacement ?? "" : token);
    checkLength(replacement.length);
    if (replacement.startsWith("\\=")) fail(strings.badArgument(replacement));
  }
  const [, keeps, own, count] = source.take(/^\s*(&?)([cegiInp#lr]*)\s*(\d*)/)!;
  const flags = (keeps ? last?.flags ?? "" : "") + own;
  const compiled = usePattern(vim, pattern);
  vim.lastSubstitute = { pattern: compiled.source, replacement, flags };
  const saysCase = /[iI](?!.*[iI])/.exec(flags)?.[0];
  const final = saysCase ? translate(compiled.source, saysCase === "i", last?.replacement ?? "") : compiled;
  return { pattern: final, replacement, flags, count: Number(count) };
}

export function* substitute(vim: Vim, args: ExArgs): Task {
  const { text, text: { buffer } } = vim;
  const { pattern, replacement, flags, count } = readArguments(vim, args);
  const [first, last] = count ? [args.last, Math.min(args.last + count - 1, text.count)] : [args.first, args.last];
  if (pattern.source === "\\n" && !replacement && /^g?$/.test(flags)) {
    vim.cursor = at(first, vim.cursor.col);
    return first < text.count ? join(vim, first, Math.min(last + 1, text.count), false) : undefined;
  }
  const takesAll = (flags.split("g").length % 2 === 0) !== vim.options.gdefault;

  const matches: (Found & { line: number })[] = [];
  yield* scan(buffer, pattern, first, last, (match) => {
    const [line, previous] = [buffer.lineAt(match.start), matches.at(-1)];
    if (previous && match.start < previous.end) return;
    // After an empty match, another at the end of the line does not count.
    const isIdle = () => previous!.start === previous!.end && match.start === text.offset(text.endOf(line));
    if (previous?.line !== line || (takesAll && !isIdle())) matches.push({ ...match, line });
  });
  if (matches.length === 0 && (flags.includes("e") || vim.isInGlobal)) return;
  if (matches.length === 0) fail(strings.notFound(pattern.source));
  const lines = new Set(matches.map(({ line }) => line)).size;
  if (flags.includes("n")) return vim.say(strings.matches(matches.length, lines));

  let length = 0;
  const changes = matches.map(({ start, end, groups }) => {
    const added = expand(replacement, [buffer.slice(start, end), ...groups]).replaceAll("\r\n", "\n");
    checkLength((length += added.length) - buffer.length);
    return { start, end, text: added };
  });
  /** Makes the next few changes, which are then out of the list. */
  let [growth, lastLine] = [0, 0];
  const make = (some: typeof changes) => {
    const moved = some.map((change) => ({ ...change, start: change.start + growth, end: change.end + growth }));
    const shifts = moved.map(({ start, end, text: added }) => {
      const after = buffer.lineAt(start);
      return { after, removed: buffer.lineAt(end) - after, added: added.split("\n").length - 1 };
    });
    const [before, { after: top }] = [buffer.length, shifts[0]!];
    vim.cursor = at(top);
    text.touch(vim.cursor);
    text.edit(moved, shifts.reverse(), "replace");
    growth += buffer.length - before;
    lastLine = buffer.lineAt(clampPos(buffer, some.at(-1)!.end + growth));
    vim.cursor = at(lastLine);
  };

  vim.noteJump();
  let made = 0;
  let answer = flags.includes("c") ? "" : "a";
  for (const [index, change] of changes.entries()) {
    if (answer !== "a") {
      const match = { start: change.start + growth, end: change.end + growth };
      [vim.cursor, vim.preview] = [text.posAt(match.start), { pattern: pattern.source, match }];
      const { version } = buffer;
      try {
        do answer = yield* ask(vim, strings.confirm(replacement));
        while (!/^[ynaql]$/.test(answer) && !isEscape(answer));
      } finally {
        vim.preview = undefined;
      }
      if (version !== buffer.version) fail(strings.changedMeanwhile);
    }
    const taken = answer === "a" ? changes.slice(index) : /^[yl]$/.test(answer) ? [change] : [];
    if (taken.length > 0) make(taken);
    made += taken.length;
    if (answer !== "y" && answer !== "n") break;
  }
  if (made === 0) return;
  text.marks.bracket(at(first), at(lastLine));
  if (!flags.includes("c")) vim.cursor = text.firstNonBlank(lastLine);
  if (made > 2 && made === changes.length && !vim.isInGlobal) vim.say(strings.substituted(made, lines));
}
