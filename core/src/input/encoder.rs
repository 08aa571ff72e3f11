//! Turns a count of detents into input, with acceleration.

use super::{Detent, Input, Quadrature, quadrature::whole_detents};
use crate::Instant;
use embedded_hal::digital::InputPin;

/// Below these milliseconds a detent, values change 2, 5 and the most times as fast.
const BRISK_MILLIS: u32 = 60;
const FAST_MILLIS: u32 = 30;
const SPIN_MILLIS: u32 = 15;

/// Reports how a wrapping count has changed, so that no step is lost however late it is asked.
///
/// The count comes from a [`Quadrature`] in an interrupt, or from a timer in encoder mode. It
/// may move by up to 32,767 between calls. It has no deadline: update it when the count changes.
///
/// ```
/// use dotpanel_core::{Encoder, Input, Instant};
///
/// let mut encoder = Encoder::new();
/// let at = Instant::from_millis;
/// assert_eq!(encoder.update(1, at(1000)), Some(Input::Turn(1)));
/// assert_eq!(encoder.update(9, at(1080)), Some(Input::FastTurn { steps: 8, boost: 10 }));
/// assert_eq!(encoder.update(9, at(1100)), None);
/// ```
#[derive(Clone, Debug)]
pub struct Encoder {
    count: u16,
    detent: Detent,
    max_boost: u8,
    /// The sign and the time of the last turn.
    direction: i8,
    turned_at: Instant,
}

impl Encoder {
    /// For a count of detents that starts at zero. Values change up to ten times as fast.
    pub const fn new() -> Self {
        let detent = Detent::OneEdge;
        Self { count: 0, detent, max_boost: 10, direction: 0, turned_at: Instant::ZERO }
    }

    /// Says that the count is of edges, as a timer's is, and that it now stands at `count`.
    #[must_use]
    pub const fn counting_edges(mut self, detent: Detent, count: u16) -> Self {
        (self.detent, self.count) = (detent, count);
        self
    }

    /// Sets the boost at full speed; 1 turns acceleration off.
    #[must_use]
    pub const fn with_max_boost(mut self, boost: u8) -> Self {
        self.max_boost = boost;
        self
    }

    /// Returns all that was turned since the last call, as one input.
    pub fn update(&mut self, count: u16, now: Instant) -> Option<Input> {
        let moved = count.wrapping_sub(self.count) as i16;
        let (steps, spare) = whole_detents(moved.into(), self.detent);
        if steps == 0 {
            return None;
        }
        self.count = count.wrapping_sub(spare as u16);

        let elapsed = now.since(self.turned_at);
        let is_faster_than = |millis| elapsed < millis * steps.unsigned_abs();
        let direction = steps.signum() as i8;
        let boost = match () {
            // Turning back corrects an overshoot, and must be exact.
            () if direction != self.direction => 1,
            () if is_faster_than(SPIN_MILLIS) => self.max_boost,
            () if is_faster_than(FAST_MILLIS) => self.max_boost.min(5),
            () if is_faster_than(BRISK_MILLIS) => self.max_boost.min(2),
            () => 1,
        };
        (self.direction, self.turned_at) = (direction, now);
        Some(if boost > 1 { Input::FastTurn { steps, boost } } else { Input::Turn(steps) })
    }
}

impl Default for Encoder {
    fn default() -> Self {
        Self::new()
    }
}

/// A rotary encoder on two polled pins.
///
/// It sees only the edges that it is polled for, so give the flush a budget that keeps the loop
/// within a millisecond or so. If you cannot, sample a [`Quadrature`] in an interrupt.
///
/// ```
/// use dotpanel_core::{Detent, Instant, PinEncoder};
/// use embedded_hal::digital::InputPin;
///
/// fn run<P: InputPin>(a: P, b: P, clock: impl Fn() -> Instant) -> Result<(), P::Error> {
///     let mut knob = PinEncoder::new(a, b, Detent::FourEdges);
///     loop {
///         if let Some(input) = knob.poll(clock())? {
///             // Give it to the UI.
///         }
///     }
/// }
/// ```
#[derive(Debug)]
pub struct PinEncoder<A, B> {
    a: A,
    b: B,
    quadrature: Quadrature,
    encoder: Encoder,
    polled_at: Instant,
}

impl<A: InputPin, B: InputPin<Error = A::Error>> PinEncoder<A, B> {
    /// An encoder that turns forwards when `a` changes first.
    pub const fn new(a: A, b: B, detent: Detent) -> Self {
        let (quadrature, encoder) = (Quadrature::new(detent), Encoder::new());
        Self { a, b, quadrature, encoder, polled_at: Instant::ZERO }
    }

    /// Sets the boost at full speed; 1 turns acceleration off.
    #[must_use]
    pub const fn with_max_boost(mut self, boost: u8) -> Self {
        self.encoder.max_boost = boost;
        self
    }

    /// Reads the pins, and returns a turn if they have reached a detent.
    ///
    /// # Errors
    ///
    /// A pin's. The sample is then dropped.
    pub fn poll(&mut self, now: Instant) -> Result<Option<Input>, A::Error> {
        self.polled_at = now;
        self.quadrature.sample(self.a.is_high()?, self.b.is_high()?);
        Ok(self.encoder.update(self.quadrature.count(), now))
    }

    /// When to poll again, unless an edge on either pin wakes the loop.
    pub const fn wake_at(&self) -> Instant {
        self.polled_at.after(1)
    }

    /// Returns the pins.
    pub fn release(self) -> (A, B) {
        (self.a, self.b)
    }
}
