import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { schedule } from "../../scripts/test/schedule.mjs";

test("steps fill the lanes, wait for what they need, and go on past a failure that is not theirs", async () => {
  const needs = { build: [], broken: [], browser: ["build"], blocked: ["build", "broken"], lint: [] };
  const tasks = new Map(Object.entries(needs).map(([name, needs]) => [name, { needs }]));
  const ends = new Map();
  const done = schedule(tasks, 2, (name) => new Promise((resolve) => ends.set(name, resolve)));
  const end = async (name, hasPassed) => {
    ends.get(name)(hasPassed);
    await setImmediate();
    return [...ends.keys()].join(" ");
  };
  assert.deepEqual([...ends.keys()], ["build", "broken"]);
  assert.equal(await end("broken", false), "build broken lint");
  assert.equal(await end("lint", true), "build broken lint");
  assert.equal(await end("build", true), "build broken lint browser");
  assert.equal(await end("browser", true), "build broken lint browser");
  assert.deepEqual(await done, new Set(["lint", "build", "browser"]));
});
