//! Settings: the built-in values, the editor's defaults over them, then a buffer's own, then a window's.

mod align;
mod characters;
mod fringes;
mod layer;
mod read;
mod windows;

pub use align::{AlignSettings, Rule, Separator};
pub use characters::{DisplayTable, Glyphless, GlyphlessMethod};
pub use fringes::{Boundaries, FringeCursors, FringeIndicators, Indicator};
pub use layer::{BuiltIn, SettingsLayer};
pub use read::read_line_number;
pub use windows::WindowSettings;

use crate::display::{Prefix, RichText, Side};
use crate::face::Remapping;
use crate::handle::Held;
use crate::pattern::Pattern;
use crate::text::InvisibilitySpec;
use crate::units::Px;
use crate::value::Size;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    #[default]
    LeftToRight,
    RightToLeft,
}

impl Direction {
    /// The side on which rows start, or end.
    pub fn side(self, is_end: bool) -> Side {
        if is_end == (self == Direction::LeftToRight) { Side::Right } else { Side::Left }
    }
}

/// Whose rules say where word wrap may start a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LineBreaking {
    #[default]
    Emacs,
    Unicode,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CursorType {
    Bar,
    Box,
    Hollow,
    HorizontalBar,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineNumbers {
    Absolute,
    /// Lines from the caret's line.
    Relative,
    /// Rows from the caret's row.
    Visual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SelectiveDisplay {
    /// A lone CR hides the rest of its line.
    AfterReturn,
    /// Lines that are indented by at least so many columns are hidden.
    Indented(i32),
}

/// What a header line or mode line shows.
#[derive(Clone, Debug, PartialEq)]
pub enum LineFormat {
    Text(RichText),
    /// The shim calls it, and gives the result to the window.
    Function(Held),
}

/// The settings in force for one buffer or window. Pairs are left, then right.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    pub mode: String,
    pub read_only: bool,
    pub single_line: bool,
    /// Where code editors and text areas differ in what a key or a double click does.
    pub edits_as_text_area: bool,
    pub indent_tabs_mode: bool,
    pub tab_width: i32,
    /// None leaves it to the mode.
    pub auto_indent: Option<bool>,
    pub has_indent_function: bool,
    pub close_brackets: bool,
    /// None leaves it to the mode.
    pub closing_quotes: Option<String>,
    pub comment_delimiters: Option<[String; 2]>,

    pub truncate_lines: bool,
    pub word_wrap: bool,
    pub line_breaking: LineBreaking,
    pub line_prefix: Option<Prefix>,
    pub wrap_prefix: Option<Prefix>,
    pub line_spacing: Size,
    pub face_remapping: Remapping,

    pub invisibility_spec: InvisibilitySpec,
    pub selective_display: Option<SelectiveDisplay>,
    pub selective_display_ellipses: bool,
    pub ctl_arrow: bool,
    pub display_table: DisplayTable,
    pub glyphless: Glyphless,
    pub marks_nobreak_characters: bool,
    pub marks_trailing_whitespace: bool,
    pub indent_guides: bool,
    pub underline_minimum_offset: Px,

    pub line_numbers: Option<LineNumbers>,
    pub line_numbers_width: i32,
    pub first_line_number: u64,
    /// The shim calls it, and gives the results to the window.
    pub line_number_function: Option<Held>,
    /// In columns.
    pub margin_widths: [f64; 2],
    pub fringe_widths: [Px; 2],
    /// Top, right, bottom and left.
    pub padding: [Px; 4],
    pub fringes_outside_margins: bool,
    pub overflow_newline_into_fringe: bool,
    pub header_line_scrolls: bool,
    pub indicate_empty_lines: bool,
    pub boundaries: Boundaries,
    pub fringe_indicators: FringeIndicators,
    pub fringe_cursors: FringeCursors,
    pub vertical_scroll_bar: Option<Side>,
    pub horizontal_scroll_bar: bool,
    pub cursor_type: Option<CursorType>,
    /// The header line, then the mode line.
    pub line_formats: [Option<LineFormat>; 2],
    pub windows: WindowSettings,

    pub bidi_reordering: bool,
    pub paragraph_direction: Option<Direction>,
    pub paragraph_start: Option<Pattern>,
    pub paragraph_separator: Option<Pattern>,

    pub align: AlignSettings,
}

impl Settings {
    pub fn is_prose(&self) -> bool {
        ["text", "fundamental", "markdown", "org", "latex", "html", "message"].contains(&self.mode.as_str())
    }

    /// None if each paragraph has its own. Code runs from left to right, whatever its comments start with.
    pub fn fixed_direction(&self) -> Option<Direction> {
        let is_free = self.bidi_reordering && self.is_prose();
        self.paragraph_direction.filter(|_| self.bidi_reordering).or((!is_free).then_some(Direction::LeftToRight))
    }
}
