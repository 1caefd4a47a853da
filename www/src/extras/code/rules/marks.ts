// What the core's settings are to say of each language: its mode, comment marks and quotes.

import type { Settings } from "../../../index.js";
import { DEFINITIONS } from "./monaco.js";
import { byName } from "./table.js";

type Marks = Pick<Settings, "commentDelimiters" | "closingQuotes">;

const ALL = "\"'`";
const BOTH = "\"'";
const DOUBLE = '"';

/** Where the core has another name for a language, or a mode that is near enough. */
const modeFor = byName({
  "cpp objective-cpp": "c++",
  "objective-c glsl hlsl": "c",
  "csharp": "c#",
  "jsx glimmer-js": "javascript",
  "tsx angular-ts glimmer-ts ts-tags tsx-tags": "typescript",
  "jsonc json5 jsonl": "json",
  "scss less postcss": "css",
  "shellscript": "shell",
  "make": "makefile",
  "common-lisp": "lisp",
  "racket": "scheme",
  "tex": "latex",
  "xsl": "xml",
  "plsql": "sql",
  "luau": "lua",
  "vue vue-html svelte astro angular-html html-derivative erb": "html",
  "mdx mdc": "markdown",
});

/** Those that Monaco lacks, or that cannot be had without its editor: the comment's marks, then the quotes. */
const ownMarks = byName<[Marks["commentDelimiters"], string]>({
  "javascript jsx typescript tsx angular-ts glimmer-js glimmer-ts ts-tags tsx-tags qml v odin d": ["//", ALL],
  "c objective-c objective-cpp groovy zig haxe hack vala json5 jsonnet sass stylus cue cypher": ["//", BOTH],
  "json jsonc jsonl glsl hlsl wgsl gleam prisma typst kdl pkl move cairo rescript system-verilog": ["//", DOUBLE],
  "python yaml toml docker make fish crystal nim gdscript mojo nushell dotenv nginx just awk raku": ["#", BOTH],
  "julia nix cmake tcl terraform apache ssh-config systemd desktop codeowners gherkin git-commit": ["#", DOUBLE],
  "haskell elm purescript ada vhdl lean agda applescript": ["--", DOUBLE],
  "plsql luau": ["--", BOTH],
  "common-lisp emacs-lisp racket fennel hy asm ini llvm ahk ahk2": [";", DOUBLE],
  "erlang prolog matlab": ["%", DOUBLE],
  "latex tex bibtex": ["%", ""],
  "fortran-free-form": ["!", BOTH],
  "viml": ['"', "'"],
  "wasm": [";;", DOUBLE],
  "mermaid": ["%%", DOUBLE],
  "ocaml coq wolfram": [["(*", "*)"], DOUBLE],
  "postcss": [["/*", "*/"], BOTH],
  "html html-derivative angular-html vue vue-html svelte astro xml xsl erb": [["<!--", "-->"], BOTH],
  "mdx": [["{/*", "*/}"], ""],
  "handlebars": [["{{!--", "--}}"], BOTH],
  "jinja": [["{#", "#}"], BOTH],
  "blade": [["{{--", "--}}"], BOTH],
  "razor": [["@*", "*@"], BOTH],
});

export function modeOf(language: string): string {
  return modeFor(language) ?? language;
}

export function marksOf(language: string): Marks {
  const [commentDelimiters = null, closingQuotes = null] = ownMarks(language) ?? [];
  const definition = Object.hasOwn(DEFINITIONS, language) && DEFINITIONS[language];
  if (!definition) return { commentDelimiters, closingQuotes };
  const { comments: { lineComment, blockComment }, autoClosingPairs = [] } = definition;
  return {
    commentDelimiters: lineComment ?? blockComment ?? null,
    closingQuotes: [...ALL].filter((quote) => autoClosingPairs.some(({ open }) => open === quote)).join(""),
  };
}
