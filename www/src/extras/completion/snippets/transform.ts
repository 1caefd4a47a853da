// `${1/pattern/format/flags}`. A snippet may come from a server, so the core does the matching, which it can stop.

import type { Editor, SearchMatch } from "../../../index.js";
import type { Transform } from "./parse.js";

const REFERENCE = /\\([$\\/}])|\$(\d+)|\$\{(\d+)(?::([/+?-]?)([^}]*))?\}/g;

const capitalized = (text: string) => text.replace(/^./u, (first) => first.toUpperCase());
const pascalCased = (text: string) => (text.match(/[\p{L}\p{N}]+/gu) ?? []).map(capitalized).join("");
const CASES = new Map<string, (text: string) => string>([
  ["upcase", (text) => text.toUpperCase()],
  ["downcase", (text) => text.toLowerCase()],
  ["capitalize", capitalized],
  ["pascalcase", pascalCased],
  ["camelcase", (text) => pascalCased(text).replace(/^./u, (first) => first.toLowerCase())],
]);

let buffersMade = 0;

/** With a pattern that is wrong or runs away, the text stays as it is. */
export function transformed(editor: Editor, text: string, { pattern, format, flags }: Transform): string {
  const scratch = editor.createBuffer(` snippet ${++buffersMade}`, text);
  let matches: SearchMatch[];
  try {
    const query = new RegExp(pattern, flags.replace(/[^isu]/g, ""));
    matches = scratch.search(query, flags.includes("g") ? {} : { limit: 1 });
  } catch {
    return text;
  } finally {
    scratch.kill();
  }
  const pieces = matches.map(({ start, end, groups }, index) => {
    return text.slice(matches[index - 1]?.end ?? 0, start) + formatted(format, [text.slice(start, end), ...groups]);
  });
  return pieces.join("") + text.slice(matches.at(-1)?.end ?? 0);
}

function formatted(format: string, groups: (string | null)[]): string {
  return format.replace(REFERENCE, (_, escaped?: string, bare?: string, braced?: string, sign?: string, rest = "") => {
    const [group, argument] = [groups[Number(bare ?? braced)] ?? "", rest as string];
    if (escaped) return escaped;
    if (sign === "/") return CASES.get(argument)?.(group) ?? group;
    if (sign === "+") return group && argument;
    if (sign !== "?") return group || argument;
    const [ifSet = "", ...otherwise] = argument.split(":");
    return group ? ifSet : otherwise.join(":");
  });
}
