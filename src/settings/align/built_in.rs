//! The built-in values of the settings, in the form in which a page gives its own.
//!
//! A match in which no gap takes part is passed over. So an alternative without a group says what to leave alone,
//! and `(?:\s*$|(\s*))` is a gap unless the line ends there.

use crate::value::Value;

pub const BLANK_OR_BRACE: &str = r"^[ \t]*[{}]?[ \t]*$";

/// Up to two deep.
macro_rules! parentheses {
    () => {
        r"\((?:[^()]|\([^()]*\))*\)"
    };
}

/// A word of a type in C or C++.
macro_rules! type_word {
    () => {
        r"[A-Za-z_]\w*(?:::\w+|<[^;=(]*>)*(?:\s*\*+|&&?| &)?"
    };
}

/// Statements, calls and the heads of functions are passed over.
const DECLARATION: &str = concat!(
    r"^\s*(?:(?:return|goto|else|case|delete|new|throw|using namespace)\b|\w+\(|[^(;=]*\(.*\)\s*\{?\s*$|(?:",
    type_word!(),
    r"(?:\s+\**|\())*?",
    type_word!(),
    r"(\s+[*&]*)[A-Za-z_]\w*(?:::\w+)*(?:\s*[;,\[]|\s*=(?:[^=]|$)|:\d|\)\s*[;{]?\s*$|\(.*\);))"
);
/// Markup, comparisons, arrows and what is in parentheses are passed over.
macro_rules! assignment {
    () => {
        concat!(
            r"^\s*<.*|\boperator\S*|<\w+\s*=|\s*(?:[=!<>.\[]=+|=>)|",
            parentheses!(),
            r"|(\s*(?:[-+*/%&|^]|<<|>>>?|\*\*|&&|\|\||\?\?)?)=(?:\s*$|(\s*))"
        )
    };
}
/// So are a JSX attribute on a line of its own, and the defaults in a pattern.
const SCRIPT_ASSIGNMENT: &str = concat!(r#"^\s*[\w-]+=(?:\{.*\}|"[^"]*")\s*/?>?$|\{[^{}]*\}|"#, assignment!());
/// Documentation, comparisons and variables such as `$|` are passed over.
const PERL_ASSIGNMENT: &str = concat!(
    r"^=.*|\s*[=!<>]=|\sx=|\$[-+*/%&|^.]=|",
    r"(\s*)(?:[-+*/%&|^.]|\*\*|&&|\|\||//|<<|>>)?=[>~]?(?:\s*$|(\s*))"
);
/// A line that starts with a tab is the shell's.
const MAKE_ASSIGNMENT: &str =
    r"^ *(?:(?:export|override|private) +)*(?:[\w./-]|\$[({]\w+[)}])+(\s*)(?:[+?!]|:{1,3})?=(?:\s*$|(\s*))";
const PROPERTY: &str = concat!(
    r"^\s*(?:default:|(?:(?:pub|pub\(\w+\)|public|private|protected|readonly|static) )*",
    r#"(?:[\w$#]+|"[^"]*"|'[^']*')\??:(\s*)[^\s:])"#
);
const COMMENT: &str = r"\S(\s*)(?://|/\*(?:[^*]|\*+[^*/])*\*+/\s*$)";
const BACKSLASH: &str = r"(\s*)\\$";

/// Title, modes, attributes, `lines` and `regexp`, in the order in which they run. "both" is groups 1 and 2.
const RULES: &[[&str; 5]] = &[
    ["macro", "c c++", "", "#", r"^\s*#\s*define\s+\w+(?:\([^\s)]*\))?(\s+)\S"],
    ["declaration", "c c++", "justify", "", DECLARATION],
    ["property", "javascript typescript rust", "noTabStop", ":", PROPERTY],
    ["arm", "rust", "both noTabStop", "=", r"(\s*)=>(?:\s*$|(\s*))"],
    ["assignment", "c c++ rust", "both justify noTabStop", "=", assignment!()],
    ["assignment", "javascript typescript", "both justify noTabStop", "=", SCRIPT_ASSIGNMENT],
    [
        "assignment",
        "python",
        "both justify noTabStop",
        "=",
        r"\s*[=!<>:]=|(\s*(?:[-+*/%&|^@]|<<|>>|\*\*|//)?)=(?:\s*$|(\s*))",
    ],
    ["assignment", "perl", "both noTabStop", "=", PERL_ASSIGNMENT],
    ["assignment", "makefile", "both noTabStop", "=", MAKE_ASSIGNMENT],
    ["assignment", "toml", "both noTabStop", "=", r#"^\s*(?:[\w.-]|"[^"]*"|'[^']*')+(\s*)=(?:\s*$|(\s*))"#],
    ["comma", "c c++", "prefix repeat", ",", concat!(r"\w", parentheses!(), r"|,(?:\s*(?:$|/[/*]|\\)|(\s*))")],
    ["comma", "python perl javascript typescript rust toml", "prefix repeat", ",", r",(?:\s*(?:$|/[/*]|[#\\])|(\s*))"],
    ["trailingComment", "c c++", "commentColumn", "/", COMMENT],
    ["trailingComment", "javascript typescript rust", "", "/", COMMENT],
    ["trailingComment", "toml", "", "#", r"\S(\s*)#"],
    ["backslash", "c c++", "backslashColumn", r"\\", BACKSLASH],
    ["backslash", "python makefile", "", r"\\", BACKSLASH],
    [
        "argument",
        "emacs-lisp",
        "prefix",
        "",
        r#"^(?:\s*\([^\s()]+\s+'?\([^()]*\)|(?:\s*\([^\s()]+)?\s+(?:"[^"]*"|[^\s()".][^\s()"]*))(\s+)(?:[^\s;.]|\.\S)"#,
    ],
    ["pair", "emacs-lisp", "both", "", r"\S(\s+)\.(\s+)\S"],
    ["cell", "latex", "both repeat", "&", r"\\.|(\s*)&(?:\s*$|(\s*))"],
    ["tabbing", "latex", "both repeat", r"\\", r"\\\\|(\s*)\\[=>](?:\s*$|(\s*))"],
    ["row", "latex", "", r"\\", r"(\s*)\\\\"],
    ["cell", "markdown", "both repeat noTabStop byGroup", r"^\s*\|", r"\\.|(?:^\s*|(\s*))\|(?:\s*$|(\s*))"],
    ["word", "text", "prefix repeat", "", r"\S(?:\s+$|(\s+))"],
    ["property", "css", "", ":", r"^\s*[\w-]+:(\s*)[^\s{;][^{;]*;"],
];

/// Such a pattern is known to be good, so it need not be compiled to be checked.
pub fn is_built_in(source: &str) -> bool {
    source == BLANK_OR_BRACE || RULES.iter().any(|rule| rule[3..].contains(&source))
}

pub fn is_built_in_rule(source: &str) -> bool {
    RULES.iter().any(|rule| rule[4] == source)
}

fn rule(&[title, modes, attributes, lines, regexp]: &[&str; 5]) -> Value {
    let mut fields = Vec::new();
    let mut add = |name: &str, value: Value| fields.push((name.to_owned(), value));
    add("title", title.into());
    add("regexp", regexp.into());
    add("modes", Value::List(modes.split(' ').map(Value::from).collect()));
    if !lines.is_empty() {
        add("lines", lines.into());
    }
    for attribute in attributes.split(' ') {
        match attribute {
            "" => {}
            "both" => add("group", Value::List(vec![1.0.into(), 2.0.into()])),
            "noTabStop" => add("tabStop", false.into()),
            "byGroup" => add("separate", "group".into()),
            "commentColumn" => add("column", 32.0.into()),
            "backslashColumn" => add("column", 48.0.into()),
            flag => add(flag, true.into()),
        }
    }
    Value::Object(fields)
}

pub fn built_in_settings() -> Vec<(String, Value)> {
    let exclusion = |title: &str, kind: &str| {
        Value::object([("title", title.into()), ("regexp", "".into()), ("syntax", kind.into())])
    };
    let setting = |name: &str, value| (name.to_owned(), value);
    vec![
        setting("alignRulesList", Value::List(RULES.iter().map(rule).collect())),
        setting(
            "alignExcludeRulesList",
            Value::List(vec![exclusion("strings", "string"), exclusion("comments", "comment")]),
        ),
        setting("alignModeRulesList", Value::Null),
        setting("alignModeExcludeRulesList", Value::Null),
        setting("alignRegionSeparate", Value::object([("regexp", BLANK_OR_BRACE.into())])),
        setting("alignDefaultSpacing", 1.0.into()),
        setting("alignToTabStop", "indentTabsMode".into()),
        setting("alignIndentBeforeAligning", false.into()),
        setting("alignLive", false.into()),
    ]
}
