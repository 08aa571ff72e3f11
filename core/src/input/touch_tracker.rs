//! Turns the samples of a touch screen into gestures.

use super::{Input, Touch};
use crate::Instant;

const SAMPLE_MILLIS: u32 = 15;

/// Tells taps from drags.
///
/// ```
/// use dotpanel_core::{Input, Instant, Touch, TouchTracker};
///
/// let mut tracker = TouchTracker::new();
/// let at = Instant::from_millis;
/// assert_eq!(tracker.update(Some((30, 40)), at(0)), None);
/// assert_eq!(tracker.update(None, at(80)), None);
/// assert_eq!(tracker.update(None, at(110)), Some(Input::Touch(Touch::Tap { x: 30, y: 40 })));
/// ```
#[derive(Clone, Debug)]
pub struct TouchTracker {
    contact: Option<Contact>,
    slop: u8,
    lift_millis: u8,
}

#[derive(Clone, Copy, Debug)]
struct Contact {
    start: (i16, i16),
    /// Where the last drag went, if there was one.
    dragged_to: Option<(i16, i16)>,
    is_lifting: bool,
    wake_at: Instant,
}

impl TouchTracker {
    /// A tracker for which a drag begins beyond 4 dots, and a finger has lifted after 30 ms.
    pub const fn new() -> Self {
        Self { contact: None, slop: 4, lift_millis: 30 }
    }

    /// Sets how far a tap may wander, in the display's units; 0 suits cells.
    #[must_use]
    pub const fn with_slop(mut self, distance: u8) -> Self {
        self.slop = distance;
        self
    }

    /// Sets how long contact must be lost to count, since resistive screens drop samples.
    #[must_use]
    pub const fn with_debounce(mut self, millis: u8) -> Self {
        self.lift_millis = millis;
        self
    }

    /// Takes a sample: the finger's column and row on the display, or `None` for no contact.
    pub fn update(&mut self, sample: Option<(i16, i16)>, now: Instant) -> Option<Input> {
        match sample {
            Some(point) => self.follow(point, now),
            None => self.lift(now),
        }
        .map(Input::Touch)
    }

    /// When to sample again. `None` means when the screen is next touched.
    pub fn wake_at(&self) -> Option<Instant> {
        self.contact.map(|contact| contact.wake_at)
    }

    fn follow(&mut self, to: (i16, i16), now: Instant) -> Option<Touch> {
        let new = Contact { start: to, dragged_to: None, is_lifting: false, wake_at: now };
        let contact = self.contact.get_or_insert(new);
        (contact.is_lifting, contact.wake_at) = (false, now.after(SAMPLE_MILLIS));

        let (from, slop) = match contact.dragged_to {
            Some(from) => (from, 0),
            None => (contact.start, self.slop.into()),
        };
        if from.0.abs_diff(to.0).max(from.1.abs_diff(to.1)) <= slop {
            return None;
        }
        contact.dragged_to = Some(to);
        Some(Touch::Drag { start: contact.start, from, to })
    }

    fn lift(&mut self, now: Instant) -> Option<Touch> {
        let contact = self.contact.as_mut()?;
        if !contact.is_lifting {
            (contact.is_lifting, contact.wake_at) = (true, now.after(self.lift_millis.into()));
        }
        let Contact { start, dragged_to, .. } =
            self.contact.take_if(|contact| now.has_reached(contact.wake_at))?;
        Some(match dragged_to {
            Some(_) => Touch::Release { start },
            None => Touch::Tap { x: start.0, y: start.1 },
        })
    }
}

impl Default for TouchTracker {
    fn default() -> Self {
        Self::new()
    }
}
