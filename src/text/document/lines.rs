//! Overlays that belong to the line in which they start.

use super::Document;
use crate::text::{Line, PropertyName, PropertyValue};
use crate::value::MAX_LISTED;

impl Document {
    /// The values of `name` in the overlays that start in `line` and apply to `window`, by start.
    pub fn values_starting_in(&self, line: &Line, name: PropertyName, window: u32) -> Vec<&PropertyValue> {
        let intervals = self.overlays.tree().starting_from(line.start, name.kinds()).take(MAX_LISTED);
        let overlays = intervals.take_while(|each| each.span.start <= line.end).map(|each| self.overlays.view(each));
        overlays.filter(|each| each.applies_to(Some(window))).filter_map(|each| each.properties.get(name)).collect()
    }
}
