//! Connects a widget tree to input, time and a display.

mod dispatch;
mod focus;
mod leaf;
mod refresh;
mod scene;

use crate::{
    AsyncBackend, Backend, Damage, Flush, Format, Input, Instant, Look, Theme, Widget,
    text::Language,
    tree::{Effects, walk::Scope},
};
use focus::{Focus, Goal, NO_GOAL};
use scene::Tree;

/// The state of one display's user interface: theme, language, focus and pending damage.
///
/// It does not own the widgets. Pass the screen to each call; passing another one switches
/// screens. [`Runner`](crate::Runner) wraps it for an [`App`](crate::App).
///
/// ```
/// use dotpanel_core::{Backend, Input, Instant, Theme, Ui, Widget};
///
/// enum Action {
///     Save,
/// }
///
/// fn step<B: Backend>(
///     ui: &mut Ui<Action>,
///     screen: &mut impl Widget<Action>,
///     display: &mut B,
///     input: Input,
///     now: Instant,
/// ) -> Result<Option<Instant>, B::Error> {
///     if let Some(Action::Save) = ui.handle(screen, input, now) {
///         // Write the settings to flash.
///     }
///     ui.render(screen, display, now)
/// }
///
/// static UI: Ui<Action> = Ui::new(&Theme::LARGE);
/// ```
#[derive(Debug)]
#[repr(C)] // In this order, since Cortex-M0 reaches only the first fields in one instruction.
pub struct Ui<A> {
    /// Whether all of the screen must be laid out and painted again.
    stale: bool,
    /// How many widgets the last walk met, and how many all before it did.
    widgets: u16,
    visits: u32,
    focus: Focus,
    theme: &'static Theme,
    /// The look, and for a leaf screen also its bounds.
    scope: Scope,
    effects: Effects<A>,
    focus_goal: Goal,
    latest_rank: u32,
}

impl<A> Ui<A> {
    /// A UI that paints the whole screen in its first frame.
    pub const fn new(theme: &'static Theme) -> Self {
        Self {
            stale: true,
            theme,
            scope: Scope::screen(&Look::new(theme, Format::UNKNOWN)),
            focus: Focus::NONE,
            focus_goal: NO_GOAL,
            latest_rank: 1,
            visits: 0,
            widgets: 0,
            effects: Effects {
                laid_out: false,
                focus_moved: false,
                action: None,
                follow_up: None,
                wake: None,
                damage: Damage::new(),
            },
        }
    }

    /// Changes the theme.
    pub fn set_theme(&mut self, theme: &'static Theme) {
        if !core::ptr::eq(self.theme, theme) {
            (self.theme, self.stale) = (theme, true);
        }
    }

    /// Changes the language; `None` shows texts as they stand in the source.
    pub fn set_language(&mut self, language: Option<&'static Language>) {
        if self.scope.look.language.map(core::ptr::from_ref) != language.map(core::ptr::from_ref) {
            (self.scope.look.language, self.stale) = (language, true);
        }
    }

    /// Lays out and paints all of the screen in the next frame.
    pub const fn invalidate(&mut self) {
        self.stale = true;
    }

    /// Gives an input to the screen, and returns the action that a widget sent for it.
    ///
    /// It never touches the display, so handle all waiting inputs and then render once.
    #[inline(never)]
    pub fn handle(&mut self, screen: &mut impl Widget<A>, input: Input, now: Instant) -> Option<A> {
        if input.touch().is_some() && !self.scope.look.touched {
            (self.scope.look.touched, self.stale) = (true, true);
        }
        self.refresh(screen, now);
        // A touch moves the focus, and the widget that loses it may send an action for that.
        let target = self.target(screen, input, now);
        let waiting = self.effects.action.take();
        self.dispatch(screen, target, input, now);
        core::mem::replace(&mut self.effects.action, waiting)
    }

    /// The action that a widget sent by itself, such as an edit cancelled by a time-out.
    /// Call it after each frame if you use such widgets.
    pub const fn take_action(&mut self) -> Option<A> {
        self.effects.action.take()
    }

    /// Paints what has changed and sends it to the display. Returns when to call again if no
    /// input comes first: `None` for a still screen, `now` if work is left.
    ///
    /// # Errors
    ///
    /// The backend's. Nothing is lost: the next call paints the same damage.
    pub fn render<B: Backend>(
        &mut self,
        screen: &mut impl Widget<A>,
        display: &mut B,
        now: Instant,
    ) -> Result<Option<Instant>, B::Error> {
        let flush = display.flush(&mut self.prepare(screen, display.format(), now))?;
        Ok(self.finish(flush, now))
    }

    /// [`render`](Self::render) with an async flush. The future may be dropped at any point.
    ///
    /// # Errors
    ///
    /// The backend's. Nothing is lost: the next call paints the same damage.
    pub async fn render_async<B: AsyncBackend>(
        &mut self,
        screen: &mut impl Widget<A>,
        display: &mut B,
        now: Instant,
    ) -> Result<Option<Instant>, B::Error> {
        let flush = display.flush(&mut self.prepare(screen, display.format(), now)).await?;
        Ok(self.finish(flush, now))
    }

    /// Describes the screen as of the last frame, back to front, without painting it.
    #[cfg(feature = "inspect")]
    pub fn inspect(
        &self,
        screen: &mut impl Widget<A>,
        observer: &mut dyn FnMut(crate::Observation<'_>),
    ) {
        let mut surface = crate::surface::Surface::nowhere(&self.scope.look);
        Tree { root: screen, scope: &self.scope, effects: &self.effects }
            .paint_on(&mut surface, crate::inspect::Observer::new(observer));
    }

    pub(crate) const fn format(&self) -> Format {
        self.scope.look.format
    }

    /// Returns whether the display is a new one.
    #[inline]
    pub(crate) fn set_format(&mut self, format: Format) -> bool {
        let is_new = self.scope.look.format != format;
        if is_new {
            (self.scope.look.format, self.stale) = (format, true);
        }
        is_new
    }

    #[inline]
    fn prepare<'a, W: Widget<A>>(
        &'a mut self,
        root: &'a mut W,
        format: Format,
        now: Instant,
    ) -> Tree<'a, W, A> {
        self.set_format(format);
        self.refresh(root, now);
        Tree { root, scope: &self.scope, effects: &self.effects }
    }

    const fn finish(&mut self, flush: Flush, now: Instant) -> Option<Instant> {
        self.effects.damage.clear();
        match flush {
            Flush::Done => self.effects.wake,
            Flush::Pending => Some(now),
        }
    }
}
