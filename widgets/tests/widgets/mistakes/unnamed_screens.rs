//~ put `#[widget(names = Screen)]`
use dotpanel_widgets::prelude::*;

#[derive(Widget)]
struct Screens(Label, Label);

struct Panel(Stack<Screens>);

fn main() {}
