//! Returns home when the user has walked away.

use super::Menu;
use crate::{Context, Instant, deadline::has_passed};

type Run<S, A> = fn(&mut Menu<S, A>, &mut Context<'_, A>);

#[derive(Clone, Debug)]
pub(super) struct Timeout<S: 'static, A: 'static> {
    /// A pointer, so that a menu without a time-out links none of this.
    pub(super) run: Option<Run<S, A>>,
    millis: u32,
    last_input: Option<Instant>,
}

impl<S: Clone, A: Copy> Timeout<S, A> {
    pub(super) const NEVER: Self = Self { run: None, millis: 0, last_input: None };

    pub(super) const fn after(millis: u32) -> Self {
        // Instants further apart cannot be compared.
        let longest = u32::MAX >> 1;
        let millis = if millis < longest { millis } else { longest };
        Self { run: if millis > 0 { Some(run) } else { None }, millis, last_input: None }
    }

    pub(super) const fn restart(&mut self, now: Instant) {
        self.last_input = Some(now);
    }
}

fn run<S: Clone, A: Copy>(menu: &mut Menu<S, A>, cx: &mut Context<'_, A>) {
    if cx.gained_focus() {
        menu.timeout.restart(cx.now());
    }
    let Some(last_input) = menu.timeout.last_input.filter(|_| cx.is_focused()) else { return };
    let deadline = last_input.after(menu.timeout.millis);
    if !has_passed(deadline, menu.timeout.millis, cx.now()) {
        cx.wake_at(deadline);
    } else if menu.is_editing {
        // A frame carries one action, so the exit follows the cancellation a millisecond later.
        menu.cancel_edit(cx);
        menu.timeout.restart(last_input.after(cx.now().since(deadline) + 1));
        cx.wake_at(cx.now().after(1));
    } else {
        menu.timeout.last_input = None;
        menu.go_home();
        menu.exit(cx);
    }
}
