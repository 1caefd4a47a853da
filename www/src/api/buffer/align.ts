// Aligning.

import { checkObject } from "../../base/check.js";
import { align, alignCurrent, highlightRule, unhighlightRule } from "../../model/align.js";
import type { Pattern } from "../../types/basics.js";
import { type BufferMembers, inside } from "./object.js";

export const alignMembers = {
  align(start: number, end: number, options: { prefix?: boolean } = {}): void {
    checkObject("options", options);
    const { state } = inside(this);
    align(inside(this), state, start, end, { prefix: options.prefix });
  },

  alignCurrent(pos: number): void {
    const { state } = inside(this);
    alignCurrent(inside(this), state, pos);
  },

  alignEntire(start: number, end: number): void {
    const { state } = inside(this);
    align(inside(this), state, start, end, { entire: true });
  },

  alignRegexp(
    start: number,
    end: number,
    pattern: Pattern,
    options: { group?: number; spacing?: number; repeat?: boolean } = {},
  ): void {
    checkObject("options", options);
    const { state } = inside(this);
    align(inside(this), state, start, end, { pattern, options });
  },

  alignHighlightRule(start: number, end: number, title: string): void {
    const { gate, state } = inside(this);
    highlightRule(gate, state, start, end, title);
  },

  alignUnhighlightRule(): void {
    const { state } = inside(this);
    unhighlightRule(state);
  },
} satisfies BufferMembers;
