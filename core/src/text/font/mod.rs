//! One font type over four sources of glyphs.

mod foreign;
mod segments;
#[cfg(test)]
mod tests;
pub mod unpack;

use crate::{Canvas, Ink, Rect, features::PIXELS};
use core::fmt;
use embedded_graphics::mono_font::MonoFont;
use u8g2_fonts::FontRenderer;

/// Where the next glyph goes; `y` is the top of the line.
struct Pen<'a, 'b> {
    canvas: &'a mut Canvas<'b>,
    x: i32,
    y: i32,
    ink: Ink,
    baseline: i32,
}

trait Face: Sync {
    /// The advance of a code point, which is also drawn if there is a pen.
    fn glyph(&self, code: u32, pen: Option<&mut Pen<'_, '_>>) -> Option<i32>;
}

struct NoGlyphs;

impl Face for NoGlyphs {
    fn glyph(&self, _: u32, _: Option<&mut Pen<'_, '_>>) -> Option<i32> {
        None
    }
}

/// A font for UTF-8 text. A character that it lacks is drawn as a small box.
///
/// [`font!`](crate::font) makes the fastest kind; [`fonts`](super::fonts) has some ready-made.
///
/// ```
/// use dotpanel_core::{Font, font};
/// use embedded_graphics::mono_font::iso_8859_1::FONT_7X14;
///
/// static DIGITS: Font = font!(u8g2_font_10x20_tf, '0'..='9' | '.' | '-');
/// static MONO: Font = Font::mono(&FONT_7X14);
///
/// assert_eq!(DIGITS.width("-0.5"), 40);
/// assert_eq!(MONO.width("21°C"), 28);
/// ```
#[derive(Clone, Copy)]
pub struct Font {
    face: &'static dyn Face,
    height: u8,
    baseline: u8,
    cap_height: u8,
    widest: u8,
}

impl Font {
    pub(crate) const NONE: Self = Self::new(&NoGlyphs, 1, 1, 1, 1);

    const fn new(face: &'static dyn Face, height: u8, baseline: u8, cap: u8, widest: u8) -> Self {
        // Firmware for character displays shares its source with graphic firmware, fonts
        // included, and must not link them.
        let face = if PIXELS { face } else { &NoGlyphs };
        let missing = height / 2 + 1;
        let widest = if widest < missing { missing } else { widest };
        Self { face, height, baseline, cap_height: cap, widest }
    }

    /// An embedded-graphics mono font, drawn dot by dot. It shows its own mark, usually `?`,
    /// for a character that it lacks.
    pub const fn mono(font: &'static MonoFont<'static>) -> Self {
        let size = font.character_size;
        let baseline = byte(font.baseline.saturating_add(1));
        let widest = byte(size.width.saturating_add(font.character_spacing));
        Self::new(font, byte(size.height), baseline, baseline - baseline / 6, widest)
    }

    /// A u8g2 font that stays compressed and is decoded as it is drawn. Slower than
    /// [`font!`](crate::font), but the choice for thousands of glyphs.
    ///
    /// ```
    /// use dotpanel_core::{Font, u8g2_fonts::fonts::u8g2_font_b10_t_japanese1};
    ///
    /// static JAPANESE: Font = Font::u8g2::<u8g2_font_b10_t_japanese1>();
    /// assert_eq!(JAPANESE.width("温度"), 20);
    /// ```
    pub const fn u8g2<F: u8g2_fonts::Font>() -> Self {
        let (height, baseline, cap_height) = const { unpack::metrics(F::DATA) };
        Self::new(const { &FontRenderer::new::<F>() }, height, baseline, cap_height, u8::MAX)
    }

    /// The height of a line, in dots.
    #[inline]
    pub const fn height(&self) -> i32 {
        self.height as i32
    }

    /// The rows from the top of a line down to the baseline, on which capitals stand.
    #[inline]
    pub const fn baseline(&self) -> i32 {
        self.baseline as i32
    }

    /// The height of capitals and digits; an estimate for mono fonts.
    #[inline]
    pub const fn cap_height(&self) -> i32 {
        self.cap_height as i32
    }

    /// No character takes more width than this.
    #[inline]
    pub(crate) const fn widest(&self) -> i32 {
        self.widest as i32
    }

    /// How far `text` advances, spaces included.
    pub fn width(&self, text: &str) -> i32 {
        self.run(text, i32::MAX, None).1
    }

    /// Draws one line of text with its top left corner at `x`, `y`.
    pub fn draw(&self, canvas: &mut Canvas<'_>, x: i32, y: i32, text: &str, ink: Ink) {
        let clip = *canvas.clip();
        if y < clip.bottom && y.wrapping_add(self.height()) > clip.top {
            // A glyph may reach left of its origin, so go a little past the clip area.
            let room = clip.right.wrapping_sub(x).wrapping_add(2 * self.widest());
            self.run(text, room, Some(&mut Pen { canvas, x, y, ink, baseline: self.baseline() }));
        }
    }

    /// The length in bytes and the width of the longest start of `text` that fits in `room`.
    pub(crate) fn fit(&self, text: &str, room: i32) -> (usize, i32) {
        self.run(text, room, None)
    }

    #[inline(never)]
    fn run(&self, text: &str, room: i32, mut pen: Option<&mut Pen<'_, '_>>) -> (usize, i32) {
        // Decoded here, since `char_indices` takes three times the flash.
        let (mut width, mut start, mut code) = (0_i32, 0, 0);
        for (index, byte) in text.bytes().enumerate() {
            code = match u32::from(byte) {
                ascii @ ..0x80 => ascii,
                follower @ ..0xC0 => code << 6 | follower & 0x3F,
                leader => leader & if leader < 0xF0 { 0x1F } else { 0x07 },
            };
            if byte >= 0x80 && !text.is_char_boundary(index + 1) {
                continue;
            }
            let advance = match self.face.glyph(code, pen.as_deref_mut()) {
                Some(advance) => advance,
None => self.missing(pen.as_deref_mut()),
            };
            if width.wrapping_add(advance) > room {
                break;
            }
            (width, start) = (width.wrapping_add(advance), index + 1);
            if let Some(pen) = &mut pen {
                pen.x = pen.x.wrapping_add(advance);
            }
        }
        (start, width)
    }

    #[cold]
    fn missing(&self, pen: Option<&mut Pen<'_, '_>>) -> i32 {
        let width = self.height() / 2;
        if let Some(pen) = pen {
            let height = self.cap_height().min(pen.baseline);
            let top = pen.y.wrapping_add(pen.baseline - height);
            pen.canvas.outline(&Rect::new(pen.x, top, width, height), pen.ink);
        }
        width + 1
    }
}

const fn byte(value: u32) -> u8 {
    if value > 255 { 255 } else { value as u8 }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font").field("height", &self.height).finish_non_exhaustive()
    }
}
