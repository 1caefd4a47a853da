//! The delimiters of each mode.

use super::Form::{Block, Character, Fence, HereDocument, Line, Operand, Token};
use super::{Delimiters, Form, Kind, Syntax};

const fn string(form: Form, open: &'static str, close: &'static str) -> Delimiters {
    Delimiters { kind: Kind::String, form, open, close, escapes: true, nested: None }
}

const fn raw(form: Form, open: &'static str, close: &'static str) -> Delimiters {
    Delimiters { escapes: false, ..string(form, open, close) }
}

const fn comment(form: Form, open: &'static str, close: &'static str) -> Delimiters {
    Delimiters { kind: Kind::Comment, ..raw(form, open, close) }
}

const fn nesting(delimiters: Delimiters, brackets: &'static [&'static str; 2]) -> Delimiters {
    Delimiters { nested: Some(brackets), ..delimiters }
}

const SLASHES: &Delimiters = &comment(Line, "//", "");
const STARS: &Delimiters = &comment(Block, "/*", "*/");
const HASH: &Delimiters = &comment(Line, "#", "");
const DASHES: &Delimiters = &comment(Line, "--", "");
const MARKUP: &Delimiters = &comment(Block, "<!--", "-->");
const DOUBLE: &Delimiters = &string(Line, "\"", "\"");
const SINGLE: &Delimiters = &string(Line, "'", "'");
const RAW_SINGLE: &Delimiters = &raw(Line, "'", "'");
const LONG_DOUBLE: &Delimiters = &string(Block, "\"", "\"");
const TRIPLE: &Delimiters = &string(Block, "\"\"\"", "\"\"\"");
const CHARACTER: &Delimiters = &string(Character, "'", "'");
const REGEXP: &Delimiters = &nesting(string(Operand, "/", "/"), &["[", "]"]);
const HERE_DOCUMENT: &Delimiters = &raw(HereDocument, "<<", "");

const RUST: &[&Delimiters] = &[
    SLASHES,
    &nesting(comment(Block, "/*", "*/"), &["/*", "*/"]),
    LONG_DOUBLE,
    CHARACTER,
    &raw(Block, "r\"", "\""),
    &raw(Block, "r#\"", "\"#"),
    &raw(Block, "r##\"", "\"##"),
];
const PERL: &[&Delimiters] = &[
    HASH,
    LONG_DOUBLE,
    &string(Block, "'", "'"),
    REGEXP,
    HERE_DOCUMENT,
    &comment(Fence, "=pod", "=cut"),
    &comment(Fence, "=head", "=cut"),
    &string(Line, "s/", "/"),
    &string(Line, "m/", "/"),
    &string(Line, "qr/", "/"),
    &nesting(string(Block, "q{", "}"), &["{", "}"]),
    &nesting(string(Block, "qq{", "}"), &["{", "}"]),
    &nesting(string(Block, "q(", ")"), &["(", ")"]),
    &nesting(string(Block, "qq(", ")"), &["(", ")"]),
];
const LATEX: &[&Delimiters] =
    &[&comment(Line, "%", ""), &raw(Block, "\\begin{verbatim}", "\\end{verbatim}"), &raw(Line, "\\verb|", "|")];

const MODES: &[(&str, Option<u8>, &[&Delimiters])] = &[
    ("c c++", None, &[SLASHES, STARS, DOUBLE, CHARACTER, &raw(Block, "R\"(", ")\"")]),
    ("java c# kotlin swift", None, &[SLASHES, STARS, TRIPLE, DOUBLE, CHARACTER]),
    ("go", None, &[SLASHES, STARS, DOUBLE, CHARACTER, &raw(Block, "`", "`")]),
    (
        "javascript typescript json",
        None,
        &[SLASHES, STARS, DOUBLE, SINGLE, REGEXP, &nesting(string(Block, "`", "`"), &["${", "}"])],
    ),
    ("rust", None, RUST),
    ("python", None, &[HASH, TRIPLE, &string(Block, "'''", "'''"), DOUBLE, SINGLE]),
    ("perl", Some(b'$'), PERL),
    ("shell", Some(b'$'), &[HASH, LONG_DOUBLE, RAW_SINGLE, HERE_DOCUMENT]),
    ("ruby yaml", None, &[HASH, DOUBLE, SINGLE]),
    ("toml", None, &[HASH, TRIPLE, &raw(Block, "'''", "'''"), DOUBLE, RAW_SINGLE]),
    ("makefile", Some(b'\\'), &[HASH]),
    (
        "emacs-lisp lisp scheme",
        Some(b'\\'),
        &[&comment(Line, ";", ""), LONG_DOUBLE, &raw(Token, "?\"", ""), &raw(Token, "?;", "")],
    ),
    ("latex", Some(b'\\'), LATEX),
    ("css", None, &[STARS, DOUBLE, SINGLE]),
    ("sql", None, &[DASHES, STARS, RAW_SINGLE]),
    ("lua", None, &[&comment(Block, "--[[", "]]"), DASHES, DOUBLE, SINGLE]),
    ("html xml", None, &[MARKUP]),
    ("markdown", Some(b'\\'), &[MARKUP, &raw(Fence, "```", "```"), &raw(Fence, "~~~", "~~~"), &raw(Line, "`", "`")]),
];

impl Syntax {
    pub fn of(mode: &str) -> Syntax {
        let found = MODES.iter().find(|entry| entry.0.split(' ').any(|name| name == mode));
        found.map_or(Syntax::default(), |&(_, escape, delimiters)| Syntax { delimiters, escape })
    }
}
