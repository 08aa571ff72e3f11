//! Whatever happens, the display equals a fresh render. The harness checks that in each frame.

use crate::{fixture::*, list::files};
use dotpanel_sim::{Harness, Lcd};
use dotpanel_widgets::prelude::*;

static ITALIC: Font = font!(u8g2_font_luBIS08_tf);
static SLANTED: Theme = Theme::LARGE.with_font(&ITALIC).with_margin(0).with_spacing(0);
static PLAIN: Theme = Theme::new(&fonts::FONT_6X10_ASCII).with_row_margins(0, 9);
static THEMES: [&Theme; 4] = [&Theme::LARGE, &Theme::SMALL, &SLANTED, &PLAIN];

fn displays() -> [Lcd; 9] {
    let (dots, cells) = (Lcd::pixels, Lcd::cells);
    let reversing = cells(30, 8).with_reverse_video();
    [
        LARGE,
        SMALL,
        dots(1, 1),
        dots(37, 9),
        dots(9, 70),
        cells(20, 4),
        cells(16, 2),
        cells(1, 1),
        reversing,
    ]
}

fn extreme(rng: &mut fastrand::Rng) -> i32 {
    [i32::MIN, -1, 0, 215, i32::MAX, rng.i32(..) >> rng.u32(..32)][rng.usize(..6)]
}

#[test]
fn menus_survive_random_input_and_changes() {
    let mut rng = fastrand::Rng::with_seed(5);
    for lcd in displays() {
        let mut ui = Harness::bare(menu(&MAIN).timeout(20_000), lcd);
        for _ in 0..250 {
            ui.fuzz(rng.u64(..), 12);
            let (value, byte) = (extreme(&mut rng), rng.u8(..));
            match rng.u8(..12) {
                0 => ui.set_theme(THEMES[rng.usize(..4)]),
                1 => ui.change(|menu| menu.open([&FIELDS, &SERVICE][rng.usize(..2)])),
                2 => ui.change(Menu::go_home),
                3 => ui.change(|menu| menu.set_offset(rng.i16(-9..9), rng.i16(-9..9) * 3)),
                4 => ui.change(|menu| menu.set_enabled(byte > 40)),
                5 => ui.change(|menu| menu.values_mut().expert ^= true),
                6 => ui.change(|menu| menu.values_mut().locked ^= true),
                7 => {
                    ui.change(|menu| menu.values_mut().today = Date::new(value as u16, byte, byte))
                }
                8 => ui.change(|menu| {
                    menu.values_mut().name = "ö".repeat(rng.usize(..20)).parse().unwrap()
                }),
                9 => ui.change(|menu| menu.values_mut().millivolts = value as i16),
                _ => ui.change(|menu| menu.values_mut().room = value),
            };
        }
        ui.assert_layout_is_current();
    }
}

#[test]
fn lists_survive_random_input_and_changes() {
    let mut rng = fastrand::Rng::with_seed(6);
    for lcd in displays() {
        let mut ui = files(20, lcd);
        for _ in 0..100 {
            let count = extreme(&mut rng).unsigned_abs() as usize;
            ui.fuzz(rng.u64(..), 12).change(|list| list.model_mut().count = count);
            ui.set_theme(THEMES[rng.usize(..4)]);
            assert_eq!(ui.widget().selected().is_some(), count > 0);
        }
    }
}
