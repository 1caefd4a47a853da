import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { cached } from "../lib/cache.mjs";
import { say } from "../lib/command.mjs";
import { DIST, PLAYGROUND, ROOT } from "../lib/paths.mjs";
import { ensureNpmPackages } from "../setup/npm.mjs";
import { ensureWasmToolchain, wasmCompiler } from "../setup/rust.mjs";
import { measureDownload } from "./size.mjs";
import { buildWasm, GLUE, RUST_SOURCES } from "./wasm.mjs";

const WEB_SOURCES = ["www", "package.json", "tsconfig.json", "tsconfig.base.json"].map((name) => join(ROOT, name));

/** Installs what is missing, and makes the fonts, which native tests read too. */
export async function prepareBuild() {
  ensureNpmPackages();
  ensureWasmToolchain();
  mkdirSync(DIST, { recursive: true });
  // Each of these late imports needs npm packages, which may have been installed just now.
  const { buildFonts } = await import("./fonts.mjs");
  await buildFonts();
}

/**
 * Builds what has changed. If nothing has, no file is touched, so tests can pack the package while others read it.
 * @param {boolean} dev Leaves out what is slow and only matters to a release: optimizing, declarations, the API
 *   reference and sizes.
 */
export async function buildAll(dev) {
  await prepareBuild();
  const { buildPlayground } = await import("./playground.mjs");
  const { buildReference } = await import("./reference.mjs");
  const { buildDeclarations, bundleShim } = await import("./shim.mjs");

  const inputs = [...RUST_SOURCES, ...WEB_SOURCES];
  const values = [String(dev), wasmCompiler()];
  await cached("all", { inputs, values, outputs: [DIST, GLUE, PLAYGROUND] }, async () => {
    await buildWasm(dev);
    await bundleShim(dev);
    if (!dev) await buildDeclarations();
    await buildPlayground();
    if (!dev) await buildReference();
  });
  say(dev ? "Built for development" : (await measureDownload()).table);
}
