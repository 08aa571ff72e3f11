//! The widget tree as a backend sees it.

use crate::{
    Canvas, Damage, Observation, Painter, Scene, Widget,
    inspect::Observer,
    surface::Target,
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
    #[inline(always)]
    pub(super) fn paint_on(&mut self, target: &mut impl Target, mut observer: Observer<'_>) {
        if W::is_leaf() {
            return paint_widget(self.root, self.scope, target, observer);
        }
        walk(self.root, &self.scope.look, &mut |widget, scope| {
            paint_widget(widget, scope, target, observer.reborrow());
        });
    }
}

#[inline(always)]
fn paint_widget<A, W: Widget<A> + ?Sized>(
    widget: &mut W,
    scope: &Scope,
    target: &mut impl Target,
    mut observer: Observer<'_>,
) {
    let Some(node) = widget.node() else { return };
    let mut painter = Painter {
        // Field by field, and so without `memcpy`.
        look: scope.look.with_font(scope.look.font),
        focused: node.is_focused(),
        scope,
        surface: target.surface(&scope.bounds),
        observer: observer.reborrow(),
    };
    if !painter.clip().is_empty() {
        painter.observe(|painter| Observation::Widget {
            bounds: scope.bounds,
            focused: painter.focused,
        });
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
            self.paint_on(canvas, Observer::NONE);
        }
        let _ = canvas;
    }

    #[cfg(feature = "cells")]
    fn paint_cells(&mut self, grid: &mut crate::cells::Grid<'_>) {
        if self.scope.look.is_cells() {
            self.paint_on(grid, Observer::NONE);
        }
    }
}
