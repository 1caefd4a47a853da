// Turns names and values into XML. Nothing that is given can end the element or the attribute that it is in.

import { argumentError, check } from "../../kit/index.js";

/**
 * Any attributes of SVG, in camelCase or as SVG spells them: `strokeWidth` is `stroke-width`. An element whose `id` is
 * taken replaces the one that has it.
 */
export interface SvgAttributes {
  id?: string;
  /** CSS colours. "currentColor" is that of the text around the image, and the default fill. */
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  /** Emacs's names for `fill` and `stroke`. */
  fillColor?: string;
  strokeColor?: string;
  /** The id of a gradient to fill it with. */
  gradient?: string;
  /** The id of a clip path, outside which it is not drawn. */
  clipPath?: string;
  [name: string]: string | number | boolean | undefined;
}

/** The attributes that SVG itself spells in camelCase. */
const CAMEL_CASE = new RegExp("^(view|preserve|spread|std|base(Freq|Prof)|num|stitch|kernel|edge|target|ref|points|path"
  + "|surface|diffuse|specular|limiting|table|start|textL|length|key|calc|repeat|attribute|required|system"
  + "|marker[WH])|(Units|Transform|Selector)$");
/** SVG would ignore these without a word. */
const OTHER_NAMES = new Map([["fill-color", "fill"], ["stroke-color", "stroke"], ["xlink-href", "xlink:href"]]);
/** XML has no way to write the others. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escape(text: string): string {
  return text.replace(NOT_XML, "\ufffd").replace(/[<>&"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function checkName(argument: string, name: string): void {
  check("string", argument, name);
  if (!/^((xml|xlink):)?[a-z][\w-]*$/i.test(name)) throw argumentError(argument, "a name that XML allows", name);
}

/** Each with a space before it. Those of `own` win. */
export function attributeMarkup(attributes: SvgAttributes, own: SvgAttributes = {}): string {
  check("object", "attributes", attributes);
  const { gradient, clipPath, ...plain } = attributes;
  for (const name of ["gradient", "clipPath", "fillColor", "strokeColor"]) {
    check("string", `attributes.${name}`, attributes[name] ?? "");
  }
  const reference = (id: string | undefined) => id == null || /^url\(/.test(id) ? id : `url(#${id})`;
  const all = [plain, { fill: reference(gradient), clipPath: reference(clipPath) }, own].flatMap(Object.entries);
  const written = new Map<string, string>();
  for (const [name, value] of all as [string, unknown][]) {
    if (value == null) continue;
    checkName("an attribute's name", name);
    if (typeof value !== "string" && typeof value !== "boolean" && !Number.isFinite(value)) {
      throw argumentError(`attributes.${name}`, "a string or a finite number", value);
    }
    const dashed = CAMEL_CASE.test(name) ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const spelt = OTHER_NAMES.get(dashed) ?? dashed;
    written.set(spelt, ` ${spelt}="${escape(`${value as string}`)}"`);
  }
  return [...written.values()].join("");
}

/** `sets` must be a list of lists, each of `size` numbers. */
export function coordinateMarkup(argument: string, sets: readonly (readonly number[])[], size: number): string {
  const isSet = (set: unknown) => Array.isArray(set) && set.length === size && set.every(Number.isFinite);
  if (!Array.isArray(sets) || sets.length === 0 || !Array.from(sets).every(isSet)) {
    throw argumentError(argument, `an array of arrays of ${size} finite numbers`, sets);
  }
  return sets.map((set: number[]) => set.join(",")).join(" ");
}

/** Each is named by its key. */
export function checkNumbers(values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) check("number", name, value);
}
