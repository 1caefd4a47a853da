//! Checks made before anything grows. Ropes and lists cannot fail softly, and a failed allocation ends every editor.

use crate::error::{Code, Error, Result};

/// The longest string that V8 can make, so the whole text can always be read back.
pub const MAX_UNITS: u32 = (1 << 29) - 24;

/// Of overlays in one buffer, and of markers.
pub const MAX_INTERVALS: usize = 10_000_000;

/// Covers the nodes that one edit copies, and the bookkeeping around it.
const SPARE_BYTES: usize = 96 << 10;

pub fn check_length(units: u64) -> Result<()> {
    if units > u64::from(MAX_UNITS) {
        return Err(Error::new(Code::Limit, format!("text cannot be longer than {MAX_UNITS} UTF-16 units")));
    }
    Ok(())
}

/// What growth leaves free for layout, painting and deleting. Where memory ends is not known, so it is a share.
pub fn reserve() -> usize {
    #[cfg(target_arch = "wasm32")]
    let pages = std::arch::wasm32::memory_size(0);
    #[cfg(not(target_arch = "wasm32"))]
    let pages = 0_usize;
    (pages / 16).min(512) << 16
}

/// For `bytes` that are to stay.
pub fn check_growth(bytes: usize) -> Result<()> {
    check_headroom(bytes.saturating_add(reserve()))
}

/// Takes `bytes` and gives them back, which also grows wasm memory in one step instead of many.
pub fn check_headroom(bytes: usize) -> Result<()> {
    let mut probe = Vec::<u8>::new();
    let outcome = probe.try_reserve_exact(bytes.saturating_add(SPARE_BYTES));
    // The optimizer may drop an allocation that nothing looks at.
    std::hint::black_box(&mut probe);
    outcome.map_err(|_| Error::new(Code::Limit, "there is not enough memory for this"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn memory_that_cannot_be_had_is_a_limit_error() {
        assert_eq!(check_headroom(usize::MAX).unwrap_err().code, Code::Limit);
        assert_eq!(check_headroom(1 << 20), Ok(()));
    }
}
