//! The widget tree as a backend sees it.

use crate::{
    Canvas, Damage, Look, Observation, Painter, Rect, Scene, Widget,
    cells::Grid,
    features::{CELLS, PIXELS},
    painter::{Observer, Surface},
    tree::walk::walk,
};

pub(super) struct Tree<'a, A> {
    pub(super) root: &'a mut dyn Widget<A>,
    pub(super) look: &'a Look,
    pub(super) damage: &'a Damage,
}

impl<A> Tree<'_, A> {
    pub(super) fn paint_on<'a>(&mut self, surface: Surface<'a>, observer: Option<Observer<'a>>) {
        let mut screen = Painter {
            look: *self.look,
            focused: false,
            enabled: true,
            bounds: Rect::EMPTY,
            surface,
            observer,
        };
        walk(self.root, self.look, &mut |widget, scope| {
            let Some(node) = widget.node() else { return };
            let mut painter = screen.within(&scope.bounds);
            if painter.clip().is_empty() {
                return;
            }
            let (bounds, focused) = (scope.bounds, node.is_focused());
            (painter.look, painter.bounds) = (scope.look, bounds);
            (painter.focused, painter.enabled) = (focused, scope.enabled);
            painter.observe(|_| Observation::Widget { bounds, focused });
            widget.paint(&mut painter);
            if !scope.enabled {
                painter.dim(&bounds);
            }
        });
    }
}

impl<A> Scene for Tree<'_, A> {
    fn damage(&self) -> &Damage {
        self.damage
    }

    fn paint(&mut self, canvas: &mut Canvas<'_>) {
        if PIXELS && !self.look.is_cells() {
            self.paint_on(Surface::Canvas(canvas.reborrow()), None);
        }
    }

    fn paint_cells(&mut self, grid: &mut Grid<'_>) {
        if CELLS && self.look.is_cells() {
            let clip = *grid.clip();
            self.paint_on(Surface::Grid(grid.within(&clip)), None);
        }
    }
}
