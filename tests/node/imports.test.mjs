// Keeps the shim easy to read in parts. Imports of types count, and so do those that load a part on first use.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { ROOT } from "../../scripts/lib/paths.mjs";

const SOURCE = join(ROOT, "www/src");
const LARGEST_CIRCLE = 12;

/** The files that each file imports. A script and its declarations are both reached by its name. */
function importGraph() {
  const files = readdirSync(SOURCE, { recursive: true }).filter((file) => /\.[jt]s$/.test(file));
  const stemOf = (file) => file.replace(/(\.d)?\.[jt]s$/, "");
  return new Map(files.map((file) => {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(SOURCE, file), "utf8"));
    const stems = importedFiles.map(({ fileName }) => stemOf(join(dirname(file), fileName)));
    return [file, files.filter((other) => stems.includes(stemOf(other)))];
  }));
}

/** The largest set of files that all lead to each other. */
function largestCircle(graph) {
  const reach = new Map(Array.from(graph, ([file, imported]) => {
    const reached = new Set(imported);
    for (const each of reached) for (const next of graph.get(each)) reached.add(next);
    return [file, reached];
  }));
  const circles = Array.from(reach, ([file, reached]) => [...reached].filter((other) => reach.get(other).has(file)));
  return circles.reduce((largest, circle) => circle.length > largest.length ? circle : largest).sort();
}

test(`no circle of imports has more than ${LARGEST_CIRCLE} files`, () => {
  const graph = importGraph();
  const circle = largestCircle(graph);
  assert.ok(circle.length <= LARGEST_CIRCLE, `these ${circle.length} lead to each other: ${circle.join(" ")}`);

  graph.get("base/check.ts").push("index.ts");
  assert.ok(largestCircle(graph).length > 50, "one import against the floors is seen to close a large circle");
});
