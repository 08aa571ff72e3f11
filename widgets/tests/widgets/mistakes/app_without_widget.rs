//~ `Home` is not a widget
//~ becomes one with `#[derive(Widget)]`
use dotpanel_widgets::prelude::*;

struct Home(Label);

impl App for Home {
    type Action = ();

    fn act(&mut self, (): (), _: Instant) {}
}

fn main() {}
