//! What a display shows.

mod cells;
mod file;
mod geometry;
mod glass;
mod smear;

pub(crate) use cells::{CELL_HEIGHT, character};
pub(crate) use file::{FileKind, create, write_png};
pub(crate) use geometry::Geometry;
pub(crate) use glass::Glass;
pub(crate) use smear::Smear;

use dotpanel_core::Rect;
use std::fmt::{self, Write};

/// The dots of a display at one moment, and the rows of text if it has cells.
///
/// It prints as ASCII art, with `#` for a lit dot. Pictures are equal if their dots are.
///
/// ```
/// # use dotpanel_sim::{Harness, Lcd};
/// # struct Blank;
/// # impl dotpanel_core::Widget<()> for Blank {
/// #     fn node(&mut self) -> Option<&mut dotpanel_core::Node> { None }
/// # }
/// let picture = Harness::bare(Blank, Lcd::pixels(4, 2)).picture();
/// assert_eq!(picture.to_string(), "....\n....\n");
/// ```
#[derive(Clone)]
pub struct Picture {
    width: u32,
    height: u32,
    bytes: Vec<u8>,
    /// Whether there are gaps between cells of 5x8 dots, as on a character module.
    has_cell_gaps: bool,
    rows: Vec<String>,
    glass: Glass,
}

impl Picture {
    pub(crate) const fn from_bytes(width: u32, height: u32, bytes: Vec<u8>) -> Self {
        Self { width, height, bytes, has_cell_gaps: false, rows: Vec::new(), glass: Glass::WHITE }
    }

    pub(crate) fn from_fn(width: u32, height: u32, is_lit: impl Fn(u32, u32) -> bool) -> Self {
        let mut bytes = Vec::with_capacity((width.div_ceil(8) * height) as usize);
        for y in 0..height {
            for left in (0..width).step_by(8) {
                let dots = (left..left + 8).map(|x| x < width && is_lit(x, y));
                bytes.push(dots.fold(0, |byte, lit| byte << 1 | u8::from(lit)));
            }
        }
        Self::from_bytes(width, height, bytes)
    }

    pub(crate) fn with_text(self, rows: Vec<String>) -> Self {
        Self { rows, ..self }
    }

    pub(crate) fn with_cell_gaps(self) -> Self {
        Self { has_cell_gaps: true, ..self }
    }

    pub(crate) fn with_glass(self, glass: Glass) -> Self {
        Self { glass, ..self }
    }

    /// The width in dots. Character cells have no gaps between them.
    pub const fn width(&self) -> u32 {
        self.width
    }

    /// The height in dots. A character cell has 8 rows.
    pub const fn height(&self) -> u32 {
        self.height
    }

    /// Whether a dot is lit. Dots outside the picture are not.
    pub fn is_lit(&self, x: u32, y: u32) -> bool {
        x < self.width
            && y < self.height
            && self.bytes[(y * self.width.div_ceil(8) + x / 8) as usize] & (0x80 >> (x % 8)) != 0
    }

    /// How many dots are lit.
    pub fn lit_count(&self) -> usize {
        self.bytes.iter().map(|byte| byte.count_ones() as usize).sum()
    }

    /// The rows as in a binary PBM: padded to whole bytes, leftmost dot in bit 7, 1 for lit.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The rows of a character display, one character a cell; none on a graphic panel.
    ///
    /// Bars and levels are Unicode blocks, and a pattern is its look-alike.
    pub fn text_rows(&self) -> &[String] {
        &self.rows
    }

    /// The dots in `area`, as a picture without text.
    #[must_use]
    pub fn crop(&self, area: Rect) -> Self {
        let area = area.intersection(&Rect::new(0, 0, self.width as i32, self.height as i32));
        let (width, height) = (area.width().max(0) as u32, area.height().max(0) as u32);
        Self::from_fn(width, height, |x, y| self.is_lit(x + area.left as u32, y + area.top as u32))
    }

    /// Where this differs from `expected`, for a failure message.
    pub(crate) fn describe_difference(&self, expected: &Self) -> String {
        const SHOWN: Rect = Rect::new(0, 0, 120, 40);
        let size = |picture: &Self| format!("{}x{}", picture.width, picture.height);
        if size(self) != size(expected) {
            return format!("the picture is {} and not {}", size(self), size(expected));
        }
        if !expected.rows.is_empty() && self.rows != expected.rows {
            return format!("shown: {:#?}\nexpected: {:#?}", self.rows, expected.rows);
        }
        let wrong: Vec<Rect> = (0..self.height)
            .flat_map(|y| (0..self.width).map(move |x| (x, y)))
            .filter(|&(x, y)| self.is_lit(x, y) != expected.is_lit(x, y))
            .map(|(x, y)| Rect::new(x as i32, y as i32, 1, 1))
            .collect();
        let Some(area) = wrong.iter().copied().reduce(|all, dot| all.envelope(&dot)) else {
            return "the dots are the same, but a cell's symbol or attribute is not".into();
        };
        let mut text = format!(
            "{} dots differ in {area:?} (+ is lit but should not be, - is missing):\n",
            wrong.len()
        );
        let around = area.inset(-2, -2);
        let (shown, expected) = (self.crop(around).crop(SHOWN), expected.crop(around).crop(SHOWN));
        for y in 0..shown.height {
            let state =
                |x| 2 * usize::from(shown.is_lit(x, y)) + usize::from(expected.is_lit(x, y));
            text.extend((0..shown.width).map(|x| ['.', '-', '+', '#'][state(x)]).chain(['\n']));
        }
        text
    }
}

impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        (self.width, self.height, &self.bytes) == (other.width, other.height, &other.bytes)
    }
}

impl Eq for Picture {}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for y in 0..self.height {
            (0..self.width)
                .try_for_each(|x| f.write_char(if self.is_lit(x, y) { '#' } else { '.' }))?;
            f.write_char('\n')?;
        }
        Ok(())
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Picture {}x{}\n{self}", self.width, self.height)
    }
}
