//! The settings whose names start with "align", and the rules that they hold. `crate::align` applies them.

mod built_in;
mod regexp;
mod rule;

use std::rc::Rc;

pub use built_in::built_in_settings;
use rule::MAX_COLUMN;
pub use rule::{Rule, Separator};

use crate::error::Result;
use crate::value::Arg;

type Rules = Rc<Vec<Rule>>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct AlignSettings {
    /// The general list, then the mode's own, which takes its place.
    rules: [Option<Rules>; 2],
    exclusions: [Option<Rules>; 2],
    pub separator: Separator,
    pub spacing: i32,
    /// None to go by `indentTabsMode`.
    pub to_tab_stop: Option<bool>,
    pub is_live: bool,
}

fn read_rules(arg: &Arg, is_exclusion: bool) -> Result<Rules> {
    let mut rules = Vec::new();
    for item in arg.items()? {
        rules.push(Rule::read(&item, is_exclusion)?);
    }
    Ok(Rc::new(rules))
}

fn in_force<'a>([general, own]: &'a [Option<Rules>; 2], mode: &str) -> Vec<&'a Rule> {
    let rules = own.as_ref().or(general.as_ref()).map_or(&[][..], |rules| rules);
    rules.iter().filter(|rule| rule.applies_in(mode)).collect()
}

impl AlignSettings {
    pub fn set(&mut self, name: &str, arg: &Arg) -> Result<()> {
        match name {
            "alignRulesList" => self.rules[0] = Some(read_rules(arg, false)?),
            "alignExcludeRulesList" => self.exclusions[0] = Some(read_rules(arg, true)?),
            "alignModeRulesList" => self.rules[1] = arg.or_null(|arg| read_rules(arg, false))?,
            "alignModeExcludeRulesList" => self.exclusions[1] = arg.or_null(|arg| read_rules(arg, true))?,
            "alignRegionSeparate" => self.separator = Separator::read(arg)?,
            "alignDefaultSpacing" => self.spacing = arg.integer(0, MAX_COLUMN)?,
            "alignToTabStop" if arg.text() == Ok("indentTabsMode") => self.to_tab_stop = None,
            "alignToTabStop" => {
                self.to_tab_stop = Some(arg.flag().map_err(|_| arg.expected("true, false or \"indentTabsMode\""))?)
            }
            "alignLive" => self.is_live = arg.flag()?,
            // The shim indents, since that calls the page.
            "alignIndentBeforeAligning" => _ = arg.flag()?,
            _ => return Err(arg.unknown("setting")),
        }
        Ok(())
    }

    pub fn rules(&self, mode: &str, with_prefix: bool) -> Vec<&Rule> {
        let mut rules = in_force(&self.rules, mode);
        rules.retain(|rule| with_prefix || !rule.needs_prefix);
        rules
    }

    pub fn exclusions(&self, mode: &str) -> Vec<&Rule> {
        in_force(&self.exclusions, mode)
    }
}
