//! Left and Right reach every caret stop, no motion goes round in a circle, and a click finds each caret.

use std::collections::HashSet;

use glyphrow::text::Pos;
use glyphrow::units::Px;
use glyphrow::window::Point;
use serde_json::Value as Json;

use super::steps;
use crate::carets::try_visiting;
use crate::support::Bench;

/// Each row from left to right, with the position of a glyph wherever it differs from the last.
fn picture(bench: &mut Bench) -> String {
    bench.resize(256, 2000, 1.0);
    let (mut picture, mut last) = (String::new(), None);
    for row in bench.view().glyph_rows() {
        picture.push('\n');
        for glyph in row.glyphs {
            picture.extend((last.replace(glyph.pos) != Some(glyph.pos)).then(|| format!("[{}]", glyph.pos.0)));
            picture.extend(glyph.text.escape_debug());
        }
    }
    picture
}

fn sweep(bench: &mut Bench, motion: &str) -> Vec<u32> {
    try_visiting(bench, &format!("move{motion}")).unwrap_or_else(|circle| panic!("{circle}{}", picture(bench)))
}

/// A click where a caret is drawn gives its position, or another that is drawn in the same place.
fn check_clicks(bench: &mut Bench) {
    let mut last = None;
    while last.replace(bench.run("moveRight")) != Some(bench.view().main_caret()) {
        let mut view = bench.view();
        let (screen, caret) = (view.screen(), view.main_caret());
        let Some(drawn) = view.caret_edges(&screen, caret) else {
            panic!("{caret:?} is out of view{}", picture(bench))
        };
        // A glyph of no width cannot be clicked, nor can the far edge of one that is wider than its room.
        let spot = view.rows.spot(caret);
        let overflows = !view.geometry.truncates && !(Px::ZERO..=view.geometry.text_width()).contains(&spot.x());
        if overflows || spot.glyph().width == Px::ZERO {
            continue;
        }
        let y = drawn.top.max(view.geometry.body.top) + Px::whole(1);
        // On its own glyph, since the one across the edge may be a string that belongs elsewhere.
        let x = drawn.left + Px(if spot.is_right_edge { -1 } else { 1 });
        let hit = view.spot_near(Point { x, y }).unwrap().caret();
        let again = view.caret_edges(&screen, hit);
        assert!(
            hit.pos == caret.pos || again == Some(drawn),
            "{caret:?} at {drawn:?}, {hit:?} at {again:?}{}",
            picture(bench)
        );
    }
}

pub fn check(steps: &[Json]) {
    let bench = &mut Bench::new("");
    steps.iter().for_each(|step| steps::take(bench, step));
    // Where the first sweep starts need not be an end of its row.
    let sweeps = ["Right", "Left", "Right"].map(|motion| sweep(bench, motion));
    let reached: HashSet<&u32> = sweeps.iter().flatten().collect();
    ["WordLeft", "WordRight", "Up", "Down", "Up"].into_iter().for_each(|motion| drop(sweep(bench, motion)));

    check_clicks(bench);

    let scene = bench.view().scene();
    let text = scene.text();
    let stops: Vec<u32> = (0..=text.end().0).filter(|pos| text.cluster_floor(Pos(*pos)).0 == *pos).collect();
    let is_shown_as_itself = |cluster: &&[u32]| {
        let line = text.line_around(Pos(cluster[0]));
        let may_hide = scene.settings.selective_display.is_some() && text.string(text.whole()).contains('\r');
        let is_concealed = |pos| scene.concealed_around(Pos(pos)).is_some();
        cluster[0] < line.end.0 && !may_hide && !(cluster[0]..cluster[1]).any(is_concealed)
    };
    let missed = stops.windows(2).filter(is_shown_as_itself).flatten().find(|pos| !reached.contains(pos));
    assert!(missed.is_none(), "{missed:?} is in none of {sweeps:?}{}", picture(bench));
}
