// Takes out of the core the library code that it links but never runs, which the linker cannot know.

import { Failure } from "../lib/command.mjs";
import { functionBodies, functionNames, withFunctionBodies } from "./wasm-data.mjs";

/**
 * rustybuzz measures the glyphs of colour fonts with these, 6 KB with brotli. The core shapes with no such font: see
 * `FontFile::is_coloured`.
 */
const NEVER_RUN = /^<?ttf_parser[^:]*::tables::colr::Table>?::(parse_)?paint/;
/** No locals, `unreachable`, `end`. */
const TRAP = Uint8Array.of(0x00, 0x00, 0x0b);

/**
 * Each such function becomes a trap, and wasm-opt then drops what only they called.
 * @param {Uint8Array} module With the names of its functions.
 */
export function withoutUnused(module) {
  const isUnused = functionNames(module).map((name) => NEVER_RUN.test(name));
  if (!isUnused.includes(true)) throw new Failure(`No function of the core matches ${NEVER_RUN}.`);
  return withFunctionBodies(module, functionBodies(module).map((body, index) => isUnused[index] ? TRAP : body));
}
