//~ only a struct can derive `Widget`
//~ unknown option; use `row`
//~ a field takes only `skip`
//~ use `start`, `center` or `end`
//~ needs `action = Type`
use dotpanel_widgets::prelude::*;

#[derive(Widget)]
enum Either {
    One(Label),
}

#[derive(Widget)]
#[widget(horizontal)]
struct Unknown(Label);

#[derive(Widget)]
struct Sized(#[widget(width = 4)] Label);

#[derive(Widget)]
#[widget(align = left)]
struct Aligned(Label);

#[derive(Widget)]
#[widget(on_input = Self::on_input)]
struct Listening(Label);

impl Listening {
    fn on_input(&mut self, _: Input, _: &mut Context<'_, u8>) -> Response {
        Response::Ignored
    }
}

fn main() {}
