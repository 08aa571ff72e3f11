//! The state of the design tools, and the status lines that show it.

use super::Build;
use crate::Activity;
use dotpanel_core::Rect;
use std::{
    io::{self, Write},
    time::{Duration, Instant},
};

const FLASH: Duration = Duration::from_millis(400);
const NOTICE: Duration = Duration::from_secs(3);

/// What a window passes on to the next one when it restarts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Settings {
    pub(crate) place: Option<(i32, i32)>,
    pub(crate) is_paused: bool,
    pub(crate) has_boxes: bool,
    pub(crate) has_damage: bool,
    pub(crate) has_bus: bool,
}

pub(super) struct Tools {
    pub(super) settings: Settings,
    pub(super) has_help: bool,
    /// Each with the time at which it goes.
    flashes: Vec<(Rect, Instant)>,
    last_damage: Vec<Rect>,
    notice: Option<(String, Instant)>,
    /// The writes and the time of the last frame that drew, and of the slowest one.
    bus: [(u64, Duration); 2],
    build: Build,
}

fn cost((writes, time): (u64, Duration)) -> String {
    format!("{writes} writes, {:.2} ms", time.as_secs_f64() * 1000.0)
}

/// Prints a line. A closed pipe is no reason to close the window.
fn print(line: &str) {
    let _ = writeln!(io::stdout(), "{line}");
}

impl Tools {
    pub(super) fn new(settings: Settings) -> Self {
        let (bus, build) = (Default::default(), Build::Unchanged);
        Self {
            settings,
            has_help: false,
            flashes: Vec::new(),
            last_damage: Vec::new(),
            notice: None,
            bus,
            build,
        }
    }

    pub(super) fn note_frame(&mut self, activity: &Activity, now: dotpanel_core::Instant) {
        if self.settings.has_damage {
            for area in activity.damage() {
                self.flashes.retain(|(known, _)| known != area);
                self.flashes.push((*area, Instant::now() + FLASH));
            }
        }
        self.last_damage = activity.damage().to_vec();
        let last = (activity.bus_writes(), activity.bus_time());
        self.bus = [last, self.bus[1].max(last)];
        if self.settings.has_bus && self.has_bus() {
            print(&format!("frame at {} ms: {}", now.as_millis(), cost(last)));
        }
    }

    pub(super) const fn note_build(&mut self, build: Build) {
        self.build = build;
    }

    pub(super) fn announce(&mut self, notice: String) {
        print(&notice);
        self.notice = Some((notice, Instant::now() + NOTICE));
    }

    /// While time stands still, so does the last frame's flash.
    pub(super) fn flashing(&self, is_paused: bool) -> Vec<Rect> {
        if is_paused && self.settings.has_damage {
            return self.last_damage.clone();
        }
        self.flashes.iter().map(|(area, _)| *area).collect()
    }

    pub(super) fn time_to_expiry(&self) -> Option<Duration> {
        let ends = self
            .flashes
            .iter()
            .map(|flash| flash.1)
            .chain(self.notice.as_ref().map(|notice| notice.1));
        ends.min().map(|end| end.saturating_duration_since(Instant::now()))
    }

    /// Drops what has shown long enough, and returns whether there was any.
    pub(super) fn expire(&mut self) -> bool {
        let (now, count) = (Instant::now(), self.flashes.len());
        self.flashes.retain(|(_, end)| *end > now);
        self.notice.take_if(|(_, end)| *end <= now).is_some() || self.flashes.len() < count
    }

    pub(super) fn status(
        &self,
        paused_at: Option<dotpanel_core::Instant>,
        is_slow: bool,
    ) -> [String; 2] {
        let Settings { has_boxes, has_damage, has_bus, .. } = self.settings;
        let paused = paused_at.map(|now| format!("paused at {} ms", now.as_millis()));
        let modes = [
            (true, "H: help"),
            (has_boxes, "layout"),
            (has_damage, "damage"),
            (is_slow, "slow glass"),
            (paused.is_some(), paused.as_deref().unwrap_or_default()),
            (self.build == Build::Started, "building"),
        ];
        let modes: Vec<&str> = modes.iter().filter(|mode| mode.0).map(|mode| mode.1).collect();
        let detail = match &self.notice {
            Some((notice, _)) => notice.clone(),
            None if self.build == Build::Failed => "the build failed: see the terminal".into(),
            None if !has_bus => String::new(),
            None if !self.has_bus() => {
                "no bus: add --backend t6963c, t6963c-text or hd44780".into()
            }
            None => format!("last frame {}; largest {}", cost(self.bus[0]), cost(self.bus[1])),
        };
        [modes.join(" | "), detail]
    }

    fn has_bus(&self) -> bool {
        self.bus[1].0 > 0
    }
}
