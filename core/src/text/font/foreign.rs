//! Fonts that their own crates draw.

use super::{Face, Pen, u8g2_format::Metrics};
use crate::{Canvas, Ink, Rect};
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
    /// Moves on by `advance`. Returns a stamp for the glyph, unless the pen only measures or
    /// the glyph, which is `height` high, lies well left of the clip area.
    fn stamp(&mut self, advance: i32, height: i32) -> Option<Stamp<'_, 'b>> {
        let origin = Point::new(self.x, self.y);
        self.x = self.x.wrapping_add(advance);
        let canvas = self.canvas.as_deref_mut()?;
        let in_reach = origin.x.saturating_add(2 * advance + height) >= canvas.clip().left;
        in_reach.then_some(Stamp { canvas, origin, ink: self.ink })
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
    fn glyph(&self, code: u32, pen: &mut Pen<'_, '_>) {
        let advance = super::byte(self.character_size.width.saturating_add(self.character_spacing));
        if let (Some(mut stamp), Some(character)) =
            (pen.stamp(advance.into(), 0), char::from_u32(code))
        {
            let mut utf8 = [0; 4];
            let style = MonoTextStyle::new(self, BinaryColor::On);
            let text = character.encode_utf8(&mut utf8);
            let Ok(_) = style.draw_string(text, Point::zero(), Baseline::Top, &mut stamp);
        }
    }
}

/// A u8g2 font as it comes.
pub(super) struct Packed {
    renderer: FontRenderer,
    metrics: Metrics,
}

impl Packed {
    pub(super) const fn new<F: u8g2_fonts::Font>() -> Self {
        Self { renderer: FontRenderer::new::<F>(), metrics: Metrics::of(F::DATA) }
    }

    fn missing_box(&self, pen: &mut Pen<'_, '_>) {
        let Metrics { baseline, cap_height, box_width, .. } = self.metrics;
        let top = pen.y.wrapping_add((baseline - cap_height).into());
        let area = Rect::new(pen.x, top, box_width.into(), cap_height.into());
        pen.x = area.right.wrapping_add(1);
        if let Some(canvas) = &mut pen.canvas {
            canvas.outline(&area, pen.ink);
        }
    }
}

impl Face for Packed {
    fn glyph(&self, code: u32, pen: &mut Pen<'_, '_>) {
        let (origin, position) =
            (Point::new(0, self.metrics.baseline.into()), VerticalPosition::Baseline);
        // The renderer takes a line feed as an instruction, and panics on NUL in some fonts.
        let found =
            char::from_u32(code).filter(|character| *character >= ' ').and_then(|character| {
                Some((
                    character,
                    self.renderer.get_rendered_dimensions(character, origin, position).ok()?,
                ))
            });
        let Some((character, size)) = found else { return self.missing_box(pen) };
        if let Some(mut stamp) = pen.stamp(size.advance.x, self.metrics.height.into()) {
            let color = FontColor::Transparent(BinaryColor::On);
            self.renderer.render(character, origin, position, color, &mut stamp).ok();
        }
    }
}
