//~ `Action: Copy`
use dotpanel_widgets::prelude::*;

enum Action {
    Start,
}

#[derive(Widget)]
#[widget(action = Action)]
struct Home(Button<Action>);

fn main() {}
