// npm start [-- [--dev] [--port PORT]]

import { parseArgs } from "node:util";
import { buildAll } from "./build/all.mjs";
import { Failure, main, say } from "./lib/command.mjs";
import { PLAYGROUND } from "./lib/paths.mjs";
import { serve } from "./lib/serve.mjs";

const USUAL_PORT = 8080;

/** @param {number} port */
const listen = (port) => serve({ "": PLAYGROUND }, { "cache-control": "no-cache" }, port);

await main(async () => {
  const { values } = parseArgs({ options: { dev: { type: "boolean", default: false }, port: { type: "string" } } });
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 0xffff)) {
    throw new Failure(`--port must be a number from 0 to 65535, not "${values.port}".`);
  }
  await buildAll(values.dev);
  const { origin } = await listen(Number(values.port ?? USUAL_PORT)).catch((error) => {
    if (values.port === undefined) return listen(0);
    throw new Failure(`Port ${values.port} cannot be used: ${error.message}`);
  });
  say(`\nThe playground is at ${origin}/ (Ctrl+C stops it)`);
});
