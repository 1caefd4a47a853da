//! Whatever is done to windows and to their host, they tile the frame exactly.

use fastrand::Rng;
use glyphrow::editor::{Action, Alist, BufferId, Editor, WindowId, WindowSize};
use glyphrow::error::{Code, Result};
use glyphrow::frame::{Axis, Edge, FrameId};
use glyphrow::units::Px;
use glyphrow::window::Edges;
use serde_json::json;

use crate::random::pick;
use crate::support::{Bench, value};

const ACTIONS: &[&str] = &[
    "sameWindow",
    "reuseWindow",
    "inPreviousWindow",
    "useSomeWindow",
    "useLeastRecentWindow",
    "popUpWindow",
    "belowSelected",
    "atBottom",
    "inDirection",
    "inSideWindow",
    "inSideWindow",
    "inAtomWindow",
];

fn layout(editor: &mut Editor) -> Vec<(WindowId, Edges)> {
    editor.windows_of(FrameId::FIRST).into_iter().map(|window| (window, editor.edges(window).unwrap())).collect()
}

fn assert_tiles(windows: &[(WindowId, Edges)], [width, height]: [i32; 2], what: &str) {
    let area = |edges: &Edges| i64::from(edges.width().0) * i64::from(edges.height().0);
    let frame = Edges { right: Px::whole(width), bottom: Px::whole(height), ..Edges::default() };
    for (index, (_, a)) in windows.iter().enumerate() {
        let is_inside = a.left >= Px::ZERO && a.top >= Px::ZERO && a.right <= frame.right && a.bottom <= frame.bottom;
        assert!(is_inside && a.left <= a.right && a.top <= a.bottom, "{what}: {a:?} is not in {frame:?}");
        for (_, b) in &windows[..index] {
            let overlap = a.left.max(b.left) < a.right.min(b.right) && a.top.max(b.top) < a.bottom.min(b.bottom);
            assert!(!overlap, "{what}: {a:?} overlaps {b:?}");
        }
    }
    assert_eq!(windows.iter().map(|window| area(&window.1)).sum::<i64>(), area(&frame), "{what}: there is a gap");
}

fn display(rng: &mut Rng, editor: &mut Editor, buffer: BufferId, window: WindowId) -> Result<()> {
    let size = |rng: &mut Rng| {
        pick(rng, &[json!(null), json!(null), json!(6), json!({ "fraction": 0.4 }), json!("fitToBuffer")])
    };
    let alist = value(&json!({
        "side": pick(rng, &["left", "right", "top", "bottom"]),
        "slot": rng.i32(-1..2),
        "direction": pick(rng, &["left", "right", "above", "below", "top", "rightmost"]),
        "window": pick(rng, &[json!(null), json!("main"), json!(window.0)]),
        "windowHeight": size(rng),
        "windowWidth": size(rng),
    }));
    let (action, alist) = (value(&json!(pick(rng, ACTIONS))), Alist::read(&alist.named("action"))?);
    let Some((window, true)) = editor.display(buffer, Action::read(&action.named("name"))?, &alist)? else {
        return Ok(());
    };
    Axis::BOTH.into_iter().try_for_each(|axis| editor.size_displayed(window, axis, &alist))
}

fn operate(rng: &mut Rng, editor: &mut Editor) -> Result<()> {
    let window = pick(rng, &editor.windows_of(FrameId::FIRST));
    let (axis, buffer) = (pick(rng, &Axis::BOTH), editor.buffers()[rng.usize(..editor.buffers().len())].id);
    match rng.u32(..24) {
        0..5 => editor.split(window, pick(rng, &Edge::ALL), rng.bool().then(|| rng.f64() * 20.0)).map(drop),
        5..11 => display(rng, editor, buffer, window),
        11 | 12 => editor.delete_window(window),
        13 => editor.select_window(window),
        14 => editor.resize_window(window, [0, 1].map(|_| rng.bool().then(|| WindowSize::Cells(rng.f64() * 40.0)))),
        15 | 16 => editor.move_edge(window, axis, Px::whole(rng.i32(-100..2500))),
        17 => editor.preserve_size(window, axis, rng.bool()),
        18 => editor.balance_windows(window),
        19 => editor.quit_window(window),
        20 => editor.enlarge_window(window, axis, rng.i32(-9..9)).map(drop),
        21 if buffer != editor.buffers()[0].id => editor.kill_buffer(buffer),
        22 if rng.u32(..4) == 0 => editor.delete_other_windows(window),
        _ => editor.create_buffer("x\n".repeat(rng.usize(..30)).as_str().into()).map(drop),
    }
}

#[test]
fn windows_always_tile_the_frame() {
    let (mut most_windows, mut refusals) = (0, 0);
    for seed in 0..150 {
        let (mut rng, mut bench) = (Rng::with_seed(seed), Bench::new("text"));
        let (mut size, mut ratio) = ([1600, 1200], 1.0);
        bench.resize(size[0], size[1], ratio);
        for step in 0..80 {
            let (what, before) = (format!("seed {seed}, step {step}"), layout(&mut bench.editor));
            if rng.u32(..6) == 0 {
                let other =
                    [0, 1].map(|_| if rng.u32(..5) == 0 { pick(&mut rng, &[0, 1, 40]) } else { rng.i32(300..2500) });
                bench.resize(other[0], other[1], ratio);
                assert_tiles(&layout(&mut bench.editor), other, &what);
                bench.resize(size[0], size[1], ratio);
                assert_eq!(layout(&mut bench.editor), before, "{what}: the layout did not come back");
                (size, ratio) = (other, pick(&mut rng, &[1.0, 1.25, 2.0]));
                bench.resize(size[0], size[1], ratio);
            } else if let Err(error) = operate(&mut rng, &mut bench.editor) {
                assert_eq!(error.code, Code::Window, "{what}: {}", error.message);
                assert_eq!(layout(&mut bench.editor), before, "{what}: a refused call changed the layout");
                refusals += 1;
            }
            let now = layout(&mut bench.editor);
            assert_tiles(&now, size, &what);
            assert!(now.iter().any(|window| window.0 == bench.editor.selected_window()), "{what}");
            most_windows = most_windows.max(now.len());
        }
        bench.editor.redisplay(None).unwrap();
    }
    assert!(most_windows > 15 && refusals > 100, "{most_windows} windows and {refusals} refusals are too few to tell");
}
