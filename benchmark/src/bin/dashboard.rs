//! A gauge, a progress bar and a label that all show one number. Each key raises it by one.

#![no_std]
#![no_main]

use benchmark::{
    board,
    dotpanel::{Plain, run, t6963c},
};
use dotpanel_widgets::prelude::*;

#[derive(Widget)]
#[widget(action = (), gap = 2, padding = 2, on_input = Self::on_input)]
struct Dashboard {
    gauge: Gauge,
    progress: ProgressBar,
    label: Label<8>,
}

impl Dashboard {
    fn show(&mut self, value: i32) {
        self.gauge.set_value(value);
        self.progress.set_value(value.unsigned_abs());
        _ = self.label.set_number(Decimal::new(value), " kg");
    }

    fn on_input(&mut self, _: Input, _: &mut Context<'_, ()>) -> Response {
        self.show(self.gauge.value() + 1);
        Response::Handled
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut RUNNER: Runner<Plain<Dashboard>> = Runner::new(Plain(Dashboard {
        gauge: Gauge::new(0, 100),
        progress: ProgressBar::new(100),
        label: Label::buffered(""),
    }));
    static mut MEMORY: [u32; t6963c::BUFFERED_WORDS] = [0; t6963c::BUFFERED_WORDS];
    RUNNER.app_mut().0.show(board::setting() as i32);
    run(RUNNER, &mut t6963c::buffered(MEMORY))
}
