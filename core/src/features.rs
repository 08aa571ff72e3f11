//! Cargo features as constants, so that widgets branch on them without `cfg` and the
//! compiler drops the side that no backend can reach.

/// Whether a character backend is linked.
pub(crate) const CELLS: bool = cfg!(feature = "cells");

/// Whether painting in dots can happen at all.
pub(crate) const PIXELS: bool = cfg!(feature = "pixels") || !CELLS;

/// Never implemented. As a bound on a constructor whose feature is off, it makes the compiler
/// name the cure, where it would otherwise say that there is no such function.
#[cfg(not(all(feature = "pixels", feature = "cells")))]
#[diagnostic::on_unimplemented(
    message = "this kind of `Format` needs a cargo feature of Dotpanel",
    label = "turn on `pixels` for `Format::pixels`, or `cells` for `Format::cells`"
)]
pub trait TurnedOn {}
