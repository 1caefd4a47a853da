// Changes the marks and the depth of list items. What an item holds moves with it, so that it stays in the item.

import type { SyntaxNode } from "@lezer/common";
import type { Change, TextBuffer } from "../../../index.js";
import { clampPos, lineEnd } from "../../../kit/index.js";
import { countOn, markOf, siblings } from "../syntax/items.js";
import { columns, textBefore } from "../syntax/lines.js";

export function firstMark(mark: string): string {
  return mark.replace(/\d+/, "1");
}

export class ListEdit {
  readonly #buffer: TextBuffer;
  readonly #marks: Change[] = [];
  /** By line: how many columns it moves, and behind how many marks of quotes. */
  readonly #shifts = new Map<number, { by: number; quotes: number }>();

  constructor(buffer: TextBuffer) {
    this.#buffer = buffer;
  }

  markOf(item: SyntaxNode): string {
    return markOf(this.#buffer, item);
  }

  /** The blanks after its mark that count as part of that. */
  gapOf(item: SyntaxNode): string {
    const { to } = item.firstChild!;
    return /^( {1,4}|\t)(?=\S)/.exec(this.#buffer.slice(to, clampPos(this.#buffer, to + 6)))?.[0] ?? " ";
  }

  markColumn(item: SyntaxNode): number {
    return columns(textBefore(this.#buffer, item.firstChild!.from));
  }

  contentColumn(item: SyntaxNode): number {
    return columns(textBefore(this.#buffer, item.firstChild!.to) + this.gapOf(item));
  }

  /** Gives an item a mark, and puts that in a column. */
  place(item: SyntaxNode, mark: string, column = this.markColumn(item)): void {
    const [old, buffer] = [item.firstChild!, this.#buffer];
    const by = column - this.markColumn(item);
    const contentBy = by + mark.length - (old.to - old.from);
    if (mark !== this.markOf(item)) this.#marks.push({ start: old.from, end: old.to, text: mark });
    if (by === 0 && contentBy === 0) return;
    let quotes = 0;
    for (let node = item.parent; node; node = node.parent) if (node.name === "Blockquote") quotes++;
    const [first, last] = [buffer.lineAt(old.from), buffer.lineAt(item.to)];
    for (let line = first; line <= last; line++) {
      this.#shifts.set(line, { by: line === first ? by : contentBy, quotes });
    }
  }

  /** Numbers items from `mark` on. With `steps` 0, all get the same. */
  renumber(items: Iterable<SyntaxNode>, mark: string, steps = 1): void {
    if (!/\d/.test(mark)) return;
    let index = 0;
    for (const item of items) this.place(item, countOn(mark, steps * index++));
  }

  /** 0 in a list that is written with one number throughout, and else 1. */
  stepsOf(item: SyntaxNode): number {
    const first = item.parent!.firstChild!;
    const [second] = siblings(this.#buffer, first);
    return second && this.markOf(first) === this.markOf(second) ? 0 : 1;
  }

  get changes(): Change[] {
    const buffer = this.#buffer;
    const indents = [...this.#shifts].flatMap(([line, { by, quotes }]) => {
      const start = buffer.lineStart(line);
      const text = buffer.slice(start, clampPos(buffer, Math.min(lineEnd(buffer, line), start + 1000)));
      const [, marks, blanks] = new RegExp(`^((?:[ \\t]*> ?){${quotes}})([ \\t]*)\\S`).exec(text) ?? [];
      if (by === 0 || marks === undefined) return [];
      const width = Math.max(0, columns(marks + blanks) - columns(marks) + by);
      return [{ start: start + marks.length, end: start + marks.length + blanks!.length, text: " ".repeat(width) }];
    });
    return [...indents, ...this.#marks];
  }
}
