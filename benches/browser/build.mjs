// Installs the pinned packages into a cache folder and bundles the adapters there.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build, transform } from "esbuild";

const dependencies = {
  "@codemirror/commands": "6.11.2",
  "@codemirror/lang-javascript": "6.2.5",
  "@codemirror/language": "6.13.1",
  "@codemirror/merge": "6.13.0",
  "@codemirror/state": "6.7.6",
  "@codemirror/view": "6.44.3",
  "ace-builds": "1.45.2",
  "dejavu-fonts-ttf": "2.37.3",
  "monaco-editor": "0.58.0",
};
const manifest = JSON.stringify({ private: true, dependencies });
const digest = createHash("sha256").update(manifest).digest("hex").slice(0, 8);
const cache = join(tmpdir(), `glyphrow-bench-${digest}`);
export const modules = join(cache, "node_modules");

export function install() {
  const stamp = join(cache, "installed");
  if (existsSync(stamp)) return;
  mkdirSync(cache, { recursive: true });
  writeFileSync(join(cache, "package.json"), manifest);
  const args = ["install", "--prefix", cache, "--ignore-scripts", "--no-audit", "--no-fund"];
  execFileSync("npm", args, { cwd: cache, stdio: ["ignore", 2, 2] });
  writeFileSync(stamp, "");
}

/**
 * Returns the folder of bundles, which lasts as long as this process. glyphrow itself stays outside them, but for its
 * highlighter, whose imports a browser could not find.
 */
export async function bundle(editors, dist) {
  const outdir = mkdtempSync(join(cache, "bundles-"));
  process.on("exit", () => rmSync(outdir, { recursive: true }));
  const entryPoints = Object.fromEntries(["editors", "highlighting", "code", "featured"].flatMap((folder) =>
    editors.map((name) => [`${folder}/${name}`, join(import.meta.dirname, folder, `${name}.mjs`)]))
    .filter(([, file]) => existsSync(file)));
  const glyphrow = {
    name: "glyphrow",
    setup({ onResolve }) {
      onResolve({ filter: /^(glyphrow|\.\/glyphrow\.js)$/ }, () => ({ path: "glyphrow", external: true }));
      onResolve({ filter: /^glyphrow\/code$/ }, () => ({ path: "/dist/code.js", external: true }));
      onResolve({ filter: /^glyphrow\/lezer$/ }, () => ({ path: resolve(dist, "lezer.js") }));
      // Two copies of Lezer would not know each other's tags.
      onResolve({ filter: /^@lezer\// }, ({ path }) => ({ path: join(modules, path, "dist/index.js") }));
    },
  };
  if (editors.includes("monaco")) entryPoints["monaco-worker"] = "monaco-editor/editor/editor.worker.js";
  await build({
    entryPoints, outdir, absWorkingDir: cache, nodePaths: [modules], plugins: [glyphrow],
    bundle: true, minify: true, format: "esm", legalComments: "none", loader: { ".ttf": "file" },
  });
  return outdir;
}

export async function minify(source) {
  return (await transform(source, { minify: true, legalComments: "none" })).code;
}
