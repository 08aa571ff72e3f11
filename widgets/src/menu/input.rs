//! What keys and turns do in a menu.

use super::{Edit, Editor, Item, Menu, Step};
use crate::{Context, Input, Key, Response};

/// Bounds the time that one absurd turn can take on a page that wraps.
const MAX_STEPS: u32 = 1024;

impl<S: Clone, A: Copy> Menu<S, A> {
    pub(super) fn take_input(&mut self, input: Input, cx: &mut Context<'_, A>) -> Response {
        let item = self.item(self.level.item).filter(|_| self.can_select(self.level.item));
        let handled = match (input, item, self.editor) {
            (Input::Hold(_), ..) => false,
            (_, Some(item), Some(editor)) => {
                self.edit(item, editor, input, cx);
                true
            }
            (Input::Key(Key::Ok | Key::Right), Some(item), _) => {
                let step = item.press(self.values_mut());
                self.take_step(step, item, Editor::default(), cx);
                true
            }
            (Input::Key(Key::Back), ..) => self.go_back() || self.exit(cx),
            (Input::Key(Key::Left), ..) => self.go_back(),
            _ => self.move_by(input.movement(), self.wraps),
        };
        if handled { Response::Handled } else { Response::Ignored }
    }

    fn edit(
        &mut self,
        item: &dyn Item<S, A>,
        mut editor: Editor,
        input: Input,
        cx: &mut Context<'_, A>,
    ) {
        let last = item.fields(&mut self.values, &editor).saturating_sub(1);
        let mut steps = input.adjustment();
        match input {
            Input::Key(Key::Back) => return self.cancel_edit(cx),
            Input::Key(Key::Ok) if editor.field >= last => {
                let step = item.finish(self.values_mut(), &mut editor);
                return self.take_step(step, item, editor, cx);
            }
            Input::Key(Key::Ok) => editor.field += 1,
            _ if last == 0 => steps |= input.sideways(),
            _ => {
                editor.field =
                    editor.field.saturating_add_signed(input.sideways() as isize).min(last)
            }
        }
        if steps != 0 && item.adjust(self.values_mut(), &mut editor, steps) {
            self.report(item, Edit::Changed, cx);
        }
        self.editor = Some(editor);
    }

    fn take_step(
        &mut self,
        step: Step<S, A>,
        item: &dyn Item<S, A>,
        editor: Editor,
        cx: &mut Context<'_, A>,
    ) {
        if matches!(step, Step::Edit | Step::Ask) {
            if matches!(step, Step::Edit) && self.before_edit.is_none() {
                self.before_edit = Some(self.values.clone());
            }
            self.editor = Some(editor);
            return;
        }
        (self.editor, self.before_edit) = (None, None);
        match step {
            Step::Commit => self.report(item, Edit::Committed, cx),
            Step::Run(action) => cx.emit(action),
            Step::Open(page) => self.open(page),
            Step::Back => cx.send(Key::Back.into()),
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
        self.unsettled = true;
        self.editor = None;
        let mut old = self.before_edit.take()?;
        let item = self.item(self.level.item)?;
        item.restore(self.values_mut(), &mut old);
        Some(item)
    }

    fn go_back(&mut self) -> bool {
        self.parents.pop().map(|parent| self.show(parent)).is_some()
    }

    pub(super) fn exit(&self, cx: &mut Context<'_, A>) -> bool {
        self.on_exit.map(|action| cx.emit(action)).is_some()
    }

    /// Returns whether the selection moved.
    pub(super) fn move_by(&mut self, steps: i32, wraps: bool) -> bool {
        let (start, count) = (self.level.item, self.level.page.items.len());
        let mut left = steps.unsigned_abs().min(MAX_STEPS);
        let (mut index, mut skipped) = (start, 0);
        while left > 0 && skipped < count {
            index = index.wrapping_add_signed(steps.signum() as isize);
            if index >= count && wraps {
                index = if steps > 0 { 0 } else { count - 1 };
            }
            skipped += 1;
            if self.can_select(index) {
                (self.level.item, left, skipped) = (index, left - 1, 0);
            }
        }
        self.level.item != start || (wraps && steps != 0)
    }
}
