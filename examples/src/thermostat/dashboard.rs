//! The home screen.

use super::Action;
use dotpanel_widgets::prelude::*;

static HOT: [Zone; 2] = [Zone::warning(75, 90), Zone::alarm(90, 100)];
static UNIT: Font = font!(u8g2_font_10x20_tf, '°' | 'C');

#[derive(Debug, Widget)]
#[widget(action = Action, on_input = Self::on_input)]
pub(super) struct Dashboard {
    pub(super) status: StatusBar<2>,
    top_rule: Divider,
    pub(super) body: Body,
    bottom_rule: Divider,
    hint: Label,
}

#[derive(Debug, Widget)]
pub(super) struct Body {
    node: Node,
    flow: Flow,
    pub(super) climate: Climate,
    pub(super) boiler: Gauge,
}

#[derive(Debug, Widget)]
pub(super) struct Climate {
    node: Node,
    flow: Flow,
    pub(super) room: Reading,
    pub(super) target: Reading,
    pub(super) burner: ProgressBar,
}

impl Dashboard {
    pub(super) const fn new() -> Self {
        const TEMPERATURE: Reading = Reading::new(0, 400).decimals(1).unit("°C");
        let climate = Climate {
            node: Node::new().with_width(Length::Fill(6)),
            flow: Flow::column(),
            room: TEMPERATURE.unit_font(&UNIT),
            target: TEMPERATURE.caption("Target"),
            burner: ProgressBar::new(100).percent(),
        };
        let boiler = Gauge::new(20, 100).unit("°C").caption("Boiler").zones(&HOT);
        Self {
            status: StatusBar::new("Living room"),
            top_rule: Divider::new(),
            bottom_rule: Divider::new(),
            body: Body {
                node: Node::new().with_height(Length::FILL),
                flow: Flow::row(),
                climate,
                boiler: boiler.width(Length::Fill(5)),
            },
            hint: Label::new("Turn: target   OK: menu").align(Align::Center),
        }
    }

    /// Leaves out what the display has no room for.
    pub(super) fn adapt(&mut self, format: Format) {
        let Extent { width, height } = format.extent();
        let (cells, roomy) = (format.is_cells(), height >= 96);
        let has_many_cells = cells && height >= 16;
        let Body { flow, climate, boiler, .. } = &mut self.body;
        (*flow, climate.flow) = match (cells, height) {
            (false, 96..) => (Flow::row().gap(6).padding(4), Flow::column().gap(5)),
            (false, _) => (Flow::row().gap(6).padding(2), Flow::column().gap(2)),
            (true, 16..) => {
                (Flow::column().gap(8).padding(8).justify(Align::Center), Flow::column().gap(8))
            }
            (true, _) => (Flow::row().gap(18), Flow::column()),
        };
        climate.room.set_size(Length::FILL, if cells { Length::Content } else { Length::FILL });
        climate.room.set_caption(if cells { "Room" } else { "" });
        climate
            .target
            .set_size(Length::FILL, if roomy { Length::Fixed(13) } else { Length::Text(1) });
        climate.burner.set_caption(if cells || roomy { "Burner" } else { "" });
        climate.burner.set_visible(height > 2);
        boiler
            .set_size(Length::Fill(5), if has_many_cells { Length::Content } else { Length::FILL });
        boiler.set_visible(width > 20 || has_many_cells);
        self.top_rule.set_visible(has_many_cells);
        self.bottom_rule.set_visible(has_many_cells && width >= 24);
        self.status.set_visible(height > 3);
        self.hint.set_visible(roomy || (has_many_cells && width >= 24));
    }

    /// Nothing here takes the focus, so all input comes to the screen.
    fn on_input(&mut self, input: Input, cx: &mut Context<'_, Action>) -> Response {
        match (input, input.touch()) {
            (Input::Key(Key::Ok), _) | (_, Some(Touch::Tap { .. })) => cx.emit(Action::OpenMenu),
            _ if input.adjustment() != 0 => cx.emit(Action::Nudge(input.adjustment())),
            _ => return Response::Ignored,
        }
        Response::Handled
    }
}
