//! What only the page's separator functions can say. The core cannot call them, so a command that needs to know
//! changes nothing and lists its questions. The shim asks, and gives the command again with the answers.

use crate::settings::Separator;
use crate::text::{LineIndex, Pos, Text};

/// Whether a section ends between two lines: the function's handle, the ends of those lines, and 1 for yes.
pub type Question = [u32; 4];

pub struct Questions<'a> {
    text: &'a Text,
    first_line: u32,
    /// By the lower line of each, counted from `first_line`.
    known: Vec<Vec<Question>>,
    /// Those that had no answer. For now, it was taken to be no.
    pub open: Vec<Question>,
}

impl<'a> Questions<'a> {
    pub(super) fn new(text: &'a Text, first_line: LineIndex, answers: &[Question]) -> Questions<'a> {
        let mut questions = Questions { text, first_line: first_line.0, known: Vec::new(), open: Vec::new() };
        for answer in answers {
            let line = text.line_at(Pos(answer[2])).0.saturating_sub(first_line.0);
            questions.about(line as usize).push(*answer);
        }
        questions
    }

    fn about(&mut self, line: usize) -> &mut Vec<Question> {
        self.known.resize_with(self.known.len().max(line + 1), Vec::new);
        &mut self.known[line]
    }

    pub(super) fn ask(&mut self, separator: &Separator, above: usize, below: usize) -> bool {
        let Separator::Function(function) = separator else { return false };
        let end_of = |line| self.text.line_around(self.text.line_start(LineIndex(self.first_line + line as u32))).end.0;
        let question = [function.handle().0, end_of(above), end_of(below), 0];
        let known = self.about(below);
        if let Some(answer) = known.iter().find(|answer| answer[..3] == question[..3]) {
            return answer[3] != 0;
        }
        known.push(question);
        self.open.push(question);
        false
    }
}
