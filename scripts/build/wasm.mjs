// Compiles the core and the modules that load on first use, and generates the glue that the shim imports as "#core".

import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { cached } from "../lib/cache.mjs";
import { run, say } from "../lib/command.mjs";
import { BUILD, CARGO_TARGET, DIST, NODE_MODULES, ROOT, WASM_STORE } from "../lib/paths.mjs";
import { LESS_INLINING } from "../setup/inlining.mjs";
import { cargo, cargoForWasm, wasmCompiler, WASM_TARGET } from "../setup/rust.mjs";
import { shortenImports } from "./imports.mjs";
import { writeCrateLicences } from "./licences.mjs";
import { namedByLikeness } from "./order.mjs";
import { packTables, RESTORER } from "./tables.mjs";
import { withoutUnused } from "./unused.mjs";

export const GLUE = join(BUILD, "core");
export const RUST_SOURCES = ["src", "tools", "Cargo.toml", "Cargo.lock"].map((name) => join(ROOT, name));

/** Named one by one: with all features, wasm-opt writes code that browsers refuse. */
const FEATURES = ["simd", "bulk-memory", "reference-types", "sign-ext", "nontrapping-float-to-int", "multivalue"];

/** Chosen for the size with brotli, which inlining, merging and sharing of values make worse. */
const PASSES = [
  // The first kilobyte is the far end of the stack.
  "--low-memory-unused",
  "-Oz",
  "-Oz",
  "--coalesce-locals-learning",
  "--reorder-locals",
  "--skip-pass=inlining-optimizing",
  "--skip-pass=local-cse",
  "--skip-pass=merge-similar-functions",
];

/** @param {boolean} dev */
export async function buildWasm(dev) {
  const profile = dev ? "quick" : "release";
  const store = join(WASM_STORE, profile);
  const recipe = { inputs: [...RUST_SOURCES, RESTORER], values: [wasmCompiler()], outputs: [store] };
  await cached(`wasm-${profile}`, { ...recipe, stamps: WASM_STORE }, () => compile(profile, store));
  cpSync(join(store, "glue"), GLUE, { recursive: true });
  cpSync(join(store, "dist"), DIST, { recursive: true });
}

/** Each is a module with no glue: src/lazy/NAME is the package glyphrow-NAME and dist/NAME.wasm. */
const LAZY_MODULES = readdirSync(join(ROOT, "src/lazy"));

/**
 * @param {"quick" | "release"} profile
 * @param {string} store
 */
async function compile(profile, store) {
  const compiled = join(CARGO_TARGET, WASM_TARGET, profile);
  cargo(["build", "--package", "glyphrow-bindgen", "--profile", "tool"]);
  // Asked for here and not in Cargo.toml, since cargo does no link-time optimization of a crate that is an rlib too.
  const asModule = ["--package", "glyphrow", "--lib", "--crate-type", "cdylib"];
  cargoForWasm("rustc", [...asModule, "--profile", profile, ...profile === "release" ? ["--", ...LESS_INLINING] : []]);
  cargoForWasm("build", [...LAZY_MODULES.flatMap((name) => ["--package", `glyphrow-${name}`]), "--profile", profile]);

  rmSync(store, { recursive: true, force: true });
  mkdirSync(join(store, "dist"), { recursive: true });
  run(join(CARGO_TARGET, "tool/glyphrow-bindgen"), [join(compiled, "glyphrow.wasm"), join(store, "glue")]);

  const isRelease = profile === "release";
  const core = join(store, "dist/glyphrow.wasm");
  copyFileSync(join(store, "glue/glyphrow_bg.wasm"), core);
  // In development too, so that a test which does run such code fails at once.
  await rewrite(core, withoutUnused);
  if (isRelease) {
    shortenImports(core, join(store, "glue/glyphrow.js"));
    await optimize(core);
    await rewrite(core, packTables);
    writeCrateLicences(join(store, "dist/wasm-LICENSES.txt"));
  }
  for (const name of LAZY_MODULES) {
    const module = join(store, `dist/${name}.wasm`);
    copyFileSync(join(compiled, `glyphrow_${name}.wasm`), module);
    if (isRelease) await optimize(module);
  }
}

/**
 * @param {string} file
 * @param {(module: Uint8Array) => Uint8Array | Promise<Uint8Array>} change
 */
async function rewrite(file, change) {
  writeFileSync(file, await change(readFileSync(file)));
}

/** @param {string} file */
async function optimize(file) {
  say(`Optimizing ${basename(file)}`);
  runWasmOpt(file, PASSES);
  await rewrite(file, namedByLikeness);
  runWasmOpt(file, ["--reorder-functions-by-name"]);
}

/**
 * @param {string} file
 * @param {string[]} passes
 */
function runWasmOpt(file, passes) {
  const flags = [...passes, "--strip-debug", "--strip-producers", ...FEATURES.map((feature) => `--enable-${feature}`)];
  run(process.execPath, [join(NODE_MODULES, "binaryen/bin/wasm-opt"), file, ...flags, "--output", file]);
}
