// npm run bench [-- [--editors A,B] [--json FILE] [--dist FOLDER] [--quick] [SCENARIO...]]
// npm run bench -- bulk

import { buildAll } from "./build/all.mjs";
import { main, run } from "./lib/command.mjs";
import { ensureNpmPackages } from "./setup/npm.mjs";
import { ensureReferences } from "./setup/references.mjs";

await main(async () => {
  const args = process.argv.slice(2);
  ensureNpmPackages();
  ensureReferences({ firefox: false });
  if (!args.some((arg) => arg.startsWith("--dist"))) await buildAll(false);
  run(process.execPath, args[0] === "bulk" ? ["benches/browser/bulk.mjs"] : ["benches/browser/run.mjs", ...args]);
});
