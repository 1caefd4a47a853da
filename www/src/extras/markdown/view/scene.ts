import type { Syntax } from "../syntax/syntax.js";
import type { Embeds } from "./embeds.js";
import type { Sheet } from "./sheet.js";

/** What the decorating of some lines works from, and on. */
export interface Scene {
  syntax: Syntax;
  embeds: Embeds;
  sheet: Sheet;
  /** In pixels: the width of the narrowest window's text, and of a digit. */
  width: number;
  digitWidth: number;
}
