//! The driver's copy of the controller's registers, which cannot be read back.

use crate::{Layers, Panel, panel::GLYPH_AREA, protocol::*};

/// A register that takes two operands. The order is that of [`Registers::COMMANDS`].
#[derive(Clone, Copy)]
pub(crate) enum Word {
    CursorPosition,
    GlyphOffset,
    TextHome,
    TextStride,
    GraphicHome,
    GraphicStride,
}

/// A register that is set by the low bits of a command.
#[derive(Clone, Copy)]
pub(crate) enum Setting {
    Mode,
    CursorHeight,
    Layers,
}

#[derive(Clone, Copy, Debug)]
#[repr(align(4))] // Copied by words, and not through `memcpy`, on Cortex-M0.
pub(crate) struct Registers {
    pub(crate) words: [u16; 6],
    /// Whole commands. Layers come last, so that nothing shows before the rest is right.
    pub(crate) settings: [u8; 3],
}

impl Registers {
    pub(crate) const COMMANDS: [u8; 6] =
        [CURSOR_POSITION, GLYPH_OFFSET, TEXT_HOME, TEXT_STRIDE, GRAPHIC_HOME, GRAPHIC_STRIDE];

    pub(crate) const UNSET: Self = Self { words: [0; 6], settings: Self::SETTINGS };

    const SETTINGS: [u8; 3] = [MODE, CURSOR_HEIGHT, LAYERS | Layers::OFF.0];

    /// The panel's memory map, with the display off.
    #[inline(always)]
    pub(crate) fn at_start(panel: &Panel) -> Self {
        let (map, stride) = (panel.memory_map(), panel.stride() as u16);
        let offset = map.glyphs.unwrap_or(0) / GLYPH_AREA as u16;
        Self {
            words: [0, offset, map.text.unwrap_or(0), stride, map.graphics, stride],
            settings: Self::SETTINGS,
        }
    }
}
