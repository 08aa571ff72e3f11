//~ is not a Dotpanel backend
//~ `Adapter`
use dotpanel_widgets::embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor};
use dotpanel_widgets::prelude::*;

fn draw<T: App>(runner: &mut Runner<T>, display: &mut MockDisplay<BinaryColor>) {
    _ = runner.render(display, Instant::ZERO);
}

fn main() {}
