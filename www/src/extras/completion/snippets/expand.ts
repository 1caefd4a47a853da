// From a parsed snippet to its text, and the places of its fields in that.

import { GlyphrowError } from "../../../index.js";
import type { Part, Slot, Transform } from "./parse.js";

/** One end of a field. Where several are at one position, `order` tells which comes first. */
export interface Edge {
  pos: number;
  order: number;
}

/** One place of a tab stop. The others with its number mirror it. */
export interface Field {
  /** Infinity for `$0`, which is visited last. */
  stop: number;
  start: Edge;
  end: Edge;
  choices: string[] | undefined;
  transform: Transform | undefined;
}

export interface Surroundings {
  /** What a line break becomes: the text's own, and then the indentation of the line where the snippet starts. */
  lineBreak: string;
  /** What a tab at the start of a line becomes. */
  indentUnit: string;
  variable: (name: string) => string | undefined;
  transform: (text: string, transform: Transform) => string;
}

/** Mirrors of mirrors can double the text again and again. */
const LIMITS = { length: 1_000_000, slots: 10_000, depth: 100 };

export function expandSnippet(parts: Part[], around: Surroundings): { text: string; fields: Field[] } {
  const slots = slotsIn(parts);
  const filled = slots.filter(({ content }) => content.length > 0);
  const defaults = new Map(filled.reverse().map((slot) => [slot.name, slot]));
  const lastStop = slots.reduce((most, { name }) => typeof name === "number" ? Math.max(most, name) : most, 0);
  /** An unknown variable becomes a field that holds its name. */
  const unknown = new Map<string, number>();
  const fields: Field[] = [];
  /** Those that are being written. A stop within itself stays empty. */
  const within = new Set<number>();
  let [text, order, slotsWritten] = ["", 0, 0];
  const edge = () => ({ pos: text.length, order: order++ });

  function write(part: Part): void {
    if (typeof part === "string") text += laidOut(part, around);
    else if (typeof part.name === "string") writeVariable(part, part.name);
    else writeField(part, part.name, defaults.get(part.name)?.content ?? []);
    if (text.length > LIMITS.length || (typeof part !== "string" && ++slotsWritten > LIMITS.slots)) {
      throw new GlyphrowError("limit", `template gives over ${LIMITS.length} characters or ${LIMITS.slots} fields`);
    }
  }

  function writeVariable(slot: Slot, name: string): void {
    const value = around.variable(name);
    if (slot.transform) text += around.transform(value ?? "", slot.transform);
    else if (value) text += value;
    else if (value === "" || slot.content.length > 0) slot.content.forEach(write);
    else {
      if (!unknown.has(name)) unknown.set(name, lastStop + unknown.size + 1);
      writeField(slot, unknown.get(name)!, [name]);
    }
  }

  function writeField({ transform }: Slot, stop: number, content: Part[]): void {
    if (within.has(stop)) return;
    if (within.size >= LIMITS.depth) throw new GlyphrowError("limit", "template's fields nest too deep");
    const [start, outer] = [edge(), fields.length];
    within.add(stop);
    content.forEach(write);
    within.delete(stop);
    if (transform) {
      text = text.slice(0, start.pos) + around.transform(text.slice(start.pos), transform);
      fields.length = outer;
    }
    fields.push({ stop: stop || Infinity, start, end: edge(), choices: defaults.get(stop)?.choices, transform });
  }

  parts.forEach(write);
  const hasExit = fields.some(({ stop, transform }) => stop === Infinity && !transform);
  if (!hasExit) writeField({ name: 0, content: [] }, 0, []);
  return { text, fields };
}

function slotsIn(parts: Part[]): Slot[] {
  return parts.flatMap((part) => typeof part === "string" ? [] : [part, ...slotsIn(part.content)]);
}

function laidOut(text: string, { lineBreak, indentUnit }: Surroundings): string {
  return text.replace(/(?:\r\n?|\n)(\t*)/g, (_, tabs: string) => lineBreak + indentUnit.repeat(tabs.length));
}
