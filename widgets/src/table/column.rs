//! A table's columns, and how they share its width.

use crate::{Align, Length, Look, Rect, meter::scale::share};

/// The heading, the width and the alignment of a [`Table`](crate::Table)'s column.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// static COLUMNS: [Column; 2] =
///     [Column::new("Sensor"), Column::new("°C").width(Length::Text(5)).align(Align::End)];
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Column {
    pub(super) heading: &'static str,
    pub(super) align: Align,
    width: Length,
}

impl Column {
    /// A column with an equal share of the width that the others leave, and text at the left.
    pub const fn new(heading: &'static str) -> Self {
        Self { heading, align: Align::Start, width: Length::FILL }
    }

    /// Sets the width. [`Length::Content`] is that of the heading, since the rows may be too
    /// many to measure. Columns that do not fit are cut short, the last ones first.
    #[must_use]
    pub const fn width(mut self, width: Length) -> Self {
        self.width = width;
        self
    }

    /// Where the heading and the texts sit in the column.
    #[must_use]
    pub const fn align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    /// Its own width, and its weight in sharing the rest.
    fn claim(&self, look: &Look) -> (i32, u32) {
        match self.width {
            Length::Fill(weight) => (0, weight.into()),
            Length::Text(count) => (look.text_width("0") * i32::from(count), 0),
            Length::Fixed(dots) if look.is_cells() => {
                (share(dots.into(), 1, 6).max((dots > 0).into()), 0)
            }
            Length::Fixed(dots) => (dots.into(), 0),
            _ => (
                look.with_font(look.theme().title_font()).text_width(look.translate(self.heading)),
                0,
            ),
        }
    }
}

/// Each of the `columns` with its part of `row`.
pub(super) fn split<'a>(
    columns: &'a [Column],
    look: &'a Look,
    row: Rect,
) -> impl Iterator<Item = (&'a Column, Rect)> {
    let gap = look.text_width(" ");
    let (mut spare, mut weights) = (row.width() + gap, 0_u32);
    for (width, weight) in columns.iter().map(|column| column.claim(look)) {
        (spare, weights) = ((spare - width - gap).max(0), weights.saturating_add(weight));
    }
    let mut next = row.left;
    columns.iter().map(move |column| {
        let (width, weight) = column.claim(look);
        let extra = share(spare, weight, weights);
        (spare, weights) = (spare - extra, weights.saturating_sub(weight));
        let (left, right) = (next, (next + width + extra).min(row.right));
        next = right + gap;
        (column, Rect { left, right, ..row })
    })
}
