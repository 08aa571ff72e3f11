//! Text that a menu item or a list model puts together for its row.

use crate::{
    Look,
    text::{Decimal, push_cut},
};
use core::{fmt, ops::Range};
use heapless::string::StringView;

/// A short text being written. What does not fit is dropped, by whole characters.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// fn minutes(line: &mut Line<'_>, count: i32) {
///     line.push_number(Decimal::new(count)).push(" ").push_translated("min");
/// }
/// ```
#[derive(Debug)]
pub struct Line<'a> {
    text: &'a mut StringView,
    look: &'a Look,
    cursor: Range<usize>,
}

impl<'a> Line<'a> {
    pub(crate) const fn new(text: &'a mut StringView, look: &'a Look) -> Self {
        Self { text, look, cursor: 0..usize::MAX }
    }

    /// The theme, language and display that the line is for.
    pub const fn look(&self) -> &'a Look {
        self.look
    }

    /// Appends `text` as it is.
    pub fn push(&mut self, text: &str) -> &mut Self {
        push_cut(self.text, text);
        self
    }

    /// Appends `text` in the current language.
    pub fn push_translated(&mut self, text: &str) -> &mut Self {
        self.push(self.look.translate(text))
    }

    /// Appends a number.
    pub fn push_number(&mut self, number: Decimal) -> &mut Self {
        number.push_to(self.text);
        self
    }

    /// Appends what `write` does and, if `edited`, marks it as the part being edited. Without
    /// a mark all of the line is.
    pub fn field(&mut self, edited: bool, write: impl FnOnce(&mut Self) -> &mut Self) -> &mut Self {
        let start = self.text.len();
        write(self);
        if edited {
            self.cursor = start..self.text.len();
        }
        self
    }

    /// The bytes being edited, which may reach past the end.
    pub(crate) fn cursor(&self) -> Range<usize> {
        self.cursor.clone()
    }
}

impl fmt::Write for Line<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        push_cut(self.text, text).then_some(()).ok_or(fmt::Error)
    }
}
