//~ all widgets of a screen must send the same action type
//~ stop: Button<bool>,
use dotpanel_widgets::prelude::*;

#[derive(Widget)]
#[widget(action = u8)]
struct Home {
    start: Button<u8>,
    stop: Button<bool>,
}

fn main() {}
