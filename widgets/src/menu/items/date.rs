//! A calendar date.

use super::{push_fields, store};
use crate::{
    Line,
    math::{cycle, divide},
    menu::{
        Editor, Entry, Item,
        entry::{bound_item, entry_methods},
    },
};

/// A date in the Gregorian calendar.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// assert!(Date::new(2028, 2, 29) < Date::new(2028, 3, 1));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Date {
    /// The year in full.
    pub year: u16,
    /// 1 to 12.
    pub month: u8,
    /// From 1.
    pub day: u8,
}

impl Date {
    /// A date.
    pub const fn new(year: u16, month: u8, day: u8) -> Self {
        Self { year, month, day }
    }

    const fn days_in_month(self) -> u8 {
        let (century, year) = divide(self.year as u32, 100);
        match self.month {
            2 if (if year == 0 { century } else { year }) & 3 == 0 => 29,
            2 => 28,
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }
}

/// A [`Date`], shown as `2028-02-29` and edited part by part. Every change leaves a valid date.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// #[derive(Clone)]
/// struct Settings {
///     today: Date,
/// }
///
/// static PAGE: Page<Settings, ()> = Page::new("Clock", &[
///     &DateField::new("Date", |s: &mut Settings| &mut s.today).years(2020, 2050),
/// ]);
/// ```
#[derive(Debug)]
pub struct DateField<S: 'static, A: 'static> {
    entry: Entry<S, A>,
    field: fn(&mut S) -> &mut Date,
    years: (u16, u16),
}

impl<S, A> DateField<S, A> {
    /// A date from 2000 to 2099.
    pub const fn new(label: &'static str, field: fn(&mut S) -> &mut Date) -> Self {
        Self { entry: Entry::new(label), field, years: (2000, 2099) }
    }

    /// The first and the last year.
    #[must_use]
    pub const fn years(self, first: u16, last: u16) -> Self {
        Self { years: (first, last), ..self }
    }

    entry_methods!(editable);
}

impl<S: 'static, A: 'static> Item<S, A> for DateField<S, A> {
    bound_item!();

    fn show(&self, values: &mut S, editor: Option<&Editor>, line: &mut Line<'_>) {
        let Date { year, month, day } = *(self.field)(values);
        push_fields(line, editor, "-", &[(year, 4), (month.into(), 2), (day.into(), 2)]);
    }

    fn fields(&self, _: &mut S, _: &Editor) -> usize {
        3
    }

    fn adjust(&self, values: &mut S, editor: &mut Editor, steps: i32) -> bool {
        let mut date = *(self.field)(values);
        let steps_of = |field| if editor.field == field { steps } else { 0 };
        let round = |part: u8, steps, count: u8| {
            cycle(u32::from(part.min(count).saturating_sub(1)), steps, count.into()) as u8 + 1
        };
        let year = i32::from(date.year).saturating_add(steps_of(0));
        date.year = year.min(self.years.1.into()).max(self.years.0.into()) as u16;
        date.month = round(date.month, steps_of(1), 12);
        date.day = round(date.day, steps_of(2), date.days_in_month());
        store((self.field)(values), date)
    }
}
