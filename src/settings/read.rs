//! Reads each setting from the page's value.

use super::{
    Boundaries, CursorType, Direction, DisplayTable, FringeCursors, FringeIndicators, Glyphless, LineBreaking,
    LineFormat, LineNumbers, SelectiveDisplay, Settings,
};
use crate::browser::Browser;
use crate::display::{Prefix, RichText, Side};
use crate::error::Result;
use crate::pattern::Pattern;
use crate::text::{InvisibilitySpec, PropertyName};
use crate::units::Px;
use crate::value::{Arg, MAX_CELLS, Size, Value};

const DIRECTIONS: [(&str, Direction); 2] = [("ltr", Direction::LeftToRight), ("rtl", Direction::RightToLeft)];
const LINE_BREAKINGS: [(&str, LineBreaking); 2] = [("emacs", LineBreaking::Emacs), ("unicode", LineBreaking::Unicode)];
const CURSOR_TYPES: [(&str, CursorType); 4] = [
    ("bar", CursorType::Bar),
    ("box", CursorType::Box),
    ("hollow", CursorType::Hollow),
    ("hbar", CursorType::HorizontalBar),
];

impl Settings {
    pub(super) fn set(&mut self, name: &str, arg: &Arg, browser: &dyn Browser) -> Result<()> {
        let prefix = || arg.or_null(|arg| Prefix::read_prefix(arg, browser));
        let line_format = || arg.or_null(|arg| read_line_format(arg, browser));
        match name {
            "mode" => self.mode = arg.text()?.to_owned(),
            "readOnly" => self.read_only = arg.flag()?,
            "indentTabsMode" => self.indent_tabs_mode = arg.flag()?,
            "tabWidth" => self.tab_width = arg.integer(1, 1000)?,
            "autoIndent" => self.auto_indent = arg.or_null(Arg::flag)?,
            "indentFunction" => self.has_indent_function = arg.or_null(Arg::held)?.is_some(),
            "singleLine" => self.single_line = arg.flag()?,
            "editingStyle" => self.edits_as_text_area = arg.choice(&[("editor", false), ("textarea", true)])?,
            "closeBrackets" => self.close_brackets = arg.flag()?,
            "closingQuotes" => self.closing_quotes = arg.or_null(|arg| Ok(arg.text()?.to_owned()))?,
            "indentGuides" => self.indent_guides = arg.flag()?,
            "commentDelimiters" => self.comment_delimiters = arg.or_null(read_comment_delimiters)?,
            "placeholder" => _ = arg.or_null(|arg| RichText::read(arg, browser))?,
            "truncateLines" => self.truncate_lines = arg.flag()?,
            "wordWrap" => self.word_wrap = arg.flag()?,
            "lineBreaking" => self.line_breaking = arg.choice(&LINE_BREAKINGS)?,
            "linePrefix" => self.line_prefix = prefix()?,
            "wrapPrefix" => self.wrap_prefix = prefix()?,
            "lineSpacing" => self.line_spacing = Size::read(arg)?,
            "faceRemapping" => self.face_remapping.read_entries(arg, browser)?,
            "inheritFont" => self.face_remapping.inherits_font = arg.flag()?,
            "invisibilitySpec" => self.invisibility_spec = read_invisibility_spec(arg)?,
            "selectiveDisplay" => self.selective_display = read_selective_display(arg)?,
            "selectiveDisplayEllipses" => self.selective_display_ellipses = arg.flag()?,
            "ctlArrow" => self.ctl_arrow = arg.flag()?,
            "displayTable" => {
                self.display_table = arg.or_null(|arg| DisplayTable::read(arg, browser))?.unwrap_or_default()
            }
            "glyphlessCharDisplay" => self.glyphless = Glyphless::read(arg)?,
            "nobreakCharDisplay" => self.marks_nobreak_characters = arg.flag()?,
            "showTrailingWhitespace" => self.marks_trailing_whitespace = arg.flag()?,
            "underlineMinimumOffset" => self.underline_minimum_offset = arg.pixels()?,
            "displayLineNumbers" => self.line_numbers = read_line_numbers(arg)?,
            "displayLineNumbersWidth" => self.line_numbers_width = arg.integer(0, 100)?,
            "firstLineNumber" => self.first_line_number = read_line_number(arg)?,
            "lineNumberFunction" => self.line_number_function = arg.or_null(Arg::held)?,
            "leftMarginWidth" => self.margin_widths[0] = arg.number(0, MAX_CELLS)?,
            "rightMarginWidth" => self.margin_widths[1] = arg.number(0, MAX_CELLS)?,
            "leftFringeWidth" => self.fringe_widths[0] = arg.pixels()?,
            "rightFringeWidth" => self.fringe_widths[1] = arg.pixels()?,
            "padding" => self.padding = read_padding(arg)?,
            "fringesOutsideMargins" => self.fringes_outside_margins = arg.flag()?,
            "headerLineScrolls" => self.header_line_scrolls = arg.flag()?,
            "overflowNewlineIntoFringe" => self.overflow_newline_into_fringe = arg.flag()?,
            "indicateEmptyLines" => self.indicate_empty_lines = arg.flag()?,
            "indicateBufferBoundaries" => self.boundaries = Boundaries::read(arg)?,
            "fringeIndicators" => self.fringe_indicators = FringeIndicators::read(arg)?,
            "fringeCursors" => self.fringe_cursors = FringeCursors::read(arg)?,
            "verticalScrollBar" => self.vertical_scroll_bar = arg.or_null(Side::read)?,
            "horizontalScrollBar" => self.horizontal_scroll_bar = arg.flag()?,
            "cursorType" => self.cursor_type = arg.or_null(|arg| arg.choice(&CURSOR_TYPES))?,
            "headerLineFormat" => self.line_formats[0] = line_format()?,
            "modeLineFormat" => self.line_formats[1] = line_format()?,
            "bidiDisplayReordering" => self.bidi_reordering = arg.flag()?,
            "bidiParagraphDirection" => self.paragraph_direction = arg.or_null(|arg| arg.choice(&DIRECTIONS))?,
            "bidiParagraphStartRe" => self.paragraph_start = arg.or_null(Pattern::read)?,
            "bidiParagraphSeparateRe" => self.paragraph_separator = arg.or_null(Pattern::read)?,
            _ if name.starts_with("align") => self.align.set(name, arg)?,
            _ => self.windows.set(name, arg)?,
        }
        Ok(())
    }
}

pub fn read_line_number(arg: &Arg) -> Result<u64> {
    let number =
        arg.finite().ok().filter(|number| (0.0..=(1_u64 << 53) as f64).contains(number) && number.fract() == 0.0);
    number.map(|number| number as u64).ok_or_else(|| arg.expected("an integer from 0 to 2 ** 53"))
}

fn read_padding(arg: &Arg) -> Result<[Px; 4]> {
    const SIDES: [&str; 4] = ["top", "right", "bottom", "left"];
    let Value::Object(_) = arg.value else { return Ok([arg.pixels()?; 4]) };
    arg.only_fields(&SIDES)?;
    let mut padding = [Px::ZERO; 4];
    for (width, side) in padding.iter_mut().zip(SIDES) {
        *width = arg.field(side)?.or_null(Arg::pixels)?.unwrap_or_default();
    }
    Ok(padding)
}

fn read_line_numbers(arg: &Arg) -> Result<Option<LineNumbers>> {
    match arg.value {
        Value::Bool(shown) => Ok(shown.then_some(LineNumbers::Absolute)),
        Value::Text(kind) if kind == "relative" => Ok(Some(LineNumbers::Relative)),
        Value::Text(kind) if kind == "visual" => Ok(Some(LineNumbers::Visual)),
        _ => Err(arg.expected("true, false, \"relative\" or \"visual\"")),
    }
}

fn read_selective_display(arg: &Arg) -> Result<Option<SelectiveDisplay>> {
    match arg.value {
        Value::Bool(is_on) => Ok(is_on.then_some(SelectiveDisplay::AfterReturn)),
        Value::Number(_) => {
            Ok(Some(arg.integer(0, MAX_CELLS)?).filter(|columns| *columns > 0).map(SelectiveDisplay::Indented))
        }
        _ => Err(arg.expected("true, false or a number of columns")),
    }
}

fn read_invisibility_spec(arg: &Arg) -> Result<InvisibilitySpec> {
    let read_entry = |entry: Arg| match entry.value {
        Value::Object(_) => {
            entry.only_fields(&["name", "ellipsis"])?;
            let has_ellipsis = entry.field("ellipsis")?.or_null(Arg::flag)?.unwrap_or(false);
            Ok((PropertyName::try_intern(entry.field("name")?.text()?)?, has_ellipsis))
        }
        Value::Text(name) => Ok((PropertyName::try_intern(name)?, false)),
        Value::Bool(true) => Ok((PropertyName::intern(""), false)),
        _ => Err(entry.expected("a name or { name, ellipsis }")),
    };
    match arg.value {
        Value::Bool(true) => Ok(InvisibilitySpec::All),
        Value::List(_) => arg.items()?.map(read_entry).collect::<Result<_>>().map(InvisibilitySpec::Names),
        _ => Err(arg.expected("true or an array of names")),
    }
}

fn read_line_format(arg: &Arg, browser: &dyn Browser) -> Result<LineFormat> {
    arg.held().map(LineFormat::Function).or_else(|_| RichText::read(arg, browser).map(LineFormat::Text))
}

fn read_comment_delimiters(arg: &Arg) -> Result<[String; 2]> {
    let is_delimiter =
        |text: &str| (1..=100).contains(&text.len()) && !text.contains('\n') && text.trim_ascii() == text;
    let refusal = || arg.expected("a delimiter such as \"//\", or a pair of them, with no blanks around");
    match arg.value {
        Value::Text(start) if is_delimiter(start) => Ok([start.clone(), String::new()]),
        Value::List(pair) => match &pair[..] {
            [Value::Text(start), Value::Text(end)] if is_delimiter(start) && is_delimiter(end) => {
                Ok([start.clone(), end.clone()])
            }
            _ => Err(refusal()),
        },
        _ => Err(refusal()),
    }
}
