//! Modules that need no description.
//!
//! ```
//! use dotpanel_t6963c::{Module, Panel, presets};
//!
//! assert_eq!(Panel::by_name("wg160128b"), Some(presets::Wg160128b::PANEL));
//! ```

use super::{Module, Panel};

macro_rules! presets {
    ($($(#[$doc:meta])* $module:ident, $name:literal, $panel:expr;)*) => {
        $(
            $(#[$doc])*
            #[doc = concat!("\nIts name is `", $name, "`.")]
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
            #[cfg_attr(feature = "defmt", derive(defmt::Format))]
            pub struct $module;

            impl Module for $module {
                const PANEL: Panel = $panel;
            }
        )*

        impl Panel {
            /// Every one of the [`presets`](crate::presets), with its name.
            pub const PRESETS: &'static [(&'static str, Self)] = &[$(($name, $module::PANEL)),*];
        }
    };
}

presets! {
    /// The Newhaven NHD-240128WG with FS low, for an 8x8 font.
    Nhd240128wg, "nhd-240128wg", Panel::new(240, 128);
    /// The Newhaven NHD-240128WG with FS high and MD2 low, for a 6x8 font.
    Nhd240128wg6x8, "nhd-240128wg-6x8", Panel::new(240, 128).with_font_width(6);
    /// The Newhaven NHD-160128WG.
    Nhd160128wg, "nhd-160128wg", Panel::new(160, 128);
    /// The Winstar WG160128B.
    Wg160128b, "wg160128b", Panel::new(160, 128);
    /// The Multi-Inno MI160128B-2, which has dual scan. Its datasheet gives no RAM size, so
    /// the preset counts on 4 KB a half.
    Mi160128b2, "mi160128b-2", Panel::new(160, 128).with_dual_scan().with_ram_size(4 * 1024);
}

impl Panel {
    /// The preset of that name, in any letter case.
    pub fn by_name(name: &str) -> Option<Self> {
        let preset = Self::PRESETS.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
        preset.map(|(_, panel)| *panel)
    }
}
