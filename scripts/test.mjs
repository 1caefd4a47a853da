// npm test [-- [--dev] [STEP...]]

import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { prepareBuild } from "./build/all.mjs";
import { Failure, main, say } from "./lib/command.mjs";
import { BUILD, ROOT } from "./lib/paths.mjs";
import { ensureRustComponent } from "./setup/rust.mjs";
import { schedule } from "./test/schedule.mjs";
import { STEPS } from "./test/steps.mjs";

const LOGS = join(BUILD, "logs");
/** Most steps use several cores for part of their time. */
const LANES = Math.min(availableParallelism(), 4);

/**
 * The steps named and those that they need, or all that the kind of build allows.
 * @param {string[]} names
 * @param {boolean} dev
 */
function chooseSteps(names, dev) {
  const steps = Object.entries(STEPS).filter(([, step]) => !dev || !step.releaseOnly);
  const known = steps.map(([name]) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Failure(`"${unknown}" is not among the steps${dev ? " of --dev" : ""}: ${known.join(" ")}`);
  const wanted = names.flatMap((name) => [name, ...STEPS[name]?.needs ?? []]);
  return new Map(steps.filter(([name]) => names.length === 0 || wanted.includes(name)));
}

/**
 * Shows the step's output in one piece when it ends, and resolves with whether it passed.
 * @param {string} name
 * @param {import("./test/steps.mjs").Options} options
 */
async function runStep(name, options) {
  const log = join(LOGS, `${name}.txt`);
  const started = Date.now();
  say(`== ${name} has started, and writes to ${relative(ROOT, log)}`);
  const file = openSync(log, "w");
  const args = [join(ROOT, "scripts/test/step.mjs"), name, JSON.stringify(options)];
  const [status] = await once(spawn(process.execPath, args, { stdio: ["ignore", file, file] }), "exit");
  closeSync(file);
  const seconds = Math.round((Date.now() - started) / 1000);
  say(`\n== ${name} ${status === 0 ? "passed" : "FAILED"} in ${seconds} s\n${readFileSync(log, "utf8")}`);
  return status === 0;
}

await main(async () => {
  const { values: { dev }, positionals } = parseArgs({
    options: { dev: { type: "boolean", default: false } },
    allowPositionals: true,
  });
  const steps = chooseSteps(positionals, dev);
  const chosen = [...steps.keys()];
  // Installers do not run well side by side. Only the step `references` is left to install anything.
  await prepareBuild();
  for (const component of /** @type {const} */ (["rustfmt", "clippy"])) {
    if (steps.has(component)) ensureRustComponent(component);
  }

  mkdirSync(LOGS, { recursive: true });
  const passed = await schedule(steps, LANES, (name) => runStep(name, { dev, chosen }));
  const others = chosen.filter((name) => !passed.has(name));
  if (others.length > 0) throw new Failure(`Steps that failed, or need one that did: ${others.join(" ")}`);
  say(`Passed steps: ${chosen.join(" ")}`);
});
