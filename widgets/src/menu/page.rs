//! A menu page: const data that lives in flash.

use super::Item;
use core::fmt;

/// A title and its items, for settings `S` and actions `A`. Declare it as a `static`.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// #[derive(Clone)]
/// struct Settings {
///     beep: bool,
/// }
///
/// static SOUND: Page<Settings, ()> =
///     Page::new("Sound", &[&Toggle::new("Beep", |s: &mut Settings| &mut s.beep)]);
/// assert_eq!(SOUND.title(), "Sound");
/// ```
pub struct Page<S: 'static, A: 'static> {
    pub(super) title: &'static str,
    pub(super) items: &'static [&'static dyn Item<S, A>],
}

impl<S, A> Page<S, A> {
    /// A page. With an empty title the rows take its place. It can have 65,535 items.
    pub const fn new(title: &'static str, items: &'static [&'static dyn Item<S, A>]) -> Self {
        Self { title, items }
    }

    /// The title, untranslated.
    pub const fn title(&self) -> &'static str {
        self.title
    }
}

impl<S, A> fmt::Debug for Page<S, A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Page").field("title", &self.title).finish_non_exhaustive()
    }
}
