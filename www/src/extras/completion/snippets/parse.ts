// The snippet syntax of the Language Server Protocol. What does not parse is text, as there.

import { GlyphrowError } from "../../../index.js";

export interface Transform {
  pattern: string;
  format: string;
  flags: string;
}

/** A tab stop, by its number, or a variable, by its name. */
export interface Slot {
  name: number | string;
  content: Part[];
  choices?: string[];
  transform?: Transform;
}

export type Part = string | Slot;

const MAX_LENGTH = 100_000;
const MAX_DEPTH = 100;

const NAME = String.raw`(\d+|[A-Za-z_]\w*)`;
const ESCAPE = /\\([$}\\])/y;
const SIMPLE = new RegExp(String.raw`\$${NAME}|\$\{${NAME}\}`, "y");
const OPENING = new RegExp(String.raw`\$\{${NAME}:`, "y");
const CHOICE = /\$\{(\d+)\|((?:\\.|[^\\|])*)\|\}/sy;
/** A slash within `${…}` is no end of the format. */
const TRANSFORM = new RegExp(
  String.raw`\$\{${NAME}/((?:\\.|[^\\/])*)/((?:\\.|\$\{[^{}]*\}|\$(?!\{)|[^\\/$])*)/([a-z]*)\}`,
  "sy",
);

const nameOf = (text: string) => /^\d/.test(text) ? Number(text) : text;

export function parseSnippet(template: string): Part[] {
  if (template.length > MAX_LENGTH) throw new GlyphrowError("limit", `template is over ${MAX_LENGTH} characters long`);
  /** The whole, and then each slot that is still open. */
  const open: { opening: string; slot: Slot }[] = [{ opening: "", slot: { name: "", content: [] } }];
  const add = (...parts: Part[]) => {
    const { content } = open.at(-1)!.slot;
    for (const part of parts) {
      if (typeof part === "string" && typeof content.at(-1) === "string") content.push(content.pop() as string + part);
      else content.push(part);
    }
  };
  let at = 0;
  const read = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const found = pattern.exec(template);
    if (found) at = pattern.lastIndex;
    return found;
  };

  while (at < template.length) {
    let found;
    if ((found = read(/[^$}\\]+/y))) add(found[0]);
    else if ((found = read(ESCAPE))) add(found[1]!);
    else if ((found = read(SIMPLE))) add({ name: nameOf(found[1] ?? found[2]!), content: [] });
    else if ((found = read(CHOICE))) add(choiceSlot(Number(found[1]), found[2]!));
    else if ((found = read(TRANSFORM))) {
      const transform = { pattern: found[2]!, format: found[3]!, flags: found[4]! };
      add({ name: nameOf(found[1]!), content: [], transform });
    } else if ((found = read(OPENING))) {
      if (open.length > MAX_DEPTH) throw new GlyphrowError("limit", `template nests over ${MAX_DEPTH} deep`);
      open.push({ opening: found[0], slot: { name: nameOf(found[1]!), content: [] } });
    } else if (open.length > 1 && read(/\}/y)) add(open.pop()!.slot);
    else add(template[at++]!);
  }
  while (open.length > 1) {
    const { opening, slot } = open.pop()!;
    add(opening);
    for (const part of slot.content) add(part);
  }
  return open[0]!.slot.content;
}

function choiceSlot(name: number, list: string): Slot {
  const choices = [...`${list},`.matchAll(/((?:\\.|[^\\,])*),/gs)].map(([, each]) => {
    return each!.replace(/\\([$}\\,|])/g, "$1");
  });
  return { name, content: [choices[0] ?? ""], choices };
}
