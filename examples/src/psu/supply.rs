//! A stand-in for the regulator and what is wired to it.

use super::Settings;
use dotpanel_widgets::math::divide;

/// What the output's meters read.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Output {
    pub(super) centivolts: u32,
    pub(super) milliamps: u32,
    /// Whether the current limit holds the voltage down.
    pub(super) limited: bool,
}

impl Output {
    /// The output at sample number `sample`, into a load that swings by a quarter and back.
    pub(super) fn measure(settings: &Settings, sample: u8) -> Self {
        if !settings.output {
            return Self::default();
        }
        let swing = u32::from((sample & 31).abs_diff(16));
        let centiohms = (u32::from(settings.load_ohms) * 100 * (56 + swing)) >> 6;
        let (centivolts, limit) = (u32::from(settings.centivolts), u32::from(settings.milliamps));
        match divide(centivolts * 1000, centiohms).0 {
            milliamps if milliamps <= limit => Self { centivolts, milliamps, limited: false },
            _ => Self {
                centivolts: divide(limit * centiohms, 1000).0,
                milliamps: limit,
                limited: true,
            },
        }
    }
}
