//! What a character cell can show.

/// The content of a cell. The backend finds it in the display's ROM or makes a glyph for it.
///
/// ```
/// use dotpanel_core::cells::Symbol;
///
/// assert_eq!(Symbol::from('A'), Symbol::Char('A'));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Symbol {
    /// A Unicode character.
    Char(char),
    /// This many dot columns lit from the left; the cell's width or more is a full block.
    Bar(u8),
    /// This many dot rows lit from the bottom; 8 or more is a full block.
    Level(u8),
    /// A small picture.
    Pattern(&'static Pattern),
}

impl From<char> for Symbol {
    fn from(character: char) -> Self {
        Self::Char(character)
    }
}

/// A picture of 5 by 8 dots for one cell.
///
/// ```
/// use dotpanel_core::cells::{Pattern, Symbol};
///
/// static DROP: Pattern = Pattern::new([4, 4, 14, 14, 31, 31, 14, 0], 'o');
/// let symbol = Symbol::Pattern(&DROP);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pattern {
    rows: [u8; 8],
    look_alike: char,
}

impl Pattern {
    /// A picture from its rows, top first, with the leftmost dot in bit 4. `look_alike` stands
    /// in for it when the display has no free glyph, and in text screenshots.
    pub const fn new(rows: [u8; 8], look_alike: char) -> Self {
        Self { rows, look_alike }
    }

    /// The rows, top first.
    pub const fn rows(&self) -> [u8; 8] {
        self.rows
    }

    /// The character that stands in for it.
    pub const fn look_alike(&self) -> char {
        self.look_alike
    }
}
