//! Images in the text. The core says which it needs and where they go; the browser fetches, decodes and draws them.

mod cache;
mod spec;

pub use cache::{Decoded, ImageId, Images, Loading};
pub use spec::{Ascent, Content, ImageSpec, Source};
