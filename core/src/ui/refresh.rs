//! Brings layout, focus and damage up to date with the widgets.

use super::{
    Ui,
    focus::{Focus, NO_GOAL},
};
use crate::{
    Context, Instant, Widget,
    tree::{
        Flag,
        layout::{Room, place},
        walk::walk,
    },
};

/// A layout can move the focus, and either can change a widget again. Widgets that never
/// settle get the rest of their rounds in the next frame.
pub(super) const MAX_ROUNDS: usize = 8;

impl<A> Ui<A> {
    #[inline(always)]
    pub(super) fn refresh<W: Widget<A>>(&mut self, root: &mut W, now: Instant) {
        if W::is_leaf() { self.refresh_leaf(root, now) } else { self.refresh_tree(root, now) }
    }

    #[inline(never)]
    pub(super) fn refresh_tree(&mut self, root: &mut dyn Widget<A>, now: Instant) {
        self.scope.look.set_theme(self.theme);
        for _ in 0..MAX_ROUNDS {
            if self.round(root, now) {
                return;
            }
        }
        self.effects.wake = Some(now);
    }

    pub(super) fn damage_screen(&mut self) {
        self.effects.damage.clear();
        self.effects.damage.add(&self.scope.look.screen());
    }

    /// Returns whether everything has settled.
    fn round(&mut self, root: &mut dyn Widget<A>, now: Instant) -> bool {
        let old_visits = self.visits;
        self.visits = old_visits.wrapping_add(self.widgets.into());
        self.effects.wake = None;
        let goal = core::mem::replace(&mut self.focus_goal, NO_GOAL);
        let mut focus = Focus::NONE;
        let mut relayout = false;

        let widgets = walk(root, &self.scope.look, &mut |widget, scope| {
            let focused = self.focus.is_at(scope)
                && scope.enabled
                && widget.node().is_some_and(|node| node.is_visible());
            let effects = &mut self.effects;
            widget.update(&mut Context { scope, effects, focused, now });
            let Some(node) = widget.node() else { return };

            // A node that the last walk did not meet at this place is new, moved or put back.
            self.stale |= node.visit != old_visits.wrapping_add(scope.index.into());
            node.visit = self.visits.wrapping_add(scope.index.into());
            relayout |= node.put(Flag::Relayout, false);
            if node.put(Flag::Redraw, false)
                | node.put(Flag::ShownFocused, focused)
                | node.put(Flag::ShownDisabled, !scope.enabled)
            {
                effects.damage(&scope.bounds, &scope.look);
            }
            if focused {
                self.focus.confirm(node, &mut self.latest_rank);
            }
            focus.consider(node, scope, goal);
        });

        if core::mem::take(&mut self.stale) || widgets != self.widgets {
            self.damage_screen();
            relayout = true;
        }
        self.widgets = widgets;
        self.effects.laid_out = relayout;
        if relayout {
            place(root, &self.scope.look, Room::of(&self.scope.look), &mut self.effects);
            return false;
        }
        let settled = focus.equals(&self.focus);
        self.effects.focus_moved = !settled;
        self.focus = focus;
        settled
    }
}
