//! Paints a menu.

use super::{Editor, Item, Menu, rules::Standing, touch::paint_buttons};
use crate::{
    Line, Look, Painter, Rect,
    rows::{Row, RowState},
};
use core::ops::Range;

pub(super) type Value = heapless::String<32>;

/// Has an item write its value, and returns the bytes being edited.
#[inline(never)]
pub(super) fn show<S: 'static, A: 'static>(
    item: &dyn Item<S, A>,
    values: &mut S,
    editor: Option<&Editor>,
    look: &Look,
    value: &mut Value,
) -> Range<usize> {
    let mut line = Line::new(value, look);
    item.show(values, editor, &mut line);
    line.cursor()
}

impl<S: Clone, A: Copy> Menu<S, A> {
    #[inline(always)]
    pub(super) fn row<'a>(
        &mut self,
        item: &dyn Item<S, A>,
        position: usize,
        look: &Look,
        value: &'a mut Value,
    ) -> Row<'a> {
        let editor = self.editor_at(position);
        let state = match self.standing(item) {
            Standing::Disabled => RowState::Disabled,
            _ if editor.is_some() => RowState::Editing,
            _ if position == self.view.selected => RowState::Selected,
            _ => RowState::Plain,
        };
        let cursor = show(item, &mut self.values.0, editor.as_ref(), look, value);
        Row { state, label: look.translate(item.entry().label), value, cursor }
    }

    #[inline(never)]
    fn paint_row(&mut self, painter: &mut Painter<'_>, position: usize, area: &Rect) {
        let Some(item) = self.item(self.index_at(position)) else { return };
        let mut value = Value::new();
        let mut row = self.row(item, position, painter.look(), &mut value);
        if position == self.view.selected {
            row.label = self.marquee.rest(row.label);
        }
        let mut room = Rect::EMPTY;
        row.paint_around(painter, area, &mut room);
        item.decorate(painter, &room);
    }

    pub(super) fn paint_page(&mut self, painter: &mut Painter<'_>) {
        let (frame, view) = (self.frame(painter.look()), self.view);
        let leads_back = !self.parents.is_empty() || self.on_exit.is_some();
        frame.paint_title(painter, self.level.page.title, leads_back);
        frame.paint_body(painter, &view, |painter, position, area| {
            self.paint_row(painter, position, area)
        });
        if painter.look().is_touched() && self.is_editing() {
            paint_buttons(painter, &self.button_bar(&frame));
        }
    }
}
