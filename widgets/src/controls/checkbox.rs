//! A box to tick.

use super::{is_press, option_row};
use crate::{Context, Extent, Input, Look, Node, Painter, Response, Widget, node_methods};

/// A box with a label, which Ok or a tap ticks and clears. In cells it reads `[x] Label`.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// enum Action {
///     Beep(bool),
/// }
///
/// let beep = Checkbox::new("Beep", true).on_change(Action::Beep);
/// assert!(beep.is_checked());
/// ```
#[derive(Clone, Debug)]
pub struct Checkbox<A> {
    node: Node,
    checked: bool,
    /// As last painted.
    shown: bool,
    label: &'static str,
    on_change: Option<fn(bool) -> A>,
}

impl<A> Checkbox<A> {
    /// A checkbox whose label is translated.
    pub const fn new(label: &'static str, checked: bool) -> Self {
        Self { node: Node::new().focusable(), checked, shown: checked, label, on_change: None }
    }

    /// Sends an action with the new state when the user changes it.
    #[must_use]
    pub const fn on_change(mut self, action: fn(bool) -> A) -> Self {
        self.on_change = Some(action);
        self
    }

    /// Whether it is ticked.
    pub const fn is_checked(&self) -> bool {
        self.checked
    }

    /// Ticks or clears it, without an action.
    pub const fn set_checked(&mut self, checked: bool) {
        self.checked = checked;
    }

    node_methods!();
}

impl<A> Widget<A> for Checkbox<A> {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.node)
    }

    fn measure(&mut self, look: &Look, _: Extent) -> Extent {
        option_row::measure(look, look.translate(self.label))
    }

    fn input(&mut self, input: Input, cx: &mut Context<'_, A>) -> Response {
        if !is_press(input) {
            return Response::Ignored;
        }
        self.checked = !self.checked;
        if let Some(action) = self.on_change {
            cx.emit(action(self.checked));
        }
        Response::Handled
    }

    fn update(&mut self, cx: &mut Context<'_, A>) {
        if core::mem::replace(&mut self.shown, self.checked) != self.checked {
            cx.damage(&option_row::mark_column(cx.look(), &cx.bounds()));
        }
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        let (label, focused) = (painter.look().translate(self.label), painter.is_focused());
        option_row::BOX.paint_row(painter, &painter.bounds(), label, self.checked, focused);
    }
}
