//! Text that moves through a space too small for it.

use crate::{Context, Instant, Look, deadline::has_passed};

/// How many steps' time the text rests at either end.
const REST: u32 = 3;

/// Scrolls a character at a time, since slow glass smears anything finer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Marquee {
    skipped: usize,
    due: Option<Instant>,
}

impl Marquee {
    pub(crate) const STILL: Self = Self { skipped: 0, due: None };

    /// The part of `text` to show now.
    #[inline(never)]
    pub(crate) fn rest<'a>(&self, text: &'a str) -> &'a str {
        text.get(self.skipped..).unwrap_or(text)
    }

    /// Whether it is time to [`run`](Self::run) again.
    pub(crate) fn is_due(&self, now: Instant) -> bool {
        self.due.is_some_and(|due| has_passed(due, REST * u32::from(u16::MAX), now))
    }

    /// Asks for a frame when the next step is due.
    pub(crate) fn wake<A>(&self, cx: &mut Context<'_, A>) {
        if let Some(due) = self.due {
            cx.wake_at(due);
        }
    }

    /// Starts, steps or stops, as `text` in `room` needs. Returns whether what is shown moved.
    #[inline(never)]
    pub(crate) fn run(&mut self, text: &str, room: i32, look: &Look, now: Instant) -> bool {
        let (step, before) = (look.theme().scroll_millis(), self.skipped);
        if step == 0 || room <= 0 || look.fits(text, room) {
            *self = Self::STILL;
        } else if self.due.is_none() || self.is_due(now) {
            let mut rests = self.due.is_none() || look.fits(self.rest(text), room);
            self.skipped = 0;
            if !rests {
                self.skipped = before + 1;
                while text.as_bytes().get(self.skipped).is_some_and(|byte| byte >> 6 == 0b10) {
                    self.skipped += 1;
                }
                rests = look.fits(self.rest(text), room);
            }
            self.due = Some(now.after(step * if rests { REST } else { 1 }));
        }
        self.skipped != before
    }
}
