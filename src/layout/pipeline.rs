//! The stages of layout, in their order.

use super::alignment::{Pad, apply_pads};
use super::bounds::Bounds;
use super::{Scene, Segment, Style, TextArea, bidi, boxes, shaping, walk, wrap};
use crate::display::{Content, RichText};
use crate::settings::Direction;
use crate::text::Pos;
use crate::work;

pub fn lay_out(scene: &Scene, bounds: &Bounds, direction: Direction, pads: &[Pad]) -> Segment {
    let mut segment = Segment {
        units: bounds.span.len(),
        starts_line: bounds.starts_line(),
        ends_line: bounds.ends_line(),
        ends_text: bounds.ends_text(scene.text()),
        direction,
        ..Segment::default()
    };
    walk::walk_buffer(scene, bounds, &mut segment);
    let is_mixed = size_glyphs(scene, &mut segment, 0);
    apply_pads(&mut segment, pads);
    let has_mixed_prefix = wrap::break_rows(scene, &mut segment, bounds.span.start);
    arrange(scene, &mut segment, is_mixed || has_mixed_prefix);
    work::count(|work| work.rows_laid_out += segment.rows.len() as u64);
    segment
}

/// One row that stands for no text, such as a header line or what is in a margin. It belongs to the position `pos`.
pub fn lay_out_label(scene: &Scene, pos: Pos, contents: &[(Content, Style)]) -> Segment {
    let scene = &Scene { area: TextArea { truncates: true, ..scene.area }, ..*scene };
    let mut segment = Segment::default();
    contents.iter().for_each(|(content, style)| walk::walk_content(scene, &mut segment, pos, 0, content, style));
    if segment.glyphs.is_empty() {
        let style = contents.first().map_or_else(|| Style::new(&scene.face("default")), |first| first.1.clone());
        walk::walk_content(scene, &mut segment, pos, 0, &Content::Text(RichText::from("\n")), &style);
    }
    let is_mixed = size_glyphs(scene, &mut segment, 0);
    wrap::as_one_row(scene, &mut segment);
    arrange(scene, &mut segment, is_mixed);
    segment
}

/// Gives the glyphs from index `from` on their levels and widths. Returns whether any needs reordering.
pub(super) fn size_glyphs(scene: &Scene, segment: &mut Segment, from: usize) -> bool {
    let is_mixed = scene.settings.bidi_reordering && bidi::resolve_levels(segment, from);
    shaping::shape(segment, from, scene.faces.catalog().library());
    boxes::add_box_sides(segment, from);
    is_mixed
}

fn arrange(scene: &Scene, segment: &mut Segment, is_mixed: bool) {
    if is_mixed {
        bidi::reorder_rows(segment);
    }
    wrap::place_glyphs(scene, segment);
}
