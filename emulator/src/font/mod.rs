//! The shapes in the character ROMs.

mod shapes;

/// Stands in text for a glyph that the host defined.
pub(crate) const USER_GLYPH: char = '▒';

/// A character's eight rows from the top, five dots each in the low bits.
pub(crate) fn glyph(character: char) -> [u8; 8] {
    let found = shapes::SHAPES.binary_search_by_key(&character, |&(key, _)| key);
    found.map_or([0; 8], |index| shapes::SHAPES[index].1.to_be_bytes())
}
