// What a button is apart from its place: a type, and properties of its own over that type's.

import type { Properties } from "../../index.js";
import { argumentError, check } from "../../kit/index.js";
import type { ButtonProperties } from "./button.js";

interface ButtonType {
  /** Its own name, then those of its supertypes. */
  lineage: string[];
  props: ButtonProperties;
}

const PLAIN: ButtonProperties = {
  face: "button",
  mouseFace: "highlight",
  pointer: "pointer",
  keymap: { Enter: "pushButton" },
  helpEcho: "Click, or press Enter",
  followLink: true,
  roleDescription: "button",
};

const CHECKED = {
  action: "function", mouseAction: "function", followLink: "boolean", skip: "boolean", roleDescription: "string",
} as const;

/** Checks what only buttons read, and leaves out what is null. The editor checks the rest when it is set. */
export function checkedCopy(props: ButtonProperties): ButtonProperties {
  check("object", "props", props);
  const copy = Object.fromEntries(Object.entries(props).filter(([, value]) => value != null));
  for (const [name, type] of Object.entries(CHECKED)) if (name in copy) check(type, name, copy[name]);
  return copy;
}

export function propertyOf(props: ButtonProperties, name: string): unknown {
  check("string", "name", name);
  return Object.hasOwn(props, name) ? props[name] : null;
}

/** The button types of one editor. */
export class Types {
  readonly #byName = new Map<unknown, ButtonType>([["button", { lineage: ["button"], props: PLAIN }]]);

  get(name: unknown, argument = "type"): ButtonType {
    const type = this.#byName.get(name);
    if (!type) throw argumentError(argument, "the name of a button type", name);
    return type;
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  set(name: string, type: ButtonType): void {
    this.#byName.set(name, type);
  }
}

/** The value of the property `button`. Since each button has its own, neighbours stay apart. */
export class Definition {
  readonly types: Types;
  own: ButtonProperties;

  constructor(types: Types, props: ButtonProperties) {
    this.types = types;
    this.own = checkedCopy(props);
    types.get(this.type);
  }

  get type(): string {
    return this.own.type ?? "button";
  }

  get merged(): ButtonProperties {
    return { ...this.types.get(this.type).props, ...this.own, type: this.type };
  }

  /** What its text or overlay is given. As a category, it can be taken away without touching what else is there. */
  get carried(): Properties {
    return { button: this, category: { rearNonsticky: true, ...this.merged } };
  }
}
