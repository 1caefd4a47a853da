// Takes out of the core the library code that it links but never runs, which the linker cannot know.

import { Failure } from "../lib/command.mjs";
import { functionBodies, functionNames, withFunctionBodies } from "./wasm-data.mjs";

/**
 * rustybuzz measures the glyphs of colour fonts with the first, and applies Apple's tables with the others. Each kind
 * weighs over 6 KB with brotli. The core shapes with no such font: see `FontFile::is_for_browser`.
 */
const NEVER_RUN = [
  /^<?ttf_parser[^:]*::tables::colr::Table>?::(parse_)?paint/,
  /^rustybuzz[^:]*::hb::aat_layout::hb_aat_layout_substitute\b/,
  // The one only calls the other, and inlining decides which is left.
  /^rustybuzz[^:]*::hb::(aat_layout::hb_aat_layout_position\b|aat_layout_kerx_table::apply$)/,
];
/** No locals, `unreachable`, `end`. */
const TRAP = Uint8Array.of(0x00, 0x00, 0x0b);

/**
 * Each such function becomes a trap, and wasm-opt then drops what only they called.
 * @param {Uint8Array} module With the names of its functions.
 */
export function withoutUnused(module) {
  const names = functionNames(module);
  const missing = NEVER_RUN.find((pattern) => !names.some((name) => pattern.test(name)));
  if (missing) throw new Failure(`No function of the core matches ${missing}.`);
  const isUnused = names.map((name) => NEVER_RUN.some((pattern) => pattern.test(name)));
  return withFunctionBodies(module, functionBodies(module).map((body, index) => isUnused[index] ? TRAP : body));
}
