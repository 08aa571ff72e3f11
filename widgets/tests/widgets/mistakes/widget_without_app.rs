//~ Label` is not an app
//~ write `impl App`
use dotpanel_widgets::prelude::*;

static RUNNER: Runner<Label> = Runner::new(Label::new("Hello"));

fn main() {}
