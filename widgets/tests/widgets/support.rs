//! Checks that every widget must pass.

use dotpanel_sim::{Bare, Harness, Lcd, RandomInputs};
use dotpanel_widgets::prelude::*;
use fastrand::Rng;

pub(crate) static GERMAN: Language =
    Language::new(&[("Level", "Füllstandshöhe"), ("Name", "Größe")]);

static THEMES: [Theme; 5] = [
    Theme::SMALL,
    Theme::LARGE,
    Theme::new(&fonts::FONT_4X6).with_margin(0).with_spacing(0).with_scroll_bar_width(1),
    Theme::new(&fonts::FONT_10X20).with_row_margins(7, 0).with_title_font(&fonts::FONT_5X8),
    Theme::LARGE.with_margin(u8::MAX).with_spacing(u8::MAX).with_scroll_bar_width(u8::MAX),
];

/// The dots or cells that the last call repainted.
pub(crate) fn damaged<T: App>(ui: &Harness<T>) -> i32 {
    ui.activity().damage().iter().map(|area| area.width() * area.height()).sum()
}

/// Checks that a `change` that changes nothing repaints nothing, and that nothing wakes.
pub(crate) fn assert_still<W: Widget<A> + Clone, A>(widget: W, change: impl Fn(&mut W)) {
    for lcd in [Lcd::pixels(128, 64), Lcd::cells(20, 4)] {
        let mut ui = Harness::bare(widget.clone(), lcd);
        assert_eq!(damaged(ui.change(&change).change(&change)), 0);
        assert_eq!(ui.next_wake(), None);
    }
}

pub(crate) fn any_value(rng: &mut Rng) -> i32 {
    match rng.u8(..12) {
        0 => i32::MIN,
        1 => i32::MAX,
        2 => rng.i32(..) >> rng.u32(..32),
        3 => 0,
        _ => rng.i32(-20..130),
    }
}

pub(crate) fn any_text(rng: &mut Rng) -> &'static str {
    ["", "", "V", "°C", "Level", "温度", "A caption far too long for any of the displays"]
        [rng.usize(..7)]
}

/// Changes, moves, resizes and operates random widgets on every kind of display. The harness
/// compares each frame with a full paint.
pub(crate) fn assert_incremental_equals_full<W: Widget<A>, A>(
    make: impl Fn(&mut Rng) -> W,
    change: impl Fn(&mut W, &mut Rng),
) {
    let length = |rng: &mut Rng| match rng.u8(..8) {
        0..2 => Length::Content,
        2..4 => Length::FILL,
        4 => Length::Fixed(rng.u16(..4)),
        5 => Length::Fixed(u16::MAX),
        _ => Length::Fixed(rng.u16(..130)),
    };
    for seed in 0..120 {
        let rng = &mut Rng::with_seed(seed);
        let lcd = match seed % 6 {
            0 => Lcd::pixels(240, 128),
            1 => Lcd::pixels(128, 64),
            2 => Lcd::pixels(rng.u16(1..40), rng.u16(1..40)),
            3 => Lcd::cells(20, 4),
            4 => Lcd::cells(30, 16).with_reverse_video(),
            _ => Lcd::cells(rng.u16(1..17), rng.u16(1..3)),
        };
        let start = Instant::from_millis(u32::MAX - 2000);
        let mut ui = Harness::starting_at(Bare::new(Holder { widget: make(rng) }), lcd, start);
        for input in RandomInputs::new(seed, ui.format()).take(80) {
            let widget = &mut ui.widget_mut().widget;
            change(widget, rng);
            let node = widget.node().unwrap();
            match rng.u8(..40) {
                0..4 => node.set_size(length(rng), length(rng)),
                4 => node.set_offset(rng.i16(-40..40), rng.i16(-40..40)),
                5 => node.set_offset([i16::MIN, i16::MAX][rng.usize(..2)], rng.i16(..)),
                6..10 => node.set_offset(0, 0),
                10..14 => node.set_visible(rng.u8(..4) > 0),
                14..18 => node.set_enabled(rng.u8(..4) > 0),
                18 => _ = ui.set_language(rng.bool().then_some(&GERMAN)),
                19 => _ = ui.set_theme(&THEMES[rng.usize(..THEMES.len())]),
                20 => *widget = make(rng),
                _ => {}
            }
            if rng.bool() {
                ui.input(input);
            }
            ui.advance(rng.u32(..300));
            if rng.u8(..4) == 0 {
                ui.assert_layout_is_current();
            }
        }
    }
}

/// Lets a widget have its own size, which the root of a screen cannot.
#[derive(Widget)]
#[widget(align = start)]
pub(crate) struct Holder<W> {
    pub(crate) widget: W,
}
