//! The pages of words.

use dotpanel_widgets::prelude::*;

pub(super) const HELP: &str = "Turn the knob to choose, and press it to enter or to edit.\n\n\
    Hold it to go back or to cancel an edit.\n\n\
    With three buttons, Up and Down stand for turning.\n\n\
    On a touch screen, tap what you want, drag to scroll, and tap the title to go back.";

pub(super) const DAYS: &[&str] =
    &["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

pub(super) static COLUMNS: [Column; 3] = [
    Column::new("Fuse"),
    Column::new("V").width(Length::Text(3)).align(Align::End),
    Column::new("A").width(Length::Text(5)).align(Align::End),
];

pub(super) const FUSES: &[[&str; 3]] = &[
    ["Heater", "230", "10.0"],
    ["Pump", "230", "2.5"],
    ["Fan", "24", "1.6"],
    ["Light", "12", "0.8"],
    ["Display", "5", "0.5"],
];

#[derive(Debug, Widget)]
#[widget(gap = 3, padding = 4)]
pub(super) struct Labels([Label; 3]);

impl Labels {
    pub(super) const fn new() -> Self {
        Self([
            Label::new("This one is too long for its line and is cut."),
            Label::new("This one is too long as well, so it scrolls.").overflow(Overflow::Scroll),
            Label::new("And this one wraps onto the lines below it.").overflow(Overflow::Wrap),
        ])
    }
}
