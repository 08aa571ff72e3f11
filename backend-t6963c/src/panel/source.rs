//! Panels known when compiling, and panels known at run time.

use super::Panel;

/// A type that stands for one module, as those in [`presets`](super::presets) do.
///
/// The driver's code for other font widths, scans and sizes is left out of the firmware.
///
/// ```
/// use dotpanel_t6963c::{Module, Panel};
///
/// struct Small;
///
/// impl Module for Small {
///     const PANEL: Panel = Panel::new(128, 64).with_font_width(6);
/// }
/// ```
///
/// A description that fails [`Panel::check`] does not compile:
///
/// ```compile_fail,E0080
/// use dotpanel_t6963c::{Controller, MemoryMap, Module, Panel};
///
/// struct Overlapping;
///
/// impl Module for Overlapping {
///     const PANEL: Panel = Panel::new(240, 128)
///         .with_memory_map(MemoryMap::new().with_graphics(0, 128).with_text(3072));
/// }
///
/// let controller = Controller::new((), Overlapping);
/// ```
pub trait Module {
    /// The module's description.
    const PANEL: Panel;
}

/// Either a [`Module`] or a [`Panel`]. The trait is sealed.
#[expect(private_bounds, reason = "the private supertrait seals it")]
pub trait PanelSource: Describe {}

impl<M: Module> PanelSource for M {}
impl PanelSource for Panel {}

pub(crate) trait Describe {
    /// Whether [`Panel::check`] passed during compilation. Naming it runs that check.
    const IS_CHECKED: bool;

    fn describe(&self) -> &Panel;
}

impl<M: Module> Describe for M {
    const IS_CHECKED: bool = match M::PANEL.check() {
        Ok(()) => true,
        Err(error) => panic!("{}", error.message()),
    };

    #[inline(always)]
    fn describe(&self) -> &Panel {
        &M::PANEL
    }
}

impl Describe for Panel {
    const IS_CHECKED: bool = false;

    fn describe(&self) -> &Panel {
        self
    }
}
