// Copied text with what the clipboard cannot hold: which selection each piece came from, and its chips, pictures and
// widgets, which are the text properties of each run that has `display` or `atomic`.

import type { Gate } from "../bridge/gate.js";
import { valueOf } from "../bridge/handles.js";
import { propertiesOf } from "../bridge/lists.js";
import { plainText } from "../types/plain-text.js";
import type { Properties, RichText } from "../types/properties.js";
import type { BufferState, WindowState } from "./states.js";

/** The properties whose identity makes neighbouring characters one thing. */
const UNITS = ["atomic", "display"] as const;

type UnitName = typeof UNITS[number];

/** Offsets count from the start of the clip's text. */
interface Run {
  start: number;
  end: number;
  props: Properties;
  /** Runs of one unit have the same id. 0 is none. */
  units: Record<UnitName, { id: number; value: unknown }>;
}

export class Clip {
  readonly buffer: BufferState;
  readonly #text: string;
  readonly #runs: Run[];
  /** The place of each selection in the text. `joins`: it began where the one before it ended. */
  readonly #pieces: { start: number; end: number; joins: boolean }[];

  /** `text` is what is selected in `window`, with a line break between selections. */
  constructor(gate: Gate, window: WindowState, text: string) {
    const unit = (id: number) => ({ id, value: valueOf(id) });
    this.buffer = window.buffer;
    this.#text = text;
    let offset = 0;
    this.#pieces = gate.call((core) => core.clipboard_ranges(window.id)).map(({ start, end }, index, all) => {
      const piece = { start: offset, end: offset + end - start, joins: all[index - 1]?.end === start };
      offset = piece.end + 1;
      return piece;
    });
    this.#runs = gate.call((core) => core.clipboard_runs(window.id)).map(([start, end, atomic, display, list]) => {
      const props = propertiesOf(list);
      for (const name of UNITS) delete props[name];
      return { start, end, props, units: { atomic: unit(atomic), display: unit(display) } };
    });
  }

  /** Whether pasting its plain text would do the same. */
  get isPlain(): boolean {
    return this.#runs.length === 0 && this.#pieces.length === 1 && !this.#text.includes("\r");
  }

  /**
   * A piece for each of so many selections, if it was taken from as many. Selections that met are one caret once they
   * are cut, and count as one too.
   */
  piecesFor(selections: number): RichText[] | undefined {
    const joinsAny = selections !== this.#pieces.length;
    const dealt: { text: RichText[] }[] = [];
    let next = 0;
    for (const { start, end, joins } of this.#pieces) {
      const first = next;
      while (this.#runs[next] && this.#runs[next]!.start < end) next++;
      if (!(joins && joinsAny)) dealt.push({ text: [] });
      dealt.at(-1)!.text.push({ text: this.#stretch(this.#runs.slice(first, next), start, end, UNITS, new Map()) });
    }
    if (dealt.length !== selections) return undefined;
    return this.#runs.length > 0 ? dealt : dealt.map(plainText);
  }

  /** What to paste at any other number of selections. Its units are new, so that no two copies join into one. */
  richText(selections: number): RichText {
    if (this.#runs.length === 0) return this.#text;
    const copy = (): RichText => ({ text: this.#stretch(this.#runs, 0, this.#text.length, UNITS, new Map()) });
    const [first, last] = [this.#runs[0]!.units, this.#runs.at(-1)!.units];
    const joinsItself = UNITS.some((name) => first[name].id !== 0 && first[name].id === last[name].id);
    if (!joinsItself || /[\r\n]/.test(this.#text)) return copy();
    // A copy for each selection: the core deals out text that has a line for each.
    return { text: Array.from({ length: selections }, (_, index) => index > 0 ? ["\n", copy()] : copy()).flat() };
  }

  /**
   * The text from `start` to `end`, in which `runs` lie. A property in `names` is given once around all the runs of its
   * unit, since each mention of it would make a new one. `values` has this copy's value for each unit.
   */
  #stretch(runs: Run[], start: number, end: number, names: readonly UnitName[], values: Map<number, unknown>) {
    const parts: RichText[] = [];
    for (let index = 0; index < runs.length;) {
      const first = runs[index]!;
      const lengths = names.map((name) => unitLength(runs, index, name));
      const length = Math.max(0, ...lengths);
      const members = runs.slice(index, index += length || 1);
      if (start < first.start) parts.push(this.#text.slice(start, first.start));
      start = members.at(-1)!.end;
      if (length === 0) {
        parts.push({ text: this.#text.slice(first.start, start), props: first.props });
        continue;
      }
      const name = names[lengths.indexOf(length)]!;
      const { id, value } = first.units[name];
      if (!values.has(id)) values.set(id, twinOf(value));
      const text = this.#stretch(members, first.start, start, names.filter((other) => other !== name), values);
      parts.push({ text, props: { [name]: values.get(id) } });
    }
    if (start < end) parts.push(this.#text.slice(start, end));
    return parts;
  }
}

/** How many runs from `index` on are one unit; 0 if that run is in none. */
function unitLength(runs: Run[], index: number, name: UnitName): number {
  const { id } = runs[index]!.units[name];
  if (id === 0) return 0;
  let next = index + 1;
  while (runs[next]?.units[name].id === id && runs[next]!.start === runs[next - 1]!.end) next++;
  return next - index;
}

/** Equal, but not the same object. */
function twinOf(value: unknown): unknown {
  return Array.isArray(value) ? value.slice() : typeof value === "object" ? { ...value } : value;
}
