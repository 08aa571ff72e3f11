//! Takes an input to the widget that it is meant for.

use super::{Ui, focus::can_focus};
use crate::{Context, Input, Instant, Key, Response, Touch, Widget, tree::walk::walk};

/// Ends a chain of widgets that keep turning one input into another.
const MAX_FOLLOW_UPS: usize = 4;

impl<A> Ui<A> {
    /// The widget that gets an input first; 0 if there is none.
    #[inline]
    pub(super) fn target<W: Widget<A>>(&mut self, root: &mut W, input: Input, now: Instant) -> u16 {
        match input.touch() {
            Some(touch) if !W::is_leaf() => {
                self.aim(root, touch, now).unwrap_or(self.focus.index.max(self.focus.layer))
            }
            _ => self.focus.index,
        }
    }

    pub(super) fn dispatch<W: Widget<A>>(
        &mut self,
        root: &mut W,
        mut target: u16,
        mut input: Input,
        now: Instant,
    ) {
        for _ in 0..MAX_FOLLOW_UPS {
            self.effects.follow_up = None;
            let handler = if W::is_leaf() {
                self.offer_to_leaf(root, input, now).then_some(target)
            } else {
                self.bubble(root, target, input, now)
            };
            input = match (handler, input) {
                (Some(handler), _) => {
                    let Some(follow_up) = self.effects.follow_up else { return };
                    target = handler;
                    follow_up
                }
                (None, Input::Hold(Key::Ok)) => Key::Back.into(),
                (None, Input::Hold(key)) => key.into(),
                (None, _) if W::is_leaf() => return,
                (None, _) => {
                    self.focus_goal = self.focus.goal(input.movement() | input.sideways());
                    return;
                }
            };
        }
    }

    /// Offers the input to `target` and then to its parents, up to a modal one. Returns the
    /// one that took it.
    ///
    /// With no target it goes to every widget, from the last to the first, so that a screen of
    /// mere readings still hears its keys.
    fn bubble(
        &mut self,
        root: &mut dyn Widget<A>,
        target: u16,
        input: Input,
        now: Instant,
    ) -> Option<u16> {
        let mut next = if target == 0 { self.widgets } else { target };
        while next != 0 {
            // Parents come earlier in the walk, so each pass makes one offer.
            let (index, mut parent, mut response) = (next, 0, Response::Ignored);
            walk(root, &self.scope.look, &mut |widget, scope| {
                if scope.index == index && scope.layer == self.focus.layer {
                    parent = scope.parent;
                    if scope.takes_input() {
                        let (effects, focused) = (&mut self.effects, self.focus.is_at(scope));
                        response =
                            widget.input(input, &mut Context { scope, effects, focused, now });
                    }
                }
            });
            if response == Response::Handled {
                return Some(index);
            }
            next = if target == 0 { index - 1 } else { parent };
        }
        None
    }

    /// Finds the frontmost widget under a finger, and focuses it. Outside a modal widget
    /// there is none.
    fn aim(&mut self, root: &mut dyn Widget<A>, touch: Touch, now: Instant) -> Option<u16> {
        let mut hit = None;
        walk(root, &self.scope.look, &mut |widget, scope| {
            let under = scope.layer == self.focus.layer && scope.bounds.contains(touch.start());
            if under && (scope.index == 1 || widget.node().is_some()) {
                hit = Some(scope.index);
            }
        });
        walk(root, &self.scope.look, &mut |widget, scope| match widget.node() {
            Some(node) if hit == Some(scope.index) && can_focus(node, scope) => node.focus(),
            _ => {}
        });
        self.refresh_tree(root, now);
        hit
    }
}
