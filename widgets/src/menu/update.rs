//! Keeps the selection valid, and finds what to repaint.

use super::{Menu, entry::Standing, paint::Value};
use crate::{
    Context, Instant,
    marquee::Marquee,
    rows::{Frame, Row, View},
};

impl<S: Clone, A: Copy> Menu<S, A> {
    pub(super) fn restart_timeout(&mut self, now: Instant) {
        self.deadline = (self.timeout_millis > 0).then(|| now.after(self.timeout_millis));
    }

    pub(super) fn run_timers(&mut self, cx: &mut Context<'_, A>) {
        if cx.gained_focus() {
            self.restart_timeout(cx.now());
        }
        let Some(deadline) = self.deadline.filter(|_| cx.is_focused()) else {
            if self.is_editing() && !cx.is_focused() {
                self.cancel_edit(cx);
            }
            return;
        };
        if !cx.now().has_reached(deadline) {
            cx.wake_at(deadline);
        } else if self.is_editing() {
            // A frame carries one action, so the exit follows the cancellation in the next.
            self.cancel_edit(cx);
            self.deadline = Some(cx.now().after(1));
            cx.wake_at(cx.now().after(1));
        } else {
            self.deadline = None;
            self.go_home();
            self.exit(cx);
        }
    }

    #[inline(never)]
    pub(super) fn settle(&mut self, cx: &mut Context<'_, A>) {
        if !self.can_select(self.level.item) {
            self.cancel_edit(cx);
            self.select_nearest();
        }
        self.unsettled = false;
        let shown = self.view;
        let frame = self.scroll(cx);
        frame.damage_change(&shown, &self.view, cx);
        if let Some(mut old) = self.shown_values.take() {
            self.damage_values(&mut old, &frame, cx);
        }

        let area = frame.row(&self.view, self.view.selected);
        if core::mem::replace(&mut self.shown_editor, self.editor) != self.editor {
            cx.damage(&area);
            if cx.look().is_touched() {
                cx.redraw();
            }
        }
        match self.item(self.level.item) {
            Some(item) if !area.is_empty() => {
                let mut value = Value::new();
                let row = self.row(item, self.view.selected, cx.look(), &mut value);
                row.scroll_label(
                    &mut self.marquee,
                    &area,
                    shown.selected != self.view.selected,
                    cx,
                );
            }
            _ => self.marquee = Marquee::STILL,
        }
    }

    fn select_nearest(&mut self) {
        let start = self.level.item;
        for distance in 1..=self.level.page.items.len() {
            for index in [start + distance, start.wrapping_sub(distance)] {
                if self.can_select(index) {
                    self.level.item = index;
                    return;
                }
            }
        }
    }

    /// Counts the rows, and brings the selected one into view.
    fn scroll(&mut self, cx: &Context<'_, A>) -> Frame {
        let mut view = View { count: 0, top: self.level.top, selected: usize::MAX };
        let (mut is_first, mut is_last) = (true, true);
        for (index, item) in self.level.page.items.iter().enumerate() {
            let standing = item.entry().standing(&self.values);
            if standing == Standing::Enabled && item.is_selectable() {
                is_first &= index >= self.level.item;
                is_last &= index <= self.level.item;
                if index == self.level.item {
                    view.selected = view.count;
                }
            }
            view.count += usize::from(standing != Standing::Hidden);
        }
        self.view.count = view.count;
        let frame = self.frame(cx.look());
        if !cx.bounds().is_empty() {
            // Rows beyond the last stop, such as a heading, could never be seen otherwise.
            if is_first || is_last {
                view.top = if is_first { 0 } else { view.count };
            }
            view.reveal(frame.rows);
        }
        (self.level.top, self.view) = (view.top, view);
        frame
    }

    fn damage_values(&mut self, old: &mut S, frame: &Frame, cx: &mut Context<'_, A>) {
        let look = cx.look();
        let mut position = 0;
        for item in self.level.page.items {
            let entry = item.entry();
            let standing = entry.standing(&self.values);
            if standing != entry.standing(old) {
                self.marquee = Marquee::STILL;
                return cx.redraw();
            }
            if standing == Standing::Hidden {
                continue;
            }
            if !item.is_unchanged(old, &mut self.values) {
                let editor = self.editor.filter(|_| position == self.view.selected);
                let (mut before, mut after) = (Value::new(), Value::new());
                let cursor = super::paint::show(*item, old, editor, look, &mut before);
                if cursor != super::paint::show(*item, &mut self.values, editor, look, &mut after)
                    || before != after
                {
                    let (area, bytes) =
                        (frame.row(&self.view, position), before.len().max(after.len()));
                    cx.damage(&Row::value_reach(look, &area, look.translate(entry.label), bytes));
                }
            }
            position += 1;
        }
    }
}
