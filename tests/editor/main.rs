//! Layout, motion and painting, through a whole editor with no browser.

mod bidi_order;
mod carets;
mod cost;
mod incremental;
mod random;
mod shaping;
mod support;
