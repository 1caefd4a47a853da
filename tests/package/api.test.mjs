// Holds the package to its promise: a program written against a released name keeps working.
//
// api.txt has a line for each export and for each member of a public type. `UPDATE_API=1` adds new lines to it. A line
// that is gone has to be taken out by hand, and only if what replaces it accepts all that the old one did.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { ROOT } from "../../scripts/lib/paths.mjs";

const SNAPSHOT = join(ROOT, "tests/package/api.txt");
const printer = ts.createPrinter({ removeComments: true });

function linesOf(statement, file) {
  const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/\s+/g, " ");
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) return [];
  if (!statement.members) return [print(statement).replace(/^(export )?(declare )?/, "")];
  const bases = (statement.heritageClauses ?? []).flatMap(({ types }) => types.map((type) => `extends ${print(type)}`));
  const members = statement.members.map(print).filter((member) => !/^(#private|private )/.test(member));
  return [...bases, ...members].map((line) => `${statement.name.text}: ${line}`);
}

function currentApi() {
  const { name, exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const entries = Object.entries(exports).filter(([, { types }]) => types);
  const options = { module: ts.ModuleKind.Preserve, noLib: true, types: [] };
  const program = ts.createProgram(entries.map(([, { types }]) => join(ROOT, types)), options);
  const checker = program.getTypeChecker();
  const names = entries.flatMap(([path, { types }]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, types)));
    return checker.getExportsOfModule(module).map((symbol) => `${name}${path.slice(1)} exports ${symbol.name}`);
  });
  const own = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(join(ROOT, "dist")));
  const statements = own.flatMap((file) => [...file.statements]);
  const nameOf = ({ name, declarationList }) => (name ?? declarationList?.declarations[0].name)?.text;
  // A type that is not exported is promised too, if a public one mentions it.
  const promised = new Set(names.map((line) => line.split(" ").at(-1)));
  const lines = [];
  for (const name of promised) {
    const found = statements.filter((each) => nameOf(each) === name).flatMap((each) => linesOf(each, each.parent));
    for (const type of found.join().match(/(?<!")\b[A-Z]\w+/g) ?? []) promised.add(type);
    lines.push(...found);
  }
  return [...names, ...lines];
}

test("no public name is removed or changed, and every new one is on record", () => {
  const [recorded, current] = [readFileSync(SNAPSHOT, "utf8").split("\n").filter(Boolean), currentApi()];
  const added = current.filter((line) => !recorded.includes(line));
  if (process.env.UPDATE_API) writeFileSync(SNAPSHOT, `${[...new Set([...recorded, ...added])].sort().join("\n")}\n`);
  else assert.deepEqual(added, [], "These are new. Run this test with UPDATE_API=1 to promise them.");
  assert.deepEqual(recorded.filter((line) => !current.includes(line)), [], "These were released, and are gone.");
});
