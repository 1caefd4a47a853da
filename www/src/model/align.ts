// The core aligns. It cannot call the page, so indenting and separator functions are done from here.

import { checkName, checkNumbers } from "../base/check.js";
import { valueOf } from "../bridge/handles.js";
import { nested } from "../base/nesting.js";
import { GlyphrowError } from "../base/error.js";
import { Marshal } from "../bridge/marshal.js";
import type { BufferState, Context } from "./context.js";

export interface How {
  prefix?: unknown;
  entire?: boolean;
  /** Only the section at this position. */
  at?: number;
  pattern?: unknown;
  options?: object;
  byPerson?: boolean;
}

const HIGHLIGHT = "alignHighlight";

/** Returns false if a person may not edit the text. */
export function align(context: Context, buffer: BufferState, start: number, end: number, how: How): boolean {
  checkNumbers({ start, end });
  const { handle } = buffer;
  const copy = new Marshal(context, "options").data(how) as How;
  const origin = how.byPerson ? "user" : "api";
  const run = () => {
    const answers: number[] = [];
    for (const { length } = handle; length === handle.length;) {
      const asked = context.edit(buffer, (core) => {
        return core.align(buffer.id, start, end, copy, Uint32Array.from(answers));
      }, origin);
      if (!asked?.length) return !!asked;
      for (let index = 0; index < asked.length; index += 4) {
        const [id, from, to] = asked.subarray(index) as unknown as [number, number, number];
        const separates = valueOf(id) as (start: number, end: number) => unknown;
        answers.push(id, from, to, nested("aligning", () => separates(from, to)) ? 1 : 0);
      }
    }
    throw new GlyphrowError("argument", "a function that separates sections cannot edit the buffer");
  };
  if (how.options || !handle.get("alignIndentBeforeAligning")) return run();
  return handle.transact(() => {
    const line = handle.lineAt(how.at ?? 0);
    const [first, rest] = [handle.lineStart(handle.lineAt(start)), handle.length - end];
    handle.indentRegion(start, end);
    // The end may have been in the indentation of its line.
    [start, end] = [first, Math.max(first, handle.length - rest)];
    copy.at &&= handle.lineStart(line);
    return run();
  }, { origin });
}

export function alignCurrent(context: Context, buffer: BufferState, pos: number, how?: How): boolean {
  checkNumbers({ pos });
  const [start, end] = context.gate.call((core) => core.align_section(buffer.id, pos));
  return align(context, buffer, start!, end!, { ...how, at: pos });
}

export function highlightRule(context: Context, buffer: BufferState, start: number, end: number, title: string): void {
  checkNumbers({ start, end });
  checkName("title", title);
  const [isExclusion, ...ends] = context.gate.call((core) => core.align_rule_parts(buffer.id, start, end, title));
  const props = { face: isExclusion ? "alignNoChange" : "alignChange", [HIGHLIGHT]: true };
  unhighlightRule(buffer);
  buffer.handle.addOverlays(ends.flatMap((start, index) => index % 2 ? [] : { start, end: ends[index + 1]!, props }));
}

export function unhighlightRule({ handle }: BufferState): void {
  handle.removeOverlays(0, handle.length, HIGHLIGHT, true);
}
