//! The page's rules for choosing fonts (the Emacs Lisp manual, "Font Selection" and "Fontsets").

use std::rc::Rc;

use crate::error::Result;
use crate::value::Arg;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trait {
    Width,
    Slant,
    Weight,
}

const TRAITS: [(&str, Trait); 3] = [("width", Trait::Width), ("slant", Trait::Slant), ("weight", Trait::Weight)];

/// Sorted ranges of code points, each with its last.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Characters(Rc<[(u32, u32)]>);

impl Characters {
    fn read(arg: &Arg) -> Result<Characters> {
        let mut ranges: Vec<(u32, u32)> = Vec::new();
        for range in arg.items()? {
            let ends: Vec<Arg> = range.items()?.collect();
            let [first, last] = ends[..] else { return Err(range.expected("[first, last]")) };
            let first = first.integer(ranges.last().map_or(0, |before| before.1 as i32 + 1), char::MAX as i32)?;
            ranges.push((first as u32, last.integer(first, char::MAX as i32)? as u32));
        }
        Ok(Characters(ranges.into()))
    }

    pub fn contains(&self, character: char) -> bool {
        let next = self.0.partition_point(|range| range.1 < character.into());
        self.0.get(next).is_some_and(|range| range.0 <= character.into())
    }
}

pub(super) struct FontsetRule {
    pub characters: Characters,
    pub family: String,
    /// The family that a face must have for the rule to apply.
    pub within: Option<String>,
}

#[derive(Default)]
pub struct FontSelection {
    alternatives: Vec<(String, Vec<String>)>,
    order: Vec<Trait>,
    pub(super) fontset: Vec<FontsetRule>,
    scales: Vec<(String, f64)>,
}

/// Each font that a face asks for is looked up through all of a list.
const MAX_LISTED: usize = 256;

impl FontSelection {
    pub fn read(arg: &Arg) -> Result<FontSelection> {
        let mut selection = FontSelection::default();
        for (name, arg) in arg.fields()? {
            match name {
                "alternatives" => {
                    for (family, others) in arg.fields()? {
                        let others = read_list(&others, |other| other.text().map(str::to_owned))?;
                        selection.alternatives.push((family.to_owned(), others));
                    }
                }
                "order" => selection.order = read_list(&arg, |each| each.choice(&TRAITS))?,
                "fontset" => selection.fontset = read_list(&arg, read_rule)?,
                "rescale" => {
                    for (family, factor) in arg.fields()? {
                        let scale = factor.finite().ok().filter(|scale| (0.1..=10.0).contains(scale));
                        let scale = scale.ok_or_else(|| factor.expected("a number from 0.1 to 10"))?;
                        selection.scales.push((family.to_owned(), scale));
                    }
                }
                _ => return Err(arg.unknown("rule for choosing fonts")),
            }
        }
        Ok(selection)
    }

    /// `family`, and then those to try if there is no such family.
    pub(super) fn candidates<'a>(&'a self, family: &'a str) -> impl Iterator<Item = &'a str> {
        let entry = self.alternatives.iter().find(|entry| entry.0.eq_ignore_ascii_case(family));
        [family].into_iter().chain(entry.into_iter().flat_map(|entry| &entry.1).map(String::as_str))
    }

    /// The most important first. What the page leaves out follows in the order of CSS.
    pub(super) fn order(&self) -> [Trait; 3] {
        let mut order = TRAITS.map(|named| named.1);
        for first in self.order.iter().rev() {
            let index = order.iter().position(|each| each == first).unwrap_or(0);
            (0..index).rev().for_each(|before| order.swap(before, before + 1));
        }
        order
    }

    pub(super) fn scale(&self, family: &str) -> f64 {
        self.scales.iter().find(|entry| entry.0.eq_ignore_ascii_case(family)).map_or(1.0, |entry| entry.1)
    }
}

fn read_list<T>(arg: &Arg, read: fn(&Arg) -> Result<T>) -> Result<Vec<T>> {
    let mut list = Vec::new();
    for item in arg.items()? {
        if list.len() == MAX_LISTED {
            return Err(arg.expected(&format!("an array of at most {MAX_LISTED} items")));
        }
        list.push(read(&item)?);
    }
    Ok(list)
}

fn read_rule(arg: &Arg) -> Result<FontsetRule> {
    if let Some((_, field)) = arg.fields()?.find(|field| !matches!(field.0, "characters" | "family" | "within")) {
        return Err(field.unknown("part of a fontset rule"));
    }
    Ok(FontsetRule {
        characters: Characters::read(&arg.field("characters")?)?,
        family: arg.field("family")?.text()?.to_owned(),
        within: arg.field("within")?.or_null(Arg::text)?.map(str::to_owned),
    })
}
