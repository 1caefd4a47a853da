//! The walk over the buffer's own text.

use super::characters::{clusters, start_of_trailing_whitespace};
use super::content::Nesting;
use super::look::{Display, style_of_text, style_under_overlays};
use super::{Allowance, OBJECT, Source, Walk};
use crate::display::{OverlayArrow, RichText};
use crate::layout::bounds::Bounds;
use crate::layout::{GlyphKind, Object, Origin, Scene, Segment, Style};
use crate::settings::SelectiveDisplay;
use crate::text::{Line, Overlay, Pos, PropertyCursor, PropertyName, PropertyValue, Span, Visibility};
use crate::units::Px;

pub fn walk_buffer(scene: &Scene, bounds: &Bounds, segment: &mut Segment) {
    let Span { start, end } = bounds.span;
    let source = Source { origin: Origin::Buffer, offset: 0, units: 0 };
    let mut walk = BufferWalk {
        cursor: scene.document.property_cursor(start, Some(scene.window)),
        end,
        line: bounds.line,
        ahead: Ahead { text: String::new(), byte: 0, pos: Pos(u32::MAX), marked_from: 0 },
        padded: None,
        strings: 0,
        walk: Walk { scene, segment, start, source, allowance: Allowance::for_segment(scene.area.truncates) },
    };
    let mut pos = start;
    while pos < end {
        pos = walk.step(pos);
    }
    walk.finish();
}

/// The rest of the buffer's line, fetched once and not for each run of properties.
struct Ahead {
    text: String,
    /// The place in `text` of `pos`.
    byte: usize,
    pos: Pos,
    /// The byte from which it is marked as trailing whitespace.
    marked_from: usize,
}

impl Ahead {
    fn skip_to(&mut self, pos: Pos) {
        let mut passed = self.text[self.byte..].chars();
        while self.pos < pos
            && let Some(character) = passed.next()
        {
            self.byte += character.len_utf8();
            self.pos += character.len_utf16() as u32;
        }
    }
}

/// Text with a `minWidth`, which is padded where its `display` value or its line ends.
struct Padded<'a> {
    value: &'a PropertyValue,
    since: u32,
    width: Px,
    style: u32,
}

struct BufferWalk<'a> {
    walk: Walk<'a>,
    cursor: PropertyCursor<'a>,
    end: Pos,
    /// The buffer's line that `ahead` is from.
    line: Line,
    ahead: Ahead,
    padded: Option<Padded<'a>>,
    strings: u8,
}

impl<'a> BufferWalk<'a> {
    fn stand_for(&mut self, origin: Origin, span: Span) {
        let end = span.end.min(self.end);
        self.walk.source = Source { origin, offset: span.start - self.walk.start, units: end - span.start };
    }

    fn next_string(&mut self) -> u8 {
        self.strings = self.strings.wrapping_add(1);
        self.strings
    }

    /// Shows what there is at `pos`, and returns where to go on.
    fn step(&mut self, pos: Pos) -> Pos {
        let scene = self.walk.scene;
        self.cursor.seek(pos);
        let value = self.cursor.get(PropertyName::DISPLAY);
        self.pad_unless(value, pos);
        self.overlay_strings(pos);
        let style = style_of_text(scene, &self.cursor);
        let display = Display::resolve(scene, value, &style, pos);
        if let (Some(value), Some(width), None) = (value, display.min_width, &self.padded) {
            let (since, width) = (self.walk.segment.text.len() as u32, self.walk.min_width(width, &style));
            self.padded = Some(Padded { value, since, width, style: self.walk.segment.intern(style.clone()) });
        }
        if display.replacement.is_some() {
            // Most end at the next boundary, which spares a search.
            self.cursor.seek(self.cursor.next_boundary());
            let goes_on = self.cursor.get(PropertyName::DISPLAY) == value;
            let end = if goes_on { scene.end_of(PropertyName::DISPLAY, pos) } else { self.cursor.pos() };
            let origin = Origin::Display(self.next_string());
            self.stand_for(origin, Span::new(pos, end));
            self.walk.replace(&display, &style, &scene.text().string(Span::new(pos, scene.text().next_cluster(pos))));
            return end;
        }
        if scene.settings.invisibility_spec.visibility(self.cursor.get(PropertyName::INVISIBLE)) != Visibility::Visible
        {
            return self.skip_invisible(pos, &style);
        }
        self.text(pos, display.style)
    }

    fn finish(&mut self) {
        let end = self.end;
        self.pad_unless(None, end);
        let ends_text = self.walk.segment.ends_text;
        if ends_text {
            self.cursor.seek(end);
            self.overlay_strings(end);
        }
        let last = self.walk.segment.glyphs.last();
        let has_break = last.is_some_and(|last| last.kind == GlyphKind::End && last.origin == Origin::Buffer);
        if ends_text || last.is_none() || self.walk.segment.ends_line && !has_break {
            self.stand_for(Origin::Buffer, Span::at(end));
            let style = self.walk.segment.intern(Style::new(&self.walk.scene.face("default")));
            self.walk.push(GlyphKind::End, "\n", style);
        }
    }

    fn pad_unless(&mut self, value: Option<&PropertyValue>, pos: Pos) {
        if let Some(Padded { since, width, style, .. }) = self.padded.take_if(|padded| Some(padded.value) != value) {
            self.stand_for(Origin::Buffer, Span::at(pos.min(self.end)));
            self.walk.push_object(GlyphKind::Stretch, OBJECT, style, Object::Padding { since, width });
        }
    }

    /// After-strings by falling priority, then before-strings by rising priority. An empty overlay gives both at once.
    fn overlay_strings(&mut self, pos: Pos) {
        let (before, after) = (PropertyName::BEFORE_STRING, PropertyName::AFTER_STRING);
        for index in 0..self.cursor.ending().len() {
            self.overlay_string(self.cursor.ending()[index], after, pos);
        }
        for index in (0..self.cursor.starting().len()).rev() {
            let overlay = self.cursor.starting()[index];
            self.overlay_string(overlay, before, pos);
            if overlay.span.is_empty() {
                self.overlay_string(overlay, after, pos);
            }
            if let Some(arrow) =
                overlay.properties.get(PropertyName::OVERLAY_ARROW).and_then(PropertyValue::parsed::<OverlayArrow>)
            {
                self.stand_for(Origin::Label, Span::at(pos));
                self.walk.aside(&Style::new(&self.walk.scene.face("default")), Object::Arrow(arrow.clone()));
            }
        }
    }

    fn overlay_string(&mut self, overlay: Overlay, name: PropertyName, pos: Pos) {
        if let Some(string) = overlay.properties.get(name).and_then(PropertyValue::parsed::<RichText>) {
            let number = self.next_string();
            let origin =
                if name == PropertyName::AFTER_STRING { Origin::After(number) } else { Origin::Before(number) };
            self.stand_for(origin, Span::at(pos));
            self.walk.string(string, &style_under_overlays(self.walk.scene, &self.cursor), Nesting::Allowed);
        }
    }

    fn skip_invisible(&mut self, start: Pos, style: &Style) -> Pos {
        let scene = self.walk.scene;
        let (mut end, mut has_ellipsis) = (start, false);
        while end < self.end && scene.visibility(end) != Visibility::Visible {
            has_ellipsis |= scene.visibility(end) == Visibility::Ellipsis;
            end = scene.end_of(PropertyName::INVISIBLE, end);
        }
        if has_ellipsis {
            let before = style_of_text(scene, &scene.document.property_cursor(start - 1, Some(scene.window)));
            let plain = Style::new(&scene.face("default"));
            self.ellipsis(Span::new(start, end), if before.face == style.face { style } else { &plain });
        }
        end
    }

    fn ellipsis(&mut self, hidden: Span, style: &Style) {
        self.stand_for(Origin::Buffer, hidden);
        self.walk.ellipsis(style);
    }

    fn skip_selectively(&mut self, hidden: Span, style: &Style) -> Pos {
        if self.walk.scene.settings.selective_display_ellipses {
            self.ellipsis(hidden, style);
        }
        hidden.end
    }

    /// Goes as far as the next change of properties, or the line's end.
    fn text(&mut self, mut pos: Pos, style: Style) -> Pos {
        let scene = self.walk.scene;
        if pos <= self.line.end {
            self.ahead.skip_to(pos);
        }
        if self.ahead.pos != pos {
            self.line = scene.text().line_around(pos);
            let text = scene.text().string(Span::new(pos, self.line.end.min(self.end).max(pos)));
            let marks = scene.settings.marks_trailing_whitespace && self.line.end <= self.end;
            let marked_from = if marks { start_of_trailing_whitespace(&text) } else { usize::MAX };
            self.ahead = Ahead { text, byte: 0, pos, marked_from };
            self.walk.segment.text.reserve(self.ahead.text.len() + 1);
            self.walk.segment.glyphs.reserve(self.line.end.min(self.end).0.saturating_sub(pos.0) as usize + 1);
        }
        if pos >= self.line.end {
            return self.line_break(pos, &style);
        }
        let (boundary, mut index) = (self.cursor.next_boundary(), self.walk.segment.intern(style.clone()));
        let marked_from = self.ahead.marked_from.max(self.ahead.byte);
        let hides_after_return = scene.settings.selective_display == Some(SelectiveDisplay::AfterReturn);
        let most = (boundary.0.saturating_sub(pos.0) as usize).min(marked_from - self.ahead.byte);
        let plain = self.walk.plain_run(&self.ahead.text[self.ahead.byte..], most, pos, index);
        pos += plain as u32;
        (self.ahead.byte, self.ahead.pos) = (self.ahead.byte + plain, pos);
        if plain > 0 && pos >= boundary {
            return pos;
        }
        let mut is_cut = false;
        for cluster in clusters(&self.ahead.text[self.ahead.byte..]) {
            if hides_after_return && cluster == "\r" {
                is_cut = true;
                break;
            }
            let units = if cluster.len() == 1 { 1 } else { cluster.encode_utf16().count() as u32 };
            self.walk.source = Source { origin: Origin::Buffer, offset: pos - self.walk.start, units };
            if self.ahead.byte == marked_from {
                index = self.walk.marked(index, "trailingWhitespace");
            }
            self.walk.cluster(cluster, index);
            self.ahead.byte += cluster.len();
            pos += units;
            if pos >= boundary {
                break;
            }
        }
        self.ahead.pos = pos;
        if is_cut { self.skip_selectively(Span::new(pos, self.line.end), &style) } else { pos }
    }

    /// CR LF has the properties of its LF.
    fn line_break(&mut self, pos: Pos, style: &Style) -> Pos {
        let Line { end, next, .. } = self.line;
        if pos + 1 < next && self.cursor.next_boundary() < next {
            return pos + 1;
        }
        if let Some(hidden) = self.walk.scene.selectively_hidden(pos) {
            return self.skip_selectively(Span::new(pos, hidden.end), style);
        }
        self.pad_unless(None, pos);
        let number = self.next_string();
        self.stand_for(Origin::After(number), Span::at(pos));
        self.walk.before_line_break(style);
        // Something else may stand for the CR already.
        let taken = self.walk.segment.glyphs.iter().rfind(|glyph| glyph.units > 0).map_or(0, |last| last.end());
        self.stand_for(Origin::Buffer, Span::new(end.max(self.walk.start + taken), next));
        let (height, spacing) =
            (self.cursor.get(PropertyName::LINE_HEIGHT), self.cursor.get(PropertyName::LINE_SPACING));
        self.walk.line_break(style, height, spacing);
        next
    }
}
