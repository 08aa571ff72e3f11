//! What menus, sliders, keyboards and readings report about an edit.

/// How far an edit has got.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// enum Action {
///     Contrast(Edit),
/// }
///
/// fn act(Action::Contrast(edit): Action) {
///     // Set the contrast for all three, to preview it and to undo the preview.
///     if edit == Edit::Committed {
///         // Write it to flash.
///     }
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Edit {
    /// The value in the settings has changed, and the edit goes on.
    Changed,
    /// The user confirmed the value.
    Committed,
    /// The user or a time-out ended the edit, and the old value is back.
    Cancelled,
}
