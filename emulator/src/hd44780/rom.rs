//! The two character ROMs.

use crate::font;

/// The character ROM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rom {
    /// ASCII without `\` and `~`, katakana and some Greek.
    #[default]
    A00,
    /// ASCII, Latin-1, some Cyrillic and Greek, and arrows.
    A02,
}

/// Stands for the two shapes that take two Unicode characters: `⁻¹` and `x̄`.
const INVERSE: char = '⁻';
const MEAN: char = '\u{304}';

impl Rom {
    /// The character whose shape a code from 0x10 up has.
    fn character(self, code: u8) -> char {
        let from = |table: &str, first: u8| table.chars().nth((code - first).into());
        let character = match (self, code) {
            (Self::A00, 0x5C) => Some('¥'),
            (Self::A00, 0x7E..=0x7F) => from("→←", 0x7E),
            (Self::A00, 0xA1..=0xDF) => char::from_u32(0xFF61 + u32::from(code - 0xA1)),
            (Self::A00, 0xE0..) => from("αäβεµσρg√⁻jˣ¢£ñöpqθ∞ΩüΣπ\u{304}y千万円÷ █", 0xE0),
            (Self::A00, ..0x20 | 0x80..) => None,
            (Self::A02, 0x10..=0x1F) => from("▶◀“”⏫⏬●↲↑↓→←≤≥▲▼", 0x10),
            (Self::A02, 0x7F..=0xA0) => from("⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩‖", 0x7F),
            (Self::A02, 0xA8) => Some('ƒ'),
            (Self::A02, 0xAC..=0xAF) => from("ЮЯ®‘", 0xAC),
            (Self::A02, 0xB4) => Some('₧'),
            (Self::A02, 0xB8) => Some('ω'),
            _ => Some(code.into()),
        };
        character.unwrap_or(' ')
    }

    pub(super) fn glyph(self, code: u8) -> [u8; 8] {
        font::glyph(self.character(code))
    }

    pub(super) fn push_text(self, code: u8, text: &mut String) {
        match self.character(code) {
            _ if code < 0x10 => text.push(font::USER_GLYPH),
            'ﾟ' => text.push('°'),
            INVERSE => text.push_str("⁻¹"),
            MEAN => text.extend(['x', MEAN]),
            character => text.push(character),
        }
    }
}
