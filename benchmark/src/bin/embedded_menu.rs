//! The reference screen with embedded-menu.
//!
//! Its own items cannot edit a number and are 9 dots high, so the rows are a custom item, which
//! also draws faster. It draws only when `update` asks for it.

#![no_std]
#![no_main]

use benchmark::{
    board::{self, Key},
    peer::{Frame, LABELS, ROW_HEIGHT, TITLE, VISIBLE_ROWS, Value},
};
use core::cell::Cell;
use embedded_graphics::{
    mono_font::MonoTextStyle,
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::Rectangle,
    text::{Baseline, renderer::TextRenderer},
};
use embedded_menu::{
    DisplayScrollbar, Menu, MenuStyle,
    interaction::{Interaction, Navigation},
    items::{Marker, MenuListItem},
    selection_indicator::style::rectangle::Rectangle as Bar,
};

/// Where the rows end, less the two dots by which the bar indents them.
const RIGHT: i32 = 238;

struct Row<'a> {
    label: &'static str,
    value: &'a Cell<Value>,
    top: i32,
}

impl Marker for Row<'_> {}

impl embedded_layout::View for Row<'_> {
    fn translate_impl(&mut self, by: Point) {
        self.top += by.y;
    }

    fn bounds(&self) -> Rectangle {
        Rectangle::new(Point::new(0, self.top), Size::new(1, ROW_HEIGHT))
    }
}

impl<'a> MenuListItem<&'a Cell<Value>> for Row<'a> {
    fn value_of(&self) -> &'a Cell<Value> {
        self.value
    }

    fn interact(&mut self) -> &'a Cell<Value> {
        self.value
    }

    fn set_style(&mut self, _: &MonoTextStyle<'_, BinaryColor>) {}

    fn draw_styled<D: DrawTarget<Color = BinaryColor>>(
        &self,
        style: &MonoTextStyle<'static, BinaryColor>,
        display: &mut D,
    ) -> Result<(), D::Error> {
        let shown = display.bounding_box().rows();
        if self.top >= shown.end || self.top + ROW_HEIGHT as i32 <= shown.start {
            return Ok(());
        }
        let mut digits = [0; 3];
        let value = self.value.get().text(&mut digits);
        for (text, x) in [(self.label, 0), (value, RIGHT - 6 * value.len() as i32)] {
            style.draw_string(text, Point::new(x, self.top), Baseline::Top, display)?;
        }
        Ok(())
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut FRAME: Frame = Frame::BLANK;
    let values = Value::all();
    let mut rows: [_; LABELS.len()] =
        core::array::from_fn(|row| Row { label: LABELS[row], value: &values[row], top: 0 });
    let style = MenuStyle::new(BinaryColor::On)
        .with_selection_indicator(Bar)
        .with_scrollbar_style(DisplayScrollbar::Hide);
    let mut menu = Menu::with_style("", style).add_menu_items(&mut rows[..]).build();
    let size = Size::new(FRAME.size().width, ROW_HEIGHT * VISIBLE_ROWS as u32);
    let area = Rectangle::new(Point::new(0, ROW_HEIGHT as i32), size);

    let (mut is_editing, mut has_title) = (false, false);
    loop {
        let mut is_edited = false;
        while let Some(key) = board::next_key() {
            let cell = menu.selected_value();
            if let Some((value, editing)) = cell.get().edit(key, is_editing) {
                cell.set(value);
                (is_editing, is_edited) = (editing, true);
            } else {
                let step = if key == Key::Up { Navigation::Previous } else { Navigation::Next };
                menu.interact(Interaction::Navigation(step));
            }
        }
        if menu.update(&area) || is_edited {
            if has_title {
                _ = FRAME.fill_solid(&area, BinaryColor::Off);
            } else {
                _ = style.title_style().draw_string(TITLE, Point::new(2, 0), Baseline::Top, FRAME);
                has_title = true;
            }
            _ = menu.draw(&mut FRAME.cropped(&area));
            FRAME.show();
        }
    }
}
