//! A push button.

use super::{face, is_press};
use crate::{Context, Extent, Input, Look, Node, Painter, Response, Widget, node_methods};

/// Sends an action for Ok or a tap.
///
/// In cells it reads `[Start]`, with the focus `>Start<` or reversed, and disabled `(Start)`.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// #[derive(Clone, Copy)]
/// enum Action {
///     Toggle,
/// }
///
/// let mut button = Button::new("Start", Action::Toggle).width(Length::FILL);
/// button.set_text("Stop");
/// ```
#[derive(Clone, Debug)]
pub struct Button<A> {
    node: Node,
    text: &'static str,
    action: A,
}

impl<A: Copy> Button<A> {
    /// A button as wide as its text, which is translated.
    pub const fn new(text: &'static str, action: A) -> Self {
        Self { node: Node::new().focusable(), text, action }
    }

    /// The text, untranslated.
    pub const fn text(&self) -> &'static str {
        self.text
    }

    /// Changes the text.
    pub fn set_text(&mut self, text: &'static str) {
        if self.text != text {
            self.text = text;
            self.node.redraw();
            self.node.relayout();
        }
    }

    /// Changes the action.
    pub const fn set_action(&mut self, action: A) {
        self.action = action;
    }

    node_methods!();
}

impl<A: Copy> Widget<A> for Button<A> {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.node)
    }

    fn measure(&mut self, look: &Look, _: Extent) -> Extent {
        face::measure(look, look.translate(self.text))
    }

    fn input(&mut self, input: Input, cx: &mut Context<'_, A>) -> Response {
        if !is_press(input) {
            return Response::Ignored;
        }
        cx.emit(self.action);
        Response::Handled
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        let (text, focused) = (painter.look().translate(self.text), painter.is_focused());
        face::paint(painter, &painter.bounds(), text, focused);
    }
}
