// Translates Vim's patterns into JavaScript's, which the core matches within a budget.

import { strings } from "../strings.js";
import { fail } from "../task.js";
import { KEYWORD, UNSPACED } from "../text/characters.js";

export interface Pattern {
  source: string;
  regexp: RegExp;
  /** The group that holds what comes before `\zs`. */
  skipped: number | undefined;
  /** For each of Vim's groups, the index of ours. */
  groups: number[];
}

/** A capital stands for the opposite. */
const CLASSES: Record<string, string> = {
  s: " \\t", d: "0-9", w: "0-9A-Za-z_", a: "A-Za-z", l: "a-z", u: "A-Z", x: "0-9A-Fa-f", o: "0-7", h: "A-Za-z_",
  k: KEYWORD, i: KEYWORD, f: `${KEYWORD}\\/.\\-+,#$%~=`, p: " -\\u{10ffff}",
};
const NAMED_CLASSES: Record<string, string> = {
  alpha: "A-Za-z", alnum: "A-Za-z0-9", digit: "0-9", lower: "\\p{Ll}", upper: "\\p{Lu}", space: " \\t\\f\\v",
  blank: " \\t", xdigit: "0-9A-Fa-f", punct: "!-\\/:-@\\[-`{-~", print: " -\\u{10ffff}", graph: "!-~",
  cntrl: "\\0-\\x1f", keyword: KEYWORD,
};
const ESCAPES: Record<string, string> = { t: "\\t", e: "\\x1b", r: "\\r(?!\\n)", n: "(?:\\r?\\n)", b: "\\x08" };
const LOOKS: Record<string, string> = { "=": "?=", "!": "?!", "<=": "?<=", "<!": "?<!" };
/** The signs that are special with no backslash, after `\v`, `\m`, `\M` and `\V`. */
const MAGIC: Record<string, string> = { v: "^$.*~[()|+=?{@%<>&", m: "^$.*~[", M: "^$", V: "" };
const COLLECTION = /^(\^?)(\]?(?:\[:\w+:\]|\\.|[^\]])*)\]/u;

/** A word also ends where a script with no spaces meets another. */
const SCRIPT_EDGE = UNSPACED.map((set) => `(?<=[${set}])(?![${set}])|(?<![${set}])(?=[${set}])`).join("|");

/** With the word's `first` letter in front, the search can skip to that. */
function wordStart(first: string | undefined): string {
  if (first) return `${first}(?<!(?![${UNSPACED.join("")}])[${KEYWORD}].)`;
  return `(?=[${KEYWORD}])(?:(?<![${KEYWORD}])|${SCRIPT_EDGE})`;
}

function literal(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
}

function collection(isNegated: boolean, body: string, takesBreak: boolean): string {
  const members = body.replace(/\[:(\w+):\]|\\(?:d(\d+)|[xuU]([\da-fA-F]+)|([\]^\\ntreb-]))|[[\]\\^]/g, (...found) => {
    const [all, name, decimal, hex, escaped] = found as (string | undefined)[];
    if (name) return Object.hasOwn(NAMED_CLASSES, name) ? NAMED_CLASSES[name]! : fail();
    if (decimal ?? hex) return `\\u{${hex ?? Number(decimal).toString(16)}}`;
    takesBreak ||= escaped === "n" && !isNegated;
    return escaped === "e" ? "\\x1b" : escaped === "n" ? "" : `\\${escaped ?? all}`;
  });
  const set = `(?:${isNegated ? `[^${members}\\r\\n]` : `[${members}]`}\\p{M}*)`;
  return takesBreak ? `(?:${set}|\\r?\\n)` : set;
}

/** `replacement` is what `~` stands for. `ignoresCase` holds unless the pattern says otherwise. */
export function translate(source: string, ignoresCase: boolean, replacement: string): Pattern {
  const refuse = () => fail(strings.badPattern(source));
  /** The atoms so far of each group that is open. */
  const levels: string[][] = [[]];
  let [rest, magic, groupCount, hasEnd, saysCase] = [source, MAGIC["m"]!, 0, false, ""];
  const take = (pattern: RegExp) => {
    const found = pattern.exec(rest);
    rest = rest.slice(found?.[0].length ?? 0);
    return found;
  };
  const set = (takesBreak: boolean) => {
    const found = take(COLLECTION);
    return found && collection(found[1] === "^", found[2]!, takesBreak);
  };
  const named = (letter: string, takesBreak: boolean) => {
    const members = CLASSES[letter.toLowerCase()] ?? refuse();
    const isNegated = /[SDWALUXOH]/.test(letter);
    const one = isNegated ? `[^${members}\\r\\n]` : /[KIFP]/.test(letter) ? `(?:(?!\\d)[${members}])` : `[${members}]`;
    return takesBreak ? `(?:${one}|\\r?\\n)` : one;
  };
  const branches: string[] = [];

  while (rest) {
    const [, slash, char] = take(/^(\\?)(.)/su)! as unknown as [string, string, string];
    const atoms = levels.at(-1)!;
    const isFirst = atoms.length === 0 || /^(\||\(\??[:<]?\w*>?|\(\?:\\r\?\\n\))$/.test(atoms.at(-1)!);
    const isSpecial = MAGIC["v"]!.includes(char) ? magic.includes(char) !== !!slash : !!slash && /\w/.test(char);
    const wrap = (make: (atom: string) => string) => atoms.push(make(atoms.pop() ?? refuse()));
    const isLast = rest === "" || (magic === MAGIC["v"] ? /^([|)]|\\n)/ : /^\\[|)ncC]/).test(rest);

    // A letter does not match the start of an accented one.
    if (!isSpecial) atoms.push(literal(char) + (rest === "" && /\p{L}/u.test(char) ? "(?!\\p{M})" : ""));
    else if (char in MAGIC) magic = MAGIC[char]!;
    else if (char === "c" || char === "C") saysCase += char;
    else if (char === "^") atoms.push(isFirst || magic === MAGIC["v"] ? "^" : "\\^");
    else if (char === "$") atoms.push(isLast || magic === MAGIC["v"] ? "$" : "\\$");
    else if (char === ".") atoms.push("(?:[^\\r\\n]\\p{M}*)");
    else if (char === "~") atoms.push(`(?:${literal(replacement)})`);
    else if (char === "[") atoms.push(set(false) ?? "\\[");
    else if (char === "<") atoms.push(wordStart(take(/^\w(?=\w)/)?.[0]));
    else if (char === ">") atoms.push(`(?<=[${KEYWORD}])(?:(?![${KEYWORD}])|${SCRIPT_EDGE})`);
    else if (char === "*" && (isFirst || atoms.at(-1) === "^")) atoms.push("\\*");
    else if ("*+=?".includes(char)) wrap((atom) => atom + char.replace("=", "?"));
    else if (char === "{") {
      const [, lazy, least, comma, most] = take(/^(-?)(\d*)(,?)(\d*)\\?\}/) ?? refuse();
      wrap((atom) => `${atom}{${least || 0}${comma || !least ? "," : ""}${most}}${lazy && "?"}`);
    } else if (char === "@") {
      const look = LOOKS[(take(/^\d*(<?[=!])/) ?? refuse())[1]!];
      wrap((atom) => `(${look}${atom})`);
    } else if (char === "(") levels.push([`(?<g${++groupCount}>`]);
    else if (char === ")") (levels.at(-2) ?? refuse()).push(`${levels.pop()!.join("")})`);
    else if (char === "|" && levels.length === 1) {
      branches.push(atoms.splice(0).join("") + (hasEnd ? ")" : ""));
      hasEnd = false;
    } else if (char === "|") atoms.push("|");
    else if (char === "%") {
      const [sign, decimal, hex] = take(/^(?:[(^$]|d(\d+)|[xuU]([\da-fA-F]+))/) ?? refuse();
      if (sign === "(") levels.push(["(?:"]);
      else if (decimal ?? hex) atoms.push(`\\u{${hex ?? Number(decimal).toString(16)}}`);
      else atoms.push(sign === "^" ? "(?<![^])" : "(?![^])");
    } else if (char === "z") {
      const isStart = (take(/^[se]/) ?? refuse())[0] === "s";
      if (levels.length > 1 || hasEnd) refuse();
      atoms.push(isStart ? `(?<skipped>${atoms.splice(0).join("")})` : "(?=");
      hasEnd = !isStart;
    } else if (char === "_") {
      const [sign] = take(/^./) ?? refuse();
      if (sign === "." || sign === "^" || sign === "$") atoms.push(sign.replace(".", "(?:\\r\\n|[^])"));
      else atoms.push(sign === "[" ? set(true) ?? refuse() : named(sign, true));
    } else if (/[1-9]/.test(char)) atoms.push(`\\k<g${char}>`);
    // To Vim, the last line ends with a line break too.
    else if (char === "n" && /^(\\?\+)?$/.test(rest)) atoms.push("(?:\\r?\\n|(?![^]))");
    else atoms.push(ESCAPES[char] ?? (char.toLowerCase() in CLASSES || char === "&" ? named(char, false) : char));
  }
  if (levels.length > 1) refuse();

  const whole = [...branches, levels[0]!.join("") + (hasEnd ? ")" : "")].join("|");
  const order = [...whole.matchAll(/(?<!\\)(?:\\\\)*\(\?<(g\d+|skipped)>/g)].map(([, name]) => name);
  const groups = Array.from({ length: groupCount }, (_, index) => order.indexOf(`g${index + 1}`));
  const flags = (saysCase ? saysCase.includes("c") : ignoresCase) ? "imu" : "mu";
  try {
    const skipped = order.includes("skipped") ? order.indexOf("skipped") : undefined;
    return { source, regexp: new RegExp(whole, flags), skipped, groups };
  } catch {
    return refuse();
  }
}

/** Parts a pattern from what follows its closing `delimiter`. That is undefined if there is none. */
export function splitPattern(text: string, delimiter: string): [pattern: string, rest: string | undefined] {
  let pattern = "";
  for (let index = 0; index < text.length;) {
    if (text[index] === delimiter) return [pattern, text.slice(index + 1)];
    const isSet = text[index] === "[" && !pattern.includes("\\V");
    const length = text[index] === "\\" ? 2 : 1 + (isSet ? COLLECTION.exec(text.slice(index + 1))?.[0].length ?? 0 : 0);
    const piece = text.slice(index, index += length);
    pattern += piece === "\\?" && delimiter === "?" ? "?" : piece;
  }
  return [pattern, undefined];
}
