// The names that the package's declarations hold, read from its source.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../../scripts/lib/paths.mjs";

const SOURCE = join(ROOT, "www/src");

function isHidden(node) {
  const isPrivate = node.name && ts.isPrivateIdentifier(node.name)
    || node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword);
  return isPrivate || ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal");
}

/**
 * What the entry points export and all that their types lead to: declarations, members and string literal types. A
 * member of a class is also there as "Class.member".
 */
export function declaredNames() {
  const extras = readdirSync(join(SOURCE, "extras")).map((name) => `extras/${name}`);
  const entries = ["", "kit", ...extras].map((folder) => join(SOURCE, folder, "index.ts"));
  const program = ts.createProgram(entries, { noLib: true, types: [], module: ts.ModuleKind.Preserve });
  const checker = program.getTypeChecker();
  const names = new Set();
  const followed = new Set();

  function follow(symbol) {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (!target || followed.has(target)) return;
    followed.add(target);
    target.declarations?.filter((node) => node.getSourceFile().fileName.startsWith(SOURCE)).forEach(visit);
  }

  function visit(node) {
    if (isHidden(node)) return;
    if (node.name?.text && !ts.isParameter(node)) {
      names.add(node.name.text);
      if (ts.isClassDeclaration(node.parent)) names.add(`${node.parent.name.text}.${node.name.text}`);
    }
    if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal)) names.add(node.literal.text);
    if (ts.isTypeReferenceNode(node)) follow(checker.getSymbolAtLocation(node.typeName));
    if (ts.isExpressionWithTypeArguments(node)) follow(checker.getSymbolAtLocation(node.expression));
    ts.forEachChild(node, (child) => {
      if (child !== node.body && child !== node.initializer) visit(child);
    });
  }

  for (const entry of entries) {
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).forEach(follow);
  }
  return names;
}
