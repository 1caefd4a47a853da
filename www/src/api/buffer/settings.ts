// Settings, and what rests on them: variables, highlighters and names that hide text.

import { check, checkName, checkNumbers, checkObject } from "../../base/check.js";
import { splitSettings } from "../../model/settings.js";
import type { TextBuffer } from "../../types/buffer.js";
import type { PixelExpr } from "../../types/display.js";
import type { Settings } from "../../types/settings.js";
import { type BufferMembers, inside } from "./object.js";

/** `admit` is called once the settings have passed their checks, before the buffer has them. */
function apply(buffer: TextBuffer, settings: object, admit: (name: string) => void, forgotten: string[] = []): void {
  const { marshaller, updates, state, id } = inside(buffer);
  const { given, forCore } = splitSettings(marshaller, settings);
  updates.update(state, (core) => {
    for (const name of forgotten) {
      core.forget_setting(id, name);
      delete state.settings[name as keyof Settings];
    }
    core.set_settings(id, forCore);
    Object.keys(given).forEach(admit);
    Object.assign(state.settings, given);
    if (given.fontificationFunctions || forgotten.includes("fontificationFunctions")) {
      core.refontify(id, 0, core.length(id));
    }
  });
}

export const settingsMembers = {
  set(settings: Partial<Settings>): void {
    apply(this, settings, (name) => inside(this).state.overridden.forEach((earlier) => earlier.delete(name)));
  },

  override(settings: Partial<Settings>): () => void {
    const { overridden, settings: own } = inside(this).state;
    const earlier = new Map<string, unknown>();
    apply(this, settings, (name) => earlier.set(name, own[name as keyof Settings]));
    overridden.push(earlier);
    return () => {
      const index = overridden.indexOf(earlier);
      if (index < 0 || !this.isLive) return;
      overridden.splice(index, 1);
      for (const [name, value] of earlier) {
        if (overridden.slice(index).find((later) => later.has(name))?.set(name, value)) earlier.delete(name);
      }
      const forgotten = [...earlier.keys()].filter((name) => earlier.get(name) === undefined);
      apply(this, Object.fromEntries(earlier), () => {}, forgotten);
    };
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
