// npm run bench [-- [--editors A,B] [--json FILE] [--dist FOLDER] [--quick] [SCENARIO...]]
// npm run bench -- JOB, for a file in benches/browser/jobs

import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildAll } from "./build/all.mjs";
import { main, run } from "./lib/command.mjs";
import { ROOT } from "./lib/paths.mjs";
import { ensureNpmPackages } from "./setup/npm.mjs";
import { ensureReferences } from "./setup/references.mjs";

await main(async () => {
  const args = process.argv.slice(2);
  ensureNpmPackages();
  ensureReferences({ firefox: false });
  if (!args.some((arg) => arg.startsWith("--dist"))) await buildAll(false);
  const job = join(ROOT, `benches/browser/jobs/${args[0]}.mjs`);
  run(process.execPath, existsSync(job) ? [job, ...args.slice(1)] : ["benches/browser/run.mjs", ...args]);
});
