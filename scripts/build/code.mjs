// Makes the files that `glyphrow/code` fetches on first use, and its catalogue of them. Grammars and themes are modules
// with literal paths, which every bundler carries along.

import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { cached } from "../lib/cache.mjs";
import { BUILD, DIST, ROOT } from "../lib/paths.mjs";
import { filesOfLanguages } from "./file-names.mjs";

const SOURCE = join(ROOT, "www/src/extras/code");
const FILES = join(DIST, "code");
const CATALOGUE = join(BUILD, "code/catalogue.js");
const ONIGURUMA = "node_modules/shiki/dist/onig.wasm";
/** For their licences. */
const DATA = ["@shikijs/langs", "@shikijs/themes", "linguist-languages"].map((name) => `node_modules/${name}/`);

/** @type {import("esbuild").Plugin} */
export const catalogue = {
  name: "catalogue",
  setup({ onResolve }) {
    onResolve({ filter: /\/catalogue\.js$/ }, ({ path, resolveDir }) => {
      return dirname(join(resolveDir, path)) === SOURCE ? { path: CATALOGUE } : undefined;
    });
    onResolve({ filter: /^\.\/code\// }, ({ path, importer }) => {
      return importer === CATALOGUE ? { path, external: true } : undefined;
    });
  },
};

/**
 * @param {string} file
 * @param {string} text
 */
function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/**
 * Writes a module, and returns the catalogue's entry for it.
 * @param {string} path
 * @param {string} source
 * @param {object} entry
 */
function ship(path, source, entry) {
  write(join(FILES, path), `${source}\n`);
  return `${JSON.stringify(entry).slice(0, -1)}, load: () => import("./code/${path}") }`;
}

async function shipLanguages() {
  const { bundledLanguagesInfo } = await import("shiki/langs");
  const sets = await Promise.all(bundledLanguagesInfo.map((info) => info.import()));
  const grammars = new Map(sets.flatMap((set) => set.default).map((grammar) => [grammar.name, grammar]));
  const scoped = bundledLanguagesInfo.map((info) => ({ ...info, scope: grammars.get(info.id)?.scopeName }));
  const files = filesOfLanguages(scoped);
  return [...grammars].sort(([a], [b]) => a < b ? -1 : 1).map(([id, grammar]) => {
    const { name, aliases } = bundledLanguagesInfo.find((info) => info.id === id) ?? {};
    const lazy = (grammar.embeddedLangsLazy ?? []).filter((other) => grammars.has(other));
    const json = JSON.stringify(grammar);
    const source = `export default ${JSON.stringify(json)};\nexport const lazy = ${JSON.stringify(lazy)};`;
    const entry = { id, name, scope: grammar.scopeName, aliases, files: files.get(id), needs: grammar.embeddedLangs };
    return ship(`languages/${id}.js`, source, entry);
  });
}

async function shipThemes() {
  const { bundledThemesInfo } = await import("shiki/themes");
  return Promise.all(bundledThemesInfo.map(async ({ id, displayName: name, type, import: load }) => {
    return ship(`themes/${id}.js`, `export default ${JSON.stringify((await load()).default)};`, { id, name, type });
  }));
}

/**
 * Returns the files of other packages that went into them.
 * @param {boolean} dev
 */
export async function buildCodeFiles(dev) {
  const folders = ["languages", "themes"].map((name) => join(FILES, name));
  await cached("code", { inputs: [], outputs: [CATALOGUE, ...folders] }, async () => {
    rmSync(FILES, { recursive: true, force: true });
    write(CATALOGUE, [
      `export const LANGUAGES = [${(await shipLanguages()).join(",\n")}];`,
      `export const THEMES = [${(await shipThemes()).join(",\n")}];`,
      'export const loadInlineWorker = () => import("./code/inline-worker.js");',
    ].join("\n"));
  });

  const outfile = join(FILES, "worker.js");
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [join(SOURCE, "worker/main.ts")],
    outfile,
    bundle: true,
    metafile: true,
    format: "iife",
    target: "es2022",
    minify: !dev,
    logLevel: "warning",
  });
  cpSync(join(ROOT, ONIGURUMA), join(FILES, "oniguruma.wasm"));
  const inline = { script: readFileSync(outfile, "utf8"), wasm: readFileSync(join(ROOT, ONIGURUMA), "base64") };
  const lines = Object.entries(inline).map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`);
  write(join(FILES, "inline-worker.js"), lines.join(""));
  return [...Object.keys(metafile.inputs), ONIGURUMA, ...DATA];
}
