import assert from "node:assert/strict";
import { test } from "node:test";
import { build } from "esbuild";
import { ROOT } from "../../scripts/lib/paths.mjs";

async function bundleOf(contents) {
  const options = { bundle: true, write: false, format: "esm", logLevel: "silent" };
  return (await build({ stdin: { contents, resolveDir: ROOT }, ...options })).outputFiles[0].text;
}

test("a bundler keeps the import that defines the element, and still drops an unused one", async () => {
  assert.match(await bundleOf('import "glyphrow/element";'), /customElements\.define\("glyphrow-editor"/);
  assert.equal(await bundleOf('import "glyphrow";'), "");
});
