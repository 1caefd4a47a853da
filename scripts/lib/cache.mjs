// Skips a build step whose inputs and outputs are as it last left them. Contents are compared, never times.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { BUILD, ROOT } from "./paths.mjs";

/** A change to the recipe or to a tool's version changes every step. */
const COMMON_INPUTS = [join(ROOT, "scripts/build"), join(ROOT, "package-lock.json")];

/**
 * @param {string} name
 * @param {{ inputs: string[], outputs: string[] }} paths Files or folders.
 * @param {() => void | Promise<void>} make
 */
export async function cached(name, { inputs, outputs }, make) {
  const stamp = join(BUILD, "stamps", name);
  const inputsDigest = digest([...COMMON_INPUTS, ...inputs]);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === inputsDigest + digest(outputs)) return;
  await make();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, inputsDigest + digest(outputs));
}

/** @param {string[]} paths */
function digest(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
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
