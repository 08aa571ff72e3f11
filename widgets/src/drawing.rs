//! A widget that paints with plain embedded-graphics.

use crate::{Align, Canvas, Extent, Ink, Length, Look, Node, Painter, Rect, Widget, node_methods};
use core::convert::Infallible;
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

type Draw<T> = fn(&T, &mut DrawingArea<'_>) -> Result<(), Infallible>;

/// Paints a state `T` with any embedded-graphics code. It fills its room.
///
/// The function runs once for each band that is painted, and must draw the same for the same
/// state. A character display has no dots, so it shows the [`fallback`](Self::fallback) text.
///
/// ```
/// use dotpanel_widgets::embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// use dotpanel_widgets::Drawing;
///
/// let mut bubble = Drawing::new(Point::zero(), |tilt, area| {
///     Circle::with_center(area.bounding_box().center() + *tilt, 9)
///         .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
///         .draw(area)
/// });
/// bubble.set_state(Point::new(4, -2));
/// ```
#[derive(Clone, Debug)]
pub struct Drawing<T> {
    node: Node,
    draw: Draw<T>,
    fallback: &'static str,
    state: T,
}

impl<T> Drawing<T> {
    /// A drawing of `state` by `draw`.
    pub const fn new(
        state: T,
        draw: fn(&T, &mut DrawingArea<'_>) -> Result<(), Infallible>,
    ) -> Self {
        let node = Node::new().with_width(Length::FILL).with_height(Length::FILL);
        Self { node, draw, fallback: "", state }
    }

    /// The text that a character display shows in the middle of the room; none unless told.
    #[must_use]
    pub const fn fallback(mut self, text: &'static str) -> Self {
        self.fallback = text;
        self
    }

    /// The state.
    pub const fn state(&self) -> &T {
        &self.state
    }

    /// The state, to change it. All of the drawing is then painted again.
    pub const fn state_mut(&mut self) -> &mut T {
        self.node.redraw();
        &mut self.state
    }

    /// Replaces the state, and paints again if that changed it.
    pub fn set_state(&mut self, state: T)
    where
        T: PartialEq,
    {
        self.node.set(&mut self.state, state);
    }

    node_methods!();
}

impl<A, T> Widget<A> for Drawing<T> {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.node)
    }

    fn measure(&mut self, look: &Look, _: Extent) -> Extent {
        if look.is_cells() {
            Extent::new(look.text_width(look.translate(self.fallback)), 1)
        } else {
            Extent::ZERO
        }
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        let bounds = painter.bounds();
        if let Some(canvas) = painter.canvas() {
            let Ok(()) = (self.draw)(
                &self.state,
                &mut DrawingArea { canvas: canvas.within(&bounds), bounds },
            );
        } else {
            painter.text_in(
                &bounds,
                painter.look().translate(self.fallback),
                Align::Center,
                Ink::On,
            );
        }
    }
}

/// The draw target of a [`Drawing`]: as large as the widget, with the origin at its top left.
/// Whatever falls outside is dropped.
///
/// ```
/// use dotpanel_widgets::embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
/// use dotpanel_widgets::{Drawing, DrawingArea};
///
/// fn backlight(lit: &bool, area: &mut DrawingArea<'_>) -> Result<(), core::convert::Infallible> {
///     area.clear(BinaryColor::from(*lit))
/// }
///
/// static LAMP: Drawing<bool> = Drawing::new(false, backlight);
/// ```
#[derive(Debug)]
pub struct DrawingArea<'a> {
    canvas: Canvas<'a>,
    bounds: Rect,
}

impl DrawingArea<'_> {
    const fn on_screen(&self, x: i32, y: i32) -> (i32, i32) {
        (x.saturating_add(self.bounds.left), y.saturating_add(self.bounds.top))
    }
}

impl OriginDimensions for DrawingArea<'_> {
    fn size(&self) -> Size {
        self.bounds.extent().into()
    }
}

impl DrawTarget for DrawingArea<'_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            let (x, y) = self.on_screen(point.x, point.y);
            self.canvas.dot(x, y, color.into());
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let area = Rect::from(*area);
        let ((left, top), (right, bottom)) =
            (self.on_screen(area.left, area.top), self.on_screen(area.right, area.bottom));
        self.canvas.fill(&Rect { left, top, right, bottom }, color.into());
        Ok(())
    }
}
