// Runs one step in a process of its own: node step.mjs NAME OPTIONS_AS_JSON

import { main } from "../lib/command.mjs";
import { STEPS } from "./steps.mjs";

const [name = "", options = ""] = process.argv.slice(2);
await main(async () => STEPS[name]?.check(JSON.parse(options)));
