import type { RichText } from "../types/properties.js";
import { wrongArgument } from "../base/check.js";
import { Marshal } from "../bridge/marshal.js";
import type { Context } from "./context.js";
import { plainText, renamed } from "./plain-text.js";

/** Throws unless `text` is rich text, and returns its characters. */
export function readText(context: Context, name: string, text: unknown): string {
  context.gate.checkOpen();
  if (typeof text === "string") return text;
  if (text == null) throw wrongArgument(name, "text", text);
  const copy = new Marshal(context, name).properties({ beforeString: text });
  try {
    context.gate.call((core) => core.check_properties(copy));
  } catch (error) {
    throw renamed(error, name);
  }
  return plainText(text as RichText);
}
