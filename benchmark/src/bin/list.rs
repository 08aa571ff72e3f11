//! A list as long as the board's setting, with the seventh row from the end selected.

#![no_std]
#![no_main]

use benchmark::{
    board,
    dotpanel::{Plain, run, t6963c},
};
use dotpanel_widgets::prelude::*;

struct Rows(usize);

impl ListModel for Rows {
    fn count(&self) -> usize {
        self.0
    }

    /// The texts repeat, so that only the length of the list differs between runs.
    fn row(&mut self, index: usize, label: &mut Line<'_>, _: &mut Line<'_>) {
        label.push("Item ");
        label.push_number(Decimal::new(index as i32 % 16 + 1));
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut MEMORY: [u32; t6963c::BUFFERED_WORDS] = [0; t6963c::BUFFERED_WORDS];
    let count = board::setting() as usize;
    let mut list = List::new(Rows(count)).title("Files");
    list.select(count - 7);
    run(&mut Runner::new(Plain(list)), &mut t6963c::buffered(MEMORY))
}
