//! A whole or fixed-point number.

use super::{DigitNumber, Integer, store};
use crate::{
    Line,
    math::{cycle, divide},
    menu::{
        Editor, Entry, Item,
        entry::{bound_item, entry_methods},
    },
    text::Decimal,
};

/// Moves a distance from the range's start by some steps, within a span.
type Advance = fn(offset: u32, steps: i32, step: u32, span: u32) -> u32;

/// An integer, shown with a decimal point and a unit if you like. It stops at the ends of
/// its range.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// #[derive(Clone)]
/// struct Settings {
///     offset: i8,
/// }
///
/// static PAGE: Page<Settings, ()> = Page::new("Sensor", &[
///     &Number::new("Offset", |s: &mut Settings| &mut s.offset).range(-50, 50).step(5).decimals(1).unit("K"),
/// ]);
/// ```
#[derive(Debug)]
pub struct Number<S: 'static, A: 'static, T> {
    pub(super) entry: Entry<S, A>,
    pub(super) field: fn(&mut S) -> &mut T,
    pub(super) min: T,
    pub(super) max: T,
    pub(super) decimals: u8,
    pub(super) unit: &'static str,
    step: u32,
    advance: Advance,
}

impl<S, A, T: Integer> Number<S, A, T> {
    /// A number over the whole range of its type, in steps of one.
    pub const fn new(label: &'static str, field: fn(&mut S) -> &mut T) -> Self {
        let entry = Entry::new(label);
        Self {
            entry,
            field,
            min: T::MIN,
            max: T::MAX,
            decimals: 0,
            unit: "",
            step: 1,
            advance: clamped,
        }
    }

    /// The lowest and the highest value, as stored. A value outside is shown as it is until
    /// it is first changed.
    #[must_use]
    pub const fn range(mut self, min: T, max: T) -> Self {
        (self.min, self.max) = (min, max);
        self
    }

    /// How much a key press or a detent changes the stored value; at least 1.
    #[must_use]
    pub const fn step(mut self, step: u32) -> Self {
        self.step = if step == 0 { 1 } else { step };
        self
    }

    /// Shows this many of the digits after a point: 215 with one is `21.5`.
    #[must_use]
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = decimals;
        self
    }

    /// Shows a unit straight after the number. Begin it with a space if you want one.
    #[must_use]
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.unit = unit;
        self
    }

    /// Goes round from one end of the range to the other, on multiples of the step from the
    /// lowest value.
    #[must_use]
    pub const fn wrap_around(mut self) -> Self {
        self.advance = wrapped;
        self
    }

    /// Edits one digit at a time, from the left, with carry. It comes after the other
    /// builders; the step and wrapping then do not apply.
    pub const fn by_digit(self) -> DigitNumber<S, A, T> {
        DigitNumber(self)
    }

    entry_methods!(editable);

    pub(super) fn decimal(&self, value: T) -> Decimal {
        let rank = value.rank();
        Decimal::from_magnitude(rank.abs_diff(T::ZERO), rank < T::ZERO).decimals(self.decimals)
    }

    pub(super) fn shift(&self, values: &mut S, steps: i32, step: u32, advance: Advance) -> bool {
        let (one, other) = (self.min.rank(), self.max.rank());
        let (min, span) = (one.min(other), one.abs_diff(other));
        let field = (self.field)(values);
        let offset = field.rank().saturating_sub(min).min(span);
        store(field, T::from_rank(min + advance(offset, steps, step, span)))
    }
}

pub(crate) fn clamped(offset: u32, steps: i32, step: u32, span: u32) -> u32 {
    let room = if steps < 0 { offset } else { span - offset };
    // Multiplies by doubling, which needs neither 64 bits nor a division.
    let (mut count, mut step, mut distance) = (steps.unsigned_abs(), step, 0_u32);
    while count != 0 {
        if count & 1 != 0 {
            distance = distance.saturating_add(step);
        }
        (count, step) = (count >> 1, step.saturating_add(step));
    }
    let distance = distance.min(room);
    if steps < 0 { offset - distance } else { offset + distance }
}

fn wrapped(offset: u32, steps: i32, step: u32, span: u32) -> u32 {
    let position = divide(offset, step).0;
    match divide(span, step).0.checked_add(1) {
        Some(positions) => cycle(position, steps, positions) * step,
        None => offset.wrapping_add_signed(steps),
    }
}

impl<S: 'static, A: 'static, T: Integer> Item<S, A> for Number<S, A, T> {
    bound_item!();

    fn show(&self, values: &mut S, _: Option<&Editor>, line: &mut Line<'_>) {
        line.push_number(self.decimal(*(self.field)(values))).push_translated(self.unit);
    }

    fn adjust(&self, values: &mut S, _: &mut Editor, steps: i32) -> bool {
        self.shift(values, steps, self.step, self.advance)
    }
}
