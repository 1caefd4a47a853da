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
                && (closer == 0 || !self.text.string(Span::new(text.start + opener, text.end - closer)).contains(close))
        };
        // The least indentation of the lines with text, and of the blank ones.
        let (mut margins, mut are_comments, mut has_room) = ([None::<u32>; 2], true, true);
        each_line(self.text, block, &mut |line| {
            let text = without_blanks(line);
            let (margin, own) = (&mut margins[usize::from(text.is_empty())], text.start - line.start);
            *margin = Some(margin.map_or(own, |least| least.min(own)));
            has_room &= closer == 0 || plan.has_room_to_read(text);
            are_comments = has_room && are_comments && (text.is_empty() || is_comment(text));
        });
        let (has_text, margin) = (margins[0].is_some(), margins[0].or(margins[1]).unwrap_or(0));
        let uncomments = has_text && are_comments;
        each_line(self.text, block, &mut |line| {
            let (start, text) = (line.start, without_blanks(line));
            if !has_room || has_text && text.is_empty() {
                return;
            }
            if uncomments {
                let (inner_start, inner_end) = (text.start + opener, text.end - closer);
                plan.replace(Span::new(text.start, inner_start + u32::from(self.char_at(inner_start) == ' ')), "");
                self.quote_delimiters(plan, Span::new(inner_start, inner_end), (open, close), false);
                plan.replace(Span::new(inner_end - u32::from(self.char_before(inner_end) == ' '), text.end), "");
            } else {
                plan.replace(Span::at(start + margin), &format!("{open} "));
                if closer > 0 {
                    self.quote_delimiters(plan, text, (open, close), true);
                    plan.replace(Span::at(text.end), &format!(" {close}"));
                }
            }
        });
    }

    /// Comments with an end do not nest. So each delimiter within one gets a backslash, which makes `*\/` of `*/` and
    /// `*\\/` of that, and loses one again.
    fn quote_delimiters(&self, plan: &mut Plan, span: Span, (open, close): Delimiters, adds: bool) {
        let (Some((last, _)), Some(first)) = (open.char_indices().next_back(), close.chars().next()) else { return };
        let halves = [open.split_at(last), close.split_at(first.len_utf8())];
        let (text, mut pos) = (self.text.string(span), span.start);
        for (byte, each) in text.char_indices() {
            let (before, after) = text.split_at(byte);
            let is_within = |(head, tail): &(&str, &str)| {
                !head.is_empty()
                    && !tail.is_empty()
                    && before.ends_with(head)
                    && after.trim_start_matches('\\').starts_with(tail)
            };
            if (adds || each == '\\') && halves.iter().any(is_within) {
                plan.replace(Span::new(pos, pos + u32::from(!adds)), if adds { "\\" } else { "" });
            }
            pos += each.len_utf16() as u32;
        }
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
