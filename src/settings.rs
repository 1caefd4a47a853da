//! Buffer settings: the built-in values, the editor's defaults over them, and a buffer's own on top.

use crate::browser::Browser;
use crate::error::Result;
use crate::face::Remapping;
use crate::units::Px;
use crate::value::{Arg, Size, Value};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    #[default]
    LeftToRight,
    RightToLeft,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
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

/// The settings in force for one buffer.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    pub mode: String,
    pub read_only: bool,
    pub truncate_lines: bool,
    pub word_wrap: bool,
    pub tab_width: i32,
    pub indent_tabs_mode: bool,
    pub ctl_arrow: bool,
    pub line_spacing: Size,
    pub line_numbers: Option<LineNumbers>,
    pub line_numbers_width: i32,
    pub left_fringe_width: Px,
    pub right_fringe_width: Px,
    pub vertical_scroll_bar: Option<Side>,
    pub horizontal_scroll_bar: bool,
    pub cursor_type: Option<CursorType>,
    pub bidi_reordering: bool,
    pub paragraph_direction: Option<Direction>,
    pub face_remapping: Remapping,
}

/// Values as the page gave them. Each has been read once without error.
#[derive(Clone, Debug, Default)]
pub struct SettingsLayer(Vec<(String, Value)>);

impl SettingsLayer {
    pub fn built_in() -> SettingsLayer {
        let values = [
            ("mode", "text".into()),
            ("readOnly", false.into()),
            ("truncateLines", false.into()),
            ("wordWrap", true.into()),
            ("tabWidth", 4.0.into()),
            ("indentTabsMode", false.into()),
            ("ctlArrow", true.into()),
            ("lineSpacing", 0.0.into()),
            ("displayLineNumbers", false.into()),
            ("displayLineNumbersWidth", 2.0.into()),
            ("leftFringeWidth", 8.0.into()),
            ("rightFringeWidth", 8.0.into()),
            ("verticalScrollBar", "right".into()),
            ("horizontalScrollBar", true.into()),
            ("cursorType", "bar".into()),
            ("bidiDisplayReordering", true.into()),
            ("bidiParagraphDirection", Value::Null),
            ("faceRemapping", Value::object([])),
        ];
        SettingsLayer(values.into_iter().map(|(name, value)| (name.to_owned(), value)).collect())
    }

    /// Takes all of `settings`, or none if one is bad.
    pub fn update(&mut self, settings: &Arg, browser: &dyn Browser) -> Result<()> {
        let mut trial = Settings::default();
        settings.fields()?.try_for_each(|(name, arg)| trial.set(name, &arg.value.named(name), browser))?;
        for (name, arg) in settings.fields()? {
            self.0.retain(|entry| entry.0 != name);
            self.0.push((name.to_owned(), arg.value.clone()));
        }
        Ok(())
    }

    pub fn get(&self, name: &str) -> Option<&Value> {
        self.0.iter().find(|entry| entry.0 == name).map(|entry| &entry.1)
    }
}

impl Side {
    pub fn read(arg: &Arg) -> Result<Side> {
        arg.choice(&[("left", Side::Left), ("right", Side::Right)])
    }
}

const DIRECTIONS: [(&str, Direction); 2] = [("ltr", Direction::LeftToRight), ("rtl", Direction::RightToLeft)];
const CURSOR_TYPES: [(&str, CursorType); 4] = [
    ("bar", CursorType::Bar),
    ("box", CursorType::Box),
    ("hollow", CursorType::Hollow),
    ("hbar", CursorType::HorizontalBar),
];

impl Settings {
    pub fn from_layers(defaults: &SettingsLayer, own: &SettingsLayer, browser: &dyn Browser) -> Result<Settings> {
        let mut settings = Settings::default();
        defaults
            .0
            .iter()
            .chain(&own.0)
            .try_for_each(|(name, value)| settings.set(name, &value.named(name), browser))?;
        Ok(settings)
    }

    fn set(&mut self, name: &str, arg: &Arg, browser: &dyn Browser) -> Result<()> {
        match name {
            "mode" => self.mode = arg.text()?.to_owned(),
            "readOnly" => self.read_only = arg.flag()?,
            "truncateLines" => self.truncate_lines = arg.flag()?,
            "wordWrap" => self.word_wrap = arg.flag()?,
            "tabWidth" => self.tab_width = arg.integer(1, 1000)?,
            "indentTabsMode" => self.indent_tabs_mode = arg.flag()?,
            "ctlArrow" => self.ctl_arrow = arg.flag()?,
            "lineSpacing" => self.line_spacing = Size::read(arg)?,
            "displayLineNumbers" => self.line_numbers = read_line_numbers(arg)?,
            "displayLineNumbersWidth" => self.line_numbers_width = arg.integer(0, 100)?,
            "leftFringeWidth" => self.left_fringe_width = arg.pixels()?,
            "rightFringeWidth" => self.right_fringe_width = arg.pixels()?,
            "verticalScrollBar" => self.vertical_scroll_bar = arg.or_null(Side::read)?,
            "horizontalScrollBar" => self.horizontal_scroll_bar = arg.flag()?,
            "cursorType" => self.cursor_type = arg.or_null(|arg| arg.choice(&CURSOR_TYPES))?,
            "bidiDisplayReordering" => self.bidi_reordering = arg.flag()?,
            "bidiParagraphDirection" => self.paragraph_direction = arg.or_null(|arg| arg.choice(&DIRECTIONS))?,
            "faceRemapping" => self.face_remapping = Remapping::read(arg, browser)?,
            _ => return Err(arg.unknown("setting")),
        }
        Ok(())
    }
}

fn read_line_numbers(arg: &Arg) -> Result<Option<LineNumbers>> {
    match arg.value {
        Value::Bool(shown) => Ok(shown.then_some(LineNumbers::Absolute)),
        Value::Text(kind) if kind == "relative" => Ok(Some(LineNumbers::Relative)),
        Value::Text(kind) if kind == "visual" => Ok(Some(LineNumbers::Visual)),
        _ => Err(arg.expected("true, false, \"relative\" or \"visual\"")),
    }
}
