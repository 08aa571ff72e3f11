//! Real time, as far as the app has yet to be told of it.

use std::time::{Duration, Instant};

pub(super) struct Clock {
    /// The real time of the app's last frame.
    frame: Instant,
    paused_at: Option<Instant>,
}

impl Clock {
    pub(super) fn new(is_paused: bool) -> Self {
        let now = Instant::now();
        Self { frame: now, paused_at: is_paused.then_some(now) }
    }

    pub(super) const fn is_paused(&self) -> bool {
        self.paused_at.is_some()
    }

    pub(super) fn set_paused(&mut self, is_paused: bool) {
        let now = Instant::now();
        if let Some(paused_at) = self.paused_at {
            self.frame += now - paused_at;
        }
        self.paused_at = is_paused.then_some(now);
    }

    /// The milliseconds that have run since the app's last frame.
    pub(super) fn lag(&self) -> u32 {
        let lag = self.paused_at.unwrap_or_else(Instant::now) - self.frame;
        lag.as_millis().try_into().unwrap_or(u32::MAX)
    }

    /// Notes that the app has caught up by `millis`.
    pub(super) fn spend(&mut self, millis: u32) {
        self.frame += Duration::from_millis(millis.into());
    }

    /// The real time until `millis` after the app's last frame; `None` while paused.
    pub(super) fn until(&self, millis: u32) -> Option<Duration> {
        let due = self.frame + Duration::from_millis(millis.into());
        (!self.is_paused()).then(|| due.saturating_duration_since(Instant::now()))
    }
}
