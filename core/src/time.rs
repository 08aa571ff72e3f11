//! Time as a value.

/// A reading of the caller's millisecond counter, which may wrap.
///
/// Instants have no order, only distances, so nothing breaks after 49.7 days. Two of them
/// must be less than 24 days apart to be compared.
///
/// ```
/// use dotpanel_core::Instant;
///
/// let start = Instant::from_millis(u32::MAX - 10);
/// let deadline = start.after(100);
/// assert!(!start.has_reached(deadline));
/// assert_eq!(deadline.since(start), 100);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Instant(u32);

impl Instant {
    /// The counter's start.
    pub const ZERO: Self = Self(0);

    /// The instant at which the counter reads `millis`. Cut a wider counter with `as u32`.
    pub const fn from_millis(millis: u32) -> Self {
        Self(millis)
    }

    /// The counter's reading.
    pub const fn as_millis(self) -> u32 {
        self.0
    }

    /// The instant `millis` later.
    #[must_use]
    pub const fn after(self, millis: u32) -> Self {
        Self(self.0.wrapping_add(millis))
    }

    /// The milliseconds since `earlier`.
    pub const fn since(self, earlier: Self) -> u32 {
        self.0.wrapping_sub(earlier.0)
    }

    /// The milliseconds left until `deadline`: how long to sleep. Zero once it has passed.
    pub const fn until(self, deadline: Self) -> u32 {
        if self.has_reached(deadline) { 0 } else { deadline.since(self) }
    }

    /// Whether `deadline` is now or past.
    pub const fn has_reached(self, deadline: Self) -> bool {
        self.since(deadline) as i32 >= 0
    }

    /// The earlier of this and `other`, if there is another.
    #[must_use]
    pub const fn or_earlier(self, other: Option<Self>) -> Self {
        match other {
            Some(other) if self.has_reached(other) => other,
            _ => self,
        }
    }
}
