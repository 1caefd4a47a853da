// Settings, and what rests on them: variables, highlighters and names that hide text.

import { check, checkName, checkNumbers, checkObject } from "../../base/check.js";
import { splitSettings } from "../../model/settings.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { PixelExpr } from "../../types/display.js";
import type { Settings } from "../../types/settings.js";
import { type BufferMembers, inside } from "./object.js";

export const settingsMembers = {
  set(settings: Partial<Settings>): void {
    const { marshaller, updates, state, id } = inside(this);
    const { given, forCore } = splitSettings(marshaller, settings);
    updates.update(state, (core) => {
      core.set_settings(id, forCore);
      Object.assign(state.settings, given);
      if (given.fontificationFunctions) core.refontify(id, 0, core.length(id));
    });
  },

  get<K extends keyof Settings>(name: K): Settings[K] {
    checkName("name", name);
    const { gate, state, id } = inside(this);
    const given = state.givenSetting(name);
    return gate.call((core) => {
      return given === undefined ? core.get_setting(id, name) : given;
    });
  },

  setVariable(name: string, value: PixelExpr): void {
    checkName("name", name);
    const { marshaller, updates, id } = inside(this);
    const copy = marshaller.data("value", value);
    updates.restyle((core) => core.set_variable(id, name, copy));
  },

  refontify(this: TextBuffer, start = 0, end = this.length): void {
    checkNumbers({ start, end });
    const { updates, id } = inside(this);
    updates.restyle((core) => core.refontify(id, start, end));
  },

  addToInvisibilitySpec(name: string, options: { ellipsis?: boolean } = {}): void {
    checkObject("options", options);
    const { ellipsis = false } = options;
    check("boolean", "options.ellipsis", ellipsis);
    this.set({ invisibilitySpec: [ellipsis ? { name, ellipsis } : name, ...hiddenNamesBut(this, name)] });
  },

  removeFromInvisibilitySpec(name: string): void {
    const invisibilitySpec = hiddenNamesBut(this, name);
    if (this.get("invisibilitySpec") !== true) this.set({ invisibilitySpec });
  },
} satisfies BufferMembers;

function hiddenNamesBut(buffer: TextBuffer, name: string): Exclude<Settings["invisibilitySpec"], true> {
  checkName("name", name);
  const spec = buffer.get("invisibilitySpec");
  return spec === true ? [true] : spec.filter((entry) => (typeof entry === "object" ? entry.name : entry) !== name);
}
