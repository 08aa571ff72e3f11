//~ a `Number` cannot edit `f32`
//~ `.decimals(n)` for fractions
use dotpanel_widgets::prelude::*;

static MAIN: Page<f32, ()> = Page::new("", &[&Number::new("Gain", |gain: &mut f32| gain)]);

fn main() {}
