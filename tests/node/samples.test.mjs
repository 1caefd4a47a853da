// Type-checks every `ts` and `js` sample of the README and the guide against the package's source.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { ROOT } from "../../scripts/lib/paths.mjs";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith(".md"));

const FENCE = /^( *)```(tsx?|jsx?|typescript|javascript)\n([^]*?)^\1```/gm;
const EXTENSIONS = { typescript: "ts", javascript: "js" };

/** What a sample may use without making it. */
const PREDECLARED = `
  declare const editor: import("glyphrow").Editor;
  declare const buffer: import("glyphrow").TextBuffer;
  declare const view: import("glyphrow").EditorWindow;
  declare const host: HTMLElement;
`;

const OPTIONS = {
  strict: true,
  allowJs: true,
  checkJs: true,
  noEmit: true,
  skipLibCheck: true,
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
  types: [],
  paths: {
    "glyphrow": [join(ROOT, "www/src/index.ts")],
    "glyphrow/kit": [join(ROOT, "www/src/kit/index.ts")],
    "glyphrow/*": [join(ROOT, "www/src/extras/*/index.ts")],
  },
};

/** JavaScript has no way to give a parameter or a variable its type. These errors only ask for one. */
const IMPLICIT_ANY = [7005, 7006, 7019, 7031, 7034, 7053];

function samplesOf(page, text) {
  return [...text.matchAll(FENCE)].map(({ 2: language, 3: code, index }) => {
    const line = text.slice(0, index).split("\n").length + 1;
    return { page, line, code, file: join(ROOT, `${page}.${line}.${EXTENSIONS[language] ?? language}`) };
  });
}

/** The errors in each sample, as "page:line: message", from one run of the compiler. */
function check(samples) {
  const files = new Map([[join(ROOT, "predeclared.d.ts"), PREDECLARED], ...samples.map((s) => [s.file, s.code])]);
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], OPTIONS, host);
  return samples.flatMap(({ page, line, file }) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
      .filter(({ code }) => !(/\.jsx?$/.test(file) && IMPLICIT_ANY.includes(code)))
      .map(({ start, messageText }) => {
        const at = line + source.getLineAndCharacterOfPosition(start).line;
        return `${page}:${at}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
      });
  });
}

test("the samples in the README and the guide type-check", () => {
  const samples = PAGES.flatMap((page) => samplesOf(page, readFileSync(join(ROOT, page), "utf8")));
  assert.ok(samples.some(({ page }) => page === "README.md"));
  const wrong = samplesOf("wrong.md", '```js\nbuffer.insert("0", "a");\n```\n\n```ts\nview.pointe = 1;\n```\n');

  const errors = check([...wrong, ...samples]);
  assert.deepEqual(errors.slice(0, 2).map((error) => error.split(": ")[0]), ["wrong.md:2", "wrong.md:6"]);
  assert.ok(errors.length === 2, `\n${errors.slice(2).join("\n")}`);
});
