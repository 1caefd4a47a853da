//! Alignment rules and exclusion rules, which have one form.

use std::rc::Rc;

use super::built_in::is_built_in_rule;
use super::regexp::Regexp;
use crate::error::Result;
use crate::handle::Held;
use crate::syntax::Kind;
use crate::value::{Arg, Value};

pub const MAX_COLUMN: i32 = 10_000;
const MAX_GROUP: i32 = 99;

/// What ends a section.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Separator {
    #[default]
    Entire,
    /// Any line that the rule does not match.
    Group,
    Regexp(Rc<Regexp>),
    /// The shim calls it.
    Function(Held),
}

impl Separator {
    pub fn read(arg: &Arg) -> Result<Separator> {
        match arg.value {
            Value::Text(name) if name == "entire" => Ok(Separator::Entire),
            Value::Text(name) if name == "group" => Ok(Separator::Group),
            Value::Object(_) => Ok(Separator::Regexp(Rc::new(Regexp::read(&arg.field("regexp")?)?))),
            Value::Held(function) => Ok(Separator::Function(function.clone())),
            _ => Err(arg.expected("\"entire\", \"group\", { regexp } or a function")),
        }
    }
}

/// A group of the pattern that is a gap.
#[derive(Debug, PartialEq)]
pub struct Group {
    pub index: usize,
    pub justifies: bool,
    pub spacing: Option<i32>,
    pub column: Option<i32>,
}

#[derive(Debug, PartialEq)]
pub struct Rule {
    pub title: String,
    pub regexp: Regexp,
    /// From left to right.
    pub groups: Vec<Group>,
    modes: Option<Vec<String>>,
    /// It looks only at lines that have this.
    pub lines: Option<Regexp>,
    pub needs_prefix: bool,
    pub repeats: bool,
    pub tab_stop: Option<bool>,
    pub separator: Option<Separator>,
    /// What an exclusion rule excludes in place of matches.
    pub syntax: Option<Kind>,
}

/// For one of the values of a field that may be a list.
fn nth<'a>(arg: &'a Arg, index: usize) -> Option<Arg<'a>> {
    arg.items().map_or(Some(*arg), |mut items| items.nth(index)).filter(|item| *item.value != Value::Null)
}

fn flag(rule: &Arg, name: &str) -> Result<Option<bool>> {
    rule.field(name)?.or_null(Arg::flag)
}

impl Rule {
    pub fn read(arg: &Arg, is_exclusion: bool) -> Result<Rule> {
        arg.only_fields(&[
            "title", "regexp", "group", "modes", "lines", "prefix", "repeat", "spacing", "justify", "column",
            "tabStop", "caseFold", "separate", "syntax",
        ])?;
        let title = arg.field("title")?.text()?.to_owned();
        Ok(Rule { title, ..Rule::with_pattern(&arg.field("regexp")?, arg, is_exclusion)? })
    }

    /// A pattern with no group excludes its whole match, or aligns what it matches.
    pub fn with_pattern(pattern: &Arg, attributes: &Arg, is_exclusion: bool) -> Result<Rule> {
        let folds_case = flag(attributes, "caseFold")? == Some(true);
        let read_regexp = |arg: &Arg| Ok(Regexp::read(arg)?.between(if folds_case { "(?i)" } else { "" }, ""));
        let (mut regexp, mut last_group) = (read_regexp(pattern)?, MAX_GROUP);
        if !is_built_in_rule(pattern.text()?) && !attributes.has_field("syntax") {
            if regexp.group_count() == 1 {
                regexp = regexp.between(if is_exclusion { "(" } else { "([ \\t]*)(?:" }, ")");
            }
            last_group = regexp.group_count() as i32 - 1;
        }
        let read_modes = |arg: &Arg| arg.items()?.map(|mode| mode.text().map(str::to_owned)).collect();
        let kinds = [("string", Kind::String), ("comment", Kind::Comment)];
        Ok(Rule {
            title: String::new(),
            regexp,
            groups: read_groups(attributes, last_group)?,
            modes: attributes.field("modes")?.or_null(read_modes)?,
            lines: attributes.field("lines")?.or_null(read_regexp)?,
            needs_prefix: flag(attributes, "prefix")? == Some(true),
            repeats: flag(attributes, "repeat")? == Some(true),
            tab_stop: flag(attributes, "tabStop")?,
            separator: attributes.field("separate")?.or_null(Separator::read)?,
            syntax: attributes.field("syntax")?.or_null(|arg| arg.choice(&kinds))?,
        })
    }

    pub fn applies_in(&self, mode: &str) -> bool {
        self.modes.as_ref().is_none_or(|modes| modes.iter().any(|each| each == mode))
    }
}

/// A negative group justifies, and a negative spacing is a column.
fn read_groups(rule: &Arg, last_group: i32) -> Result<Vec<Group>> {
    let (numbers, spacings) = (rule.field("group")?, rule.field("spacing")?);
    let column = rule.field("column")?.or_null(|arg| arg.integer(0, MAX_COLUMN))?;
    let mut groups: Vec<Group> = Vec::new();
    for index in 0..numbers.items().map_or(1, |items| items.len().min(MAX_GROUP as usize)) {
        let number = nth(&numbers, index).map_or(Ok(1), |arg| arg.integer(-last_group, last_group))?;
        let spacing = nth(&spacings, index).map(|arg| arg.integer(-MAX_COLUMN, MAX_COLUMN)).transpose()?;
        let negative = spacing.filter(|spacing| *spacing < 0);
        let group = Group {
            index: number.unsigned_abs() as usize,
            justifies: flag(rule, "justify")? == Some(true) || number < 0,
            spacing: negative.map_or(spacing, |_| Some(1)),
            column: column.or(negative.map(i32::abs)),
        };
        groups.insert(groups.iter().take_while(|other| other.index < group.index).count(), group);
    }
    Ok(groups)
}
