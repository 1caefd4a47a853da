// The text around the main selection, as the hidden text area holds it. Offsets here are the text area's.

import type { InputContext } from "#core";

/** `text` replaces a range that takes in the whole selection. */
export interface MirrorEdit {
  start: number;
  end: number;
  text: string;
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

export class Mirror {
  text = "";
  /** The selection. */
  start: number;
  end: number;
  /** A text area has only LF. These are the offsets of those that stand for CR LF. */
  #wideBreaks: number[] = [];

  constructor({ before, selected, after }: InputContext) {
    this.start = this.#append(before);
    this.end = this.#append(selected);
    this.#append(after);
  }

  copy(): Mirror {
    const copy = Object.assign(new Mirror({ before: "", selected: "", after: "" }), this);
    copy.#wideBreaks = [...this.#wideBreaks];
    return copy;
  }

  /** Returns the new length. */
  #append(stored: string): number {
    for (const [index, part] of stored.split("\r\n").entries()) {
      if (index > 0) {
        this.#wideBreaks.push(this.text.length);
        this.text += "\n";
      }
      this.text += part.replaceAll("\r", "\n");
    }
    return this.text.length;
  }

  /** How many buffer positions lie between two offsets; negative if `to` comes first. */
  distance(from: number, to: number): number {
    if (to < from) return -this.distance(to, from);
    return to - from + this.#wideBreaks.filter((offset) => offset >= from && offset < to).length;
  }

  /** The smallest edit that gives `text` and ends no earlier than `caret`, which settles it among repeated letters. */
  editTo(text: string, caret: number): MirrorEdit {
    const old = this.text;
    const mostKept = Math.min(old.length - this.end, text.length - caret);
    let kept = 0;
    while (kept < mostKept && old[old.length - 1 - kept] === text[text.length - 1 - kept]) kept++;
    if (isLowSurrogate(old.charCodeAt(old.length - kept))) kept--;

    const latestStart = Math.min(this.start, text.length - kept);
    let start = 0;
    while (start < latestStart && old[start] === text[start]) start++;
    if (isHighSurrogate(old.charCodeAt(start - 1))) start--;

    return { start, end: old.length - kept, text: text.slice(start, text.length - kept) };
  }

  /** Leaves the caret after the new text, as the core does. */
  apply({ start, end, text }: MirrorEdit): void {
    const growth = text.length - (end - start);
    this.#wideBreaks = this.#wideBreaks
      .filter((offset) => offset < start || offset >= end)
      .map((offset) => offset < start ? offset : offset + growth);
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.start = this.end = start + text.length;
  }
}
