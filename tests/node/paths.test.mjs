import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/lib/paths.mjs";

test("every file and folder of the project that the docs name is there", () => {
  const pages = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  const text = pages.map((name) => readFileSync(join(ROOT, "docs", name), "utf8")).join();
  const named = Array.from(text.matchAll(/`((?:src|www|scripts|tests|benches)\/[\w./-]+)`/g), ([, path]) => path);
  assert.ok(named.length > 50);
  assert.deepEqual(named.filter((path) => !existsSync(join(ROOT, path))), []);
});
