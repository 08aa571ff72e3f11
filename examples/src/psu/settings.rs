//! What the user can set: the menu and the table of presets.

use super::Action;
use dotpanel_widgets::prelude::*;

/// The state of the supply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    /// The voltage to hold, in hundredths of a volt.
    pub centivolts: u16,
    /// The current limit.
    pub milliamps: u16,
    /// Whether the output is on.
    pub output: bool,
    /// The simulated load.
    pub load_ohms: u8,
    /// Whether the texts are German.
    pub german: bool,
}

const LANGUAGES: [(bool, &str); 2] = [(false, "English"), (true, "Deutsch")];

#[rustfmt::skip]
pub(super) static MENU: Page<Settings, Action> = Page::new("Menu", &[
    &Toggle::new("Output", |s: &mut Settings| &mut s.output),
    &Command::new("Presets", Action::OpenPresets),
    &Number::new("Test load", |s: &mut Settings| &mut s.load_ohms).range(1, 250).unit(" Ohm"),
    &Choice::new("Language", |s: &mut Settings| &mut s.german, &LANGUAGES),
    &Back::new("Back"),
]);

/// A name, the centivolts and the milliamps.
pub(super) const PRESETS: [(&str, u16, u16); 6] = [
    ("Logic", 330, 250),
    ("USB", 500, 500),
    ("LiPo", 420, 1000),
    ("Motor", 1200, 800),
    ("Car", 1380, 3000),
    ("PLC", 2400, 1500),
];

pub(super) static COLUMNS: [Column; 3] = [
    Column::new("Name").width(Length::Fill(3)),
    Column::new("V").width(Length::Fill(2)).align(Align::End),
    Column::new("A").width(Length::Fill(2)).align(Align::End),
];

#[derive(Debug)]
pub(super) struct Presets;

impl TableModel for Presets {
    fn count(&self) -> usize {
        PRESETS.len()
    }

    fn cell(&mut self, row: usize, column: usize, text: &mut Line<'_>) {
        let Some(&(name, centivolts, milliamps)) = PRESETS.get(row) else { return };
        match column {
            0 => text.push_translated(name),
            1 => text.push_number(Decimal::new((centivolts / 10).into()).decimals(1)),
            _ => text.push_number(Decimal::new((milliamps / 10).into()).decimals(2)),
        };
    }
}

pub(super) static GERMAN: Language = Language::new(&[
    ("Bench supply", "Labornetzgerät"),
    ("Set", "Soll"),
    ("Limit", "Max."),
    ("Output", "Ausgang"),
    ("On", "Ein"),
    ("Menu", "Menü"),
    ("Presets", "Vorgaben"),
    ("Test load", "Prüflast"),
    ("Language", "Sprache"),
    ("Back", "Zurück"),
    ("Logic", "Logik"),
    ("Car", "Kfz"),
    ("PLC", "SPS"),
    // The menu's own words.
    ("on", "ein"),
    ("off", "aus"),
    ("Cancel", "Abbruch"),
]);
