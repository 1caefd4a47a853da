//! Strings with properties, which are shown without being in the buffer.

use std::rc::Rc;

use super::read_properties;
use crate::browser::Browser;
use crate::error::{Code, Error, Result};
use crate::text::{Pos, PropertyList, Run, Span, StyledText};
use crate::value::{Arg, Value};

/// Cheap to clone.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RichText(Rc<[(Box<str>, PropertyList)]>);

/// A string is laid out whole, however little of it is on screen.
const MAX_BYTES: usize = 1 << 18;

impl From<&str> for RichText {
    fn from(text: &str) -> RichText {
        RichText([(text.into(), PropertyList::default())].into())
    }
}

impl RichText {
    pub fn read(arg: &Arg, browser: &dyn Browser) -> Result<RichText> {
        let mut runs = Vec::new();
        flatten(arg, PropertyList::EMPTY, browser, &mut runs)?;
        if runs.iter().map(|run| run.0.len()).sum::<usize>() > MAX_BYTES {
            return Err(Error::new(Code::Limit, format!("{arg} is longer than {MAX_BYTES} bytes")));
        }
        Ok(RichText(runs.into()))
    }

    /// The first so many characters.
    pub fn start(&self, mut characters: usize) -> RichText {
        let mut runs = Vec::new();
        for (text, properties) in self.runs() {
            let kept: String = text.chars().take(characters).collect();
            characters -= kept.chars().count();
            runs.extend((!kept.is_empty()).then(|| (kept.into(), properties.clone())));
        }
        RichText(runs.into())
    }

    /// Each stretch of text with its properties.
    pub fn runs(&self) -> &[(Box<str>, PropertyList)] {
        &self.0
    }
}

/// Rich text for a buffer, which may be of any length.
pub fn read_styled_text(arg: &Arg, browser: &dyn Browser) -> Result<StyledText> {
    let (mut pieces, mut text, mut runs, mut end) = (Vec::new(), String::new(), Vec::new(), Pos(0));
    flatten(arg, PropertyList::EMPTY, browser, &mut pieces)?;
    for (piece, properties) in pieces {
        let span = Span::new(end, end + piece.encode_utf16().count() as u32);
        text.push_str(&piece);
        runs.push(Run { span, properties });
        end = span.end;
    }
    Ok(StyledText { text: text.as_str().into(), runs })
}

fn flatten(
    arg: &Arg,
    outer: &PropertyList,
    browser: &dyn Browser,
    runs: &mut Vec<(Box<str>, PropertyList)>,
) -> Result<()> {
    match arg.value {
        Value::Text(text) => runs.extend((!text.is_empty()).then(|| (text.as_str().into(), outer.clone()))),
        Value::Object(_) => {
            arg.only_fields(&["text", "props"])?;
            let own = arg.field("props")?.or_null(|props| read_properties(props, browser))?;
            let (properties, text) = (outer.under(&own.unwrap_or_default()), arg.field("text")?);
            match text.value {
                Value::Text(_) => flatten(&text, &properties, browser, runs)?,
                Value::List(_) => text.items()?.try_for_each(|item| flatten(&item, &properties, browser, runs))?,
                _ => return Err(text.expected("a string or an array")),
            }
        }
        _ => return Err(arg.expected("a string or { text, props }")),
    }
    Ok(())
}
