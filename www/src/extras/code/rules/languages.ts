// How each language is indented. Patterns read the code of one line, with no blanks at its ends.

import { type BlockRules, byBlocks } from "./blocks.js";
import type { Lines } from "./lines.js";
import { byOffside } from "./offside.js";
import { type Pair, Statements } from "./statements.js";
import { byName } from "./table.js";

const BRACES: Pair = { open: /\{/g, close: /\}/g };
const BRACKETS: Pair[] = [BRACES, { open: /\(/g, close: /\)/g }, { open: /\[/g, close: /\]/g }];

const anywhere = (words: string) => String.raw`(?<![\w.:$@-])(?:${words})(?![\w?!:-])`;
/** At the start of a statement, or of a value that is assigned. */
const leading = (words: string) => String.raw`(?<=^|[;=] ?)(?:${words})(?![\w?!:])`;

function keywords(open: string, close: string, middle?: string, flags = ""): Pair {
  const pattern = (source: string) => new RegExp(source, `g${flags}`);
  return { open: pattern(open), close: pattern(close), ...middle && { middle: pattern(middle) } };
}

const UNFINISHED = /( [-+*/%&|^?]|&&|\|\||=|[-=]>|\\)$/;
const CHAINED = { unfinished: UNFINISHED, joined: /^(\??\.(?!\.)|&&|\|[|>]|\? |: )/ };
const cases = (isFlush: boolean) => ({ start: /^(case[\s(]|default\s*:)/, within: /\b(switch|select)\b/, isFlush });
const ACCESS = { start: /^(public|private|protected)\s*:/, within: /\b(class|struct)\b/, isFlush: true };

const CURLY: BlockRules = { pairs: BRACKETS, ...CHAINED };
const LIKE_C: BlockRules = {
  ...CURLY,
  header: /^((\} *)?else( +if *\(\))?|(if|for|foreach|while)( await)? *\(\)|do)$/,
  labels: [cases(false)],
};
const WITH_DIRECTIVES: BlockRules = { ...LIKE_C, ignored: /^#/, labels: [cases(false), ACCESS] };

/** The text of a tag after its name, where a `>` may stand between quotes. */
const ATTRIBUTES = `(?:[^<>"']|"[^"]*"|'[^']*')*`;
const VOID = String.raw`(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)(?![\w-])`;

/** Elements that are `empty` have no end tag, and what is in `flat` ones is not indented. */
function markup(empty: string, flat: string): BlockRules {
  const name = String.raw`[a-z_][\w:.-]*`;
  const isFlat = String.raw`${empty}|(?:${flat})(?![\w-])`;
  const elements = keywords(`<(?!${isFlat})(?<name>${name})`, `</(?<name>${name}|)|/>`, undefined, "i");
  // A start tag whose attributes go on over several lines.
  const tags = keywords(`(?<=<)${name}${ATTRIBUTES}$`, `(?<!/)>(?<=^${ATTRIBUTES}>)`, undefined, "i");
  return {
    pairs: [{ ...elements, flat: new RegExp(`<(?=${isFlat})(?<name>${name})`, "gi") }, tags],
    startTag: new RegExp(String.raw`<(?!${empty})(${name})(?:\s${ATTRIBUTES})?(?<!/)>$`, "i"),
  };
}

const NOTHING = "(?!)";
const HTML = markup(VOID, "html");
const COMPONENT = markup(VOID, "script|style");
const SVELTE_BLOCKS = keywords(String.raw`\{#`, String.raw`\{/`, String.raw`\{:`);

/** After a word, `<` starts the arguments of a type, or a tag in the middle of text. Neither indents. */
const JSX_TAGS: Pair = {
  open: /(?<![\w$)\]<])<(?:(?<name>[a-z][\w:.-]*)(?![\w:.,-]| extends )|(?=>))/gi,
  flat: /(?<=[\w$)\]])<(?<name>[a-z][\w:.-]*)/gi,
  close: /<\/(?<name>[a-z][\w:.-]*|)|\/>/gi,
  middle: /^>(?![ (=>])/g,
};
const JSX: BlockRules = {
  ...LIKE_C,
  pairs: [...BRACKETS, JSX_TAGS],
  startTag: /(?<![\w$)\]<])<([a-z][\w:.-]*|)(?:\s(?:[^<>{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)?(?<![/=])>$/i,
};

/** There, `//` would be text. */
export function isAmongJsxChildren(lines: Lines, number: number): boolean {
  const [statements, line] = [new Statements(lines, JSX.pairs), lines.at(number)];
  if (line.text.startsWith("{/*")) return true;
  const above = statements.above(line);
  return /^[<{]/.test(line.text) && /[>}]$/.test(above?.code ?? "") && statements.around(line) === JSX_TAGS;
}

const RUBY = keywords(
  [
    leading("class|module|if|unless|case|begin"),
    // A loop's own `do` opens nothing more, and a method that is defined with `=` has no end.
    String.raw`${leading("while|until|for")}(?!.*\bdo\b)`,
    String.raw`${anywhere("def")}(?! [\w.?!]+(\([^)]*\))? +=)`,
    anywhere("do"),
  ].join("|"),
  anywhere("end"),
  String.raw`^(?:else|elsif|when|in|rescue|ensure)\b`,
);

const SHELL: Pair[] = [
  keywords(String.raw`(?<=^|[;&|(] ?|then |do |else )if\b`, anywhere("fi"), String.raw`^(?:then|else|elif)\b`),
  keywords(String.raw`(?<=^|; ?)do(?![\w-])`, anywhere("done")),
  keywords(String.raw`${anywhere("case")}(?=.* in\b)`, anywhere("esac")),
  { open: /^\(?[^\s()|]+( *\| *[^\s()|]+)*\)(?![^(]*\))(?!.*\besac)/g, close: /;;&?$|;&$/g, closesWithin: true },
  BRACES,
  { open: /\($/g, close: /^\)/g },
];

const SQL = keywords(
  String.raw`\bbegin\b(?! *(;|transaction|work))|(?<!end )\b(case|loop)\b|^if\b(?=.*\bthen\b)`, String.raw`\bend\b`,
  String.raw`^(?:elsif|exception)\b|^else$`, "i",
);

const BASIC = keywords(
  String.raw`^((public|private|protected|friend|shared|overrides|async) )*(sub|function|class|module|structure|enum)\b`
    + String.raw`|^(namespace|for|do|while|with|try|using|select)\b|^if\b(?=.*\bthen$)`,
  String.raw`^(end \w|next\b|loop\b|wend\b)`, String.raw`^(else|elseif|case|catch|finally)\b`, "i",
);

/** A language whose blocks all close with `end`. Within square brackets, that is an index. */
function ended(open: string, middle: string, close = "end"): BlockRules {
  const pair = keywords(open, String.raw`${anywhere(close)}(?![^[]*\])`, String.raw`^(?:${middle})(?![\w:])`);
  return { pairs: [...BRACKETS, pair], unfinished: / =$/ };
}

const PYTHON = byOffside({
  pairs: BRACKETS,
  opener: /:$/,
  last: /^(return|pass|break|continue|raise)\b/,
  partners: [
    { start: /^else\s*:/, partner: /^(if|elif|(async )?for|while|except)\b/, parent: /^(def|class)\b/ },
    { start: /^elif[\s(]/, partner: /^(if|elif)\b/, parent: /^(def|class)\b/ },
    { start: /^except[\s:(*]/, partner: /^(try|except)\b/, parent: /^(def|class)\b/ },
    { start: /^finally\s*:/, partner: /^(try|except|else)\b/, parent: /^(def|class)\b/ },
    { start: /^case\s.*:\s*$/, partner: /^case\s/, parent: /^match\s/ },
  ],
});

const YAML = byOffside({
  pairs: [BRACES, BRACKETS[2]!],
  opener: /(:|^-)( +([|>][-+\d]*|&\S+))?$/,
  partners: [{ start: /^- /, partner: /^- /, parent: /^(?!- ).*:$/ }],
  bullets: /^(- +)+/,
});

export const indenterOf = byName({
  "typescript angular-ts java groovy dart php apex haxe hack solidity d vala": byBlocks(LIKE_C),
  "javascript jsx tsx": byBlocks(JSX),
  "c cpp csharp objective-c objective-cpp glsl hlsl": byBlocks(WITH_DIRECTIVES),
  "kotlin scala": byBlocks({ ...LIKE_C, labels: [] }),
  "go": byBlocks({ ...CURLY, unfinished: /( [-+*/%&|^]|&&|\|\||=|\w\.)$/, labels: [cases(true)] }),
  "swift": byBlocks({ ...CURLY, labels: [cases(true)] }),
  "rust zig perl gleam wgsl": byBlocks(CURLY),
  "r": byBlocks({ pairs: BRACKETS, unfinished: /(%|\|>|<-| [-+*/=])$/ }),
  "json jsonc json5 css scss less postcss powershell graphql proto hcl terraform toml nginx prisma":
    byBlocks({ pairs: BRACKETS }),
  "html html-derivative angular-html vue-html erb handlebars twig jinja blade liquid razor": byBlocks(HTML),
  "vue astro": byBlocks(COMPONENT),
  "svelte": byBlocks({ ...COMPONENT, pairs: [...COMPONENT.pairs, SVELTE_BLOCKS] }),
  "xml xsl": byBlocks(markup(NOTHING, NOTHING)),
  "ruby crystal":
    byBlocks({ pairs: [...BRACKETS, RUBY], unfinished: /( [-+*/]|&&|\|\||=|\\)$/, joined: /^&?\.(?!\.)/ }),
  "shellscript": byBlocks({ pairs: SHELL, unfinished: /(\\|&&|\|)$/ }),
  "docker": byBlocks({ pairs: [], unfinished: /\\$/ }),
  "sql plsql": byBlocks({ pairs: [...BRACKETS, SQL] }),
  "vb": byBlocks({ pairs: [...BRACKETS, BASIC] }),
  "lua luau": byBlocks(ended(anywhere("function|if|do|repeat"), "else|elseif", "end|until")),
  "elixir": byBlocks(ended(anywhere("do|fn"), "else|rescue|catch|after")),
  "julia": byBlocks(ended(
    `${leading("if|for|while|try|let|macro|module|(mutable )?struct")}|${anywhere("function|do|begin|quote")}`,
    "else|elseif|catch|finally",
  )),
  "matlab": byBlocks(ended(
    leading("function|if|for|parfor|while|switch|try|classdef|methods|properties"), "else|elseif|case|otherwise|catch",
  )),
  "fish": byBlocks(ended(leading("function|if|for|while|switch|begin"), "else|case")),
  "pascal": byBlocks({ pairs: [keywords(
    String.raw`\b(begin|case|try|record|repeat)\b`, String.raw`\b(end|until)\b`, String.raw`^(except|finally)\b`, "i",
  )] }),
  "latex tex": byBlocks({ pairs: [BRACES, keywords(String.raw`\\begin\{(?!document)`, String.raw`\\end\{`)] }),
  "python gdscript mojo vyper": PYTHON,
  "yaml": YAML,
  "nim": byOffside({ pairs: BRACKETS, opener: /[:=]$|^(var|let|const|type)$/ }),
  "haskell elm purescript fsharp ocaml coffee":
    byOffside({ pairs: BRACKETS, opener: /(=|[-=]>|\b(do|of|where|then|else|with))$/ }),
  "make": byOffside({ pairs: [], opener: /^[^\s=:]+( [^\s=:]+)*:(?![:=])/ }),
});
