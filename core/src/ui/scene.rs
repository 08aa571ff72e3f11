//! The widget tree as a backend sees it.

use crate::{
    Canvas, Damage, Look, Observation, Painter, Scene, Widget,
    inspect::Observer,
    surface::Surface,
    tree::{Effects, walk::walk},
};

pub(super) struct Tree<'a, W, A> {
    pub(super) root: &'a mut W,
    pub(super) look: &'a Look,
    pub(super) effects: &'a Effects<A>,
}

impl<W: Widget<A>, A> Tree<'_, W, A> {
    pub(super) fn paint_on(&mut self, mut surface: Surface<'_>, mut observer: Observer<'_>) {
        walk(self.root, self.look, |widget, scope| {
            let Some(node) = widget.node() else { return };
            let (focused, surface) = (node.is_focused(), surface.within(&scope.bounds));
            if surface.clip().is_empty() {
                return;
            }
            let observer = observer.reborrow();
            let mut painter = Painter { look: scope.look, focused, scope, surface, observer };
            painter.observe(|_| Observation::Widget { bounds: scope.bounds, focused });
            widget.paint(&mut painter);
            if !scope.enabled {
                painter.dim(&scope.bounds);
            }
        });
    }
}

impl<W: Widget<A>, A> Scene for Tree<'_, W, A> {
    fn damage(&self) -> &Damage {
        &self.effects.damage
    }

    fn paint(&mut self, canvas: &mut Canvas<'_>) {
        #[cfg(any(feature = "pixels", not(feature = "cells")))]
        if !self.look.is_cells() {
            let clip = *canvas.clip();
            self.paint_on(Surface::Canvas(canvas.within(&clip)), Observer::NONE);
        }
        let _ = canvas;
    }

    #[cfg(feature = "cells")]
    fn paint_cells(&mut self, grid: &mut crate::cells::Grid<'_>) {
        if self.look.is_cells() {
            let clip = *grid.clip();
            self.paint_on(Surface::Grid(grid.within(&clip)), Observer::NONE);
        }
    }
}
