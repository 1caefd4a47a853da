import { check, checkElement, checkNumbers, checkObject, wrongArgument } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import { newHandle, valueOf } from "../bridge/handles.js";
import type { Marshaller } from "../bridge/marshal.js";
import type { BufferState } from "../model/states.js";
import type { Gutter, GutterMark, GutterOptions, MarkedLine } from "../types/gutters.js";
import type { BlockParts } from "./block.js";

type Lines = Parameters<Gutter["get"]>[0];

interface GutterParts extends BlockParts {
  marshaller: Marshaller;
}

let lastId = 0;

export class GutterObject implements Gutter {
  readonly #parts: GutterParts;
  readonly #buffer: BufferState;
  readonly #id = ++lastId;
  #width: number;

  constructor(parts: GutterParts, buffer: BufferState, options: GutterOptions) {
    checkObject("options", options);
    const { width, order = 0, afterNumbers = false, face, defaultMark } = options;
    this.#parts = parts;
    this.#buffer = buffer;
    this.#width = width;
    const copy = {
      ...parts.marshaller.data("options", { gutter: this.#id, width, order, afterNumbers, face }) as object,
      defaultMark: defaultMark === undefined ? null : this.#copyOf("options.defaultMark", defaultMark),
    };
    parts.updates.restyle((core) => core.add_gutter(buffer.id, copy));
    buffer.gutters.set(this.#id, this);
  }

  get width(): number {
    return this.#width;
  }

  set width(width: number) {
    checkNumbers({ width });
    this.#parts.updates.restyle((core) => core.resize_gutter(this.#buffer.id, this.#liveId(), width));
    this.#width = width;
  }

  set(marks: MarkedLine[], lines?: Lines): void {
    if (!Array.isArray(marks)) throw wrongArgument("marks", "an array", marks);
    const [first, last] = endsOf(lines);
    const { gate, updates } = this.#parts;
    gate.call((core) => core.check_room_for_overlays(this.#buffer.id, marks.length));
    const [numbers, indices, copies] = [new Float64Array(2 * marks.length), new Map<object, number>(), [] as object[]];
    for (const [index, entry] of marks.entries()) {
      checkObject(`marks[${index}]`, entry);
      const { line, mark } = entry;
      check("number", `marks[${index}].line`, line);
      if (!indices.has(mark)) indices.set(mark, copies.push(this.#copyOf(`marks[${index}].mark`, mark)) - 1);
      numbers.set([line, indices.get(mark)!], 2 * index);
    }
    const id = this.#liveId();
    updates.restyle((core) => core.set_gutter_marks(this.#buffer.id, id, first, last, numbers, copies));
  }

  get(lines?: Lines): MarkedLine[] {
    const [[first, last], id] = [endsOf(lines), this.#liveId()];
    const numbers = this.#parts.gate.call((core) => core.gutter_marks(this.#buffer.id, id, first, last));
    return Array.from({ length: numbers.length / 2 }, (_, index) => {
      return { line: numbers[2 * index]!, mark: valueOf(numbers[2 * index + 1]) as GutterMark };
    });
  }

  delete(): void {
    const { id, api, gutters } = this.#buffer;
    if (api.isLive && gutters.has(this.#id)) this.#parts.updates.restyle((core) => core.delete_gutter(id, this.#id));
    gutters.delete(this.#id);
  }

  /** As the value of a property: its handle, and what the core paints of it. */
  #copyOf(name: string, mark: GutterMark): object {
    checkObject(name, mark);
    const { text, bitmap, face, element, label, onClick } = mark;
    if (element !== undefined) checkElement(`${name}.element`, element);
    if (onClick !== undefined) check("function", `${name}.onClick`, onClick);
    if ((onClick || label !== undefined) && typeof label !== "function") check("string", `${name}.label`, label);
    const copy = this.#parts.marshaller.data(name, { gutter: this.#id, text, bitmap, face });
    if (element || label !== undefined) this.#parts.needLineElements();
    return [BigInt(newHandle(mark)), copy];
  }

  #liveId(): number {
    if (!this.#buffer.gutters.has(this.#id)) throw new GlyphrowError("dead", "the gutter has been deleted");
    return this.#id;
  }
}

function endsOf(lines: Lines): [first?: number, last?: number] {
  if (lines === undefined) return [];
  checkObject("lines", lines);
  const { first, last } = lines;
  checkNumbers({ "lines.first": first, "lines.last": last });
  return [first, last];
}
