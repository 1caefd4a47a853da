// Gathers the licences of the npm packages that are bundled into the package's scripts.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../lib/command.mjs";
import { DIST, ROOT } from "../lib/paths.mjs";

/** @param {string[]} inputs The files that were bundled, from the project's root. */
export function writeLicences(inputs) {
  const folders = inputs.flatMap((path) => /(node_modules\/(@[^/]+\/)?[^/]+\/)+/.exec(path)?.[0] ?? []);
  const texts = [...new Set(folders)].sort().map((folder) => {
    const read = (/** @type {string} */ name) => readFileSync(join(ROOT, folder, name), "utf8");
    const { name, version } = JSON.parse(read("package.json"));
    const licence = readdirSync(join(ROOT, folder)).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Failure(`${name} is bundled, but has no licence file to ship with it.`);
    return `${name} ${version}\n\n${read(licence).trim()}\n`;
  });
  writeFileSync(join(DIST, "bundled-LICENSES.txt"), texts.join(`\n${"-".repeat(80)}\n\n`));
}
