//! What the controls of UAX #9 do to a stretch of a line (Emacs manual, "Bidirectional Display").

use unicode_bidi::BidiClass::{self, AL, AN, BN, EN, FSI, L, LRE, LRI, LRO, PDF, PDI, R, RLE, RLI, RLO};
use unicode_bidi::bidi_class;

use crate::error::{Code, Error, Result};
use crate::settings::Direction;
use crate::text::{Pos, Span, Text};

const LEFT_TO_RIGHT_ISOLATE: char = '\u{2066}';
const RIGHT_TO_LEFT_ISOLATE: char = '\u{2067}';
const POP_ISOLATE: char = '\u{2069}';
const POP_FORMATTING: char = '\u{202c}';
/// Rule BD2: controls that would nest deeper than this have no effect.
const MAX_LEVEL: u8 = 125;
/// How many characters are searched for the letter that decides a direction: after a copy, and in each isolate.
const REACH: usize = 8192;
const ISOLATE_REACH: usize = 256;
/// In UTF-16 units. A copy can be several times as long.
const MAX_COPIED: u32 = 10_000_000;

/// Whether this could change places with left-to-right text that follows it.
pub fn has_right_to_left(text: &Text) -> bool {
    !text.is_ascii() && text.chars_from(Pos(0)).any(|each| matches!(bidi_class(each), R | AL | AN | RLE | RLO | RLI))
}

/// The first letter in `span` that an override forces to run against its own direction.
pub fn find_overridden(text: &Text, span: Span, direction_of_line: &mut dyn FnMut(Pos) -> Direction) -> Option<Pos> {
    if text.is_ascii() {
        return None;
    }
    let line_start = text.line_around(span.start).start;
    let mut nesting = Nesting::new(direction_of_line(line_start));
    for (pos, character) in positioned_chars(text, Span::new(line_start, span.end)) {
        if character == '\n' {
            nesting = Nesting::new(direction_of_line(pos + 1));
        } else if pos >= span.start && matches!((nesting.top().class, bidi_class(character)), (RLO, L) | (LRO, R | AL))
        {
            return Some(pos);
        }
        nesting.pass(text, pos, character);
    }
    None
}

/// The text of `span`, with the controls that keep each line of it in the same order wherever it is put.
pub fn with_bidi_context(
    text: &Text,
    span: Span,
    direction_of_line: &mut dyn FnMut(Pos) -> Direction,
) -> Result<String> {
    if span.len() > MAX_COPIED {
        return Err(Error::new(Code::Limit, format!("the range cannot be longer than {MAX_COPIED}")));
    }
    let (mut copy, mut start) = (String::new(), span.start);
    while start < span.end {
        let line = text.line_around(start);
        let end = line.end.clamp(start, span.end);
        if start < end {
            isolate(text, line.start, Span::new(start, end), direction_of_line(line.start), &mut copy);
        }
        start = line.next.min(span.end);
        copy.push_str(&text.string(Span::new(end, start)));
    }
    Ok(copy)
}

fn isolate(text: &Text, line_start: Pos, span: Span, direction: Direction, copy: &mut String) {
    let mut nesting = Nesting::new(direction);
    for (pos, character) in positioned_chars(text, Span::new(line_start, span.start)) {
        nesting.pass(text, pos, character);
    }
    for scope in &nesting.scopes {
        copy.push(scope.control);
        copy.extend(scope.mark_for(scope.last_strong));
    }
    for (pos, character) in positioned_chars(text, span) {
        // A stray end of an isolate must not end the one around the copy.
        if character == POP_ISOLATE && !nesting.is_in_isolate() {
            copy.push(LEFT_TO_RIGHT_ISOLATE);
        }
        copy.push(character);
        nesting.pass(text, pos, character);
    }
    let following = classes_that_follow(text, span.end, nesting.clone());
    for (scope, class) in nesting.scopes.iter().zip(following).rev() {
        copy.extend(class.and_then(|class| scope.mark_for(class)));
        copy.push(if scope.is_isolate() { POP_ISOLATE } else { POP_FORMATTING });
    }
}

/// For each scope that is open at `pos`, the class that neutral characters there look ahead to (rule N1).
fn classes_that_follow(text: &Text, pos: Pos, mut nesting: Nesting) -> Vec<Option<BidiClass>> {
    let mut following = vec![None; nesting.scopes.len()];
    let mut still_open = following.len();
    let rest = positioned_chars(text, Span::new(pos, text.end())).take(REACH).take_while(|each| each.1 != '\n');
    for (pos, character) in rest {
        let (depth, top, class) = (nesting.scopes.len() - 1, nesting.top(), bidi_class(character));
        let ends_isolate = class == PDI && nesting.is_in_isolate();
        if !is_removed(class) && !ends_isolate {
            for (index, found) in following[..still_open].iter_mut().enumerate().skip(nesting.innermost_isolate()) {
                *found = found.or(match class {
                    _ if index < depth => Some(top.strong()),
                    EN if top.last_strong == L => Some(L),
                    L => Some(L),
                    R | AL | AN | EN => Some(R),
                    _ => None,
                });
            }
        }
        nesting.pass(text, pos, character);
        still_open = still_open.min(nesting.scopes.len());
    }
    following
}

/// By rule X9.
fn is_removed(class: BidiClass) -> bool {
    matches!(class, LRE | RLE | LRO | RLO | PDF | BN)
}

fn positioned_chars(text: &Text, span: Span) -> impl Iterator<Item = (Pos, char)> {
    text.chars_from(span.start).scan(span.start, move |next, character| {
        let pos = *next;
        *next += character.len_utf16() as u32;
        (pos < span.end).then_some((pos, character))
    })
}

/// The control that an isolate of no stated direction acts as, if its text starts at `pos` (rule X5c).
fn resolve_isolate(text: &Text, pos: Pos) -> char {
    let mut depth = 0u32;
    for class in text.chars_from(pos).take(ISOLATE_REACH).take_while(|&each| each != '\n').map(bidi_class) {
        match class {
            L | PDI if depth == 0 => break,
            R | AL if depth == 0 => return RIGHT_TO_LEFT_ISOLATE,
            LRI | RLI | FSI => depth += 1,
            PDI => depth -= 1,
            _ => {}
        }
    }
    LEFT_TO_RIGHT_ISOLATE
}

/// What one control has opened.
#[derive(Clone, Copy)]
struct Scope {
    control: char,
    class: BidiClass,
    level: u8,
    /// The class that numbers and neutral characters look back to.
    last_strong: BidiClass,
}

impl Scope {
    fn new(control: char, level: u8) -> Scope {
        let scope = Scope { control, class: bidi_class(control), level, last_strong: L };
        Scope { last_strong: scope.strong(), ..scope }
    }

    fn is_isolate(&self) -> bool {
        matches!(self.class, LRI | RLI)
    }

    fn strong(&self) -> BidiClass {
        if self.level % 2 == 1 { R } else { L }
    }

    /// The unseen character that acts as a letter of this class, unless the scope's edge does so already.
    fn mark_for(&self, class: BidiClass) -> Option<char> {
        match class {
            _ if class == self.strong() || matches!(self.class, LRO | RLO) => None,
            L => Some('\u{200e}'),
            AL => Some('\u{61c}'),
            _ => Some('\u{200f}'),
        }
    }
}

/// The stack of rules X1 to X8.
#[derive(Clone)]
struct Nesting {
    /// From the outermost in. The first, which is never closed, stands for the line and counts as an isolate.
    scopes: Vec<Scope>,
    overflowing_isolates: u32,
    overflowing_embeddings: u32,
}

impl Nesting {
    fn new(direction: Direction) -> Nesting {
        let line = match direction {
            Direction::LeftToRight => Scope::new(LEFT_TO_RIGHT_ISOLATE, 0),
            Direction::RightToLeft => Scope::new(RIGHT_TO_LEFT_ISOLATE, 1),
        };
        Nesting { scopes: vec![line], overflowing_isolates: 0, overflowing_embeddings: 0 }
    }

    fn top(&self) -> Scope {
        self.scopes[self.scopes.len() - 1]
    }

    fn innermost_isolate(&self) -> usize {
        self.scopes.iter().rposition(Scope::is_isolate).unwrap_or(0)
    }

    fn is_in_isolate(&self) -> bool {
        self.overflowing_isolates > 0 || self.innermost_isolate() > 0
    }

    fn pass(&mut self, text: &Text, pos: Pos, character: char) {
        let (class, top, isolate) = (bidi_class(character), self.top(), self.innermost_isolate());
        if let [embedding @ .., inner] = &mut self.scopes[isolate..]
            && !is_removed(class)
        {
            embedding.iter_mut().for_each(|scope| scope.last_strong = top.strong());
            inner.last_strong = if matches!(class, L | R | AL) { class } else { top.last_strong };
        }
        match class {
            LRE | RLE | LRO | RLO | LRI | RLI => self.open(character),
            FSI => self.open(resolve_isolate(text, pos + 1)),
            PDI if self.overflowing_isolates > 0 => self.overflowing_isolates -= 1,
            PDI if isolate > 0 => {
                self.overflowing_embeddings = 0;
                self.scopes.truncate(isolate);
            }
            PDF if self.overflowing_isolates > 0 => {}
            PDF if self.overflowing_embeddings > 0 => self.overflowing_embeddings -= 1,
            PDF if !top.is_isolate() => _ = self.scopes.pop(),
            _ => {}
        }
    }

    fn open(&mut self, control: char) {
        let (is_right_to_left, outer) = (matches!(bidi_class(control), RLE | RLO | RLI), self.top().level);
        let scope = Scope::new(control, if is_right_to_left { (outer + 1) | 1 } else { (outer + 2) & !1 });
        if scope.level <= MAX_LEVEL && self.overflowing_isolates + self.overflowing_embeddings == 0 {
            self.scopes.push(scope);
        } else if scope.is_isolate() {
            self.overflowing_isolates += 1;
        } else if self.overflowing_isolates == 0 {
            self.overflowing_embeddings += 1;
        }
    }
}
