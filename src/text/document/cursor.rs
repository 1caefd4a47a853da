//! Layout's walk over properties and overlays. It searches the trees once, and then steps from boundary to boundary.

use super::Document;
use crate::text::intervals::{Interval, Kinds};
use crate::text::overlays::{sort_by_falling_priority, value_in_force};
use crate::text::{Overlay, Pos, PropertyList, PropertyName, PropertyValue, Span};

/// Every list of overlays is by falling priority, and has only those that apply to the window.
#[derive(Clone)]
pub struct PropertyCursor<'a> {
    document: &'a Document,
    window: Option<u32>,
    pos: Pos,
    next_boundary: Pos,
    /// The run that holds `pos`, or else the next one.
    run: Option<Interval>,
    /// The first that starts after `pos`.
    next_overlay: Option<Interval>,
    covering: Vec<Overlay<'a>>,
    /// These spare most steps a pass over `covering`, which may be long: its first end, and at least all its kinds.
    first_end: Pos,
    kinds: Kinds,
    starting: Vec<Overlay<'a>>,
    ending: Vec<Overlay<'a>>,
}

impl Document {
    pub fn property_cursor(&self, pos: Pos, window: Option<u32>) -> PropertyCursor<'_> {
        let mut cursor = PropertyCursor {
            document: self,
            window,
            pos,
            next_boundary: pos,
            run: None,
            next_overlay: None,
            covering: Vec::new(),
            first_end: pos,
            kinds: Kinds::ANY,
            starting: Vec::new(),
            ending: Vec::new(),
        };
        cursor.search(pos);
        cursor
    }
}

impl<'a> PropertyCursor<'a> {
    pub fn pos(&self) -> Pos {
        self.pos
    }

    /// Nothing starts or ends before here. It is after `pos`, except at the end of the text.
    pub fn next_boundary(&self) -> Pos {
        self.next_boundary
    }

    pub fn text_properties(&self) -> &'a PropertyList {
        let run = self.run.filter(|run| run.span.start <= self.pos);
        run.map_or(PropertyList::EMPTY, |run| self.document.properties.all().list(run.id))
    }

    /// The overlays over the character at `pos`.
    pub fn covering(&self) -> &[Overlay<'a>] {
        &self.covering
    }

    /// The overlays that start at `pos`, the empty ones too.
    pub fn starting(&self) -> &[Overlay<'a>] {
        &self.starting
    }

    /// The overlays that end at `pos` and are not empty.
    pub fn ending(&self) -> &[Overlay<'a>] {
        &self.ending
    }

    /// As `Document::char_property`.
    pub fn get(&self, name: PropertyName) -> Option<&'a PropertyValue> {
        value_in_force(name, self.overlays_with(name).next(), &|| self.text_properties().get(name))
    }

    /// The overlays over the character at `pos` that have `name`.
    pub fn overlays_with(&self, name: PropertyName) -> impl Iterator<Item = &Overlay<'a>> {
        let candidates = if self.kinds.meets(name.kinds()) { &self.covering[..] } else { &[] };
        candidates.iter().filter(move |overlay| overlay.properties.get(name).is_some())
    }

    /// Free up to the next boundary and cheap at it. Anywhere else it costs one search, however much is skipped.
    pub fn seek(&mut self, pos: Pos) {
        if pos < self.pos || pos > self.next_boundary {
            self.search(pos);
        } else if pos > self.pos {
            self.start_afresh_at(pos);
            if pos == self.next_boundary {
                self.step();
            }
        }
    }

    fn start_afresh_at(&mut self, pos: Pos) {
        self.pos = pos;
        self.starting.clear();
        self.ending.clear();
    }

    fn search(&mut self, pos: Pos) {
        let Document { overlays, properties, .. } = self.document;
        self.start_afresh_at(pos);
        self.run = properties.all().at_or_after(pos);
        self.next_overlay = overlays.tree().first_from(pos, Kinds::ANY);
        self.covering = overlays.touching(Span::at(pos), Kinds::ANY);
        self.covering.retain(|overlay| overlay.span.start < pos && overlay.applies_to(self.window));
        sort_by_falling_priority(&mut self.covering);
        self.kinds = self.covering.iter().fold(Kinds::ANY, |kinds, overlay| kinds.with(overlay.properties.kinds()));
        self.first_end = pos;
        self.step();
    }

    /// Lets go of what ends at `pos`, and takes up what starts there.
    fn step(&mut self) {
        let (Document { overlays, properties, text, .. }, pos) = (self.document, self.pos);
        if let Some(ended) = self.run.filter(|run| run.span.end == pos) {
            self.run = properties.all().tree().after(ended, Kinds::ANY);
        }
        if pos == self.first_end {
            self.ending.extend(self.covering.extract_if(.., |overlay| overlay.span.end == pos));
            self.first_end = self.covering.iter().map(|overlay| overlay.span.end).fold(text.end(), Pos::min);
        }

        while let Some(interval) = self.next_overlay.filter(|next| next.span.start == pos) {
            self.starting.extend(Some(overlays.view(interval)).filter(|overlay| overlay.applies_to(self.window)));
            self.next_overlay = overlays.tree().after(interval, Kinds::ANY);
        }
        sort_by_falling_priority(&mut self.starting);
        for overlay in self.starting.iter().filter(|overlay| !overlay.span.is_empty()) {
            let place = self.covering.partition_point(|other| other.rank(overlay).is_lt());
            self.covering.insert(place, *overlay);
            (self.first_end, self.kinds) =
                (self.first_end.min(overlay.span.end), self.kinds.with(overlay.properties.kinds()));
        }

        let run_edge = self.run.map(|run| if run.span.start > pos { run.span.start } else { run.span.end });
        let edges = [run_edge, self.next_overlay.map(|next| next.span.start)].into_iter().flatten();
        self.next_boundary = edges.fold(self.first_end, Pos::min);
    }
}
