//! Turning lines into comments and back.

use super::indent::indentation_end;
use super::lines::each_line;
use super::{Code, Plan};
use crate::text::{Line, Span};
use crate::window::Selection;

/// What starts a comment, and what ends it. The second is empty if the end of the line does.
type Delimiters<'a> = (&'a str, &'a str);

impl<'a> Code<'a> {
    pub(super) fn comment_delimiters(&self) -> Option<Delimiters<'a>> {
        let given = self.settings.comment_delimiters.as_ref().map(|[start, end]| (start.as_str(), end.as_str()));
        given.or(self.syntax.line_comment().map(|start| (start, ""))).or(self.syntax.block_comment())
    }

    /// Uncomments the lines if all are comments, and comments them otherwise. Blank ones count only among themselves.
    pub(super) fn toggle_comment(&self, plan: &mut Plan, block: Line, (open, close): Delimiters) {
        let [opener, closer] = [open, close].map(|delimiter| delimiter.encode_utf16().count() as u32);
        let without_blanks = |line: Line| {
            let start = indentation_end(self.reader, line.start);
            let trailing = self.reader.chars_before(line.end).take((line.end - start) as usize);
            Span::new(start, line.end - trailing.take_while(|each| matches!(each, ' ' | '\t')).count() as u32)
        };
        let is_comment = |text: Span| {
            text.len() >= opener + closer
                && self.text.string(Span::new(text.start, text.start + opener)) == open
                && self.text.string(Span::new(text.end - closer, text.end)) == close
        };
        // The least indentation of the lines with text, and of the blank ones.
        let (mut margins, mut are_comments) = ([None::<u32>; 2], true);
        each_line(self.text, block, &mut |line| {
            let text = without_blanks(line);
            let (margin, own) = (&mut margins[usize::from(text.is_empty())], text.start - line.start);
            *margin = Some(margin.map_or(own, |least| least.min(own)));
            are_comments = are_comments && (text.is_empty() || is_comment(text));
        });
        let (has_text, margin) = (margins[0].is_some(), margins[0].or(margins[1]).unwrap_or(0));
        let uncomments = has_text && are_comments;
        each_line(self.text, block, &mut |line| {
            let (start, text) = (line.start, without_blanks(line));
            if has_text && text.is_empty() {
                return;
            }
            if uncomments {
                let (inner_start, inner_end) = (text.start + opener, text.end - closer);
                plan.replace(Span::new(text.start, inner_start + u32::from(self.char_at(inner_start) == ' ')), "");
                plan.replace(Span::new(inner_end - u32::from(self.char_before(inner_end) == ' '), text.end), "");
            } else {
                plan.replace(Span::at(start + margin), &format!("{open} "));
                if closer > 0 {
                    plan.replace(Span::at(text.end), &format!(" {close}"));
                }
            }
        });
    }
}

/// A caret at the end of a line has followed the closing delimiter that was added there. This puts it before that.
pub(super) fn with_carets_inside(mut plan: Plan, (_, close): Delimiters) -> Plan {
    let closer = format!(" {close}");
    let inside = &mut |old: Selection| {
        let next = plan.replacements.get(plan.replacements.partition_point(|each| each.made.end < old.head.pos));
        let passed = next.filter(|it| old.span() == Span::at(it.made.end) && it.text.text.to_string() == closer);
        passed.map_or(old, |it| Selection::new(it.made.start, it.made.start))
    };
    plan.selections = plan.selections.as_ref().map(|selections| selections.map(inside));
    plan
}
