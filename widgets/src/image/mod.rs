//! Pictures.

mod bmp;
mod include;

pub use bmp::{Bmp, BmpError};

use crate::{Align, Extent, Ink, Look, Node, Painter, Rect, Widget, node_methods};
use embedded_graphics::{image::ImageRaw, pixelcolor::BinaryColor, prelude::*};

/// Rows of bits in flash, each padded to a byte: what `include_image!` gives.
///
/// ```
/// use dotpanel_widgets::Bitmap;
///
/// const DOT: Bitmap = Bitmap::new(&[0x40, 0xE0, 0x40], 3);
/// ```
pub type Bitmap = ImageRaw<'static, BinaryColor>;

/// A one-bit picture, in the middle of its room: a [`Bitmap`], a [`Bmp`] or any other
/// `ImageDrawable`. `On` is ink.
///
/// A character display shows its [`alt`](Self::alt) text instead; without one it takes no room.
///
/// ```
/// use dotpanel_widgets::{Bitmap, prelude::*};
///
/// const ARROW: Bitmap = Bitmap::new(&[0x20, 0x70, 0xF8, 0x20, 0x20], 5);
/// static UP: Image<Bitmap> = Image::new(ARROW).alt("up");
/// ```
#[derive(Clone, Debug)]
pub struct Image<I> {
    node: Node,
    inverted: bool,
    alt: &'static str,
    picture: I,
}

impl<I: ImageDrawable<Color = BinaryColor>> Image<I> {
    /// An image of the picture's size.
    pub const fn new(picture: I) -> Self {
        Self { node: Node::new(), inverted: false, alt: "", picture }
    }

    /// Swaps ink and background.
    #[must_use]
    pub const fn inverted(mut self) -> Self {
        self.inverted = true;
        self
    }

    /// The text, translated, that stands in for the picture on a character display.
    #[must_use]
    pub const fn alt(mut self, text: &'static str) -> Self {
        self.alt = text;
        self
    }

    /// The picture.
    pub const fn picture(&self) -> &I {
        &self.picture
    }

    /// The picture, to change or replace it. It is then painted again.
    pub const fn picture_mut(&mut self) -> &mut I {
        self.node.redraw();
        self.node.relayout();
        &mut self.picture
    }

    /// Shows another picture, if it differs.
    pub fn set_picture(&mut self, picture: I)
    where
        I: PartialEq,
    {
        if self.picture.size() != picture.size() {
            self.node.relayout();
        }
        self.node.set(&mut self.picture, picture);
    }

    node_methods!();
}

impl<I: ImageDrawable<Color = BinaryColor>, A> Widget<A> for Image<I> {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.node)
    }

    fn measure(&mut self, look: &Look, _: Extent) -> Extent {
        if look.is_cells() {
            return Extent::new(
                look.text_width(look.translate(self.alt)),
                (!self.alt.is_empty()).into(),
            );
        }
        self.picture.size().into()
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        let bounds = painter.bounds();
        let Some(canvas) = painter.canvas() else {
            let alt = painter.look().translate(self.alt);
            return painter.text_in(&bounds, alt, Align::Center, Ink::On);
        };
        let Extent { width, height } = self.picture.size().into();
        let left = bounds.left + Align::Center.offset(bounds.width() - width);
        let top = bounds.top + Align::Center.offset(bounds.height() - height);
        let shown = canvas.clip().intersection(&Rect::new(left, top, width, height));
        if shown.is_empty() {
            return;
        }
        // Only the part in this band is decoded.
        let part = Rect::new(shown.left - left, shown.top - top, shown.width(), shown.height());
        let mut target = canvas.translated(Point::new(shown.left, shown.top));
        let Ok(()) = self.picture.draw_sub_image(&mut target, &part.into());
        if self.inverted {
            canvas.fill(&shown, Ink::Invert);
        }
    }
}
