// Skips a build step whose inputs and outputs are as it last left them. Contents are compared, never times.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { BUILD, ROOT } from "./paths.mjs";

/** A change to the recipe or to a tool's version changes every step. */
const COMMON_INPUTS = ["scripts/build", "scripts/setup", "package-lock.json"].map((name) => join(ROOT, name));

/**
 * @typedef {object} Recipe
 * @property {string[]} inputs Files or folders.
 * @property {string[]} outputs Files or folders.
 * @property {string[]} [values] What else the outputs depend on.
 * @property {string} [stamps] The folder for the record of the last run.
 */

/**
 * @param {string} name
 * @param {Recipe} recipe
 * @param {() => void | Promise<void>} make
 */
export async function cached(name, { inputs, outputs, values = [], stamps = join(BUILD, "stamps") }, make) {
  const stamp = join(stamps, `${name}.stamp`);
  const inputsDigest = digest([...COMMON_INPUTS, ...inputs]) + values.join();
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === inputsDigest + digest(outputs)) return;
  await make();
  mkdirSync(stamps, { recursive: true });
  writeFileSync(stamp, inputsDigest + digest(outputs));
}

/**
 * Where each path is does not count, so that a copy of the checkout has the same digests.
 * @param {string[]} paths
 */
function digest(paths) {
  const hash = createHash("sha256");
  for (const path of paths) {
    for (const file of filesUnder(path)) hash.update(`\0${relative(path, file)}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).sort().flatMap((name) => filesUnder(join(path, name)));
}
