//! Deadlines that may go unwatched for weeks, as on a screen that is away.

use crate::Instant;

/// How much an input's time may lag behind the last frame's.
const LAG_MILLIS: u32 = 60_000;

/// Whether a deadline that was set at most `longest` milliseconds ahead has passed.
///
/// After 24.8 days a past instant reads as a future one, but as one further off than it can be.
pub(crate) const fn has_passed(deadline: Instant, longest: u32, now: Instant) -> bool {
    now.until(deadline).wrapping_sub(1) >= longest.saturating_add(LAG_MILLIS)
}
