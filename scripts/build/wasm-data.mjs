// Reads a wasm module's sections, and replaces its functions, their names, or the data with which its memory starts.

import { Failure } from "../lib/command.mjs";

const HEADER_LENGTH = 8;
const CUSTOM = 0;
const IMPORT = 2;
const CODE = 10;
const DATA = 11;
const DATA_COUNT = 12;
/** The part of the custom section "name" that names functions. */
const FUNCTION_NAMES = 1;
/** What stands before and after the address of a segment that is copied into memory at the start. */
const ACTIVE = [0x00, 0x41];
const END = 0x0b;

/** @typedef {{ address: number, bytes: Uint8Array }} Segment */

export class Reader {
  /** @param {Uint8Array} rest */
  constructor(rest) {
    this.rest = rest;
  }

  /** @param {number} length */
  bytes(length) {
    const taken = this.rest.subarray(0, length);
    this.rest = this.rest.subarray(length);
    return taken;
  }

  /** In LEB128. */
  number() {
    const digits = this.bytes(this.rest.findIndex((byte) => byte < 0x80) + 1);
    return digits.reduceRight((number, digit) => 0x80 * number + digit % 0x80, 0);
  }
}

/**
 * In LEB128, such that it reads the same with and without a sign.
 * @param {number} number
 * @returns {number[]}
 */
export function encode(number) {
  return number < 0x40 ? [number] : [0x80 | number & 0x7f, ...encode(number >>> 7)];
}

/** @param {Uint8Array} bytes */
function withLength(bytes) {
  return Buffer.concat([Buffer.from(encode(bytes.length)), bytes]);
}

/** @param {Uint8Array} module */
function sectionsOf(module, start = HEADER_LENGTH) {
  const reader = new Reader(module.subarray(start));
  const sections = [];
  while (reader.rest.length > 0) sections.push({ id: reader.number(), body: reader.bytes(reader.number()) });
  return sections;
}

/** @param {Uint8Array} module */
export function functionBodies(module) {
  const reader = new Reader(sectionsOf(module).find(({ id }) => id === CODE)?.body ?? Uint8Array.of(0));
  return Array.from({ length: reader.number() }, () => reader.bytes(reader.number()));
}

/**
 * In bytes.
 * @param {Uint8Array} module
 */
export function functionSizes(module) {
  return functionBodies(module).map((body) => body.length);
}

/**
 * @param {Uint8Array} module
 * @param {Uint8Array[]} bodies
 */
export function withFunctionBodies(module, bodies) {
  const section = Buffer.concat([Buffer.from(encode(bodies.length)), ...bodies.map(withLength)]);
  return withSections(module, { [CODE]: () => section });
}

/**
 * In the order of `functionBodies`. A function with no name has "".
 * @param {Uint8Array} module
 */
export function functionNames(module) {
  const compiled = new WebAssembly.Module(Buffer.from(module));
  const parts = sectionsOf(new Uint8Array(WebAssembly.Module.customSections(compiled, "name")[0] ?? []), 0);
  const reader = new Reader(parts.find(({ id }) => id === FUNCTION_NAMES)?.body ?? Uint8Array.of(0));
  const readEntry = () =>
    /** @type {const} */ ([reader.number(), Buffer.from(reader.bytes(reader.number())).toString()]);
  const [names, first] = [new Map(Array.from({ length: reader.number() }, readEntry)), importedFunctionCount(module)];
  return functionBodies(module).map((_, index) => names.get(first + index) ?? "");
}

/**
 * @param {Uint8Array} module With no names yet.
 * @param {string[]} names In the order of `functionBodies`.
 */
export function withFunctionNames(module, names) {
  const first = importedFunctionCount(module);
  const entries = names.flatMap((name, index) => [Buffer.from(encode(first + index)), withLength(Buffer.from(name))]);
  const part = withLength(Buffer.concat([Buffer.from(encode(names.length)), ...entries]));
  const section = Buffer.concat([withLength(Buffer.from("name")), Buffer.of(FUNCTION_NAMES), part]);
  return Buffer.concat([module, Buffer.of(CUSTOM), withLength(section)]);
}

/**
 * @param {Uint8Array} module Which imports only functions.
 * @param {(name: string, index: number) => string} rename
 */
export function withImportsRenamed(module, rename) {
  const renamed = (/** @type {Uint8Array} */ body) => {
    const reader = new Reader(body);
    const imports = Array.from({ length: reader.number() }, (_, index) => {
      const from = reader.bytes(reader.number());
      const name = Buffer.from(reader.bytes(reader.number())).toString();
      if (reader.number() !== 0) throw new Failure(`The import ${name} is not a function.`);
      return [withLength(from), withLength(Buffer.from(rename(name, index))), Buffer.of(0, ...encode(reader.number()))];
    });
    return Buffer.concat([Buffer.from(encode(imports.length)), ...imports.flat()]);
  };
  return withSections(module, { [IMPORT]: renamed });
}

/**
 * They are numbered before the module's own.
 * @param {Uint8Array} module
 */
function importedFunctionCount(module) {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(Buffer.from(module)));
  return imports.filter(({ kind }) => kind === "function").length;
}

/**
 * The memory up to the end of the data, in whole 64-bit words, and the address at which the data starts.
 * @param {Uint8Array} module
 */
export function readData(module) {
  const reader = new Reader(sectionsOf(module).find(({ id }) => id === DATA)?.body ?? Uint8Array.of(0));
  const segments = Array.from({ length: reader.number() }, () => {
    if (ACTIVE.some((byte) => reader.number() !== byte)) throw new Failure("A data segment has no fixed address.");
    const address = reader.number();
    reader.bytes(1);
    return { address, bytes: reader.bytes(reader.number()) };
  });
  const end = Math.max(0, ...segments.map(({ address, bytes }) => address + bytes.length));
  const memory = new Uint8Array(8 * Math.ceil(end / 8));
  for (const { address, bytes } of segments) memory.set(bytes, address);
  return { start: Math.min(end, ...segments.map(({ address }) => address)), memory };
}

/**
 * @param {Uint8Array} module
 * @param {Segment[]} segments
 */
export function withData(module, segments) {
  const count = Buffer.from(encode(segments.length));
  const encoded = segments.flatMap(({ address, bytes }) => {
    return [Buffer.from([...ACTIVE, ...encode(address), END, ...encode(bytes.length)]), bytes];
  });
  return withSections(module, { [DATA]: () => Buffer.concat([count, ...encoded]), [DATA_COUNT]: () => count });
}

/**
 * @param {Uint8Array} module
 * @param {Record<number, (body: Uint8Array) => Uint8Array>} changes By the section's id.
 */
export function withSections(module, changes) {
  const sections = sectionsOf(module).flatMap(({ id, body: old }) => {
    return [Buffer.of(id), withLength(changes[id]?.(old) ?? old)];
  });
  return Buffer.concat([module.subarray(0, HEADER_LENGTH), ...sections]);
}
