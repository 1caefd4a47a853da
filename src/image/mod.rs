//! Images and widgets in the text. The core says which it needs, how large they are shown and where; the shim fetches,
//! decodes and draws images, and mounts widgets. To layout, a widget is an image whose source is an element.

mod cache;
mod look;
mod sizing;
mod source;
mod spec;

pub use cache::{Decoded, ImageId, ImageNews, Images, Loading};
pub use sizing::Fit;
pub use spec::{Ascent, ImageSpec};
