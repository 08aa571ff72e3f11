//! Where the layers lie in the module's RAM.

use crate::ConfigError;

/// The size of the glyph area, and the unit of its address.
pub(crate) const GLYPH_AREA: usize = 0x800;

/// Where the graphics, the text and the user's glyphs lie in the module's RAM.
///
/// [`Panel::check`](crate::Panel::check) refuses areas that overlap or exceed the RAM. With
/// dual scan the map describes each half.
///
/// ```
/// use dotpanel_t6963c::{MemoryMap, Panel};
///
/// // Two pages of graphics, then the text.
/// let map = MemoryMap::new().with_graphics(0, 256).with_text(0x1E00);
/// assert_eq!(Panel::new(240, 128).with_memory_map(map).check(), Ok(()));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct MemoryMap {
    pub(crate) graphics: u16,
    pub(crate) graphic_rows: u16,
    pub(crate) text: Option<u16>,
    pub(crate) glyphs: Option<u16>,
}

impl MemoryMap {
    /// A map without any area.
    pub const fn new() -> Self {
        Self { graphics: 0, graphic_rows: 0, text: None, glyphs: None }
    }

    /// Places `rows` rows of dots. Those beyond the glass are for scrolling and page flipping.
    /// In attribute mode the first rows hold the attributes, one row for each line of text.
    pub const fn with_graphics(mut self, address: u16, rows: u16) -> Self {
        (self.graphics, self.graphic_rows) = (address, rows);
        self
    }

    /// Places one screen of text.
    pub const fn with_text(mut self, address: u16) -> Self {
        self.text = Some(address);
        self
    }

    /// Places the 2 KB of CG RAM, at a multiple of 0x800.
    pub const fn with_glyphs(mut self, address: u16) -> Self {
        self.glyphs = Some(address);
        self
    }

    /// A screen of graphics at 0, then text and glyphs as far as the RAM reaches.
    pub(super) const fn packed(stride: usize, rows: u16, ram: usize) -> Self {
        let mut map = Self::new().with_graphics(0, rows);
        let text = stride * rows as usize;
        let text_end = text + stride * rows.div_ceil(8) as usize;
        if text_end <= ram {
            map.text = Some(text as u16);
        }
        let glyphs = text_end.div_ceil(GLYPH_AREA) * GLYPH_AREA;
        if glyphs + GLYPH_AREA <= ram {
            map.glyphs = Some(glyphs as u16);
        }
        map
    }

    /// The start and the length of each area. An absent one is empty.
    pub(crate) const fn areas(&self, stride: usize, lines: usize) -> [(usize, usize); 3] {
        const fn area(start: Option<u16>, length: usize) -> (usize, usize) {
            if let Some(start) = start { (start as usize, length) } else { (0, 0) }
        }
        [
            area(Some(self.graphics), stride * self.graphic_rows as usize),
            area(self.text, stride * lines),
            area(self.glyphs, GLYPH_AREA),
        ]
    }

    pub(super) const fn check(
        &self,
        stride: usize,
        lines: usize,
        ram: usize,
    ) -> Result<(), ConfigError> {
        const fn end(area: (usize, usize)) -> usize {
            area.0 + area.1
        }
        const fn overlap(a: (usize, usize), b: (usize, usize)) -> bool {
            a.1 != 0 && b.1 != 0 && a.0 < end(b) && b.0 < end(a)
        }
        let [graphics, text, glyphs] = self.areas(stride, lines);
        if glyphs.0 % GLYPH_AREA != 0 {
            Err(ConfigError::GlyphAlignment)
        } else if end(graphics) > ram || end(text) > ram || end(glyphs) > ram {
            Err(ConfigError::RamSize)
        } else if overlap(graphics, text) || overlap(graphics, glyphs) || overlap(text, glyphs) {
            Err(ConfigError::Overlap)
        } else {
            Ok(())
        }
    }
}
