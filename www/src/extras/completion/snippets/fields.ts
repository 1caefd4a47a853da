// How a snippet's fields follow edits. Markers would not do: of two empty fields side by side, only the one that is
// being filled in may grow.

import type { ChangedRange } from "../../../index.js";
import type { Edge, Field } from "./expand.js";

export function holds({ start, end }: Field, range: { start: number; end: number }): boolean {
  return start.pos <= range.start && range.end <= end.pos;
}

function isInside(inner: Field, outer: Field): boolean {
  return outer.start.order < inner.start.order && inner.end.order < outer.end.order;
}

/**
 * Moves the fields, and returns those that are left: one goes when it is typed over as part of another. Text that is
 * inserted at an end of one of `growing` goes inside it.
 */
export function followEdit<T extends Field>(fields: T[], growing: Field[], ranges: readonly ChangedRange[]): T[] {
  const unused = new Set(growing);
  const owners = ranges.map((range) => {
    const owner = [...unused].find((field) => holds(field, range)) ?? growing.find((field) => holds(field, range));
    if (owner) unused.delete(owner);
    return owner;
  });
  const isOverwritten = (field: Field) => ranges.some(({ start, end }, index) => {
    const owner = owners[index];
    return owner && isInside(field, owner) && start < end && start <= field.start.pos && field.end.pos <= end;
  });
  const kept = fields.filter((field) => !isOverwritten(field));

  function mapped({ pos, order }: Edge, side: "before" | "after"): number {
    let shift = 0;
    for (const [index, { start, end, newStart, newEnd }] of ranges.entries()) {
      if (pos < start) break;
      const owner = owners[index];
      const isBefore = owner && order <= owner.start.order ? true
        : owner && order >= owner.end.order ? false
        : start < end && (pos === start || pos === end) ? pos === start
        : side === "before";
      if (pos <= end && isBefore) return newStart;
      shift = pos <= end ? newEnd - pos : newEnd - end;
    }
    return pos + shift;
  }

  for (const field of kept) {
    const isAround = growing.some((inner) => isInside(inner, field));
    field.start.pos = mapped(field.start, isAround ? "before" : "after");
    field.end.pos = Math.max(field.start.pos, mapped(field.end, isAround ? "after" : "before"));
  }
  return kept;
}
