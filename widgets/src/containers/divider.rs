//! A line between widgets.

use crate::{Extent, Ink, Look, Node, Painter, Rect, Widget, node_methods};

/// A line across a column, or down a row: one dot or one cell thick.
///
/// It is stretched across its parent's flow, and runs along its longer side.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// #[derive(Widget)]
/// #[widget(gap = 2)]
/// struct Card(Label, Divider, Label);
///
/// let card = Card(Label::new("Input"), Divider::new(), Label::new("Output"));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Divider {
    node: Node,
}

impl Divider {
    /// A divider.
    pub const fn new() -> Self {
        Self { node: Node::new() }
    }

    node_methods!();
}

impl<A> Widget<A> for Divider {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.node)
    }

    fn measure(&mut self, _: &Look, _: Extent) -> Extent {
        Extent::new(1, 1)
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        let area = painter.bounds();
        let Extent { width, height } = area.extent();
        let (line, character) = if width > height {
            (Rect::new(area.left, area.top + (height >> 1), width, 1), '─')
        } else {
            (Rect::new(area.left + (width >> 1), area.top, 1, height), '│')
        };
        fill(painter, &line, character);
    }
}

/// Lights an area, or in cells fills it with `character`.
pub(crate) fn fill(painter: &mut Painter<'_>, area: &Rect, character: char) {
    let area = painter.clip().intersection(area);
    if let Some(canvas) = painter.canvas() {
        canvas.fill(&area, Ink::On);
    } else if let Some(grid) = painter.grid() {
        for y in area.top..area.bottom {
            (area.left..area.right).for_each(|x| grid.put(x, y, character.into()));
        }
    }
}
