//! A screen that is one childless widget. It fills the display and has the focus, so there is
//! nothing to lay out or to choose, and its firmware links none of that.

use super::{Ui, focus::can_focus, refresh::MAX_ROUNDS};
use crate::{
    Context, Input, Instant, Node, Response, Widget,
    tree::{Flag, layout::Room},
};

impl<A> Ui<A> {
    #[inline(never)]
    pub(super) fn refresh_leaf(&mut self, leaf: &mut impl Widget<A>, now: Instant) {
        for round in 0..MAX_ROUNDS {
            if !leaf.node().is_some_and(|node| self.place_leaf(node)) && round > 0 {
                return;
            }
            self.effects.wake = None;
            leaf.update(&mut self.leaf_context(now));
        }
        self.effects.wake = Some(now);
    }

    pub(super) fn offer_to_leaf(
        &mut self,
        leaf: &mut impl Widget<A>,
        input: Input,
        now: Instant,
    ) -> bool {
        let is_beside =
            |at| self.scope.look.screen().contains(at) && !self.scope.bounds.contains(at);
        self.scope.takes_input()
            && !input.touch().is_some_and(|touch| is_beside(touch.start()))
            && leaf.input(input, &mut self.leaf_context(now)) == Response::Handled
    }

    #[inline(always)]
    fn leaf_context(&mut self, now: Instant) -> Context<'_, A> {
        Context {
            focused: self.focus.index != 0,
            scope: &self.scope,
            effects: &mut self.effects,
            now,
        }
    }

    /// Returns whether the node has changed, which damages all of the screen.
    #[inline(never)]
    fn place_leaf(&mut self, node: &mut Node) -> bool {
        let visit = self.visits.wrapping_add(self.widgets.into());
        if core::mem::replace(&mut node.visit, visit.wrapping_add(1)) != self.visits.wrapping_add(1)
        {
            node.put(Flag::ShownFocused, false);
            self.stale = true;
        }
        (self.visits, self.widgets) = (visit, 1);
        let changed = core::mem::take(&mut self.stale) | node.take_changes();
        (self.effects.laid_out, self.effects.focus_moved) = (changed, false);
        if changed {
            self.fit_leaf(node);
        }
        changed
    }

    #[inline(never)]
    fn fit_leaf(&mut self, node: &mut Node) {
        self.damage_screen();
        self.scope.look.set_theme(node.theme.unwrap_or(self.theme));
        node.bounds = Room::of(&self.scope.look).give(node, &self.scope.look);
        (self.scope.bounds, self.scope.enabled) = (node.bounds, node.is_enabled());
        let focused = can_focus(node, &self.scope);
        self.effects.focus_moved = node.put(Flag::ShownFocused, focused);
        self.focus.assume(focused);
    }
}
