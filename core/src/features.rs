//! Cargo features as constants, so that widgets branch on them without `cfg` and the
//! compiler drops the side that no backend can reach.

/// Whether a character backend is linked.
pub(crate) const CELLS: bool = cfg!(feature = "cells");

/// Whether painting in dots can happen at all.
pub(crate) const PIXELS: bool = cfg!(feature = "pixels") || !CELLS;
