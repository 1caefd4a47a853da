// Every call, accessor and option that the package declares, with the shape of each argument, as plain data.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../../../scripts/lib/paths.mjs";

const { TypeFlags, SymbolFlags, ModifierFlags } = ts;
const SOURCE = join(ROOT, "www/src");
/** An argument, its fields or items, and theirs. */
const DEPTH = 3;
const PRIMITIVES = Object.entries({
  any: TypeFlags.Any | TypeFlags.Unknown | TypeFlags.TypeParameter,
  undefined: TypeFlags.Undefined | TypeFlags.Void,
  null: TypeFlags.Null,
  boolean: TypeFlags.BooleanLike,
  number: TypeFlags.NumberLike,
  string: TypeFlags.StringLike,
});

/** The module for each entry of the package, by the name that imports it. */
export const ENTRIES = Object.fromEntries(
  Object.entries(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).exports)
    .filter(([, { types }]) => types)
    .map(([path, { types }]) => [`glyphrow${path.slice(1)}`, join(SOURCE, types.replace(/.*types\/(.*)\.d/, "$1"))]),
);

const { options } = ts.getParsedCommandLineOfConfigFile(join(ROOT, "tsconfig.json"), {}, ts.sys);
const program = ts.createProgram(Object.values(ENTRIES), options);
const checker = program.getTypeChecker();

const isOwn = (node) => node.getSourceFile().fileName.startsWith(SOURCE);
const isPublic = (node) => {
  const isPrivate = ts.getCombinedModifierFlags(node) & (ModifierFlags.Private | ModifierFlags.Protected);
  const isInternal = ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal");
  return isOwn(node) && !isPrivate && !isInternal && !/^[#[]/.test(node.name?.getText());
};

/** The forms that a value of one of `types` can have. */
function formsOf(types, depth = DEPTH) {
  const bounded = types.map((type) => type.isTypeParameter() && type.getConstraint() || type);
  return bounded.flatMap((type) => type.isUnion() ? type.types : [type]).map((type) => formOf(type, depth));
}

function formOf(type, depth) {
  const [kind] = PRIMITIVES.find(([, flags]) => (type.isIntersection() ? type.types[0] : type).flags & flags) ?? [];
  if (kind) return { kind, literal: kind === "boolean" ? type.intrinsicName === "true" : type.value };
  if (type.getCallSignatures().length > 0) return { kind: "function" };
  const inner = (part) => depth > 1 ? formsOf([part], depth - 1) : [{ kind: "any" }];
  if (checker.isTupleType(type)) return { kind: "array", tuple: checker.getTypeArguments(type).map(inner) };
  if (checker.isArrayType(type)) return { kind: "array", item: inner(checker.getTypeArguments(type)[0]) };
  const { name, flags, declarations } = type.symbol ?? {};
  const isForeign = flags & SymbolFlags.Interface && !isOwn(declarations[0]);
  if (isForeign || flags & SymbolFlags.Class) return { kind: "instance", name };
  const fields = type.getProperties().map((field) => [field.name, inner(checker.getTypeOfSymbol(field))]);
  return { kind: "object", name, fields: Object.fromEntries(fields) };
}

/** Overloads count as one call that takes what any of them does. */
function parametersOf(nodes) {
  return nodes.at(-1).parameters.map(({ name, dotDotDotToken }, index) => {
    const given = nodes.map(({ parameters }) => parameters[index]).filter(Boolean);
    const types = given.map((node) => checker.getTypeAtLocation(node));
    const forms = formsOf(dotDotDotToken ? checker.getTypeArguments(types[0]) : types);
    if (given.some(({ initializer }) => initializer)) forms.push({ kind: "undefined" });
    return { name: ts.isIdentifier(name) ? name.text : "options", forms };
  });
}

function callsOfMember(owner, member) {
  const { name } = member;
  const nodes = (member.declarations ?? []).filter(isPublic);
  const methods = nodes.filter((node) => ts.isMethodDeclaration(node) || ts.isMethodSignature(node));
  const signatures = methods.length > 1 ? methods.filter(({ body }) => !body) : methods;
  if (methods.length > 0) return { how: "call", owner, name, parameters: parametersOf(signatures) };
  return nodes.flatMap((node) => {
    if (ts.isGetAccessor(node)) return { how: "get", owner, name, parameters: [] };
    const isOption = ts.isPropertyDeclaration(node) && !(ts.getCombinedModifierFlags(node) & ModifierFlags.Readonly);
    if (!isOption && !ts.isSetAccessor(node)) return [];
    return { how: "set", owner, name, parameters: [{ name, forms: formsOf([checker.getTypeOfSymbol(member)]) }] };
  });
}

function callsOfExport(exported) {
  const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const { name, flags, declarations } = symbol;
  if (flags & SymbolFlags.Function) return { how: "call", name, parameters: parametersOf(declarations) };
  if (!(flags & (SymbolFlags.Class | SymbolFlags.Interface))) return [];
  const constructors = declarations[0].members.filter(ts.isConstructorDeclaration).filter(isPublic);
  return [
    ...constructors.map((node) => ({ how: "new", name, parameters: parametersOf([node]) })),
    ...checker.getDeclaredTypeOfSymbol(symbol).getProperties().flatMap((member) => callsOfMember(name, member)),
  ];
}

/** @returns {{ how: "call" | "new" | "get" | "set", owner?: string, name: string, parameters: object[] }[]} */
export function declaredCalls() {
  return Object.values(ENTRIES).flatMap((file) => {
    return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).flatMap(callsOfExport);
  });
}
