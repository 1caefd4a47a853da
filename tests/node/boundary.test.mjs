// Every build derives the glue's declarations from the core's Rust types. This checks that they leave no gap.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { GLUE } from "../../scripts/build/wasm.mjs";
import { ROOT } from "../../scripts/lib/paths.mjs";

const FILE = join(GLUE, "glyphrow.d.ts");
const { options } = ts.getParsedCommandLineOfConfigFile(join(ROOT, "tsconfig.json"), {}, ts.sys);
const program = ts.createProgram([FILE], { ...options, lib: ["lib.esnext.d.ts", "lib.dom.d.ts"], skipLibCheck: false });
const source = program.getSourceFile(FILE);

test("every type that the glue names is declared", () => {
  // The shim's own check skips files of declarations, and there a name that is missing would mean `any`.
  const problems = program.getSemanticDiagnostics(source);
  assert.deepEqual(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")), []);
});

test("no call into the core returns any, or anything that has it inside", () => {
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || Boolean(ts.forEachChild(node, hasAny));
  // Those of the instance are the raw exports, which only the glue calls.
  const statements = source.statements.filter(({ name }) => name && !name.text.includes("Init"));
  const typed = statements.flatMap((statement) => statement.members ?? [statement]).filter(({ type }) => type);
  assert.ok(typed.length > 200, `only ${typed.length} results and fields were found`);
  assert.deepEqual(typed.filter(({ type }) => hasAny(type)).map(({ name }) => name.getText(source)), []);
});
