// Checks the JavaScript types of arguments, which wasm would coerce. The core checks their values.

import { GlyphrowError } from "./errors.js";

/** Deeper than any setting or face, so only a value that contains itself gets here. */
const MAX_DEPTH = 32;
const MAX_CHARACTER_LENGTH = 64;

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

export function checkNumbers(values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!Number.isFinite(value)) throw wrongArgument(name, "a finite number", value);
  }
}

export function checkObject(name: string, value: unknown): void {
  if (!hasTag(value, "Object")) throw wrongArgument(name, "a plain object", value);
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

/** Copies a structured value, so that the page's getters and proxies never run, or throw, inside the core. */
export function plainCopy<T>(name: string, value: T, depth = 0): T {
  if (typeof value !== "object" || value === null) return value;
  if (depth === MAX_DEPTH) throw new GlyphrowError("argument", `${name} contains itself, or is nested too deeply`);
  const copy = (part: unknown) => plainCopy(name, part, depth + 1);
  if (Array.isArray(value)) return Array.from(value, copy) as T;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part)])) as T;
}
