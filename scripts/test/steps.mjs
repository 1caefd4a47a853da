// What `npm test` does.

import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { buildAll } from "../build/all.mjs";
import { measureDownload } from "../build/size.mjs";
import { Failure, run } from "../lib/command.mjs";
import { NODE_MODULES, ROOT } from "../lib/paths.mjs";
import { ensureReferences } from "../setup/references.mjs";
import { cargo, cargoForWasm } from "../setup/rust.mjs";

/** In bytes with brotli. The benchmark minifies it again and adds a script, and is then to find at most 500,000. */
const DOWNLOAD_LIMIT = 497_600;
const TYPESCRIPT_PROJECTS = [".", "www/playground", "scripts"];
const DENY_WARNINGS = ["--", "-D", "warnings"];

/**
 * @typedef {object} Options
 * @property {boolean} dev
 * @property {string[]} chosen The names of all the steps of this run.
 *
 * @typedef {object} Step
 * @property {string[]} needs The steps that must have passed before it starts.
 * @property {boolean} [releaseOnly] Only a release build is what users get.
 * @property {(options: Options) => void | Promise<void>} check
 */

/**
 * Of the steps that are ready, the first here starts first. So the long ones lead, and no core idles at the end.
 * @type {Record<string, Step>}
 */
export const STEPS = {
  build: { needs: [], check: ({ dev }) => buildAll(dev) },
  references: { needs: [], check: ({ chosen }) => ensureReferences({ firefox: chosen.includes("firefox") }) },
  rustfmt: { needs: [], check: () => cargo(["fmt", "--all", "--check"]) },
  browser: { needs: ["build", "references"], check: () => runNodeTests("tests/browser") },
  native: {
    needs: ["references"],
    check: () => cargo(["test", "--locked", "--workspace", "--exclude", "glyphrow-bindgen"]),
  },
  clippy: {
    needs: [],
    check() {
      cargo(["clippy", "--locked", "--workspace", "--all-targets", ...DENY_WARNINGS]);
      // Not the release profile: that is compiled with other flags, and each would make cargo redo the other's work.
      const forWasm = ["--profile", "quick", "--workspace", "--exclude", "glyphrow-bindgen"];
      cargoForWasm("clippy", [...forWasm, ...DENY_WARNINGS]);
    },
  },
  package: { needs: ["build", "references"], releaseOnly: true, check: () => runNodeTests("tests/package") },
  conformance: {
    needs: ["build", "references"],
    check: () => run(process.execPath, ["tests/conformance/run.mjs", "--pixels"]),
  },
  firefox: { needs: ["build", "references"], check: () => runNodeTests("tests/firefox") },
  // These read the declarations of the generated glue.
  lint: { needs: ["build"], check: () => runPackage("eslint/bin/eslint.js", ["--max-warnings", "0"]) },
  types: {
    needs: ["build"],
    check: () => TYPESCRIPT_PROJECTS.forEach((project) => runPackage("typescript/bin/tsc", ["--project", project])),
  },
  node: { needs: ["build"], check: () => runNodeTests("tests/node") },
  size: {
    needs: ["build"],
    releaseOnly: true,
    async check() {
      const { total } = await measureDownload();
      if (total > DOWNLOAD_LIMIT) throw new Failure(`The download is ${total} bytes; the limit is ${DOWNLOAD_LIMIT}.`);
    },
  },
};

/**
 * @param {string} script In node_modules.
 * @param {string[]} args
 */
function runPackage(script, args) {
  run(process.execPath, [join(NODE_MODULES, script), ...args]);
}

/** @param {string} folder */
function runNodeTests(folder) {
  const files = readdirSync(join(ROOT, folder)).filter((name) => name.endsWith(".test.mjs"));
  // Node would leave a core free, though these tests often wait.
  const options = ["--test-reporter=spec", `--test-concurrency=${availableParallelism()}`];
  // A test that waits for ever is to fail, and name its file.
  options.push(`--test-timeout=${15 * 60_000}`);
  run(process.execPath, ["--test", ...options, ...files.map((name) => join(folder, name))]);
}
