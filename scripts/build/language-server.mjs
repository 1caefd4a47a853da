// Builds the playground's language server. TypeScript itself is only copied, which takes no time, and is fetched by
// the Worker alone.

import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { NODE_MODULES, PLAYGROUND, ROOT } from "../lib/paths.mjs";

const TYPESCRIPT = join(NODE_MODULES, "typescript");
const OUTPUT = join(PLAYGROUND, "language-server");
/** The declarations of the language itself, with none of a browser's. */
const LIBRARY = /^lib\.(es5|es20(1\d|2[0-2])|decorators)\b(?!\.full).*\.d\.ts$/;

export async function buildLanguageServer() {
  await build({
    absWorkingDir: ROOT,
    entryPoints: [join(ROOT, "www/playground/language-server/main.ts")],
    outdir: OUTPUT,
    bundle: true,
    target: "es2022",
    logLevel: "warning",
  });
  const folder = join(TYPESCRIPT, "lib");
  const names = readdirSync(folder).filter((name) => LIBRARY.test(name));
  const library = Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
  writeFileSync(join(OUTPUT, "library.json"), JSON.stringify(library));
  cpSync(join(folder, "typescript.js"), join(OUTPUT, "typescript.js"));
  cpSync(join(TYPESCRIPT, "LICENSE.txt"), join(PLAYGROUND, "licenses/typescript.txt"));
  cpSync(join(NODE_MODULES, "vscode-jsonrpc/License.txt"), join(PLAYGROUND, "licenses/vscode-jsonrpc.txt"));
}
