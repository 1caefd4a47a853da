// npm run fuzz [-- [--minutes N] [--seed N] [TARGET...]]

import { parseArgs } from "node:util";
import { Failure, main, run, say } from "./lib/command.mjs";
import { ensureNpmPackages } from "./setup/npm.mjs";
import { ensureReferences } from "./setup/references.mjs";
import { cargo } from "./setup/rust.mjs";

/** The Rust targets are tests named `fuzz::TARGET`, which read `FUZZ_SECONDS` and `FUZZ_SEED`. */
const TARGETS = ["xbm", "xpm", "pbm", "gif", "display", "faces", "align", "layout", "carets", "editing", "keys"];
/** As in `npm test`, so that nothing is compiled again. */
const CARGO_TEST = ["test", "--locked", "--workspace", "--exclude", "glyphrow-bindgen", "--lib", "--test", "editor"];

/**
 * @param {string} target
 * @param {string} seconds
 * @param {string | undefined} seed
 */
function fuzz(target, seconds, seed) {
  if (target === "keys") {
    run(process.execPath, ["tests/node/key-names.fuzz.mjs", seconds, ...seed === undefined ? [] : [seed]]);
  } else {
    cargo([...CARGO_TEST, "--quiet", "--", "--nocapture", "--exact", `fuzz::${target}`]);
  }
}

await main(() => {
  const { values: { minutes, seed }, positionals } = parseArgs({
    options: { minutes: { type: "string", default: "10" }, seed: { type: "string" } },
    allowPositionals: true,
  });
  const unknown = positionals.find((name) => !TARGETS.includes(name));
  if (unknown) throw new Failure(`"${unknown}" is not among the targets: ${TARGETS.join(" ")}`);
  if (!(Number(minutes) > 0)) throw new Failure("--minutes must be a number above 0");
  const seconds = String(Math.ceil(60 * Number(minutes)));
  Object.assign(process.env, { FUZZ_SECONDS: seconds }, seed === undefined ? {} : { FUZZ_SEED: seed });
  ensureNpmPackages();
  ensureReferences({ firefox: false });

  const failed = [];
  for (const target of positionals.length > 0 ? positionals : TARGETS) {
    say(`== ${target}, for ${seconds} s`);
    try {
      fuzz(target, seconds, seed);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      failed.push(target);
    }
  }
  if (failed.length > 0) throw new Failure(`Targets that failed: ${failed.join(" ")}`);
});
