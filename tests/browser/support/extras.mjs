// Brings extras, and the packages that they import, into a tab. A browser cannot find those without a bundler.

import { join } from "node:path";
import { build } from "esbuild";
import { DIST, ROOT } from "../../../scripts/lib/paths.mjs";

const sharedPackage = {
  name: "shared-package",
  setup({ onResolve }) {
    onResolve({ filter: /\/glyphrow\.js$/ }, () => ({ path: "/dist/glyphrow.js", external: true }));
  },
};

const bundles = new Map();

/** Adds what a module exports to the tab's scene. */
export async function addToScene(tab, contents) {
  const options = { stdin: { contents, resolveDir: ROOT }, bundle: true, format: "esm", write: false };
  if (!bundles.has(contents)) bundles.set(contents, build({ ...options, plugins: [sharedPackage] }));
  const { outputFiles: [{ text }] } = await bundles.get(contents);
  await tab.page.route("**/extras.js", (route) => route.fulfill({ contentType: "text/javascript", body: text }));
  // A page's bundler would copy this beside the bundle.
  await tab.page.route(`${tab.origin}/diff.wasm`, (route) => route.fulfill({ path: join(DIST, "diff.wasm") }));
  await tab.run(async (scene) => void Object.assign(scene, await import("/extras.js")));
}
