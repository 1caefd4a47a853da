import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { run, say } from "../lib/command.mjs";
import { NODE_MODULES, ROOT } from "../lib/paths.mjs";

/** Installs the locked npm packages unless they are there. Until then, a script can import only Node's own modules. */
export function ensureNpmPackages() {
  const installed = packagesIn(join(NODE_MODULES, ".package-lock.json"));
  const isCurrent = Object.entries(packagesIn(join(ROOT, "package-lock.json"))).every(
    // The optional ones are binaries, of which only this platform's are installed.
    ([path, { version, optional }]) =>
      path === "" || (path in installed ? installed[path]?.version === version : optional),
  );
  if (isCurrent) return;
  say("Installing npm packages");
  // With scripts, npm would run `prepare`, and so start a second build inside this one.
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--no-dry-run"]);
}

/**
 * @param {string} lockFile
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {};
}
