//! The widget tree as a backend sees it.

use crate::{
    Canvas, Damage, Observation, Painter, Scene, Widget,
    inspect::Observer,
    surface::Surface,
    tree::{
        Effects,
        walk::{Scope, walk},
    },
};

pub(super) struct Tree<'a, W, A> {
    pub(super) root: &'a mut W,
    pub(super) scope: &'a Scope,
    pub(super) effects: &'a Effects<A>,
}

impl<W: Widget<A>, A> Tree<'_, W, A> {
    pub(super) fn paint_on(&mut self, mut surface: Surface<'_>, mut observer: Observer<'_>) {
        if W::is_leaf() {
            return paint_widget(self.root, self.scope, &mut surface, observer);
        }
        walk(self.root, &self.scope.look, &mut |widget, scope| {
            paint_widget(widget, scope, &mut surface, observer.reborrow());
        });
    }
}

#[inline(always)]
fn paint_widget<A, W: Widget<A> + ?Sized>(
    widget: &mut W,
    scope: &Scope,
    surface: &mut Surface<'_>,
    mut observer: Observer<'_>,
) {
    let Some(node) = widget.node() else { return };
    let (focused, surface, observer) =
        (node.is_focused(), surface.within(&scope.bounds), observer.reborrow());
    let mut painter = Painter { look: scope.look, focused, scope, surface, observer };
    if !painter.clip().is_empty() {
        painter.observe(|_| Observation::Widget { bounds: scope.bounds, focused });
        widget.paint(&mut painter);
        if !scope.enabled {
            painter.dim(&scope.bounds);
        }
    }
}

impl<W: Widget<A>, A> Scene for Tree<'_, W, A> {
    fn damage(&self) -> &Damage {
        &self.effects.damage
    }

    fn paint(&mut self, canvas: &mut Canvas<'_>) {
        #[cfg(any(feature = "pixels", not(feature = "cells")))]
        if !self.scope.look.is_cells() {
            self.paint_on(Surface::Canvas(canvas.reborrow()), Observer::NONE);
        }
        let _ = canvas;
    }

    #[cfg(feature = "cells")]
    fn paint_cells(&mut self, grid: &mut crate::cells::Grid<'_>) {
        if self.scope.look.is_cells() {
            let clip = *grid.clip();
            self.paint_on(Surface::Grid(grid.within(&clip)), Observer::NONE);
        }
    }
}
