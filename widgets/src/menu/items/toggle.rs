//! An on/off setting.

use crate::{
    Line,
    menu::{
        Editor, Entry, Item, Step,
        entry::{bound_item, entry_methods},
    },
};

/// A `bool` that Ok flips at once, which counts as a committed edit.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// #[derive(Clone)]
/// struct Settings {
///     beep: bool,
/// }
///
/// static PAGE: Page<Settings, ()> = Page::new("Sound", &[
///     &Toggle::new("Beep", |s: &mut Settings| &mut s.beep).words(&["yes", "no"]),
/// ]);
/// ```
#[derive(Debug)]
pub struct Toggle<S: 'static, A: 'static> {
    entry: Entry<S, A>,
    field: fn(&mut S) -> &mut bool,
    words: &'static [&'static str; 2],
}

impl<S, A> Toggle<S, A> {
    /// A toggle shown as `on` or `off`.
    pub const fn new(label: &'static str, field: fn(&mut S) -> &mut bool) -> Self {
        Self { entry: Entry::new(label), field, words: &["on", "off"] }
    }

    /// Shows other words for on and for off.
    #[must_use]
    pub const fn words(mut self, words: &'static [&'static str; 2]) -> Self {
        self.words = words;
        self
    }

    entry_methods!(editable);
}

impl<S: 'static, A: 'static> Item<S, A> for Toggle<S, A> {
    bound_item!();

    fn show(&self, values: &mut S, _: Option<&Editor>, line: &mut Line<'_>) {
        line.push_translated(self.words[usize::from(!*(self.field)(values))]);
    }

    fn press(&self, values: &mut S) -> Step<S, A> {
        *(self.field)(values) ^= true;
        Step::Commit
    }
}
