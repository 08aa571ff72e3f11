//! The pages of things to operate.

use super::Action;
use dotpanel_widgets::prelude::*;

#[derive(Debug, Widget)]
#[widget(gap = 2, padding = 2)]
pub(super) struct Buttons {
    enabled: Checkbox<Action>,
    beep: Checkbox<Action>,
    spacer: Spacer,
    divider: Divider,
    row: Row,
}

#[derive(Debug, Widget)]
#[widget(row, gap = 4, padding = 2, justify = center)]
struct Row {
    node: Node,
    buttons: [Button<Action>; 2],
}

impl Buttons {
    pub(super) const fn new() -> Self {
        let buttons =
            [Button::new("Dialog", Action::Ask), Button::new("Toast", Action::Say("Hello"))];
        Self {
            enabled: Checkbox::new("Enabled", true).on_change(Action::Enable),
            beep: Checkbox::new("Beep", false),
            spacer: Spacer::vertical(),
            divider: Divider::new(),
            row: Row { node: Node::new(), buttons },
        }
    }

    pub(super) const fn enable(&mut self, enabled: bool) {
        self.beep.set_enabled(enabled);
        self.row.node.set_enabled(enabled);
    }

    pub(super) const fn adapt(&mut self, format: Format) {
        self.beep.set_visible(format.extent().height > 2);
        self.divider.set_visible(format.extent().height > 4);
    }
}

#[derive(Debug, Widget)]
#[widget(gap = 3, padding = 2)]
pub(super) struct Sliders([Slider<Action>; 3]);

impl Sliders {
    pub(super) const fn new() -> Self {
        Self([
            Slider::new("Fan", 40).step(5).unit("%").on_edit(Action::Edited),
            Slider::new("Light", 7).range(0, 10).on_edit(Action::Edited),
            Slider::new("Trim", -15).range(-50, 50).decimals(1).on_edit(Action::Edited),
        ])
    }
}
