//! Takes an input to the widget that it is meant for.

use super::{Ui, focus::can_focus};
use crate::{Context, Input, Instant, Key, Response, Touch, Widget, tree::walk::walk};

/// Ends a chain of widgets that keep turning one input into another.
const MAX_FOLLOW_UPS: usize = 4;

impl<A> Ui<A> {
    pub(super) fn dispatch(&mut self, root: &mut dyn Widget<A>, mut input: Input, now: Instant) {
        let mut target = self.focus.index;
        if let Some(touch) = input.touch() {
            target = self.aim(root, touch, now).unwrap_or(target.max(self.focus.layer));
        }
        for _ in 0..MAX_FOLLOW_UPS {
            self.effects.follow_up = None;
            input = match (self.bubble(root, target, input, now), input) {
                (Some(handler), _) => {
                    let Some(follow_up) = self.effects.follow_up else { return };
                    target = handler;
                    follow_up
                }
                (None, Input::Hold(Key::Ok)) => Key::Back.into(),
                (None, Input::Hold(key)) => key.into(),
                (None, _) => {
                    self.focus_goal = Some(self.focus.goal(input.movement() | input.sideways()));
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
        mut target: u32,
        input: Input,
        now: Instant,
    ) -> Option<u32> {
        let mut handler = None;
        let to_all = target == 0;
        if to_all {
            target = self.widgets;
        }
        while target != 0 && handler.is_none() {
            // Parents come earlier in the walk, so each pass makes one offer.
            let index = core::mem::take(&mut target);
            walk(root, &self.look, &mut |widget, scope| {
                if scope.index == index && scope.layer == self.focus.layer {
                    target = scope.parent;
                    if scope.enabled && !scope.bounds.is_empty() {
                        let (effects, focused) = (&mut self.effects, self.focus.is_at(scope));
                        let mut cx = Context {
                            look: &scope.look,
                            effects,
                            focused,
                            now,
                            bounds: scope.bounds,
                        };
                        handler =
                            (widget.input(input, &mut cx) == Response::Handled).then_some(index);
                    }
                }
            });
            if to_all {
                target = index - 1;
            }
        }
        handler
    }

    /// Finds the frontmost widget under a finger, and focuses it. Outside a modal widget
    /// there is none.
    fn aim(&mut self, root: &mut dyn Widget<A>, touch: Touch, now: Instant) -> Option<u32> {
        let mut hit = None;
        walk(root, &self.look, &mut |widget, scope| {
            let under = scope.layer == self.focus.layer && scope.bounds.contains(touch.start());
            if under && (scope.index == 1 || widget.node().is_some()) {
                hit = Some(scope.index);
            }
        });
        walk(root, &self.look, &mut |widget, scope| match widget.node() {
            Some(node) if hit == Some(scope.index) && can_focus(node, scope) => node.focus(),
            _ => {}
        });
        self.refresh(root, now);
        hit
    }
}
