//! The memory modes of a graphic display.

use super::plan::Plan;

/// The mode of a display that keeps one copy of the panel, and sends only the bytes that
/// change. See [`Controller::buffered`](crate::Controller::buffered).
#[derive(Debug)]
#[repr(C)]
pub struct Buffered<S> {
    pub(crate) plan: Plan,
    /// The frame, then the band.
    pub(crate) words: S,
}

/// The mode of a display that keeps only a band, and sends every byte of a damaged area. See
/// [`Controller::lean`](crate::Controller::lean).
#[derive(Debug)]
pub struct Lean<S> {
    pub(crate) words: S,
}
