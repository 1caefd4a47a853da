// A layer's decorations are in the core alone, so they cost the page no object each.

import { checkFlags, checkNumbers, wrongArgument } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import type { Gate } from "../bridge/gate.js";
import { propertiesOf } from "../bridge/lists.js";
import type { Marshaller } from "../bridge/marshal.js";
import type { Decoration, Layer } from "../types/properties.js";
import { FRONT_ADVANCE, OPTION_STATES, packRanges, REAR_ADVANCE } from "./ranges.js";
import type { BufferState } from "./states.js";
import type { Updates } from "./updates.js";

type Range = { start: number; end: number };

interface LayerParts {
  gate: Gate;
  marshaller: Marshaller;
  updates: Updates;
}

/** The lower ids are for the editor's own layers. */
let lastId = 15;

export function newLayerId(): number {
  return ++lastId;
}

export class DecorationLayer implements Layer {
  readonly #parts: LayerParts;
  readonly #buffer: BufferState;
  readonly #id = newLayerId();
  readonly #priority: number;
  #isDeleted = false;

  constructor(parts: LayerParts, buffer: BufferState, priority: number) {
    if (typeof priority !== "number" || priority !== (priority | 0)) {
      throw wrongArgument("options.priority", "a 32-bit integer", priority);
    }
    this.#parts = parts;
    this.#buffer = buffer;
    this.#priority = priority;
  }

  set(decorations: Decoration[], range?: Range): void {
    this.#decorate(decorations, this.#endsOf(range));
  }

  add(decorations: Decoration[]): void {
    this.#decorate(decorations, []);
  }

  get(range?: Range): Decoration[] {
    this.#checkLive();
    const [start, end] = this.#endsOf(range);
    const [numbers, lists] = this.#parts.gate.call((core) => {
      return core.decorations(this.#buffer.id, this.#id, this.#priority, start, end);
    });
    const props = lists.map(propertiesOf);
    return Array.from({ length: numbers.length / 3 }, (_, index) => {
      const state = numbers[3 * index + 2]!;
      return {
        start: numbers[3 * index]!,
        end: numbers[3 * index + 1]!,
        props: props[Math.floor(state / OPTION_STATES)]!,
        ...!(state & FRONT_ADVANCE) && { inclusiveStart: true },
        ...!!(state & REAR_ADVANCE) && { inclusiveEnd: true },
      };
    });
  }

  delete(): void {
    if (!this.#isDeleted && this.#buffer.api.isLive) this.set([]);
    this.#isDeleted = true;
  }

  #decorate(decorations: Decoration[], cleared: number[]): void {
    this.#checkLive();
    const buffer = this.#buffer;
    const { numbers, lists } = packRanges(this.#parts, buffer, "decorations", decorations, advanceOf);
    this.#parts.updates.update(buffer, (core) => {
      core.decorate(buffer.id, this.#id, this.#priority, Float64Array.from(cleared), numbers, lists);
    });
  }

  #endsOf(range: Range | undefined): [start: number, end: number] {
    if (range === undefined) return [0, this.#buffer.api.length];
    if (typeof range !== "object" || !range) throw wrongArgument("range", "an object", range);
    const { start, end } = range;
    checkNumbers({ "range.start": start, "range.end": end });
    return [start, end];
  }

  #checkLive(): void {
    if (this.#isDeleted) throw new GlyphrowError("dead", "the layer has been deleted");
  }
}

function advanceOf({ props, inclusiveStart = false, inclusiveEnd = false }: Decoration, index: number): number {
  if (!props) throw wrongArgument(`decorations[${index}].props`, "a plain object", props);
  if (typeof inclusiveStart !== "boolean" || typeof inclusiveEnd !== "boolean") {
    checkFlags(`decorations[${index}]`, { inclusiveStart, inclusiveEnd });
  }
  return (inclusiveStart ? 0 : FRONT_ADVANCE) | (inclusiveEnd ? REAR_ADVANCE : 0);
}
