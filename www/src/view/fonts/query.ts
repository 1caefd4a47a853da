import { check, checkNumbers, checkObject, checkOneOf, hasTag } from "../../base/check.js";
import type { FontName, FontQuery } from "../../types/faces.js";

/** Whether a font is what `query` asks for. */
export function fontTest(query: FontQuery): (font: FontName) => boolean {
  checkObject("query", query);
  const { family = /^/, weight, slant, width } = query;
  if (!hasTag(family, "RegExp")) check("string", "query.family", family);
  checkNumbers({ "query.weight": weight ?? 0, "query.width": width ?? 0 });
  checkOneOf("query.slant", slant ?? "normal", ["normal", "italic", "oblique"]);
  const isOfFamily = (name: string) => {
    return typeof family === "string" ? name.toLowerCase() === family.toLowerCase() : name.search(family) >= 0;
  };
  return (font) => isOfFamily(font.family) && font.weight === (weight ?? font.weight)
    && font.slant === (slant ?? font.slant) && font.width === (width ?? font.width);
}
