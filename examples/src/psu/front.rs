//! The home screen.

use super::Action;
use dotpanel_widgets::prelude::*;

static UNITS: Font = font!(u8g2_font_10x20_tf, 'V' | 'A');

#[derive(Debug, Widget)]
#[widget(action = Action, on_input = Self::on_input)]
pub(super) struct Front {
    pub(super) status: StatusBar<1>,
    pub(super) body: Body,
}

#[derive(Debug, Widget)]
pub(super) struct Body {
    flow: Flow,
    pub(super) volts: Channel,
    pub(super) amps: Channel,
    pub(super) footer: Footer,
}

/// What is measured, whether it is what the supply regulates, and what is set.
#[derive(Debug, Widget)]
#[widget(action = Action)]
pub(super) struct Channel {
    flow: Flow,
    pub(super) actual: Reading,
    pub(super) mode: Label,
    pub(super) setpoint: EditableReading<Action>,
}

#[derive(Debug, Widget)]
pub(super) struct Footer {
    node: Node,
    flow: Flow,
    pub(super) history: Chart<64>,
    pub(super) keys: Keys,
}

#[derive(Debug, Widget)]
#[widget(row, gap = 4, align = center)]
pub(super) struct Keys {
    pub(super) output: Checkbox<Action>,
    menu: Button<Action>,
}

impl Channel {
    const fn new(max: i32, decimals: u8, unit: &'static str, action: fn(Edit) -> Action) -> Self {
        let actual = Reading::new(0, max).decimals(decimals).unit(unit).unit_font(&UNITS);
        let setpoint = Reading::new(0, max).decimals(decimals).unit(unit);
        Self {
            flow: Flow::row(),
            actual: actual.align(Align::Start).width(Length::FILL).height(Length::FILL),
            mode: Label::new("").width(Length::Text(2)),
            setpoint: setpoint.editable(action),
        }
    }
}

impl Front {
    pub(super) const fn new() -> Self {
        let footer = Footer {
            node: Node::new(),
            flow: Flow::row(),
            history: Chart::new().decimals(3).least_span(100),
            keys: Keys {
                output: Checkbox::new("On", false).on_change(Action::Switch),
                menu: Button::new("Menu", Action::OpenMenu),
            },
        };
        let body = Body {
            flow: Flow::column(),
            volts: Channel::new(3000, 2, "V", Action::Voltage),
            amps: Channel::new(3000, 3, "A", Action::Current),
            footer,
        };
        Self { status: StatusBar::new("Bench supply"), body }
    }

    /// Leaves out what the display has no room for.
    pub(super) fn adapt(&mut self, format: Format) {
        let Extent { width, height } = format.extent();
        let (cells, roomy) = (format.is_cells(), height >= 96);
        let (captions, size) = match (cells, width) {
            (true, 30..) => (true, (Length::Text(15), Length::Content)),
            (false, 240..) if roomy => (true, (Length::Fixed(110), Length::Fixed(19))),
            _ => (false, (Length::Content, Length::Fixed(if roomy { 15 } else { 12 }))),
        };
        let Body { flow, volts, amps, footer } = &mut self.body;
        *flow = Flow::column().gap(if roomy { 4 } else { 3 }).padding(if roomy { 3 } else { 1 });
        for (channel, caption) in [(volts, "Set"), (amps, "Limit")] {
            channel.flow = Flow::row().gap(if width > 16 { 2 } else { 0 }).align(Align::Center);
            channel.setpoint.set_caption(if captions { caption } else { "" });
            channel.setpoint.set_size(size.0, size.1);
        }
        footer.flow = if cells {
            Flow::column().align(Align::End)
        } else {
            Flow::row().gap(4).align(Align::Center)
        };
        footer.node.set_size(
            Length::FILL,
            match height {
                96.. => Length::Fixed(27),
                5.. if cells => Length::Fill(4),
                _ if cells => Length::Text(2),
                _ => Length::Fixed(12),
            },
        );
        footer.node.set_visible(height >= 4);
        self.status.set_visible(roomy || (cells && height > 4));
    }

    /// Back, or a tap on a reading, opens the menu too: two rows have no room for its button.
    fn on_input(&mut self, input: Input, cx: &mut Context<'_, Action>) -> Response {
        let opens = input == Key::Back.into() || matches!(input.touch(), Some(Touch::Tap { .. }));
        if !opens || self.body.volts.setpoint.is_editing() || self.body.amps.setpoint.is_editing() {
            return Response::Ignored;
        }
        cx.emit(Action::OpenMenu);
        Response::Handled
    }
}
