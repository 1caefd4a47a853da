import assert from "node:assert/strict";
import { test } from "node:test";
import { fuzzKeyNames } from "./key-names.fuzz.mjs";

test("random key names, keymaps and key events are read as a plain model reads them", () => {
  let wellFormed = 0;
  for (let seed = 0; seed < 3000; seed++) wellFormed += fuzzKeyNames(seed);
  assert.ok(wellFormed > 3000 && wellFormed < 10_000, `${wellFormed} of 12,000 names were well formed`);
});
