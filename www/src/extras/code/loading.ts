import { GlyphrowError } from "../../index.js";

/** Makes a failure one with the code "load". */
export async function loaded<Part>(what: string, load: () => Promise<Part>): Promise<Part> {
  try {
    return await load();
  } catch (cause) {
    throw new GlyphrowError("load", `${what} could not be loaded`, { cause });
  }
}
