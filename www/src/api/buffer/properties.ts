// Text properties.

import { check, checkName, checkNumbers, wrongArgument } from "../../base/check.js";
import { valueOf } from "../../bridge/handles.js";
import { propertiesOf } from "../../bridge/lists.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { Properties } from "../../types/properties.js";
import { type BufferMembers, inside } from "./object.js";

export const propertiesMembers = {
  putTextProperty(start: number, end: number, name: string, value: unknown): void {
    const { marshaller } = inside(this);
    putProperties(this, start, end, marshaller.property(name, value));
  },

  addTextProperties(start: number, end: number, props: Properties): void {
    const { marshaller } = inside(this);
    putProperties(this, start, end, marshaller.properties("props", props));
  },

  setTextProperties(start: number, end: number, props: Properties): void {
    checkNumbers({ start, end });
    const { marshaller, updates, state, id } = inside(this);
    const list = marshaller.properties("props", props);
    updates.update(state, (core) => core.set_text_properties(id, start, end, list));
  },

  removeTextProperties(start: number, end: number, names: string[]): void {
    if (!Array.isArray(names)) throw wrongArgument("names", "an array of strings", names);
    putProperties(this, start, end, Object.fromEntries(Array.from(names, (name, index) => {
      check("string", `names[${index}]`, name);
      return [name, null];
    })));
  },

  textPropertiesAt(pos: number): Properties {
    checkNumbers({ pos });
    const { gate, id } = inside(this);
    return propertiesOf(gate.call((core) => core.text_properties(id, pos)));
  },

  getTextProperty(pos: number, name: string): unknown {
    return property(this, pos, name, { overlays: false });
  },

  getCharProperty(pos: number, name: string): unknown {
    return property(this, pos, name, { overlays: true });
  },

  nextPropertyChange(pos: number): number | null {
    return findChange(this, pos, undefined, { overlays: false, forward: true });
  },

  previousPropertyChange(pos: number): number | null {
    return findChange(this, pos, undefined, { overlays: false, forward: false });
  },

  nextSinglePropertyChange(pos: number, name: string): number | null {
    checkName("name", name);
    return findChange(this, pos, name, { overlays: false, forward: true });
  },

  previousSinglePropertyChange(pos: number, name: string): number | null {
    checkName("name", name);
    return findChange(this, pos, name, { overlays: false, forward: false });
  },

  nextSingleCharPropertyChange(pos: number, name: string): number | null {
    checkName("name", name);
    return findChange(this, pos, name, { overlays: true, forward: true });
  },

  previousSingleCharPropertyChange(pos: number, name: string): number | null {
    checkName("name", name);
    return findChange(this, pos, name, { overlays: true, forward: false });
  },

  isInvisible(pos: number): boolean {
    checkNumbers({ pos });
    const { gate, id } = inside(this);
    return gate.call((core) => core.is_invisible(id, pos));
  },

  fieldAt(pos: number): { start: number; end: number } {
    checkNumbers({ pos });
    const { gate, id } = inside(this);
    const [start, end] = gate.call((core) => core.field_at(id, pos));
    return { start: start!, end: end! };
  },
} satisfies BufferMembers;

function putProperties(buffer: TextBuffer, start: number, end: number, changes: object): void {
  checkNumbers({ start, end });
  const { updates, state, id } = inside(buffer);
  updates.update(state, (core) => core.put_text_properties(id, start, end, changes));
}

function property(buffer: TextBuffer, pos: number, name: string, { overlays }: { overlays: boolean }): unknown {
  checkNumbers({ pos });
  checkName("name", name);
  const { gate, id } = inside(buffer);
  return valueOf(gate.call((core) => core.property(id, pos, name, overlays)));
}

function findChange(
  buffer: TextBuffer, pos: number, name: string | undefined, how: { overlays: boolean; forward: boolean },
): number | null {
  checkNumbers({ pos });
  const { gate, id } = inside(buffer);
  return gate.call((core) => core.property_change(id, pos, name, how.overlays, how.forward)) ?? null;
}
