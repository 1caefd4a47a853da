//! Where the strings and comments of a text are, by a small table of delimiters for each mode. It is no parser.

mod marks;
mod modes;
mod scan;

pub use marks::Mark;
pub use scan::State;

use crate::text::{Pos, Span, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Also a character, a regular expression or verbatim text.
    String,
    Comment,
}

/// What has to hold for an opening delimiter to count, and how far what it opens can go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Form {
    /// Ends with its line at the latest.
    Line,
    Block,
    /// A block that opens and closes at the start of a line.
    Fence,
    /// Holds one character or one escape, which tells it from a lifetime or a separator of digits.
    Character,
    /// Stands where a value can, which tells it from a division. Ends with its line at the latest.
    Operand,
    /// Is followed by a name, and goes from the next line to one that holds only that name.
    HereDocument,
    /// Is no more than its opening delimiter.
    Token,
}

#[derive(Debug, PartialEq)]
struct Delimiters {
    kind: Kind,
    form: Form,
    open: &'static str,
    /// Empty if only the line's end closes it.
    close: &'static str,
    /// Whether a backslash takes the meaning from the next character.
    escapes: bool,
    /// Brackets that pair up inside it, and between which it cannot close.
    nested: Option<&'static [&'static str; 2]>,
}

/// The strings and comments of one mode. The default has none.
#[derive(Clone, Copy, Debug, Default)]
pub struct Syntax {
    /// The first that fits counts.
    delimiters: &'static [&'static Delimiters],
    /// In code, it takes the meaning from the next character.
    escape: Option<u8>,
}

impl Syntax {
    /// How far back to look for an answer that is needed on every key or every redisplay.
    pub const NEAR: u32 = 1 << 14;
    /// The same for a command that is given now and then.
    pub const FAR: u32 = 1 << 20;

    /// What starts a comment that goes to the end of its line.
    pub fn line_comment(self) -> Option<&'static str> {
        self.comment(Form::Line).map(|it| it.open)
    }

    /// What opens and closes a comment that may have several lines.
    pub fn block_comment(self) -> Option<(&'static str, &'static str)> {
        self.comment(Form::Block).map(|it| (it.open, it.close))
    }

    fn comment(self, form: Form) -> Option<&'static Delimiters> {
        self.delimiters.iter().copied().find(|it| it.kind == Kind::Comment && it.form == form)
    }

    /// What is open at the start of a line. It reads at most twice `reach` units, and the answer follows from the text
    /// alone. Further into a text than that, it takes an unindented line after an empty one to be code.
    pub fn state_at(self, text: &Text, line_start: Pos, reach: u32) -> State {
        let mut state = State::default();
        if self.delimiters.is_empty() {
            return state;
        }
        let from = Pos((line_start.0 / reach).saturating_sub(1) * reach);
        let before = text.string(Span::new(from, line_start));
        let bytes = before.as_bytes();
        let is_top_level =
            |it: &[u8]| matches!(it, [b'\n', b'\n', b'!'..=b'~', _] | [b'\n', b'\r', b'\n', b'!'..=b'~']);
        let top_level = || bytes.windows(4).take(reach as usize).position(is_top_level);
        let any_line = || bytes.iter().position(|&byte| byte == b'\n');
        let start = if from == Pos(0) { 0 } else { top_level().or_else(any_line).unwrap_or(bytes.len()) };
        self.scan(&before[start..], &mut state, &mut |_, _| {});
        state
    }

    /// The strings and comments, with their delimiters, on the lines that `span` touches. They are in order, and are
    /// cut where those lines start and end. The lines are read whole, so a caller has to beware of huge ones.
    pub fn regions(self, text: &Text, span: Span, reach: u32) -> Vec<(Span, Kind)> {
        let start = text.line_around(span.start).start;
        let lines = text.string(Span::new(start, text.line_around(span.end).next));
        let (mut regions, mut byte, mut pos) = (Vec::new(), 0, start);
        self.scan(&lines, &mut self.state_at(text, start, reach), &mut |range, kind| {
            let [start, end] = [range.start, range.end].map(|next| {
                pos += lines[byte..next].encode_utf16().count() as u32;
                byte = next;
                pos
            });
            regions.push((Span { start, end }, kind));
        });
        regions
    }
}
