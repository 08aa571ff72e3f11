//! What the command line can run beside apps.

use crate::{
    error::{Result, bail},
    session::{Monitor, Program},
};
use dotpanel_core::{Backend, Canvas, Damage, Flush, Instant, Scene};
use dotpanel_t6963c::TestCard;

/// How long each frame of a trace shows.
const FRAME_MS: u32 = 250;

pub(super) struct ShowTestCard;

impl Program for ShowTestCard {
    fn render(&mut self, monitor: &mut Monitor, _: Instant) -> Result<Option<Instant>> {
        if monitor.format().is_cells() {
            bail!("the test card is for graphic panels: use --backend sim or --backend t6963c");
        }
        monitor.flush(&mut TestCard::new(monitor.format().extent())).map(|_| None)
    }
}

/// Paces a [`Replay`](crate::device::t6963c::Replay), to which it is an empty scene.
#[derive(Default)]
pub(super) struct Playback {
    damage: Damage,
}

impl Scene for Playback {
    fn damage(&self) -> &Damage {
        &self.damage
    }

    fn paint(&mut self, _: &mut Canvas<'_>) {}
}

impl Program for Playback {
    fn render(&mut self, monitor: &mut Monitor, now: Instant) -> Result<Option<Instant>> {
        Ok((monitor.flush(self)? == Flush::Pending).then_some(now.after(FRAME_MS)))
    }
}
