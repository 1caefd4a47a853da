import { wrongArgument } from "../base/check.js";
import type { Gate } from "../bridge/gate.js";
import type { Marshaller } from "../bridge/marshal.js";
import { plainText, renamed } from "../types/plain-text.js";
import type { RichText } from "../types/properties.js";

export interface ReadTextParts {
  gate: Gate;
  marshaller: Marshaller;
}

/** Throws unless `text` is rich text, and returns its characters. */
export function readText({ gate, marshaller }: ReadTextParts, name: string, text: unknown): string {
  gate.checkOpen();
  if (typeof text === "string") return text;
  if (text == null) throw wrongArgument(name, "text", text);
  const copy = marshaller.properties(name, { beforeString: text });
  try {
    gate.call((core) => core.check_properties(copy));
  } catch (error) {
    throw renamed(error, name);
  }
  return plainText(text as RichText);
}
