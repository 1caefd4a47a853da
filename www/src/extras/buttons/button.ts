import type { OverlayProperties, TextBuffer } from "../../index.js";
import { check, guardRecursion } from "../../kit/index.js";
import type { Place } from "./places.js";
import { Definition, propertyOf } from "./types.js";

/** What a button does and how it looks. Any other name may hold a value of the page's own. */
export interface ButtonProperties extends OverlayProperties {
  /** The type that supplies what is left out here. Default: "button". */
  type?: string;
  /** Called when the button is pushed, with the button and its `data`. */
  action?: (button: Button, data: unknown) => void;
  /** In place of `action`, when it is pushed with the pointer. */
  mouseAction?: (button: Button, data: unknown) => void;
  data?: unknown;
  /** A plain click pushes it. Otherwise that only places the caret, and it takes Ctrl or Cmd too. Default: true. */
  followLink?: boolean;
  /** Moving from button to button passes it by. Default: false. */
  skip?: boolean;
  /** What screen readers call it, after its label. Default: "button". */
  roleDescription?: string;
}

/** A stretch of text that does something when it is clicked, or when Enter is pressed in it. */
export class Button {
  readonly #definition: Definition;
  readonly #place: Place;

  private constructor(definition: Definition, place: Place) {
    this.#definition = definition;
    this.#place = place;
  }

  /** @internal */
  static create(definition: Definition, place: Place): Button {
    return new Button(definition, place);
  }

  /** Null once the button is gone, and for one in a string that is only shown, such as the header line. */
  get buffer(): TextBuffer | null {
    return this.#place.extent()?.buffer ?? null;
  }

  /** Null where {@link buffer} is. */
  get start(): number | null {
    return this.#place.extent()?.start ?? null;
  }

  /** Null where {@link buffer} is. */
  get end(): number | null {
    return this.#place.extent()?.end ?? null;
  }

  /** Its text; null where {@link buffer} is. */
  get label(): string | null {
    const extent = this.#place.extent();
    return extent && extent.buffer.slice(extent.start, extent.end);
  }

  get type(): string {
    return this.#definition.type;
  }

  /** Whether it is of this type, or of one that derives from it. */
  hasType(type: string): boolean {
    const { types } = this.#definition;
    types.get(type);
    return types.get(this.type).lineage.includes(type);
  }

  /** The value of a property: its own, or else its type's, or else null. */
  get(name: string): unknown {
    return propertyOf(this.#definition.merged, name);
  }

  /** Sets a property. With null, its type's applies again. */
  put(name: string, value: unknown): void {
    check("string", "name", name);
    const definition = this.#definition;
    const { own, types } = definition;
    definition.own = new Definition(types, { ...own, [name]: value }).own;
    try {
      this.restyle();
    } catch (error) {
      definition.own = own;
      throw error;
    }
  }

  /** Calls its `action`, or with `mouse` its `mouseAction` if it has one. */
  activate(options: { mouse?: boolean } = {}): void {
    check("object", "options", options);
    const { mouse = false } = options;
    check("boolean", "options.mouse", mouse);
    const { action, mouseAction, data = null } = this.#definition.merged;
    guardRecursion("a button's action", () => (mouse ? mouseAction ?? action : action)?.(this, data));
  }

  /** Leaves its text as plain text. */
  delete(): void {
    this.#place.remove();
  }

  /** @internal */
  restyle(): void {
    this.#place.restyle();
  }
}
