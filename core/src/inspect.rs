//! A description of the screen, for tests and design tools.

use crate::Rect;

/// One thing that painting the screen would do, as reported by `Ui::inspect`, back to front.
///
/// ```
/// use dotpanel_core::{Observation, Rect};
///
/// let seen = Observation::Text { text: "Save", area: Rect::new(0, 0, 24, 10) };
/// assert!(matches!(seen, Observation::Text { text: "Save", .. }));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Observation<'a> {
    /// A widget is about to paint.
    Widget {
        /// Its layout box.
        bounds: Rect,
        /// Whether it has the focus.
        focused: bool,
    },
    /// A line of text is drawn.
    Text {
        /// The characters.
        text: &'a str,
        /// The part of the line that is not clipped.
        area: Rect,
    },
    /// An area is filled, hiding what was there.
    Cover(Rect),
    /// This part of the focused widget, such as a menu's row, is the selected one.
    Selection(Rect),
}
