//! Empty room.

use crate::{Length, Node, Widget, node_methods};

/// Takes the room that its neighbours leave, and so pushes them apart. Give it a
/// [`width`](Self::width) or a [`height`](Self::height) for a fixed gap.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// #[derive(Widget)]
/// #[widget(row)]
/// struct Header(Label, Spacer, Label);
///
/// let header = Header(Label::new("Oven"), Spacer::horizontal(), Label::new("12:00"));
/// ```
#[derive(Clone, Debug)]
pub struct Spacer {
    node: Node,
}

impl Spacer {
    /// For a row.
    pub const fn horizontal() -> Self {
        Self { node: Node::new().with_width(Length::FILL) }
    }

    /// For a column.
    pub const fn vertical() -> Self {
        Self { node: Node::new().with_height(Length::FILL) }
    }

    node_methods!();
}

impl<A> Widget<A> for Spacer {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.node)
    }
}
