// Bundles the shim with the core's glue, and writes the package's type declarations.

import { cpSync, readFileSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { cached } from "../lib/cache.mjs";
import { Failure, run } from "../lib/command.mjs";
import { BUILD, DIST, NODE_MODULES, ROOT } from "../lib/paths.mjs";
import { GLUE } from "./wasm.mjs";

const SOURCE = join(ROOT, "www/src");

/** @param {boolean} dev */
export async function bundleShim(dev) {
  await build({
    absWorkingDir: ROOT,
    entryPoints: [join(SOURCE, "index.ts")],
    outfile: join(DIST, "glyphrow.js"),
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: !dev,
    logLevel: "warning",
  });
}

/** Ships only the declarations that the entry's lead to once everything marked internal is stripped. */
export async function buildDeclarations() {
  const everything = join(BUILD, "types");
  const shipped = join(DIST, "types");
  const inputs = [SOURCE, GLUE, join(ROOT, "tsconfig.json"), join(ROOT, "tsconfig.base.json")];
  await cached("declarations", { inputs, outputs: [shipped] }, async () => {
    for (const folder of [everything, shipped]) rmSync(folder, { recursive: true, force: true });
    const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", everything];
    run(process.execPath, [join(NODE_MODULES, "typescript/bin/tsc"), ...emit]);

    const { default: typescript } = await import("typescript");
    const files = new Set([join(everything, "index.d.ts")]);
    for (const file of files) {
      for (const { fileName } of typescript.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
        if (!fileName.startsWith(".")) {
          throw new Failure(`${relative(ROOT, file)} is public and refers to "${fileName}". Mark that use @internal.`);
        }
        files.add(join(file, "..", fileName.replace(/\.[jt]s$/, ".d.ts")));
      }
      cpSync(file, join(shipped, relative(everything, file)));
    }
  });
}
