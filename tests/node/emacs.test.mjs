// Keeps docs/emacs.md true: every entry has a row, and what a row names is public and is used by a test.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../../scripts/lib/paths.mjs";
import { declaredNames } from "./declared-names.mjs";

const MAX_NOT_APPLICABLE = 25;
/** The variables of the guide, whose members are looked up in their own class. */
const RECEIVERS = { editor: "Editor", buffer: "TextBuffer", view: "EditorWindow", overlay: "Overlay" };

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const quotedIn = (cell) => Array.from(cell.matchAll(/`([^`]+)`/g), (match) => match[1]);

const ENTRIES = read("tests/node/emacs-entries.txt").trim().split(/\s+/);
const [NAMES] = read("docs/emacs.md").split("## Where results differ");
const ROWS = NAMES.split("\n").filter((line) => line.startsWith("| `")).map((line) => {
  const [, emacs, ours, notes] = line.split(/(?<!\\)\|/).map((cell) => cell.trim());
  return { entries: quotedIn(emacs), ours, notes, isApplicable: !ours.startsWith("Not applicable") };
});
const PATHS = ROWS.filter((row) => row.isApplicable).flatMap((row) => quotedIn(row.ours));

test("each of the 408 entries has one row, which gives a name or a reason", () => {
  assert.equal(new Set(ENTRIES).size, 408);
  const listed = ROWS.flatMap((row) => row.entries);
  assert.deepEqual(ENTRIES.filter((entry) => listed.filter((each) => each === entry).length !== 1), []);
  const isAnswered = ({ ours, notes, isApplicable }) => isApplicable ? quotedIn(ours).length > 0 : notes !== "";
  assert.deepEqual(ROWS.filter((row) => !isAnswered(row)), []);
});

test("few entries are not applicable", () => {
  const entries = ROWS.filter((row) => !row.isApplicable).flatMap((row) => row.entries);
  assert.ok(entries.length <= MAX_NOT_APPLICABLE, entries.join(" "));
});

test("every name is in the public declarations", () => {
  const declared = declaredNames();
  const isDeclared = (path) => {
    const [first, ...rest] = path.split(".");
    if (rest.length === 0) return declared.has(first);
    const isMember = !Object.hasOwn(RECEIVERS, first) || declared.has(`${RECEIVERS[first]}.${rest[0]}`);
    return isMember && rest.every((name) => declared.has(name));
  };
  // Misspelt, of another class, internal, and not exported.
  const wrong = ["makeOverlays", "editor.makeOverlay", "stateOf", "wrongArgument"];
  assert.deepEqual([...wrong, ...PATHS].filter((path) => !isDeclared(path)), wrong);
});

test("every name occurs in a test", () => {
  const files = ["browser", "conformance", "editor", "node"].flatMap((folder) => {
    return readdirSync(join(ROOT, "tests", folder), { recursive: true }).map((name) => `tests/${folder}/${name}`);
  }).filter((name) => /\.(mjs|rs|jsonl)$/.test(name) && !name.endsWith("/emacs.test.mjs"));
  const words = new Set(files.flatMap((name) => [...new Set(read(name).replace(/^\s*\/\/.*/gm, "").match(/\w+/g))]));
  assert.deepEqual(PATHS.filter((path) => !words.has(path.split(".").at(-1))), []);
});
