//! The pages of things that show a value.

use super::Action;
use dotpanel_widgets::prelude::*;

static HOT: [Zone; 2] = [Zone::warning(70, 85), Zone::alarm(85, 100)];

/// A level that rises and falls between 20 and 92, in place of a sensor.
#[derive(Debug)]
pub(super) struct Wave {
    phase: u8,
    pub(super) due: Option<Instant>,
}

impl Wave {
    pub(super) const fn new() -> Self {
        Self { phase: 12, due: None }
    }

    /// The next level, if it is time for one.
    pub(super) fn step(&mut self, now: Instant) -> Option<u8> {
        if self.due.is_some_and(|due| !now.has_reached(due)) {
            return None;
        }
        (self.phase, self.due) = ((self.phase + 1) % 48, Some(now.after(500)));
        Some(92 - 3 * self.phase.abs_diff(24))
    }
}

/// The pages of the tabs.
#[derive(Debug, Widget)]
pub(super) struct Meters(Padded<Gauge>, Padded<BarGauge>, Padded<Chart<60>>);

#[derive(Debug, Widget)]
#[widget(padding = 2, justify = center)]
struct Padded<W>(Node, W);

const fn padded<W>(widget: W) -> Padded<W> {
    Padded(Node::new().with_height(Length::FILL), widget)
}

impl Meters {
    pub(super) const fn new() -> Self {
        Self(
            padded(Gauge::new(0, 100).unit("°C").zones(&HOT)),
            padded(BarGauge::new(0, 100).unit("°C").zones(&HOT)),
            padded(Chart::new()),
        )
    }

    pub(super) fn set(&mut self, level: u8) {
        self.0.1.set_value(level.into());
        self.1.1.set_value(level.into());
        self.2.1.push(level.into());
    }
}

#[derive(Debug, Widget)]
#[widget(row, gap = 8, padding = 4)]
pub(super) struct Progress {
    bars: Bars,
    upright: ProgressBar,
}

#[derive(Debug, Widget)]
#[widget(gap = 5)]
struct Bars([ProgressBar; 3]);

impl Progress {
    pub(super) const fn new() -> Self {
        const BAR: ProgressBar = ProgressBar::new(100);
        Self {
            bars: Bars([BAR.percent(), BAR.segments(10), BAR.indeterminate()]),
            upright: BAR.vertical(),
        }
    }

    pub(super) fn set(&mut self, level: u8) {
        for bar in self.bars.0.iter_mut().chain([&mut self.upright]) {
            bar.set_value(level.into());
        }
    }

    pub(super) fn adapt(&mut self, format: Format) {
        let roomy = format.extent().height >= 96;
        for (bar, caption) in self.bars.0.iter_mut().zip(["Upload", "Battery", "Searching"]) {
            bar.set_caption(if roomy { caption } else { "" });
        }
    }
}

#[derive(Debug, Widget)]
pub(super) struct Readings {
    status: StatusBar<3>,
    figures: Figures,
}

#[derive(Debug, Widget)]
#[widget(gap = 4, padding = 3)]
struct Figures(EditableReading<Action>, Reading);

impl Readings {
    pub(super) const fn new() -> Self {
        let icons = [Some(&icons::BOLT), Some(&icons::SIGNAL), Some(&icons::BATTERY_FULL)];
        const FIGURE: Reading = Reading::new(0, 3000).decimals(2);
        Self {
            status: StatusBar::new("Output").icons(icons),
            figures: Figures(
                FIGURE.unit("V").height(Length::Fill(3)).with_value(1250).editable(Action::Edited),
                FIGURE.unit("A").height(Length::Fill(2)).with_value(75),
            ),
        }
    }

    pub(super) const fn adapt(&mut self, format: Format) {
        self.status.set_visible(format.extent().height > 3);
    }
}
