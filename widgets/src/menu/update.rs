//! Keeps the selection valid, and finds what to repaint.

use super::{
    Aligned, Item, Menu,
    paint::{Value, show},
};
use crate::{
    Context,
    marquee::Marquee,
    rows::{Frame, Row},
};

impl<S: Clone, A: Copy> Menu<S, A> {
    #[inline(never)]
    pub(super) fn settle(&mut self, cx: &mut Context<'_, A>) {
        self.unsettled = false;
        let shown = self.view;
        (self.view.selected, self.view.top) = (self.level.item.into(), self.level.top.into());
        let items = self.level.page.items;
        if !core::mem::replace(&mut self.knows_rules, true) {
            self.rules = items.iter().find_map(|item| item.entry().rules);
        }
        self.view.count = items.len();
        if let Some(rules) = self.rules {
            (rules.count_rows)(items, &self.values.0, &mut self.level.item, &mut self.view);
        }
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

    /// Finds the rows that read differently since the settings were kept.
    #[inline(never)]
    pub(super) fn damage_values(&mut self, cx: &mut Context<'_, A>) {
        if let (Some(rules), Some(Aligned(old))) = (self.rules, &self.shown_values)
            && (rules.differ)(self.level.page.items, old, &self.values.0)
        {
            return self.page_changed();
        }
        let frame = self.frame(cx.look());
        for position in self.view.top..self.view.top + frame.rows {
            let item = self.item(self.index_at(position));
            if let (Some(item), Some(Aligned(old))) = (item, &mut self.shown_values)
                && !item.is_unchanged(old, &mut self.values.0)
            {
                self.damage_value(item, position, &frame, cx);
            }
        }
    }

    #[inline(never)]
    fn damage_value(
        &mut self,
        item: &dyn Item<S, A>,
        position: usize,
        frame: &Frame,
        cx: &mut Context<'_, A>,
    ) {
        let (look, editor) = (cx.look(), self.editor_at(position));
        let (mut before, mut after) = (Value::new(), Value::new());
        let Some(Aligned(old)) = &mut self.shown_values else { return };
        show(item, old, editor.as_ref(), look, &mut before);
        show(item, &mut self.values.0, editor.as_ref(), look, &mut after);
        let longer = before.len().max(after.len());
        let mut same =
            before.bytes().zip(after.bytes()).take_while(|(old, new)| old == new).count();
        if same < longer {
            // Values are aligned at the right, so their common start stays put only at one width.
            if look.text_width(&before) != look.text_width(&after) {
                same = 0;
            }
            let (mut area, label) =
                (frame.row(&self.view, position), look.translate(item.entry().label));
            self.unsettled |= !Row::narrow_to_value(look, &mut area, label, same..longer);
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
