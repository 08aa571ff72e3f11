//~ is not an item for a `Page<u8, ()>`
use dotpanel_widgets::prelude::*;

static MAIN: Page<u8, ()> = Page::new("", &[&Toggle::new("Beep", |beep: &mut bool| beep)]);

fn main() {}
