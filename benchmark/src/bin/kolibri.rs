//! The reference screen with Kolibri.
//!
//! It has no list, so this scrolls and selects for it. Smartstates keep it from drawing labels
//! that have not changed, and toggles are text, which is cheaper than its checkboxes.

#![no_std]
#![no_main]

use benchmark::{
    board::{self, Key},
    peer::{Frame, LABELS, ROW_HEIGHT, TITLE, VISIBLE_ROWS, Value},
};
use embedded_graphics::{
    mono_font::ascii::FONT_6X10,
    pixelcolor::BinaryColor::{self, Off, On},
    prelude::*,
    primitives::Rectangle,
};
use kolibri_embedded_gui::{
    label::Label,
    smartstate::Smartstate,
    style::{Spacing, Style},
    ui::Ui,
};

const STYLE: Style<BinaryColor> = Style {
    background_color: Off,
    item_background_color: Off,
    highlight_item_background_color: On,
    border_color: On,
    highlight_border_color: On,
    primary_color: On,
    secondary_color: On,
    icon_color: On,
    text_color: On,
    border_width: 0,
    highlight_border_width: 0,
    default_widget_height: ROW_HEIGHT,
    default_font: FONT_6X10,
    spacing: Spacing {
        item_spacing: Size::zero(),
        button_padding: Size::zero(),
        default_padding: Size::zero(),
        window_border_padding: Size::zero(),
    },
};

/// What a line of the screen was last drawn with.
#[derive(Clone, Copy)]
struct Line {
    /// The row, whether it is selected, and the length of its value.
    layout: Option<(u8, bool, u8)>,
    label: Smartstate,
    value: Smartstate,
}

impl Line {
    fn draw(&mut self, ui: &mut Ui<'_, Frame, BinaryColor>, row: usize, value: &str, bar: bool) {
        let style = ui.style_mut();
        (style.background_color, style.text_color) = (bar.into(), (!bar).into());
        let layout = Some((row as u8, bar, value.len() as u8));
        let old = core::mem::replace(&mut self.layout, layout);
        if old != layout {
            self.label.force_redraw();
            self.value.force_redraw();
            if bar || old.is_some() {
                _ = ui.clear_row();
            }
        }
        let gap = ui.get_width() - 2 - 6 * (LABELS[row].len() + value.len()) as u32;
        _ = ui.allocate_space(Size::new(2, 0));
        _ = ui.add_raw(Label::new(LABELS[row]).smartstate(&mut self.label));
        _ = ui.allocate_space(Size::new(gap, 0));
        ui.add(Label::new(value).smartstate(&mut self.value));
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut FRAME: Frame = Frame::BLANK;
    let values = Value::all();
    let mut title = Smartstate::empty();
    let mut lines = [Line { layout: None, label: title, value: title }; VISIBLE_ROWS];
    let (mut selected, mut top, mut is_editing) = (0_usize, 0, false);
    loop {
        while let Some(key) = board::next_key() {
            if let Some((value, editing)) = values[selected].get().edit(key, is_editing) {
                values[selected].set(value);
                is_editing = editing;
                lines[selected - top].value.force_redraw();
            } else {
                let step = if key == Key::Up { -1 } else { 1 };
                selected = selected.saturating_add_signed(step).min(LABELS.len() - 1);
                top = top.min(selected).max(selected.saturating_sub(VISIBLE_ROWS - 1));
            }
        }

        let screen = Rectangle::new(Point::zero(), FRAME.size());
        let mut ui = Ui::new(FRAME, screen, STYLE);
        ui.expand_row_height(ROW_HEIGHT);
        _ = ui.allocate_space(Size::new(2, 0));
        ui.add(Label::new(TITLE).smartstate(&mut title));
        for (row, line) in (top..).zip(&mut lines) {
            line.draw(&mut ui, row, values[row].get().text(&mut [0; 3]), row == selected);
        }
        FRAME.show();
    }
}
