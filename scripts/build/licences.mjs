// Gathers the licences of the npm packages in the package's scripts, and of the crates in its wasm.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ask, Failure } from "../lib/command.mjs";
import { DIST, ROOT } from "../lib/paths.mjs";
import { WASM_TARGET } from "../setup/rust.mjs";

/** @typedef {{ name: string, version: string, license: string, folder: string }} Library */

/** @param {string[]} inputs The files that were bundled, from the project's root. */
export function writeLicences(inputs) {
  const folders = new Set(inputs.flatMap((path) => /(node_modules\/(@[^/]+\/)?[^/]+\/)+/.exec(path)?.[0] ?? []));
  const packages = [...folders].sort().map((path) => join(ROOT, path))
    .map((folder) => ({ ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")), folder }));
  writeFileSync(join(DIST, "bundled-LICENSES.txt"), noticeOf(packages));
}

/** @param {string} file */
export function writeCrateLicences(file) {
  const shipped = ["--workspace", "--exclude", "glyphrow-bindgen", "--edges", "normal,no-proc-macro"];
  const tree = ask("cargo", ["tree", ...shipped, "--target", WASM_TARGET, "--prefix", "none"]);
  const metadata = ask("cargo", ["metadata", "--format-version", "1", "--filter-platform", WASM_TARGET]);
  if (!tree || !metadata) throw new Failure("cargo could not list the crates, whose licences have to ship.");
  const linked = new Set(tree.split("\n"));
  /** @type {{ packages: (Library & { manifest_path: string })[] }} */
  const { packages } = JSON.parse(metadata);
  // The project's own crates are listed with their paths, and so are left out.
  const crates = packages.filter(({ name, version }) => linked.has(`${name} v${version}`));
  writeFileSync(file, noticeOf(crates.map((each) => ({ ...each, folder: dirname(each.manifest_path) }))));
}

/**
 * Each text once, under the libraries that have it.
 * @param {Library[]} libraries
 */
function noticeOf(libraries) {
  /** @type {Map<string, string[]>} */
  const titles = new Map();
  for (const { name, version, license, folder } of libraries) {
    const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
    for (const text of texts.length > 0 ? texts : [`Declares the licence ${license}, and comes with no text of it.`]) {
      titles.set(text, [...titles.get(text) ?? [], `${name} ${version}`]);
    }
  }
  return [...titles].map(([text, names]) => `${names.join("\n")}\n\n${text}\n`).join(`\n${"-".repeat(80)}\n\n`);
}
