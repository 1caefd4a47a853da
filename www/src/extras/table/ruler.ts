// The widths of cells, in pixels. Most are sums of their characters' widths, which costs no layout.

import type { Face, TextBuffer } from "../../index.js";
import { type Cell, isQuoted } from "./cells.js";
import { strings } from "./strings.js";

/** No column shows more characters. */
const MAX_SHOWN = 256;
const MAX_CHECKED = 200;
const MAX_REMEMBERED = 10_000;
/** Characters that change shape or width with their neighbours. */
const JOINING = /[\p{M}\p{Cf}\p{Script=Arabic}\p{Emoji_Modifier}\p{Regional_Indicator}\u1100-\u11ff]/u;
/** Has no width. It keeps the places in what is shown the same as those in the text. */
const FILLER = "\uffff";

/** What a cell on one row shows as a sign: tabs, line breaks and, within quotes, doubled quotes. */
export function signsIn(cell: Cell): RegExp {
  return isQuoted(cell) ? /""|\r?\n|\t/g : /\t/g;
}

export function signFor(text: string): string {
  return text === '""' ? '"' : text === "\t" ? strings.tab : strings.lineBreak;
}

export class Ruler {
  readonly #buffer: TextBuffer;
  readonly #face: Face;
  readonly #characters = new Map<number, number>([[FILLER.charCodeAt(0), 0]]);
  readonly #words = new Map<string, number>();

  constructor(buffer: TextBuffer, face: Face) {
    [this.#buffer, this.#face] = [buffer, face];
  }

  /** Whether some character now has another width than it was found to have. */
  get isStale(): boolean {
    const [characters, words] = [[...this.#characters].slice(0, MAX_CHECKED), [...this.#words].slice(0, MAX_CHECKED)];
    return characters.some(([code, width]) => this.#measure(String.fromCodePoint(code)) !== width) ||
      words.some(([text, width]) => this.#measure(text) !== width);
  }

  /** As it is shown on one row. */
  widthOf(cell: Cell): number {
    return this.width(shownText(cell, cell.text.length));
  }

  /** As {@link widthOf}, for what a column could show of it. */
  widthOfStart(cell: Cell): number {
    return this.width(shownText(cell, MAX_SHOWN));
  }

  width(text: string): number {
    if (JOINING.test(text)) return this.#laidOut(text);
    let width = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.codePointAt(at)!;
      width += this.#character(code);
      if (code > 0xffff) at++;
    }
    return width;
  }

  /** How much of a cell's text fits in `room`: all of it, or what leaves room for an ellipsis. */
  fitting(cell: Cell, room: number): number {
    const text = shownText(cell, MAX_SHOWN);
    if (cell.text.length <= MAX_SHOWN && this.width(text) <= room) return text.length;
    room -= this.width(strings.ellipsis);
    if (JOINING.test(text)) return this.#fittingClusters(text, room);
    let length = 0;
    for (const character of text) {
      if ((room -= this.#character(character.codePointAt(0)!)) < 0 || length >= MAX_SHOWN - 2) break;
      length += character.length;
    }
    return text[length] === FILLER ? length - 1 : length;
  }

  /** A cell's text for the header line. */
  label(cell: Cell, room: number): string {
    const length = this.fitting(cell, room);
    return shownText(cell, length).replaceAll(FILLER, "") + (length < cell.text.length ? strings.ellipsis : "");
  }

  #fittingClusters(text: string, room: number): number {
    const starts = Array.from(new Intl.Segmenter().segment(text), ({ index }) => index)
      .filter((index) => text[index] !== FILLER && index < MAX_SHOWN - 2);
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.#laidOut(text.slice(0, starts[middle])) <= room) low = middle;
      else high = middle;
    }
    return starts[low] ?? 0;
  }

  #character(code: number): number {
    let width = this.#characters.get(code);
    if (width === undefined) this.#characters.set(code, width = this.#measure(String.fromCodePoint(code)));
    return width;
  }

  #laidOut(text: string): number {
    if (this.#words.size === MAX_REMEMBERED) this.#words.clear();
    let width = this.#words.get(text);
    if (width === undefined) this.#words.set(text, width = this.#measure(text));
    return width;
  }

  #measure(text: string): number {
    return this.#buffer.stringPixelWidth({ text: text.replaceAll(FILLER, ""), props: { face: this.#face } });
  }
}

function shownText(cell: Cell, length: number): string {
  const text = cell.text.slice(0, length);
  return /["\n\t]/.test(text) ? text.replace(signsIn(cell), (sign) => signFor(sign).padEnd(sign.length, FILLER)) : text;
}
