//! Pages on which not every item is a row that can be selected.
//!
//! The menu reaches this code only through a pointer in the items that need it, so firmware
//! without conditions or headings links none of it.

use super::{Entry, Item};
use crate::rows::View;

type Items<S, A> = &'static [&'static dyn Item<S, A>];

/// What an item's conditions come to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Standing {
    Enabled,
    Inert,
    Disabled,
    Hidden,
}

#[derive(Debug)]
pub(super) struct Rules<S: 'static, A: 'static> {
    /// How an item with these rules stands while none of its conditions holds.
    usual: Standing,
    pub(super) standing: fn(&dyn Item<S, A>, &S) -> Standing,
    pub(super) count_rows: fn(Items<S, A>, &S, &mut u16, &mut View),
    pub(super) index_at: fn(Items<S, A>, &S, usize) -> usize,
    pub(super) differ: fn(Items<S, A>, &S, &S) -> bool,
}

impl<S, A> Rules<S, A> {
    pub(super) const ENABLED: &'static Self =
        &Self { usual: Standing::Enabled, standing, count_rows, index_at, differ };
    pub(super) const INERT: &'static Self = &Self { usual: Standing::Inert, ..*Self::ENABLED };
}

fn standing<S: 'static, A: 'static>(item: &dyn Item<S, A>, values: &S) -> Standing {
    let Entry { hide_if, disable_if, rules, .. } = item.entry();
    if hide_if.is_some_and(|hidden| hidden(values)) {
        Standing::Hidden
    } else if disable_if.is_some_and(|disabled| disabled(values)) {
        Standing::Disabled
    } else {
        rules.map_or(Standing::Enabled, |rules| rules.usual)
    }
}

/// Fills in the view, and moves the `selected` item to the nearest that can be.
fn count_rows<S, A>(items: Items<S, A>, values: &S, selected: &mut u16, view: &mut View) {
    let (wanted, mut nearest) = (usize::from(*selected), usize::MAX);
    let (mut first, mut last) = (usize::MAX, 0);
    (view.count, view.selected) = (0, usize::MAX);
    for (index, item) in items.iter().enumerate() {
        let standing = standing(*item, values);
        if standing == Standing::Enabled {
            (first, last) = (first.min(view.count), view.count);
            if index.abs_diff(wanted) <= nearest {
                (nearest, *selected, view.selected) = (index.abs_diff(wanted), index as u16, last);
            }
        }
        view.count += usize::from(standing != Standing::Hidden);
    }
    // Rows beyond the last stop, such as a heading, could never be seen otherwise.
    if view.selected == first {
        view.top = 0;
    } else if view.selected == last {
        view.top = view.count;
    }
}

/// The index of the item in row `position`.
fn index_at<S, A>(items: Items<S, A>, values: &S, mut position: usize) -> usize {
    for (index, item) in items.iter().enumerate() {
        if index > position {
            break;
        }
        position += usize::from(standing(*item, values) == Standing::Hidden);
    }
    position
}

/// Whether any item stands differently with the new settings.
fn differ<S, A>(items: Items<S, A>, old: &S, new: &S) -> bool {
    items.iter().any(|item| standing(*item, old) != standing(*item, new))
}
