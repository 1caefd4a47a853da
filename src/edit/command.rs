//! The built-in commands, by name. The shim binds keys to them.

use super::{Adding, Editing, Motion};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Move(Motion),
    Select(Motion),
    Edit(Editing),
    Scroll(Scrolling),
    Add(Adding),
    SelectAll,
    CollapseSelection,
    Undo,
    Redo,
}

/// These leave the caret where it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scrolling {
    Lines(i32),
    Pages(i32),
    ToStart,
    ToEnd,
}

/// Each is a command after "move" and after "select".
const MOTIONS: [(&str, Motion); 18] = [
    ("Left", Motion::Left),
    ("Right", Motion::Right),
    ("Up", Motion::Up),
    ("Down", Motion::Down),
    ("WordLeft", Motion::WordLeft),
    ("WordRight", Motion::WordRight),
    ("RowStart", Motion::RowStart),
    ("RowEnd", Motion::RowEnd),
    ("RowLeft", Motion::RowLeft),
    ("RowRight", Motion::RowRight),
    ("LineStart", Motion::LineStart),
    ("LineEnd", Motion::LineEnd),
    ("ParagraphUp", Motion::ParagraphUp),
    ("ParagraphDown", Motion::ParagraphDown),
    ("PageUp", Motion::PageUp),
    ("PageDown", Motion::PageDown),
    ("DocumentStart", Motion::DocumentStart),
    ("DocumentEnd", Motion::DocumentEnd),
];

const OTHERS: [(&str, Command); 31] = [
    ("selectAll", Command::SelectAll),
    ("collapseSelection", Command::CollapseSelection),
    ("deleteBackward", Command::Edit(Editing::DeleteBackward)),
    ("deleteForward", Command::Edit(Editing::DeleteForward)),
    ("deleteWordBackward", Command::Edit(Editing::DeleteWordBackward)),
    ("deleteWordForward", Command::Edit(Editing::DeleteWordForward)),
    ("deleteToRowStart", Command::Edit(Editing::DeleteToRowStart)),
    ("deleteToLineEnd", Command::Edit(Editing::DeleteToLineEnd)),
    ("newline", Command::Edit(Editing::Newline)),
    ("indent", Command::Edit(Editing::Indent)),
    ("outdent", Command::Edit(Editing::Outdent)),
    ("transposeChars", Command::Edit(Editing::TransposeChars)),
    ("indentLines", Command::Edit(Editing::IndentLines)),
    ("deleteLines", Command::Edit(Editing::DeleteLines)),
    ("moveLinesUp", Command::Edit(Editing::MoveLines { is_down: false })),
    ("moveLinesDown", Command::Edit(Editing::MoveLines { is_down: true })),
    ("copyLinesUp", Command::Edit(Editing::CopyLines { is_down: false })),
    ("copyLinesDown", Command::Edit(Editing::CopyLines { is_down: true })),
    ("toggleComment", Command::Edit(Editing::ToggleComment)),
    ("selectNextMatch", Command::Add(Adding::NextMatch)),
    ("selectAllMatches", Command::Add(Adding::AllMatches)),
    ("addCaretAbove", Command::Add(Adding::Above)),
    ("addCaretBelow", Command::Add(Adding::Below)),
    ("undo", Command::Undo),
    ("redo", Command::Redo),
    ("scrollLineUp", Command::Scroll(Scrolling::Lines(-1))),
    ("scrollLineDown", Command::Scroll(Scrolling::Lines(1))),
    ("scrollPageUp", Command::Scroll(Scrolling::Pages(-1))),
    ("scrollPageDown", Command::Scroll(Scrolling::Pages(1))),
    ("scrollToStart", Command::Scroll(Scrolling::ToStart)),
    ("scrollToEnd", Command::Scroll(Scrolling::ToEnd)),
];

impl Command {
    pub fn named(name: &str) -> Option<Command> {
        let motion =
            |verb| MOTIONS.iter().find(|motion| name.strip_prefix(verb) == Some(motion.0)).map(|motion| motion.1);
        let other = || OTHERS.iter().find(|other| other.0 == name).map(|other| other.1);
        motion("move").map(Command::Move).or(motion("select").map(Command::Select)).or_else(other)
    }

    pub fn names() -> Vec<String> {
        let motions = MOTIONS.iter().flat_map(|(name, _)| [format!("move{name}"), format!("select{name}")]);
        motions.chain(OTHERS.iter().map(|other| other.0.to_owned())).collect()
    }
}
