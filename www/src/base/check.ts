// Checks the JavaScript types of arguments, which wasm would coerce. The core checks their values.

import { GlyphrowError } from "./error.js";

/** Of one argument. Only a value that contains itself should get this deep. */
export const MAX_DEPTH = 40;
export const MAX_PARTS = 1_000_000;
const MAX_CHARACTER_LENGTH = 64;
const MAX_NAME_LENGTH = 10_000;

interface Types {
  number: number;
  string: string;
  boolean: boolean;
  function: unknown;
}

export function wrongArgument(name: string, expected: string, value: unknown): GlyphrowError {
  return new GlyphrowError("argument", `${name} must be ${expected}, not ${describe(value)}`);
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value) return Array.isArray(value) ? "an array" : "an object";
  return String(value);
}

export function check<T extends keyof Types>(type: T, name: string, value: unknown): asserts value is Types[T] {
  if (typeof value !== type) throw wrongArgument(name, `a ${type}`, value);
}

/** A string that is copied into the core whole, with no check that memory has room for it. */
export function checkName(name: string, value: unknown): asserts value is string {
  check("string", name, value);
  if (value.length > MAX_NAME_LENGTH) {
    throw new GlyphrowError("limit", `${name} must have at most ${MAX_NAME_LENGTH} characters`);
  }
}

export function checkNumbers(values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!Number.isFinite(value)) throw wrongArgument(name, "a finite number", value);
  }
}

/** Each may be left out. `owner` names the object that they are fields of. */
export function checkFlags(owner: string, flags: Record<string, unknown>): void {
  for (const [name, flag] of Object.entries(flags)) check("boolean", `${owner}.${name}`, flag ?? false);
}

export function checkObject(name: string, value: unknown): void {
  if (!hasTag(value, "Object")) throw wrongArgument(name, "a plain object", value);
}

/** It may be of another frame. */
export function checkElement(name: string, value: unknown): void {
  const isElement = !hasTag(value, "Object") && (value as Node | null)?.nodeType === 1;
  if (!isElement) throw wrongArgument(name, "an element", value);
}

export function checkOneOf(name: string, value: unknown, choices: readonly string[]): void {
  if (!choices.includes(value as string)) throw wrongArgument(name, `one of "${choices.join('", "')}"`, value);
}

/** A character as a reader sees it may be several code points. */
export function checkCharacter(name: string, value: unknown): void {
  const isShortText = typeof value === "string" && value.length > 0 && value.length <= MAX_CHARACTER_LENGTH;
  if (!isShortText) throw wrongArgument(name, "one character", value);
}

/** As `instanceof`, but also true of objects made in another frame. */
export function hasTag(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

/** A field that is undefined counts as left out. */
export function withoutUndefined<T extends object>(fields: T): Partial<T> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<T>;
}

/** Copies a structured value, so that the page's getters and proxies never run, or throw, inside the core. */
export function plainCopy<T>(name: string, whole: T): T {
  let parts = 0;
  const copy = (value: unknown, depth: number): unknown => {
    if (++parts > MAX_PARTS) throw new GlyphrowError("limit", `${name} has too many parts`);
    if (typeof value !== "object" || value === null) return value;
    if (depth > MAX_DEPTH) throw new GlyphrowError("argument", `${name} contains itself, or is nested too deeply`);
    if (Array.isArray(value)) return Array.from(value, (item) => copy(item, depth + 1));
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part, depth + 1)]));
  };
  return copy(whole, 0) as T;
}
