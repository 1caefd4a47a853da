//! Layout, motion and painting, through a whole editor with no browser.

mod align;
mod bidi_order;
mod blocks;
mod brackets;
mod carets;
mod cost;
mod editing;
mod fuzz;
mod incremental;
mod live_align;
mod marks;
mod odd;
mod random;
mod search;
mod shaping;
mod support;
mod tall;
mod themes;
mod tiling;
