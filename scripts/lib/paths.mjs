import { join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../..");
/** What the package ships. */
export const DIST = join(ROOT, "dist");
/** What is generated and not shipped. */
export const BUILD = join(ROOT, "build");
export const PLAYGROUND = join(BUILD, "playground");
export const NODE_MODULES = join(ROOT, "node_modules");
export const CARGO_TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");
/** Finished wasm, which any checkout with the same sources can use. */
export const WASM_STORE = join(CARGO_TARGET, "finished");
