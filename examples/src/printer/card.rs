//! The files, where firmware would read a memory card.

use dotpanel_widgets::prelude::*;

#[derive(Debug)]
pub(super) struct File {
    pub(super) name: &'static str,
    pub(super) minutes: u8,
}

pub(super) static FILES: [File; 10] = [
    File { name: "bracket.gcode", minutes: 2 },
    File { name: "cable clip.gcode", minutes: 1 },
    File { name: "fan duct, left, second attempt.gcode", minutes: 48 },
    File { name: "gear 24.gcode", minutes: 17 },
    File { name: "Gehäuse.gcode", minutes: 95 },
    File { name: "hinge.gcode", minutes: 12 },
    File { name: "knob.gcode", minutes: 9 },
    File { name: "spacer.gcode", minutes: 3 },
    File { name: "spool holder.gcode", minutes: 74 },
    File { name: "test cube.gcode", minutes: 25 },
];

/// The list asks only for the rows in view, so a card of any size costs the same.
#[derive(Debug)]
pub(super) struct Card;

impl ListModel for Card {
    fn count(&self) -> usize {
        FILES.len()
    }

    fn row(&mut self, index: usize, label: &mut Line<'_>, value: &mut Line<'_>) {
        let Some(file) = FILES.get(index) else { return };
        label.push(file.name.strip_suffix(".gcode").unwrap_or(file.name));
        if value.look().format().extent().width >= 20 {
            value.push_number(Decimal::new(file.minutes.into())).push(" min");
        }
    }
}
