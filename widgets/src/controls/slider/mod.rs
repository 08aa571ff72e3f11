//! A knob on a track.

mod track;

use crate::{
    Align, Context, Edit, Extent, Ink, Input, Key, Length, Line, Look, Node, Painter, Rect,
    Response, Touch, Widget,
    menu::clamped,
    node_methods,
    rows::{Row, RowState},
    text::Decimal,
};
use heapless::String;

/// A label, a knob on a track and the value, in one row that fills its width.
///
/// As with a menu's number, Ok starts an edit, turning changes the value, and Ok or Back
/// ends it. Losing the focus cancels it. A tap on the track, or a drag, sets the value. In
/// cells the track reads `──■──`, and disabled `..□..`.
///
/// ```
/// use dotpanel_widgets::prelude::*;
///
/// enum Action {
///     Fan(Edit),
/// }
///
/// let fan = Slider::new("Fan", 40).range(0, 100).step(5).unit("%").on_edit(Action::Fan);
/// assert_eq!(fan.value(), 40);
/// ```
#[derive(Clone, Debug)]
pub struct Slider<A> {
    node: Node,
    decimals: u8,
    value: i32,
    /// The value before the edit, while there is one.
    before_edit: Option<i32>,
    /// The value as last painted.
    shown: i32,
    min: i32,
    max: i32,
    step: u32,
    label: &'static str,
    unit: &'static str,
    on_edit: Option<fn(Edit) -> A>,
}

impl<A> Slider<A> {
    /// A slider from 0 to 100 in steps of one. The label is translated, and may be empty.
    pub const fn new(label: &'static str, value: i32) -> Self {
        Self {
            node: Node::new().focusable().with_width(Length::FILL),
            decimals: 0,
            value,
            before_edit: None,
            shown: value,
            min: 0,
            max: 100,
            step: 1,
            label,
            unit: "",
            on_edit: None,
        }
    }

    /// The lowest and the highest value.
    #[must_use]
    pub const fn range(mut self, min: i32, max: i32) -> Self {
        (self.min, self.max) = if min <= max { (min, max) } else { (max, min) };
        self
    }

    /// How much a key press or a detent changes the value; at least 1.
    #[must_use]
    pub const fn step(mut self, step: u32) -> Self {
        self.step = if step == 0 { 1 } else { step };
        self
    }

    /// Shows this many of the digits after a point: 215 with one is `21.5`.
    #[must_use]
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = decimals;
        self
    }

    /// Shows a unit straight after the number. Begin it with a space if you want one.
    #[must_use]
    pub const fn unit(mut self, unit: &'static str) -> Self {
        self.unit = unit;
        self
    }

    /// Reports edits with `action`. A tap is reported only as [`Edit::Committed`].
    #[must_use]
    pub const fn on_edit(mut self, action: fn(Edit) -> A) -> Self {
        self.on_edit = Some(action);
        self
    }

    /// The value, within the range. During an edit it is the one shown, confirmed or not.
    pub fn value(&self) -> i32 {
        self.value.max(self.min).min(self.max)
    }

    /// Changes the value, without an action. During an edit the user's value stays on show,
    /// and this becomes the one that cancelling brings back.
    pub const fn set_value(&mut self, value: i32) {
        match &mut self.before_edit {
            Some(before) => *before = value,
            None => self.value = value,
        }
    }

    /// Whether the value is being edited.
    pub const fn is_editing(&self) -> bool {
        self.before_edit.is_some()
    }

    node_methods!();

    const fn span(&self) -> u32 {
        self.max.abs_diff(self.min)
    }

    fn text(&self, look: &Look, value: i32) -> String<24> {
        let mut text = String::new();
        let number = Decimal::new(value).decimals(self.decimals);
        Line::new(&mut text, look).push_number(number).push_translated(self.unit);
        text
    }

    fn begin_edit(&mut self) {
        if self.before_edit.is_none() {
            self.before_edit = Some(self.value);
            self.node.redraw();
        }
    }

    fn change(&mut self, value: i32, cx: &mut Context<'_, A>) {
        if value != self.value() {
            self.value = value;
            self.report(Edit::Changed, cx);
        }
    }

    fn end_edit(&mut self, edit: Edit, cx: &mut Context<'_, A>) {
        if let Some(before) = self.before_edit.take() {
            if edit == Edit::Cancelled {
                self.value = before;
            }
            self.node.redraw();
            self.report(edit, cx);
        }
    }

    fn report(&self, edit: Edit, cx: &mut Context<'_, A>) {
        if let Some(action) = self.on_edit {
            cx.emit(action(edit));
        }
    }

    fn take_touch(&mut self, touch: Touch, cx: &mut Context<'_, A>) {
        // The knob may be taken from a little beyond the ends, but not from the label.
        let reach = self.split(cx.look()).1.inset(-cx.look().text_width("0"), 0);
        let x = match touch {
            Touch::Tap { x, .. } | Touch::Drag { to: (x, _), .. } => Some(x),
            _ => None,
        };
        if let Some(x) = x.filter(|_| reach.contains(touch.start())) {
            self.begin_edit();
            self.change(self.value_at(cx.look(), x), cx);
        }
        if !matches!(touch, Touch::Drag { .. }) {
            self.end_edit(Edit::Committed, cx);
        }
    }
}

impl<A> Widget<A> for Slider<A> {
    fn node(&mut self) -> Option<&mut Node> {
        Some(&mut self.node)
    }

    fn measure(&mut self, look: &Look, room: Extent) -> Extent {
        Extent::new(room.width, look.row_height())
    }

    fn input(&mut self, input: Input, cx: &mut Context<'_, A>) -> Response {
        if let Some(touch) = input.touch() {
            self.take_touch(touch, cx);
            return Response::Handled;
        }
        match (input, self.is_editing()) {
            (Input::Key(Key::Ok), false) => self.begin_edit(),
            (Input::Hold(_), _) | (_, false) => return Response::Ignored,
            (Input::Key(Key::Ok), _) => self.end_edit(Edit::Committed, cx),
            (Input::Key(Key::Back), _) => self.end_edit(Edit::Cancelled, cx),
            _ => {
                let (offset, steps) =
                    (self.value().abs_diff(self.min), input.adjustment() | input.sideways());
                let offset = clamped(offset, steps, self.step, self.span());
                self.change(self.min.wrapping_add_unsigned(offset), cx);
            }
        }
        Response::Handled
    }

    fn update(&mut self, cx: &mut Context<'_, A>) {
        if !cx.is_focused() {
            self.end_edit(Edit::Cancelled, cx);
        }
        let value = self.value();
        if core::mem::replace(&mut self.shown, value) != value {
            // With no room for a track, the value may reach across the whole row.
            let ((label, track), row) = (self.split(cx.look()), cx.bounds());
            cx.damage(&if track.is_empty() { row } else { Rect { left: label.right, ..row } });
        }
    }

    fn paint(&mut self, painter: &mut Painter<'_>) {
        let (look, bounds) = (*painter.look(), painter.bounds());
        let (state, ink) = match painter.is_focused() {
            true if self.is_editing() => (RowState::Editing, Ink::On),
            true if look.format().has_reverse_video() => (RowState::Selected, Ink::Off),
            true => (RowState::Selected, Ink::On),
            false => (RowState::Plain, Ink::On),
        };
        let (value, (label, track)) = (self.text(&look, self.value()), self.split(&look));
        Row { state, label: "", value: &value, cursor: 0..value.len() }.paint(painter, &bounds);
        painter.text_in(&label, look.translate(self.label), Align::Start, ink);
        self.paint_track(painter, &track, ink);
    }
}
