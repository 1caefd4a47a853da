// npm test [-- [--dev] [STEP...]]

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildAll } from "./build/all.mjs";
import { measureDownload } from "./build/size.mjs";
import { Failure, main, run, say } from "./lib/command.mjs";
import { NODE_MODULES, ROOT } from "./lib/paths.mjs";
import { ensureReferences } from "./setup/references.mjs";
import { cargo, cargoForWasm, ensureRustComponent, ensureWasmToolchain } from "./setup/rust.mjs";

/** In bytes with brotli. */
const DOWNLOAD_LIMIT = 500_000;
const TYPESCRIPT_PROJECTS = [".", "www/playground", "scripts"];
const DENY_WARNINGS = ["--", "-D", "warnings"];

/**
 * @typedef {object} Step
 * @property {"source" | "build" | "release"} reads Only a release build is what users get.
 * @property {() => void | Promise<void>} check
 */

/** @type {Record<string, Step>} */
const STEPS = {
  rustfmt: {
    reads: "source",
    check() {
      ensureRustComponent("rustfmt");
      cargo(["fmt", "--all", "--check"]);
    },
  },
  clippy: {
    reads: "source",
    check() {
      ensureRustComponent("clippy");
      cargo(["clippy", "--locked", "--workspace", "--all-targets", ...DENY_WARNINGS]);
      // Not the release profile: that is compiled with other flags, and each would make cargo redo the other's work.
      const forWasm = ["--profile", "quick", "--workspace", "--exclude", "glyphrow-bindgen"];
      cargoForWasm("clippy", [...forWasm, ...DENY_WARNINGS]);
    },
  },
  // These two read the declarations of the generated glue.
  lint: { reads: "build", check: () => runPackage("eslint/bin/eslint.js", ["--max-warnings", "0"]) },
  types: {
    reads: "build",
    check: () => TYPESCRIPT_PROJECTS.forEach((project) => runPackage("typescript/bin/tsc", ["--project", project])),
  },
  size: {
    reads: "release",
    async check() {
      const { total } = await measureDownload();
      if (total > DOWNLOAD_LIMIT) throw new Failure(`The download is ${total} bytes; the limit is ${DOWNLOAD_LIMIT}.`);
    },
  },
  native: {
    reads: "build",
    check() {
      ensureReferences();
      cargo(["test", "--locked"]);
    },
  },
  browser: { reads: "build", check: () => runNodeTests("tests/browser") },
  conformance: {
    reads: "build",
    check() {
      ensureReferences();
      run(process.execPath, ["tests/conformance/run.mjs", "--pixels"]);
    },
  },
  package: { reads: "release", check: () => runNodeTests("tests/package") },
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
  ensureReferences();
  const files = readdirSync(join(ROOT, folder)).filter((name) => name.endsWith(".test.mjs"));
  run(process.execPath, ["--test", "--test-reporter=spec", ...files.map((name) => join(folder, name))]);
}

/**
 * The steps named, or all that the kind of build allows.
 * @param {string[]} names
 * @param {boolean} dev
 */
function chooseSteps(names, dev) {
  const steps = Object.entries(STEPS).filter(([, step]) => !dev || step.reads !== "release");
  const known = steps.map(([name]) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Failure(`"${unknown}" is not among the steps${dev ? " of --dev" : ""}: ${known.join(" ")}`);
  return steps.filter(([name]) => names.length === 0 || names.includes(name));
}

await main(async () => {
  const { values, positionals } = parseArgs({
    options: { dev: { type: "boolean", default: false } },
    allowPositionals: true,
  });
  const steps = chooseSteps(positionals, values.dev);
  if (steps.every(([, step]) => step.reads === "source")) ensureWasmToolchain();
  else await buildAll(values.dev);

  const failed = [];
  for (const [name, step] of steps) {
    say(`\n== ${name}`);
    try {
      await step.check();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      console.error(error.message);
      failed.push(name);
    }
  }
  if (failed.length > 0) throw new Failure(`Failed steps: ${failed.join(" ")}`);
  say(`\nPassed steps: ${steps.map(([name]) => name).join(" ")}`);
});
