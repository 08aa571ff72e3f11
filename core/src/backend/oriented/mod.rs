//! Rotation and inversion for any graphic backend.

mod draw_target;
mod rotation;
mod scene;
#[cfg(test)]
mod tests;

pub use rotation::Rotation;

use super::{AsyncBackend, Backend, Flush, Format, Scene};
use crate::{Extent, Rect};
use scene::View;

/// A graphic display that is turned, inverted or both. Either can change at run time.
///
/// It wraps a [`Backend`], an [`AsyncBackend`] or a `DrawTarget`, and is the same kind of
/// thing itself. A character display passes through unchanged. Turning takes 128 bytes of stack.
///
/// ```
/// use dotpanel_core::{Backend, Oriented, Rotation};
///
/// fn portrait<B: Backend>(display: B) -> Oriented<B> {
///     Oriented::new(display).with_rotation(Rotation::Deg90).with_inversion(true)
/// }
/// ```
#[derive(Debug)]
pub struct Oriented<B> {
    rotation: Rotation,
    is_inverted: bool,
    /// Whether the display still shows an earlier orientation.
    is_changed: bool,
    /// The unturned size, as of the last frame.
    glass: Extent,
    inner: B,
}

impl<B> Oriented<B> {
    /// The display as it is.
    pub const fn new(inner: B) -> Self {
        let rotation = Rotation::Deg0;
        Self { rotation, is_inverted: false, is_changed: false, glass: Extent::ZERO, inner }
    }

    /// Turns the picture.
    #[must_use]
    pub const fn with_rotation(mut self, rotation: Rotation) -> Self {
        self.set_rotation(rotation);
        self
    }

    /// Swaps lit and clear dots, or not.
    #[must_use]
    pub const fn with_inversion(mut self, inverted: bool) -> Self {
        self.set_inversion(inverted);
        self
    }

    /// Turns the picture from the next frame on. On a `DrawTarget`, clear and draw again.
    pub const fn set_rotation(&mut self, rotation: Rotation) {
        self.is_changed |= rotation as u8 != self.rotation as u8;
        self.rotation = rotation;
    }

    /// Swaps lit and clear dots from the next frame on. On a `DrawTarget`, clear and draw again.
    pub const fn set_inversion(&mut self, inverted: bool) {
        self.is_changed |= inverted != self.is_inverted;
        self.is_inverted = inverted;
    }

    /// How far the picture is turned.
    pub const fn rotation(&self) -> Rotation {
        self.rotation
    }

    /// Whether lit and clear dots are swapped.
    pub const fn is_inverted(&self) -> bool {
        self.is_inverted
    }

    /// The point of the picture under a touch sample, which counts from the unturned display's
    /// top left corner. It needs a frame to have been drawn.
    pub fn map_touch(&self, (x, y): (i16, i16)) -> (i16, i16) {
        if self.glass == Extent::ZERO {
            return (x, y);
        }
        let dot = self.rotation.to_picture(&Rect::new(x.into(), y.into(), 1, 1), self.glass);
        let narrow = |value: i32| value.clamp(i16::MIN.into(), i16::MAX.into()) as i16;
        (narrow(dot.left), narrow(dot.top))
    }

    /// The display.
    pub const fn inner(&self) -> &B {
        &self.inner
    }

    /// The display, for its own methods.
    pub const fn inner_mut(&mut self) -> &mut B {
        &mut self.inner
    }

    /// Gives the display back.
    pub fn release(self) -> B {
        self.inner
    }

    fn turn(&self, format: Format) -> Format {
        let Extent { width, height } = self.rotation.turn(format.extent());
        if format.is_cells() { format } else { Format::pixels(width as u16, height as u16) }
    }

    fn view<'a>(&mut self, scene: &'a mut dyn Scene, format: Format) -> View<'a> {
        if format.is_cells() {
            return View::new(scene, format.extent(), Rotation::Deg0, false, false);
        }
        self.glass = format.extent();
        View::new(scene, self.glass, self.rotation, self.is_inverted, self.is_changed)
    }
}

impl<B: Backend> Backend for Oriented<B> {
    type Error = B::Error;

    fn format(&self) -> Format {
        self.turn(self.inner.format())
    }

    fn flush(&mut self, scene: &mut dyn Scene) -> Result<Flush, B::Error> {
        let mut view = self.view(scene, self.inner.format());
        self.inner.flush(&mut view).inspect(|_| self.is_changed = false)
    }
}

impl<B: AsyncBackend> AsyncBackend for Oriented<B> {
    type Error = B::Error;

    fn format(&self) -> Format {
        self.turn(self.inner.format())
    }

    async fn flush(&mut self, scene: &mut dyn Scene) -> Result<Flush, B::Error> {
        let mut view = self.view(scene, self.inner.format());
        self.inner.flush(&mut view).await.inspect(|_| self.is_changed = false)
    }
}
