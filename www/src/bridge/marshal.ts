// Copies the page's structured values into plain data for the core, so that no getter or proxy ever runs inside it.
//
// In a copy, a bigint is the handle of a value that stays here, and the value of a property is a pair: the handle that
// gives it its identity, and as much of it as the core has to read.

import { check, checkName, checkObject, hasTag, MAX_DEPTH, MAX_PARTS, wrongArgument } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import { isAddress, isBlob, isBytes } from "../base/sources.js";
import { queueSweep } from "./gate.js";
import { handleOf, newHandle } from "./handles.js";
import { keyTreeOf } from "./key-tree.js";

/** The properties whose values the core reads. */
const READ = new Set([
  "face", "mouseFace", "display", "invisible", "linePrefix", "wrapPrefix", "lineHeight", "lineSpacing", "priority",
  "beforeString", "afterString", "frontSticky", "rearNonsticky", "overlayArrow", "lineNumberFace", "syntaxClass",
]);
/** What those that the core does not look into can be. */
const KINDS = new Map([
  ["pointer", ["string"]], ["readOnly", ["boolean"]], ["atomic", ["boolean"]], ["evaporate", ["boolean"]],
  ["isearchOpenInvisible", ["function"]], ["wholeLine", ["boolean"]],
  ["category", ["string", "plain object"]], ["helpEcho", ["string", "plain object", "function"]],
]);
/** The fields in which what is not plain data has to be a function. */
const CALLED = new Set([
  "when", "height", "headerLineFormat", "modeLineFormat", "indentFunction", "separate", "alignRegionSeparate",
  "lineNumberFunction",
]);
/** The core refuses it wherever it stands. */
const UNREADABLE = Symbol();
const HOOKS = new Set(["modificationHooks", "insertInFrontHooks", "insertBehindHooks"]);

/** Copies the arguments of one editor, and notes what has gone by, so that what is never used costs nothing. */
export class Marshaller {
  /** The ids of the editor's windows, deleted ones too. No id is used twice. */
  readonly windowIds = new WeakMap<object, number>();
  /** Whether the core has ever been given a function. */
  hasFunctions = false;
  /** Whether a modification or insertion hook has ever been set. */
  hasHooks = false;
  /** Whether `mouseFace` or `pointer` has ever been set. */
  hasHoverProperties = false;

  /** Rich text, a spec or a setting. `argument` is what errors call it. */
  data(argument: string, value: unknown): unknown {
    return new Copy(this, argument).data(value);
  }

  /** A value of null stays, to say that the property is to go. */
  properties(argument: string, props: unknown): object {
    return new Copy(this, argument).properties(props);
  }

  /** One property, as a list that has nothing else. */
  property(name: string, value: unknown): object {
    checkName("name", name);
    return this.properties(name, { [name]: value });
  }
}

/** The copying of one argument. */
class Copy {
  readonly #marshaller: Marshaller;
  readonly #argument: string;
  #partsLeft = MAX_PARTS;

  constructor(marshaller: Marshaller, argument: string) {
    this.#marshaller = marshaller;
    this.#argument = argument;
    queueSweep(); // The copy may fail before it reaches the core.
  }

  data(value: unknown, depth = 0): unknown {
    if (depth > MAX_DEPTH) {
      throw new GlyphrowError("argument", `${this.#argument} contains itself, or is nested too deeply`);
    }
    if (this.#partsLeft-- === 0) throw new GlyphrowError("limit", `${this.#argument} has too many parts`);
    if (value == null || ["string", "number", "boolean"].includes(typeof value)) return value;
    if (Array.isArray(value)) return Array.from(value, (item) => this.data(item, depth + 1));
    if (typeof value === "function") this.#marshaller.hasFunctions = true;
    if (hasTag(value, "RegExp")) return sourceOf(value as RegExp);
    if (!hasTag(value, "Object")) return BigInt(handleOf(value));
    return mapValues(value, (key, part) => {
      if (key === "src" && isAddress(part)) return String(part);
      if (key === "data" && part != null && !isImageFile(part)) return UNREADABLE;
      const isOfRichText = key === "props" && Object.hasOwn(value, "text") && hasTag(part, "Object");
      const copy = isOfRichText ? this.properties(part, depth + 1) : this.data(part, depth + 1);
      if (key === "element" && typeof copy === "bigint" && (part as Node).nodeType !== 1) return UNREADABLE;
      return CALLED.has(key) && typeof copy === "bigint" && typeof part !== "function" ? UNREADABLE : copy;
    });
  }

  properties(props: unknown, depth = 0, isCategory = false): object {
    checkObject(this.#argument, props);
    return mapValues(props as object, (name, value) => {
      if (value == null) return null;
      const copy = isCategory && name === "category" ? undefined : this.#readable(name, value, depth + 1);
      const isUnitOfItsOwn = name === "atomic" || (name === "display" && typeof value === "string");
      return [BigInt(isUnitOfItsOwn ? newHandle(value) : handleOf(value, copy)), copy];
    });
  }

  #readable(name: string, value: unknown, depth: number): unknown {
    if (name === "mouseFace" || name === "pointer") this.#marshaller.hasHoverProperties = true;
    if (READ.has(name)) return this.data(value, depth);
    if (name === "category" && hasTag(value, "Object")) return this.properties(value, depth, true);
    if (name === "window") return this.#windowId(value);
    const kinds = KINDS.get(name);
    if (kinds && !kinds.includes(hasTag(value, "Object") ? "plain object" : typeof value)) {
      throw wrongArgument(name, `a ${kinds.join(" or a ")}`, value);
    }
    if (name === "keymap") keyTreeOf(value, { afresh: true });
    if (HOOKS.has(name)) {
      checkFunctions(name, value);
      this.#marshaller.hasHooks = true;
    }
    return typeof value === "boolean" ? value : undefined;
  }

  #windowId(value: unknown): number {
    // One that has been deleted is as good as one that is deleted next: the overlay shows nowhere.
    const id = this.#marshaller.windowIds.get(value as object);
    if (id === undefined) throw wrongArgument("window", "a window of this editor", value);
    return id;
  }
}

export function checkFunctions(name: string, value: unknown): void {
  if (!Array.isArray(value)) throw wrongArgument(name, "an array of functions", value);
  for (const [index, item] of value.entries()) check("function", `${name}[${index}]`, item);
}

/** With the flags that change what it matches. */
function sourceOf({ source, flags }: RegExp): string {
  return flags.replace(/[^isv]/g, "").replace(/./g, "(?$&)") + source;
}

function isImageFile(value: unknown): boolean {
  return typeof value === "string" || isBytes(value) || isBlob(value);
}

function mapValues(object: object, convert: (key: string, value: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(key, value)]));
}
