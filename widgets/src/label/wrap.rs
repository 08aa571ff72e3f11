//! Breaks text into lines.

use crate::Look;

/// The lines of a text in a given width: broken at line feeds, else at the last space that
/// fits, else between characters. Every line takes at least one character, so it ends.
pub(crate) struct Lines<'a> {
    look: &'a Look,
    rest: &'a str,
    width: i32,
}

impl<'a> Lines<'a> {
    pub(crate) const fn new(look: &'a Look, text: &'a str, width: i32) -> Self {
        Self { look, rest: text, width }
    }

    /// The text not yet returned.
    pub(crate) const fn rest(&self) -> &'a str {
        self.rest
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let text = self.rest;
        let first = text.chars().next()?.len_utf8();
        let fitting = self.look.fit(text, self.width).0.len();
        // A break may also fall on the first character that does not fit.
        let mut end = fitting.max(first);
        for (at, byte) in text.bytes().enumerate().take(fitting + 1) {
            if byte == b'\n' {
                end = at;
                break;
            }
            if byte == b' ' && at > 0 && fitting < text.len() {
                end = at;
            }
        }
        let (line, rest) = text.split_at_checked(end)?;
        let rest = rest.trim_start_matches([' ', '\r']);
        self.rest = rest.strip_prefix('\n').unwrap_or(rest);
        Some(line.trim_end_matches([' ', '\r']))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Format, Theme};
    use std::vec::Vec;

    #[test]
    fn breaks_at_line_feeds_spaces_and_characters() {
        let look = Look::new(&Theme::LARGE, Format::cells(40, 4, 5));
        let lines = |text, width| Lines::new(&look, text, width).collect::<Vec<_>>();
        assert_eq!(lines("one two three", 7), ["one two", "three"]);
        assert_eq!(lines("a\r\n\nb c", 9), ["a", "", "b c"]);
        assert_eq!(lines("Größe 21°C", 3), ["Grö", "ße", "21°", "C"]);
        assert_eq!(lines("温度", 0), ["温", "度"]);
        assert!(lines("", 5).is_empty());
    }
}
