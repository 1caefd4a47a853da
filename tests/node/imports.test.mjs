// Keeps the shim easy to read in parts. Imports of types count, and so do those that load a part on first use.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { ESLint } from "eslint";
import ts from "typescript";
import typescript from "typescript-eslint";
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

/** With the project's own configuration, less the types that only other rules need. */
const eslint = new ESLint({
  cwd: ROOT,
  overrideConfig: typescript.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId === "glyphrow/floors",
});

async function complaintsAbout(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(SOURCE, file) });
  return messages.map(({ messageId, message }) => messageId ?? message);
}

async function expectImports(file, { allowed, refused }, complaint) {
  for (const path of [...allowed, ...refused]) {
    const expected = allowed.includes(path) ? [] : [complaint];
    assert.deepEqual(await complaintsAbout(file, `import { a } from "${path}";`), expected, `${file}: ${path}`);
  }
}

test("the linter refuses an import from a later floor, however it is written", async () => {
  const later = '"../view/views.js"';
  const ways = [
    `import { a } from ${later};`, `import type { A } from ${later};`, `import ${later};`, `await import(${later});`,
    `export { a } from ${later};`, `export type * from ${later};`, `type A = import(${later}).A;`,
  ];
  for (const code of ways) assert.deepEqual(await complaintsAbout("model/a.ts", code), ["floor"], code);

  await expectImports("base/a.ts", { allowed: ["./check.js"], refused: ["../types/buffer.js", "#core"] }, "floor");
  await expectImports("view/widgets/a.ts", {
    allowed: ["../views.js", "../../model/states.js", "#core"],
    refused: ["../../lazy/bell/index.js", "../../kit/index.js", "../../index.js", "../../../playground/main.js"],
  }, "floor");
  await expectImports("lazy/find/a.ts", {
    allowed: ["../../features/touch.js", "../../kit/marks.js"],
    refused: ["../../app/assemble.js", "../../extras/warnings/index.js"],
  }, "floor");
  await expectImports("misc/a.ts", { allowed: [], refused: ["../base/check.js"] }, "unknown");
});

test("the linter keeps the kit to the public declarations", async () => {
  await expectImports("kit/a.ts", {
    allowed: ["./b.js", "../base/check.js", "../types/editor.js", "../api/classes.js"],
    refused: ["../index.js", "../api/editor.js", "../model/states.js", "../extras/svg/index.js", "#core"],
  }, "kit");
});

test("the linter keeps the extras to what a page can import", async () => {
  await expectImports("extras/yjs/a.ts", {
    allowed: ["./b.js", "../../index.js", "../../kit/index.js", "../svg/index.js", "yjs"],
    refused: ["../svg/node.js", "../../kit/positions.js", "../../base/check.js", "../../types/buffer.js", "#core"],
  }, "extra");
});
