//! Translation by look-up.

use core::fmt;

type Phrases = &'static [(&'static str, &'static str)];

/// A table from the texts in the source code to another language.
///
/// Widgets look up every fixed text they show, their own words such as `on` and `Yes`
/// included. A text that is not in the table is shown as it is.
///
/// ```
/// use dotpanel_core::text::Language;
///
/// static GERMAN: Language = Language::new(&[("Size", "Größe"), ("on", "ein")]);
/// assert_eq!(GERMAN.translate("Size"), "Größe");
/// assert_eq!(GERMAN.translate("USB"), "USB");
/// ```
#[derive(Clone, Copy)]
pub struct Language {
    phrases: Phrases,
    /// Called through a pointer so that firmware without a language links no search.
    search: fn(Phrases, &str) -> &str,
}

impl Language {
    /// A language from pairs of source text and translation.
    pub const fn new(phrases: &'static [(&'static str, &'static str)]) -> Self {
        Self { phrases, search }
    }

    /// The translation of `text`, or `text` itself.
    #[inline]
    pub fn translate<'a>(&self, text: &'a str) -> &'a str {
        (self.search)(self.phrases, text)
    }
}

fn search(phrases: Phrases, text: &str) -> &str {
    phrases.iter().find(|(source, _)| *source == text).map_or(text, |(_, translated)| translated)
}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Language").field(&self.phrases).finish()
    }
}
