// Makes projects outside the checkout, as a user of the package has.

import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { promisify } from "node:util";

/** npm tells a script about the checkout through these, and a nested npm would believe them. */
const NPM_SCRIPT_VARIABLE = /^npm_(package_|lifecycle_|config_local_prefix)/;
const ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !NPM_SCRIPT_VARIABLE.test(name)));

export const NPM_QUIETLY = ["--prefer-offline", "--no-audit", "--no-fund"];

/** Resolves to what the program printed, or rejects with all of it. */
export async function runIn(cwd, program, args, env = {}) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env: { ...ENVIRONMENT, ...env } })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** A folder that is removed after the file's tests, with a copy of consumer/ in it as `project`. */
export function makeScratch() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "glyphrow-")));
  after(() => rmSync(scratch, { recursive: true, force: true }));
  const project = join(scratch, "project");
  cpSync(join(import.meta.dirname, "consumer"), project, { recursive: true });
  return { scratch, project };
}
