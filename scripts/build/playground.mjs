// Builds the playground into a folder of static files, which works under any path of any server.

import { cpSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { DIST, NODE_MODULES, PLAYGROUND, ROOT } from "../lib/paths.mjs";
import { buildLanguageServer } from "./language-server.mjs";

const SOURCE = join(ROOT, "www/playground");

/**
 * The playground loads the built package as it is, as a page with no bundler would.
 * @type {import("esbuild").Plugin}
 */
const builtPackage = {
  name: "built-package",
  setup({ onResolve }) {
    onResolve({ filter: /(^|\/)glyphrow(\.js)?$/ }, () => ({ path: "./glyphrow/glyphrow.js", external: true }));
    // These two are bundled, since a browser cannot find the packages that they import.
    onResolve({ filter: /^glyphrow\/(lezer|yjs)$/ }, ({ path }) => ({ path: join(DIST, `${basename(path)}.js`) }));
    onResolve({ filter: /^glyphrow\// }, ({ path }) => ({ path: `./${path}.js`, external: true }));
    onResolve({ filter: /^\.\/kit\.js$/ }, ({ resolveDir }) => {
      return resolveDir === DIST ? { path: "./glyphrow/kit.js", external: true } : undefined;
    });
  },
};

export async function buildPlayground() {
  rmSync(PLAYGROUND, { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: [join(SOURCE, "main.ts")],
    outdir: PLAYGROUND,
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    loader: { ".woff2": "file" },
    plugins: [builtPackage],
    logLevel: "warning",
  });

  /** @type {(from: string, to: string) => void} */
  const copy = (from, to) => cpSync(from, join(PLAYGROUND, to), { recursive: true });
  copy(DIST, "glyphrow");
  for (const name of ["index.html", "style.css", "icon.svg", "pictures"]) copy(join(SOURCE, name), name);
  // Servers take ".ts" for video.
  for (const name of readdirSync(join(SOURCE, "demos"))) {
    copy(join(SOURCE, "demos", name), `source/${basename(name, ".ts")}.txt`);
  }
  const fonts = join(NODE_MODULES, "@fontsource");
  for (const name of readdirSync(fonts)) copy(join(fonts, name, "LICENSE"), `licenses/${name}.txt`);
  await buildLanguageServer();
}
