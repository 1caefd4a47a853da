// Checks an extension's arguments as the editor checks its own: by name, and before anything changes.

import { Editor, EditorWindow, TextBuffer } from "../api/classes.js";
import { checkOneOf, hasTag, wrongArgument } from "../base/check.js";
import { GlyphrowError } from "../base/error.js";
import { isPromise } from "../base/finish.js";
import { nested } from "../base/nesting.js";
import { defineOptions as defineChecked } from "../base/options.js";
import { isAddress, isBlob, isBytes } from "../base/sources.js";
import { plainText as charactersOf, renamed } from "../types/plain-text.js";
import type { DisplayAction } from "../types/display-actions.js";
import type { RichText } from "../types/properties.js";

/**
 * A kind of value. A "number" is finite, an "amount" is 0 or more, an "object" is a plain one, an "address" is a string
 * or a URL, and "bytes" are an ArrayBuffer or a view of one. Values from another frame count too.
 */
export type Kind =
  | "string" | "boolean" | "function" | "number" | "integer" | "amount" | "object" | "array" | "promise"
  | "address" | "bytes" | "blob" | "element" | "editor" | "buffer" | "window";

/** What {@link check} accepts. A function is a check of your own, which throws. */
export type Expected =
  | Kind | { oneOf: readonly string[] } | { arrayOf: Expected } | { nullOr: Expected }
  | ((name: string, value: never) => unknown);

const KINDS: Record<Kind, [description: string, test: (value: unknown) => boolean]> = {
  string: ["a string", (value) => typeof value === "string"],
  boolean: ["a boolean", (value) => typeof value === "boolean"],
  function: ["a function", (value) => typeof value === "function"],
  number: ["a finite number", Number.isFinite],
  integer: ["an integer", Number.isInteger],
  amount: ["a number that is not negative", (value) => typeof value === "number" && value >= 0],
  object: ["a plain object", (value) => hasTag(value, "Object")],
  array: ["an array", Array.isArray],
  promise: ["a promise", isPromise],
  address: ["an address", isAddress],
  bytes: ["an ArrayBuffer or a view of one", isBytes],
  blob: ["a Blob", isBlob],
  element: ["an element", (value) => (value as Partial<Node> | null | undefined)?.nodeType === 1],
  editor: ["an editor", (value) => value instanceof Editor],
  buffer: ["a buffer", (value) => value instanceof TextBuffer],
  window: ["a window", (value) => value instanceof EditorWindow],
};

/** The error for a bad argument, which reads "`name` must be `expected`, not `value`". */
export function argumentError(name: string, expected: string, value: unknown): GlyphrowError {
  check("string", "name", name);
  check("string", "expected", expected);
  return wrongArgument(name, expected, value);
}

/** Whether {@link check} would pass a value as of this kind. */
export function isKind(kind: Kind, value: unknown): boolean {
  if (typeof kind !== "string" || !Object.hasOwn(KINDS, kind)) checkOneOf("kind", kind, Object.keys(KINDS));
  return KINDS[kind][1](value);
}

/**
 * Returns `value`, or throws a GlyphrowError that calls it `name`.
 *
 * @example
 * check({ arrayOf: "string" }, "options.names", names);
 */
export function check<T>(expected: Expected, name: string, value: T): T {
  if (typeof name !== "string") throw wrongArgument("name", "a string", name);
  if (typeof expected === "function") {
    expected(name, value as never);
  } else if (typeof expected === "string" && Object.hasOwn(KINDS, expected)) {
    if (!isKind(expected, value)) throw wrongArgument(name, KINDS[expected][0], value);
  } else {
    const { oneOf, arrayOf, nullOr } = Object(expected) as { oneOf?: string[]; arrayOf?: Expected; nullOr?: Expected };
    if (Array.isArray(oneOf)) checkOneOf(name, value, oneOf);
    else if (arrayOf) checkItems(arrayOf, name, check("array", name, value) as unknown[]);
    else if (!nullOr) throw wrongArgument("expected", "a kind, oneOf, arrayOf, nullOr or a function", expected);
    else if (value !== null) check(nullOr, name, value);
  }
  return value;
}

function checkItems(expected: Expected, name: string, items: unknown[]): void {
  for (const [index, item] of items.entries()) check(expected, `${name}[${index}]`, item);
}

/** Gives `target` properties with these first values, which are checked whenever they are assigned. */
export function defineOptions<T extends object>(
  target: T,
  options: { [Name in keyof T]?: [initial: T[Name], expected: Expected] },
  onChange?: () => void,
): void {
  check("object", "target", target);
  if (onChange !== undefined) check("function", "onChange", onChange);
  const entries = Object.entries(check("object", "options", options) as Record<string, [unknown, Expected]>);
  defineChecked(target, Object.fromEntries(entries.map(([option, entry]) => {
    const [initial, expected] = check("array", `options.${option}`, entry);
    return [option, [initial, (name: string, value: unknown) => check(expected, name, value)]];
  })) as object, onChange);
}

/** The characters of rich text. If `buffer` would refuse that text, the error calls it `name`. */
export function plainText(buffer: TextBuffer, text: RichText, name = "text"): string {
  check("buffer", "buffer", buffer);
  check("string", "name", name);
  if (text == null) throw wrongArgument(name, "text", text);
  try {
    if (typeof text !== "string") buffer.makeOverlay(0, 0, { beforeString: text }).delete();
  } catch (error) {
    throw renamed(error, name);
  }
  return charactersOf(text);
}

/** Throws unless {@link Editor.displayBuffer} would take `action`, which the error calls `name`. */
export function checkDisplayAction(editor: Editor, action: DisplayAction, name = "action"): void {
  const rules = check("editor", "editor", editor).displayBufferAlist;
  editor.displayBufferAlist = [{ ...check("object", name, action), condition: () => false }];
  editor.displayBufferAlist = rules;
}

/**
 * Calls a function of the page's that may lead back to its own caller. Too deep in such calls it throws, with the code
 * "limit" and `name`, well before the stack could run out inside the editor.
 */
export function guardRecursion<T>(name: string, work: () => T): T {
  return nested(check("string", "name", name), check("function", "work", work));
}
