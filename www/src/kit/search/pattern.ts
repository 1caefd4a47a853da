// Reads a regular expression as the person who typed it means it.

/** A class or an escape. */
const TOKEN = /\[(?:\\.|[^\]\\])*\]|\\./g;
/** In a class: a character or an escape, and the end of its range. */
const MEMBER = /(?:\\.|.)(?:-(?:\\.|.))?/g;

/** `\n` is a line break, CR LF too, unless the source has a `\r` of its own. */
export function typedPattern(source: string, ignoreCase: boolean): RegExp {
  const flags = (ignoreCase ? "i" : "") + dialectOf(source);
  if (source.includes("\\r")) return new RegExp(source, flags);
  return new RegExp(source.replace(TOKEN, (token) => {
    if (token === "\\n") return "(?:\\r?\\n)";
    if (!token.startsWith("[")) return token;
    const isNegated = token[1] === "^";
    const members = token.slice(isNegated ? 2 : 1, -1);
    if (!members.match(MEMBER)?.includes("\\n")) return token;
    if (!isNegated) return `(?:\\r\\n|${token})`;
    return `[^${members.replace(MEMBER, (member) => member === "\\n" ? "\\n\\r" : member)}]`;
  }), flags);
}

/** The flag that the browser needs to take a source. The core reads both dialects alike. An error quotes the source. */
function dialectOf(source: string): string {
  try {
    return new RegExp(source, "u").flags;
  } catch {
    return new RegExp(source).flags;
  }
}
