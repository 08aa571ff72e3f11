//! A user's own widget: a filled box that reports presses.

use dotpanel_widgets::prelude::*;

pub(crate) struct Block {
    node: Node,
    name: char,
    size: Extent,
}

impl Block {
    pub(crate) const fn new(width: i32, height: i32) -> Self {
        Self { node: Node::new(), name: ' ', size: Extent::new(width, height) }
    }

    pub(crate) const fn button(name: char) -> Self {
        Self { node: Node::new().focusable(), name, size: Extent::new(10, 10) }
    }

    pub(crate) fn resize(&mut self, size: Extent) {
        self.size = size;
        self.node.relayout();
    }

    node_methods!();
}

impl Widget<char> for Block {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.node)
    }

    fn measure(&mut self, _: &Look, _: Extent) -> Extent {
        self.size
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        let bounds = painter.bounds();
        painter.fill(&bounds, Ink::Invert);
        if painter.is_focused() {
            painter.fill(&bounds.inset(1, 1), Ink::Off);
        }
    }

    fn input(&mut self, input: Input, cx: &mut Context<'_, char>) -> Response {
        if input != Key::Ok.into() && input.touch().is_none() {
            return Response::Ignored;
        }
        cx.emit(self.name);
        Response::Handled
    }
}
