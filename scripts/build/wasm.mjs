// Compiles the core and the WOFF decoder, and generates the glue that the shim imports as "#core".

import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { cached } from "../lib/cache.mjs";
import { run, say } from "../lib/command.mjs";
import { BUILD, CARGO_TARGET, DIST, NODE_MODULES } from "../lib/paths.mjs";
import { cargo, cargoForWasm, WASM_TARGET } from "../setup/rust.mjs";

export const GLUE = join(BUILD, "core");

/** Named one by one: with all features, wasm-opt writes code that browsers refuse. */
const FEATURES = ["simd", "bulk-memory", "reference-types", "sign-ext", "nontrapping-float-to-int", "multivalue"];

/** @param {boolean} dev */
export async function buildWasm(dev) {
  const profile = dev ? "quick" : "release";
  const compiled = join(CARGO_TARGET, WASM_TARGET, profile);
  cargo(["build", "--package", "glyphrow-bindgen", "--profile", "tool"]);
  cargoForWasm("build", ["--package", "glyphrow", "--package", "glyphrow-woff", "--profile", profile]);

  const bindgen = join(CARGO_TARGET, "tool/glyphrow-bindgen");
  const core = join(compiled, "glyphrow.wasm");
  await cached("glue", { inputs: [core, bindgen], outputs: [GLUE] }, () => run(bindgen, [core, GLUE]));

  const modules = {
    "glyphrow.wasm": join(GLUE, "glyphrow_bg.wasm"),
    "woff.wasm": join(compiled, "glyphrow_woff.wasm"),
  };
  for (const [name, input] of Object.entries(modules)) {
    copyFileSync(dev ? input : await optimized(name, input), join(DIST, name));
  }
}

/**
 * @param {string} name
 * @param {string} input
 */
async function optimized(name, input) {
  const output = join(BUILD, name);
  await cached(name, { inputs: [input], outputs: [output] }, () => {
    say(`Optimizing ${name}`);
    const flags = ["-Os", "--strip-debug", "--strip-producers", ...FEATURES.map((feature) => `--enable-${feature}`)];
    run(process.execPath, [join(NODE_MODULES, "binaryen/bin/wasm-opt"), input, ...flags, "--output", output]);
  });
  return output;
}
