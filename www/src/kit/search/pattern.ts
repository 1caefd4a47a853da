// Reads a regular expression as the person who typed it means it.

/** A group's name, a class, an escape, or a character beyond ASCII. */
const TOKEN = /\(\?<[^=!>]+>|\[(?:\\.|[^\]\\])*\]|\\.|[^\0-~]/g;
/** In a class: a character or an escape, and the end of its range. */
const MEMBER = /(\\.|.)(?:-(\\.|.))?/g;

/**
 * `\n` is a line break, CR LF too, unless the source has a `\r` of its own. And case is ignored beyond ASCII, where the
 * core's `i` flag ends.
 */
export function typedPattern(source: string, ignoreCase: boolean): RegExp {
  const { flags } = new RegExp(source, ignoreCase ? "i" : ""); // An error quotes what was typed.
  const isBreak = (token: string) => token === "\\n" && !source.includes("\\r");
  const othersOf = (letter: string) => ignoreCase ? otherCases(letter) : "";

  function widenClass(token: string): string {
    const isNegated = token[1] === "^";
    let hasBreak = false;
    const members = token.slice(isNegated ? 2 : 1, -1).replace(MEMBER, (member, first: string, last?: string) => {
      hasBreak ||= isBreak(member);
      if (!last) return member + (isNegated && isBreak(member) ? "\\r" : othersOf(first));
      const [from, to] = [othersOf(first)[0], othersOf(last)[0]];
      return from && to && span(from, to) === span(first, last) ? `${member}${from}-${to}` : member;
    });
    return isNegated ? `[^${members}]` : hasBreak ? `(?:\\r\\n|[${members}])` : `[${members}]`;
  }

  return new RegExp(source.replace(TOKEN, (token) => {
    if (token.startsWith("[")) return widenClass(token);
    if (isBreak(token)) return "(?:\\r?\\n)";
    return othersOf(token) ? `[${token}${othersOf(token)}]` : token;
  }), flags);
}

/** Empty for anything but one letter beyond ASCII. */
function otherCases(letter: string): string {
  if (!/^[^\0-~]$/.test(letter)) return "";
  const upper = letter.toUpperCase();
  const forms = new Set([letter.toLowerCase(), upper, upper.toLowerCase(), upper === "Σ" ? "ς" : ""]);
  return [...forms].filter((form) => form !== letter && form.length === 1).join("");
}

function span(first: string, last: string): number {
  return last.charCodeAt(0) - first.charCodeAt(0);
}
