//! Fonts that their own crates draw.

use super::{Face, Pen};
use crate::{Canvas, Ink};
use core::convert::Infallible;
use embedded_graphics::{
    mono_font::{MonoFont, MonoTextStyle},
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::Rectangle,
    text::{Baseline, renderer::TextRenderer},
};
use u8g2_fonts::{
    FontRenderer,
    types::{FontColor, VerticalPosition},
};

/// Paints what a renderer draws near the origin at the pen's position, in the pen's ink.
/// The renderers would overflow if given far-off coordinates themselves.
struct Stamp<'a, 'b> {
    canvas: &'a mut Canvas<'b>,
    origin: Point,
    ink: Ink,
}

impl<'b> Pen<'_, 'b> {
    /// `None` if a glyph with this advance would end well left of the clip area.
    fn stamp(&mut self, advance: i32) -> Option<Stamp<'_, 'b>> {
        let reach = self.x.saturating_add(2 * advance + self.baseline);
        let origin = Point::new(self.x, self.y);
        (reach >= self.canvas.clip().left).then_some(Stamp {
            canvas: self.canvas,
            origin,
            ink: self.ink,
        })
    }
}

impl Dimensions for Stamp<'_, '_> {
    fn bounding_box(&self) -> Rectangle {
        Rectangle::new(Point::new_equal(-256), Size::new_equal(768))
    }
}

impl DrawTarget for Stamp<'_, '_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let Point { x, y } = self.origin;
        for Pixel(point, _) in pixels {
            self.canvas.dot(x.wrapping_add(point.x), y.wrapping_add(point.y), self.ink);
        }
        Ok(())
    }
}

impl Face for MonoFont<'static> {
    fn glyph(&self, code: u32, pen: Option<&mut Pen<'_, '_>>) -> Option<i32> {
        let character = char::from_u32(code)?;
        let advance = super::byte(self.character_size.width.saturating_add(self.character_spacing));
        if let Some(mut stamp) = pen.and_then(|pen| pen.stamp(advance.into())) {
            let mut utf8 = [0; 4];
            let style = MonoTextStyle::new(self, BinaryColor::On);
            let text = character.encode_utf8(&mut utf8);
            let Ok(_) = style.draw_string(text, Point::zero(), Baseline::Top, &mut stamp);
        }
        Some(advance.into())
    }
}

impl Face for FontRenderer {
    fn glyph(&self, code: u32, pen: Option<&mut Pen<'_, '_>>) -> Option<i32> {
        let character = char::from_u32(code)?;
        // The renderer takes a line feed as an instruction, and panics on NUL in some fonts.
        if character < ' ' {
            return None;
        }
        let position = VerticalPosition::Baseline;
        let size = self.get_rendered_dimensions(character, Point::zero(), position).ok()?;
        if let Some(pen) = pen {
            let origin = Point::new(0, pen.baseline);
            if let Some(mut stamp) = pen.stamp(size.advance.x) {
                let color = FontColor::Transparent(BinaryColor::On);
                self.render(character, origin, position, color, &mut stamp).ok()?;
            }
        }
        Some(size.advance.x)
    }
}
