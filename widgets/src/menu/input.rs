//! What keys and turns do in a menu.

use super::{Edit, Editor, Item, Level, Menu, Page, Step};
use crate::{Context, Input, Key, Response};

/// Bounds the time that one absurd turn can take on a page that wraps.
const MAX_STEPS: u32 = 1024;

impl<S: Clone, A: Copy> Menu<S, A> {
    pub(super) fn take_input(&mut self, input: Input, cx: &mut Context<'_, A>) -> Response {
        let handled = match (input, self.selected_item()) {
            (Input::Hold(_), _) => false,
            (_, Some(item)) if self.is_editing => {
                self.edit(item, input, cx);
                true
            }
            (Input::Key(Key::Ok | Key::Right), Some(item)) => {
                self.editor = Editor::START;
                self.confirm(item, cx);
                true
            }
            (Input::Key(key @ (Key::Back | Key::Left)), _) => {
                self.go_back() || (key == Key::Back && self.exit(cx))
            }
            _ => self.move_by(input.movement(), self.wraps),
        };
        if handled { Response::Handled } else { Response::Ignored }
    }

    fn edit(&mut self, item: &dyn Item<S, A>, input: Input, cx: &mut Context<'_, A>) {
        let (fields, before) = (item.fields(&mut self.values.0, &self.editor), self.editor);
        let (mut steps, mut sideways) = (input.adjustment(), input.sideways());
        match input {
            Input::Key(Key::Back) => return self.cancel_edit(cx),
            Input::Key(Key::Ok) if before.field + 1 >= fields => return self.confirm(item, cx),
            Input::Key(Key::Ok) => sideways = 1,
            _ if fields == 1 => steps |= sideways,
            _ => {}
        }
        let field = before.field.wrapping_add_signed(sideways as isize);
        if field < fields {
            self.editor.field = field;
        }
        self.keep_shown_values();
        if steps != 0 && item.adjust(&mut self.values.0, &mut self.editor, steps) {
            self.report(item, Edit::Changed, cx);
        }
        self.row_changed |= self.editor != before;
    }

    /// Ok on a row, or on the last part of an edit.
    #[inline(never)]
    fn confirm(&mut self, item: &dyn Item<S, A>, cx: &mut Context<'_, A>) {
        self.keep_shown_values();
        let step = if self.is_editing {
            item.finish(&mut self.values.0, &mut self.editor)
        } else {
            self.before_edit = None;
            item.press(&mut self.values.0)
        };
        (self.row_changed, self.is_editing) = (true, matches!(step, Step::Edit | Step::Ask));
        match step {
            Step::Edit if self.before_edit.is_none() => {
                self.before_edit = Some(self.values.clone())
            }
            Step::Commit => self.report(item, Edit::Committed, cx),
            Step::Run(action) => cx.emit(action),
            Step::Open(page) => self.descend(page),
            Step::Back => cx.send_input(Key::Back.into()),
            _ => {}
        }
    }

    #[inline(never)]
    fn report(&self, item: &dyn Item<S, A>, edit: Edit, cx: &mut Context<'_, A>) {
        if let Some(action) = item.entry().on_edit.or(self.on_edit) {
            cx.emit(action(edit));
        }
    }

    pub(super) fn cancel_edit(&mut self, cx: &mut Context<'_, A>) {
        if let Some(item) = self.undo_edit() {
            self.report(item, Edit::Cancelled, cx);
        }
    }

    /// Ends any edit, and returns the item whose value was put back.
    #[inline(never)]
    pub(super) fn undo_edit(&mut self) -> Option<&'static dyn Item<S, A>> {
        if !core::mem::take(&mut self.is_editing) {
            return None;
        }
        self.keep_shown_values();
        self.row_changed = true;
        let item = self.item(self.level.item.into())?;
        item.restore(&mut self.values.0, &mut self.before_edit.as_mut()?.0);
        Some(item)
    }

    #[inline(always)]
    pub(super) fn descend(&mut self, page: &'static Page<S, A>) {
        self.parents.push(self.level).ok();
        self.level = Level::start(page);
        self.page_changed();
    }

    fn go_back(&mut self) -> bool {
        let Some(parent) = self.parents.pop() else { return false };
        self.level = parent;
        self.page_changed();
        true
    }

    pub(super) fn exit(&self, cx: &mut Context<'_, A>) -> bool {
        self.on_exit.map(|action| cx.emit(action)).is_some()
    }

    /// Returns whether the selection moved.
    pub(super) fn move_by(&mut self, steps: i32, wraps: bool) -> bool {
        let (start, count) = (self.level.item, self.level.page.items.len());
        let mut left = steps.unsigned_abs().min(MAX_STEPS);
        let (mut index, mut skipped) = (usize::from(start), 0);
        self.unsettled = true;
        while left > 0 && skipped < count {
            index = index.wrapping_add_signed(steps.signum() as isize);
            if index >= count && wraps {
                index = if steps > 0 { 0 } else { count - 1 };
            }
            skipped += 1;
            if self.selectable(index).is_some() {
                (self.level.item, left, skipped) = (index as u16, left - 1, 0);
            }
        }
        self.level.item != start || (wraps && steps != 0)
    }
}
