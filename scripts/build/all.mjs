import { mkdirSync } from "node:fs";
import { say } from "../lib/command.mjs";
import { DIST } from "../lib/paths.mjs";
import { ensureNpmPackages } from "../setup/npm.mjs";
import { ensureWasmToolchain } from "../setup/rust.mjs";
import { measureDownload } from "./size.mjs";
import { buildWasm } from "./wasm.mjs";

/**
 * Installs what is missing, and builds what has changed.
 * @param {boolean} dev Leaves out what is slow and only matters to a release: optimizing, declarations and sizes.
 */
export async function buildAll(dev) {
  ensureNpmPackages();
  ensureWasmToolchain();
  // These import npm packages, which may have been installed just now.
  const { buildFonts } = await import("./fonts.mjs");
  const { buildPlayground } = await import("./playground.mjs");
  const { buildDeclarations, bundleShim } = await import("./shim.mjs");

  mkdirSync(DIST, { recursive: true });
  await buildFonts();
  await buildWasm(dev);
  await bundleShim(dev);
  if (!dev) await buildDeclarations();
  await buildPlayground();
  say(dev ? "Built for development" : (await measureDownload()).table);
}
