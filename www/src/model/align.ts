// The core aligns. It cannot call the page, so indenting and separator functions are done from here.

import { checkName, checkNumbers } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import { nested } from "../base/nesting.js";
import type { Gate } from "../bridge/gate.js";
import { valueOf } from "../bridge/handles.js";
import type { Marshaller } from "../bridge/marshal.js";
import { allOrNothing, type Edits } from "./edits/edits.js";
import { indentRegion } from "./edits/indentation.js";
import type { BufferState, WindowState } from "./states.js";

export interface How {
  prefix?: unknown;
  entire?: boolean;
  /** Only the section at this position. */
  at?: number;
  pattern?: unknown;
  options?: object;
  /** Where a person has asked for it. */
  window?: WindowState;
}

const HIGHLIGHT = "alignHighlight";

export interface AlignParts {
  gate: Gate;
  marshaller: Marshaller;
  edits: Edits;
}

/** Returns false if a person may not edit the text. */
export function align(parts: AlignParts, buffer: BufferState, start: number, end: number, how: How): boolean {
  checkNumbers({ start, end });
  const { api } = buffer;
  const { window, ...given } = how;
  const copy = parts.marshaller.data("options", given) as How;
  const run = () => {
    const answers: number[] = [];
    for (const { length } = api; length === api.length;) {
      const asked = parts.edits.edit(buffer, (core) => {
        return core.align(buffer.id, start, end, copy, Uint32Array.from(answers), window?.id);
      }, { window, action: window && "command" });
      if (!asked || asked.length === 0) return !!asked;
      for (let index = 0; index < asked.length; index += 4) {
        const [id, from, to] = asked.subarray(index) as unknown as [number, number, number];
        const separates = valueOf(id) as (start: number, end: number) => unknown;
        answers.push(id, from, to, nested("aligning", () => separates(from, to)) ? 1 : 0);
      }
    }
    throw new GlyphrowError("argument", "a function that separates sections cannot edit the buffer");
  };
  if (how.options || !api.get("alignIndentBeforeAligning")) return run();
  return allOrNothing(buffer, window ? "user" : "api", () => {
    const line = api.lineAt(how.at ?? 0);
    const [first, rest] = [api.lineStart(api.lineAt(start)), api.length - end];
    if (!indentRegion(parts, buffer, start, end, window)) return false;
    // The end may have been in the indentation of its line.
    [start, end] = [first, Math.max(first, api.length - rest)];
    copy.at &&= api.lineStart(line);
    return run();
  });
}

export function alignCurrent(parts: AlignParts, buffer: BufferState, pos: number, how?: How): boolean {
  checkNumbers({ pos });
  const [start, end] = parts.gate.call((core) => core.align_section(buffer.id, pos));
  return align(parts, buffer, start!, end!, { ...how, at: pos });
}

export function highlightRule(gate: Gate, buffer: BufferState, start: number, end: number, title: string): void {
  checkNumbers({ start, end });
  checkName("title", title);
  const [isExclusion, ...ends] = gate.call((core) => core.align_rule_parts(buffer.id, start, end, title));
  const props = { face: isExclusion ? "alignNoChange" : "alignChange", [HIGHLIGHT]: true };
  unhighlightRule(buffer);
  buffer.api.addOverlays(ends.flatMap((start, index) => index % 2 ? [] : { start, end: ends[index + 1]!, props }));
}

export function unhighlightRule({ api }: BufferState): void {
  api.removeOverlays(0, api.length, HIGHLIGHT, true);
}
