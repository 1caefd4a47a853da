// A list of changes as it crosses into the core: see src/wasm/edits.rs.

import { checkNumbers, wrongArgument } from "../../base/check.js";
import { GlyphrowError } from "../../base/error.js";
import type { Gate } from "../../bridge/gate.js";
import type { Marshaller } from "../../bridge/marshal.js";
import type { NewChange, RichText } from "../../types/properties.js";

const RICH = -1;
/** The longest that a buffer's text can be. */
const MAX_UNITS = 2 ** 29 - 24;
const MAX_CHANGES = 1 << 24;

/** The text to stage, and the copy of rich text that takes its place. */
export function packText(marshaller: Marshaller, name: string, text: RichText): [plain: string, rich?: unknown] {
  if (typeof text === "string") return [text];
  if (typeof text !== "object" || !text) throw wrongArgument(name, "a string or { text, props }", text);
  return ["", marshaller.data(name, text)];
}

export interface PackingParts {
  gate: Gate;
  marshaller: Marshaller;
}

interface PackedChanges {
  numbers: Float64Array;
  text: string;
  rich: unknown[];
}

export function packChanges({ gate, marshaller }: PackingParts, changes: NewChange[], name = "changes"): PackedChanges {
  if (!Array.isArray(changes)) throw wrongArgument(name, "an array of changes", changes);
  const count = changes.length;
  if (count > MAX_CHANGES) throw new GlyphrowError("limit", `${name} can have at most ${MAX_CHANGES} entries`);
  const [numbers, texts, rich] = [new Float64Array(3 * count), [] as string[], [] as unknown[]];
  let units = 0;
  for (let index = 0; index < count; index++) {
    const change = changes[index];
    if (typeof change !== "object" || !change) throw wrongArgument(`${name}[${index}]`, "an object", change);
    const { start, end, text } = change;
    if (typeof start !== "number" || typeof end !== "number") {
      checkNumbers({ [`${name}[${index}].start`]: start, [`${name}[${index}].end`]: end });
    }
    if (typeof text === "string") {
      // Half a surrogate pair must not find its other half in the next text.
      texts.push(text.charCodeAt(text.length - 1) >> 10 === 0xd800 >> 10 ? `${text.slice(0, -1)}\ufffd` : text);
      units += text.length;
    } else {
      rich.push(packText(marshaller, `${name}[${index}].text`, text)[1]);
    }
    numbers[3 * index] = start;
    numbers[3 * index + 1] = end;
    numbers[3 * index + 2] = typeof text === "string" ? text.length : RICH;
  }
  if (units > MAX_UNITS) throw new GlyphrowError("limit", `text cannot be longer than ${MAX_UNITS} UTF-16 units`);
  gate.checkRoomFor(numbers);
  return { numbers, text: texts.join(""), rich };
}
