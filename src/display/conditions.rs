//! The page's functions inside display specs. The core cannot call them, so layout notes what it wants to know and
//! goes on with what it was last told.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use crate::text::{Pos, PropertyValue};
use crate::units::Px;

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub function: PropertyValue,
    pub pos: Pos,
    /// For a `height` function, the font size that it is given. None for a `when` function.
    pub font_size: Option<Px>,
}

#[derive(Default)]
pub struct Conditions {
    /// By the function's handle and the position. A `when` function's answer is 0 or 1.
    answers: FxHashMap<(u32, Pos), f64>,
    asked: RefCell<Vec<Question>>,
}

impl Conditions {
    /// None until the page has answered.
    pub fn ask(&self, question: Question) -> Option<f64> {
        let answer = self.answers.get(&(question.function.handle().0, question.pos)).copied();
        if answer.is_none() {
            self.asked.borrow_mut().push(question);
        }
        answer
    }

    pub fn take_asked(&self) -> Vec<Question> {
        self.asked.take()
    }

    /// Returns whether this is news, in which case the text at the question's position must be laid out again.
    pub fn answer(&mut self, question: &Question, answer: f64) -> bool {
        self.answers.insert((question.function.handle().0, question.pos), answer) != Some(answer)
    }
}
