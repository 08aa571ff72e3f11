//! Keeps the selection valid, and finds what to repaint.

use super::{
    Aligned, Item, Menu,
    entry::Standing,
    paint::{Value, show},
};
use crate::{Context, marquee::Marquee, rows::Row};

impl<S: Clone, A: Copy> Menu<S, A> {
    #[inline(never)]
    pub(super) fn settle(&mut self, cx: &mut Context<'_, A>) {
        self.unsettled = false;
        let shown = self.view;
        self.count_rows();
        let frame = self.frame(cx.look());
        if !cx.bounds().is_empty() {
            self.view.reveal(frame.rows);
            self.level.top = self.view.top as u16;
        }
        frame.damage_change(&shown, &self.view, cx);
        if core::mem::take(&mut self.row_changed) {
            frame.damage_row(&self.view, self.view.selected, cx);
            if cx.look().is_touched() {
                cx.redraw();
            }
        }
        if shown.selected != self.view.selected {
            self.marquee = Marquee::STILL;
        }
    }

    /// Fills in the view, and moves the selection to the nearest item that can have it.
    #[inline(never)]
    fn count_rows(&mut self) {
        let (wanted, mut nearest) = (usize::from(self.level.item), usize::MAX);
        let (mut first, mut last) = (usize::MAX, 0);
        (self.view.count, self.view.selected, self.view.top) =
            (0, usize::MAX, self.level.top.into());
        for (index, item) in self.level.page.items.iter().enumerate() {
            let (standing, position) = (self.standing(*item), self.view.count);
            if standing == Standing::Enabled && item.is_selectable() {
                (first, last) = (first.min(position), position);
                if index.abs_diff(wanted) <= nearest {
                    (nearest, self.level.item, self.view.selected) =
                        (index.abs_diff(wanted), index as u16, position);
                }
            }
            self.view.count += usize::from(standing != Standing::Hidden);
        }
        // Rows beyond the last stop, such as a heading, could never be seen otherwise.
        if self.view.selected == first {
            self.view.top = 0;
        } else if self.view.selected == last {
            self.view.top = self.view.count;
        }
    }

    #[inline(never)]
    pub(super) fn damage_values(&mut self, cx: &mut Context<'_, A>) {
        let mut position = 0;
        for item in self.level.page.items {
            let Some(Aligned(old)) = &mut self.shown_values else { return };
            let entry = item.entry();
            let standing = entry.standing(&self.values.0);
            if standing != entry.standing(old) {
                return self.page_changed();
            }
            if standing != Standing::Hidden {
                if !item.is_unchanged(old, &mut self.values.0) {
                    self.damage_value(*item, position, cx);
                }
                position += 1;
            }
        }
    }

    #[inline(never)]
    fn damage_value(&mut self, item: &dyn Item<S, A>, position: usize, cx: &mut Context<'_, A>) {
        let (look, editor) = (cx.look(), self.editor_at(position));
        let (mut before, mut after) = (Value::new(), Value::new());
        let Some(Aligned(old)) = &mut self.shown_values else { return };
        let cursor = show(item, old, editor.as_ref(), look, &mut before);
        if cursor != show(item, &mut self.values.0, editor.as_ref(), look, &mut after)
            || !before.bytes().eq(after.bytes())
        {
            let mut area = self.frame(look).row(&self.view, position);
            self.unsettled |= !Row::narrow_to_value(
                look,
                &mut area,
                look.translate(item.entry().label),
                before.len().max(after.len()),
            );
            cx.damage(&area);
        }
    }

    /// Scrolls the selected label if it is cut. `changed` says that the row may have.
    pub(super) fn scroll_label(&mut self, changed: bool, cx: &mut Context<'_, A>) {
        if changed || self.marquee.is_due(cx.now()) {
            let (area, mut value) =
                (self.frame(cx.look()).row(&self.view, self.view.selected), Value::new());
            match self.item(self.level.item.into()) {
                Some(item) if !area.is_empty() => {
                    let row = self.row(item, self.view.selected, cx.look(), &mut value);
                    row.scroll_label(&mut self.marquee, &area, cx);
                }
                _ => self.marquee = Marquee::STILL,
            }
        }
        self.marquee.wake(cx);
    }
}
