// Shortens the names by which the core calls its glue. Each ends in a hash, which no compression can shorten, and is
// downloaded twice.

import { readFileSync, writeFileSync } from "node:fs";
import { Failure } from "../lib/command.mjs";
import { withImportsRenamed } from "./wasm-data.mjs";

/**
 * @param {string} core The wasm file.
 * @param {string} glue The script.
 */
export function shortenImports(core, glue) {
  let script = readFileSync(glue, "utf8");
  writeFileSync(core, withImportsRenamed(readFileSync(core), (name, index) => {
    const parts = script.split(` ${name}: function`);
    if (parts.length !== 2) throw new Failure(`The glue does not define the import ${name} once.`);
    script = parts.join(` i${index}: function`);
    return `i${index}`;
  }));
  writeFileSync(glue, script);
}
