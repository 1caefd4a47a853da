import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { functionSizes } from "../../scripts/build/wasm-data.mjs";
import { DIST } from "../../scripts/lib/paths.mjs";

// With LLVM's own inlining the largest has 29 KB, and optimizing it takes a browser a tenth of a second at each start.
test("no function of the core is large", () => {
  const sizes = functionSizes(readFileSync(join(DIST, "glyphrow.wasm")));
  assert.ok(sizes.length > 1000);
  assert.ok(Math.max(...sizes) < 20_000, `the largest has ${Math.max(...sizes)} bytes`);
});
