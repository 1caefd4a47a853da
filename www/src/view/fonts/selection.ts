// Brings the page's rules for choosing fonts into the form that the core reads.

import { checkObject, hasTag, plainCopy, wrongArgument } from "../../base/check.js";
import type { FontSelection } from "../../types/faces.js";

type CodeRange = [first: number, last: number];

/** Unicode has no characters in planes 4 to 13. */
const PLANES_IN_USE: CodeRange[] = [[0, 0x3ffff], [0xe0000, 0x10ffff]];

/** Each rule's `characters` becomes a list of ranges. */
export function selectionForCore(selection: FontSelection): object {
  checkObject("fontSelection", selection);
  const { fontset = [] } = selection;
  if (!Array.isArray(fontset)) throw wrongArgument("fontSelection.fontset", "an array", fontset);
  const rules = Array.from(fontset, (rule, index) => {
    const name = `fontSelection.fontset[${index}]`;
    checkObject(name, rule);
    return { ...rule, characters: rangesOf(`${name}.characters`, rule.characters) };
  });
  return plainCopy("fontSelection", { ...selection, fontset: rules });
}

function rangesOf(name: string, characters: CodeRange | RegExp): CodeRange[] {
  if (hasTag(characters, "RegExp")) return rangesMatching(characters as RegExp);
  const [first = NaN, last = NaN, ...more] = Array.isArray(characters) ? characters : [];
  const isRange = [first, last].every(Number.isInteger) && 0 <= first && first <= last && last <= 0x10ffff;
  if (!isRange || more.length > 0) throw wrongArgument(name, "[first, last] code points or a RegExp", characters);
  return [[first, last]];
}

function rangesMatching({ source, flags }: RegExp): CodeRange[] {
  const whole = new RegExp(`^(?:${source})$`, flags.replace(/[gmy]/g, ""));
  const ranges: CodeRange[] = [];
  for (const [first, last] of PLANES_IN_USE) {
    for (let code = first; code <= last; code++) {
      if (!whole.test(String.fromCodePoint(code))) continue;
      const open = ranges.at(-1);
      if (open?.[1] === code - 1) open[1] = code;
      else ranges.push([code, code]);
    }
  }
  return ranges;
}
