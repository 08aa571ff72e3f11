//~ `u32` is not a widget
//~ mark other fields `#[widget(skip)]`
//~ count: u32,
use dotpanel_widgets::prelude::*;

#[derive(Widget)]
struct Home {
    title: Label,
    count: u32,
}

impl App for Home {
    type Action = ();

    fn act(&mut self, (): (), _: Instant) {}
}

fn main() {}
