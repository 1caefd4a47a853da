// Bundles the shim with the core's glue, and writes the package's type declarations.

import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { cached } from "../lib/cache.mjs";
import { Failure, run } from "../lib/command.mjs";
import { BUILD, DIST, NODE_MODULES, ROOT } from "../lib/paths.mjs";
import { buildCodeFiles, catalogue } from "./code.mjs";
import { writeLicences } from "./licences.mjs";
import { GLUE } from "./wasm.mjs";

const SOURCE = join(ROOT, "www/src");
const PEERS = Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).peerDependencies);
/** The extras that take a page's parser or document, and so must share its copy of a peer. The others bundle theirs. */
const SHARING_PEERS = ["lezer", "yjs"];

/** The folders in which each folder is a bundle of its own: subpath exports, and what is loaded on first use. */
const BUNDLE_FOLDERS = ["extras", "lazy"];
/** @type {[name: string, entry: string]} */
const KIT = ["kit", join(SOURCE, "kit/index.ts")];

/**
 * The entry file of each bundle in a folder, by its name.
 * @param {string} folder
 * @returns {[name: string, entry: string][]}
 */
function bundlesIn(folder) {
  const names = existsSync(join(SOURCE, folder)) ? readdirSync(join(SOURCE, folder)) : [];
  return names.map((name) => [name, join(SOURCE, folder, name, "index.ts")]);
}

/**
 * No bundle holds a copy of another, or of a public class, whose identity matters. So the main one is a single file.
 * @param {[name: string, entry: string][]} bundles
 * @returns {import("esbuild").Plugin}
 */
function apart(bundles) {
  const byEntry = new Map(bundles.map(([name, entry]) => [entry, name]));
  return {
    name: "apart",
    setup({ onResolve, initialOptions }) {
      if (initialOptions.outfile !== join(DIST, "glyphrow.js")) {
        for (const file of ["base/error.ts", "api/classes.ts"]) byEntry.set(join(SOURCE, file), "glyphrow");
      }
      onResolve({ filter: /^\..*\/(index|error|classes)\.js$/ }, ({ path, resolveDir }) => {
        const name = byEntry.get(join(resolveDir, path.replace(/js$/, "ts")));
        return name ? { path: `./${name}.js`, external: true } : undefined;
      });
    },
  };
}

/** @param {boolean} dev */
export async function bundleShim(dev) {
  /** @type {[name: string, entry: string][]} */
  const bundles = [["glyphrow", join(SOURCE, "index.ts")], KIT, ...BUNDLE_FOLDERS.flatMap(bundlesIn)];
  const ofCode = await buildCodeFiles(dev);
  const results = await Promise.all(bundles.map(([name, entry]) => build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile: join(DIST, `${name}.js`),
    bundle: true,
    external: ["glyphrow", ...SHARING_PEERS.includes(name) ? PEERS : []],
    metafile: true,
    plugins: [apart(bundles), catalogue],
    format: "esm",
    target: "es2022",
    minify: !dev,
    logLevel: "warning",
  })));
  if (!dev) await squeeze(join(DIST, "glyphrow.js"));
  writeLicences([...ofCode, ...results.flatMap(({ metafile }) => Object.keys(metafile.inputs))]);
}

/**
 * Terser takes another 3% off what esbuild has minified. It is slow, so only the first download gets it.
 * @param {string} file
 */
async function squeeze(file) {
  const { minify } = await import("terser");
  const { code = "" } = await minify(readFileSync(file, "utf8"), { module: true, ecma: 2020, compress: { passes: 2 } });
  writeFileSync(file, code);
}

/** Ships only the declarations that the entries' lead to once everything marked internal is stripped. */
export async function buildDeclarations() {
  const everything = join(BUILD, "types");
  const shipped = join(DIST, "types");
  const inputs = [SOURCE, GLUE, join(ROOT, "tsconfig.json"), join(ROOT, "tsconfig.base.json")];
  await cached("declarations", { inputs, outputs: [shipped] }, async () => {
    for (const folder of [everything, shipped]) rmSync(folder, { recursive: true, force: true });
    const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", everything];
    run(process.execPath, [join(NODE_MODULES, "typescript/bin/tsc"), ...emit]);
    // The compiler does not pass on declarations that were written by hand.
    for (const name of readdirSync(SOURCE, { recursive: true, encoding: "utf8" })) {
      if (name.endsWith(".d.ts")) cpSync(join(SOURCE, name), join(everything, name));
    }

    const { default: typescript } = await import("typescript");
    const entries = ["", "kit", ...bundlesIn("extras").map(([name]) => `extras/${name}`)];
    const files = new Set(entries.map((folder) => join(everything, folder, "index.d.ts")));
    for (const file of files) {
      for (const { fileName } of typescript.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
        if (PEERS.some((peer) => `${fileName}/`.startsWith(`${peer}/`))) continue;
        if (!fileName.startsWith(".")) {
          throw new Failure(`${relative(ROOT, file)} is public and refers to "${fileName}". Mark that use @internal.`);
        }
        files.add(join(file, "..", fileName.replace(/\.[jt]s$/, ".d.ts")));
      }
      cpSync(file, join(shipped, relative(everything, file)));
    }
  });
}
