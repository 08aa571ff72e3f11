//! What a widget can see and do while it takes input or updates.

use super::walk::Scope;
use crate::{Damage, Input, Instant, Look, Rect};

/// What widgets have asked of the UI.
#[derive(Debug)]
#[repr(C)]
pub(crate) struct Effects<A> {
    /// What the UI did just before this round of updates.
    pub(crate) laid_out: bool,
    pub(crate) focus_moved: bool,
    pub(crate) action: Option<A>,
    pub(crate) follow_up: Option<Input>,
    pub(crate) wake: Option<Instant>,
    pub(crate) damage: Damage,
}

impl<A> Effects<A> {
    /// Takes in the part of `area` that is on the display.
    #[inline(never)]
    pub(crate) fn damage(&mut self, area: &Rect, look: &Look) {
        self.damage.add(&area.intersection(&look.screen()));
    }
}

/// A widget's line to the UI during [`input`](super::Widget::input) and
/// [`update`](super::Widget::update).
///
/// ```
/// use dotpanel_core::{Context, Instant};
///
/// /// Blinks twice a second.
/// fn update<A>(lit: &mut bool, next: &mut Instant, cx: &mut Context<'_, A>) {
///     if cx.now().has_reached(*next) {
///         (*lit, *next) = (!*lit, cx.now().after(500));
///         cx.redraw();
///     }
///     cx.wake_at(*next);
/// }
/// ```
#[derive(Debug)]
pub struct Context<'a, A> {
    pub(crate) scope: &'a Scope,
    pub(crate) effects: &'a mut Effects<A>,
    pub(crate) focused: bool,
    pub(crate) now: Instant,
}

impl<'a, A> Context<'a, A> {
    /// The theme, font, language and display.
    #[inline]
    pub const fn look(&self) -> &'a Look {
        &self.scope.look
    }

    /// The widget's area: empty while it is hidden, the screen if it has no node.
    #[inline]
    pub const fn bounds(&self) -> Rect {
        self.scope.bounds
    }

    /// The time of this input or frame.
    #[inline]
    pub const fn now(&self) -> Instant {
        self.now
    }

    /// Whether the widget has the focus.
    #[inline]
    pub const fn is_focused(&self) -> bool {
        self.focused
    }

    /// Whether the widget has just gained the focus, or come back on the screen with it.
    #[inline]
    pub const fn gained_focus(&self) -> bool {
        self.focused && self.effects.focus_moved
    }

    /// Whether the screen has just been laid out, so that the bounds or the look may be new.
    #[inline]
    pub const fn is_after_layout(&self) -> bool {
        self.effects.laid_out
    }

    /// Has a part of the widget painted again.
    #[inline(never)]
    pub fn damage(&mut self, area: &Rect) {
        self.effects.damage(&self.scope.bounds.intersection(area), &self.scope.look);
    }

    /// Has all of the widget painted again.
    pub fn redraw(&mut self) {
        self.effects.damage(&self.scope.bounds, &self.scope.look);
    }

    /// Asks for a frame at `deadline`. Ask again in every update until then; a hidden widget
    /// is not heard.
    pub fn wake_at(&mut self, deadline: Instant) {
        if !self.scope.bounds.is_empty() {
            self.effects.wake = Some(deadline.or_earlier(self.effects.wake));
        }
    }

    /// Turns the input being handled into another, which goes to this widget and then to its
    /// parents: how a tap on a back arrow becomes the Back key. It does nothing in an update.
    #[inline]
    pub const fn send_input(&mut self, input: Input) {
        self.effects.follow_up = Some(input);
    }

    /// Sends an action to the app: one for each input, and one for each frame.
    #[inline]
    pub fn emit(&mut self, action: A) {
        self.effects.action = Some(action);
    }
}
