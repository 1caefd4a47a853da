// npm run build [-- --dev]

import { parseArgs } from "node:util";
import { buildAll } from "./build/all.mjs";
import { main } from "./lib/command.mjs";

await main(async () => {
  const { values } = parseArgs({ options: { dev: { type: "boolean", default: false } } });
  await buildAll(values.dev);
});
