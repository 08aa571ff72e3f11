//! Rotation and inversion for drivers that are drawn on directly.

use super::Oriented;
use crate::Rect;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

impl<D: OriginDimensions> OriginDimensions for Oriented<D> {
    fn size(&self) -> Size {
        self.rotation.turn(self.inner.size().into()).into()
    }
}

impl<D: DrawTarget<Color = BinaryColor> + OriginDimensions> DrawTarget for Oriented<D> {
    type Color = BinaryColor;
    type Error = D::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), D::Error>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        self.glass = self.inner.size().into();
        let picture = Rect::from(self.rotation.turn(self.glass));
        let visible = pixels.into_iter().filter(|pixel| picture.contains(pixel.0));
        self.inner.draw_iter(visible.map(|Pixel(point, color)| {
            let dot = self.rotation.to_glass(&Rect::new(point.x, point.y, 1, 1), self.glass);
            Pixel(Point::new(dot.left, dot.top), (color.is_on() != self.is_inverted).into())
        }))
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), D::Error> {
        self.glass = self.inner.size().into();
        let area = Rect::from(*area).intersection(&self.rotation.turn(self.glass).into());
        if area.is_empty() {
            return Ok(());
        }
        let area = self.rotation.to_glass(&area, self.glass);
        self.inner.fill_solid(&area.into(), (color.is_on() != self.is_inverted).into())
    }
}
